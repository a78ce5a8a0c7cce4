import { remembered } from '../../../solver/numbering';
import type { Verdict } from './judge';
import type { Must } from './musts';

export interface Shrunk {
  readonly musts: readonly Must[];
  /** Without any one of them, the rest were shown to hold. */
  readonly isIrreducible: boolean;
}

/** Coarse to fine. Musts with the same name are dropped together, and those with none are kept. */
const PASSES: readonly ((must: Must) => unknown)[] = [
  ({ person, days }) => (person ? undefined : Math.floor(days[0] / 7)),
  ({ source }) => ('rule' in source ? source.rule : 'line' in source ? source.line : source.type),
  ({ person, days }) => (person ? undefined : days[0]),
  ({ person }) => person,
  (must) => must,
];

/**
 * Drops what a clash does not need, half at a time. What is
 * left is always proven to clash, so it can stop at any moment.
 */
export async function shrink(
  clashing: readonly Must[],
  judge: (musts: readonly Must[]) => Promise<Verdict>,
  hasTime: () => boolean,
): Promise<Shrunk> {
  let musts = clashing;
  const needed = new Set<Must>();
  const drop = async (chunks: readonly Must[][]): Promise<void> => {
    const dropped = new Set(chunks.flat());
    if (dropped.size === 0 || !hasTime()) return;
    if (![...dropped].some((must) => needed.has(must))) {
      const rest = musts.filter((must) => !dropped.has(must));
      const verdict = await judge(rest);
      if (verdict === 'clashes') return void (musts = rest);
      if (verdict === 'holds' && dropped.size === 1) needed.add(chunks[0][0]);
    }
    if (chunks.length === 1) return;
    // The later half goes first, which leaves the earliest dates to be named.
    await drop(chunks.slice(chunks.length >> 1));
    await drop(chunks.slice(0, chunks.length >> 1));
  };
  for (const nameOf of PASSES) {
    const chunks = new Map<unknown, Must[]>();
    for (const must of musts) remembered(chunks, nameOf(must), (): Must[] => []).push(must);
    chunks.delete(undefined);
    await drop([...chunks.values()]);
  }
  return { musts, isIrreducible: musts.every((must) => needed.has(must)) };
}
