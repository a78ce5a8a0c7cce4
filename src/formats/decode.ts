import { InputError } from './input-error';

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Lines end in `\n`, and there is no byte-order mark. */
export interface TextFile {
  readonly name: string;
  readonly text: string;
}

const MOST_MEGABYTES = 100;

function utf16Order([first, second]: Uint8Array): string | undefined {
  // Every format starts with an ASCII character, so a zero beside it stands in for a missing mark.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

function decodeAs(encoding: string, { name, bytes }: InputFile): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless streaming, some versions of Node read Windows-1252 as Latin-1 and lose "€" and "Š".
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new InputError(name, undefined, `It cannot be read as ${encoding}. Save it as UTF-8.`);
  }
}

function decodeBytes(file: InputFile): string {
  const order = utf16Order(file.bytes);
  if (order) return decodeAs(order, file);
  const text = new TextDecoder().decode(file.bytes);
  const firstBad = text.indexOf('\uFFFD');
  if (firstBad < 0 || text.includes('\0') || isUtf8(file.bytes)) return text;
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(text)?.[1];
  if (declared && !/^utf/i.test(declared)) return decodeAs(declared, file);
  // A code page almost never yields valid UTF-8 by chance, so a mixture means damage.
  if (/[\u0080-\uFFFC]/.test(text)) {
    const place = `line ${lineAt(text, firstBad)}`;
    throw new InputError(file.name, place, 'A character is damaged. Save the file as UTF-8.');
  }
  return decodeAs('windows-1252', file);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Reads UTF-8, UTF-16, the encoding that an XML file declares, or else Windows-1252. */
export function decodeFile(file: InputFile): TextFile {
  const { name, bytes } = file;
  if (bytes.length > MOST_MEGABYTES * 1e6)
    throw new InputError(name, undefined, `The file is larger than ${MOST_MEGABYTES} MB.`);
  const text = bytes.length === 0 ? '' : decodeBytes(file);
  if (text.includes('\0')) throw new InputError(name, undefined, 'This is not a text file.');
  if (text.trim() === '') throw new InputError(name, undefined, 'The file is empty.');
  return { name, text: text.replace(/^\uFEFF+/, '').replace(/\r*\n|\r/g, '\n') };
}

/** The line, from 1, that holds a character. */
export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split('\n').length;
}
