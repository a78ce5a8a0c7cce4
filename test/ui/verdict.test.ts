import { expect, it } from 'vitest';
import type { SolveResult } from '../../src/planning/solve-job';
import { verdictOf } from '../../src/ui/roster/solve/verdict';

it.each([
  [1000, 1000, true, 'Best possible'],
  [1012, 1000, false, 'At most 1.2% from the best possible'],
  [100_000, 99_999, false, 'At most 0.1% from the best possible'],
  [1000, null, false, undefined],
  [0, 0, false, undefined],
])('judges cost %s against bound %s', (cost, bound, optimal, verdict) => {
  expect(verdictOf({ report: { cost }, bound, optimal } as SolveResult)).toBe(verdict);
});
