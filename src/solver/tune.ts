export const T = (name: string, fallback: number): number =>
  (globalThis as unknown as { TUNE?: Record<string, number> }).TUNE?.[name] ?? fallback;
export const log = (...parts: unknown[]): void => {
  if (T('log', 0)) console.log(...parts.map((p) => (typeof p === 'number' ? +p.toFixed(2) : p)));
};
