import { expect, it } from 'vitest';
import type { Result } from './job';
import { faultsIn, gapOf, meets, summarise } from './summary';

const result = (cost: number, bestKnown: number, rest: Partial<Result> = {}): Result => ({
  set: 'set',
  instance: 'one',
  solver: 'wardplan',
  settings: { seconds: 1, seed: 1, workers: 1, work: 1, engine: 'auto' },
  cost,
  bestKnown,
  gap: gapOf(cost, bestKnown),
  hardViolations: 0,
  bound: null,
  optimal: false,
  seconds: 1,
  firstLegalSeconds: 0.5,
  megabytes: 100,
  rosterHash: 'a',
  people: 2,
  days: 7,
  notices: [],
  ...rest,
});

it('tells the mean gap from the gap of the summed costs', () => {
  const summary = summarise([result(110, 100), result(900, 900)]);
  expect(summary).toMatchObject({ meanGap: 5, summedGap: 1, atBest: 1 });
  expect(meets(summary, { summedGap: 1, shareAtBest: 0.5 })).toBe(true);
  expect(meets(summary, { meanGap: 4.9 })).toBe(false);
});

it('gives no gap, and meets no target, when a roster breaks a Must', () => {
  const summary = summarise([result(100, 100), result(0, 100, { gap: null, hardViolations: 1 })]);
  expect(summary).toMatchObject({ meanGap: null, summedGap: null, legal: 1, atBest: 1 });
  expect(meets(summary, {})).toBe(false);
});

it('fails on a bound above the best known cost', () => {
  expect(faultsIn([result(110, 100, { bound: 100 })])).toEqual([]);
  expect(faultsIn([result(110, 100, { bound: 101 })])).toHaveLength(1);
});

it('fails when a repeatable run differs between Chromium and Node', () => {
  const inChromium = (rosterHash: string) => result(100, 100, { solver: 'chromium', rosterHash });
  expect(faultsIn([result(100, 100), inChromium('a')])).toEqual([]);
  expect(faultsIn([result(100, 100), inChromium('b')])).toHaveLength(1);
});
