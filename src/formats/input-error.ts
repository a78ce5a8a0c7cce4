/** A file that cannot be used. The message names the file, the place in it and the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';

  /** `place` is left out when the fault lies with the file as a whole. */
  constructor(source: string, place: string | undefined, cause: string) {
    super(`${source}${place ? `, ${place}` : ''}: ${cause}`);
  }
}

/** Somewhere in a file, kept so that a fault found later can point there. */
export interface Place {
  error(cause: string): InputError;
}

export function placeIn(source: string, place?: string): Place {
  return { error: (cause) => new InputError(source, place, cause) };
}

const LONGEST_QUOTE = 40;

/** A piece of a file, short enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}
