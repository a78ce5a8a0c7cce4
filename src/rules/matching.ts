/** For the kinds in which one number of people may not exceed another, or must equal it. */
import type { Penalty } from '../solver/problem';

export function unmatched(difference: number, bothWays = false): number {
  return bothWays ? Math.abs(difference) : Math.max(0, difference);
}

export function unmatchedPenalty(slope: number, bothWays = false): Penalty {
  const sides = bothWays ? (['over', 'under'] as const) : (['over'] as const);
  return sides.map((side) => ({ side, limit: 0, slope }));
}
