import { expect, it } from 'vitest';
import { finishedShift, settledShift } from '../../src/ui/roster/grid/typed-code';
import { example } from '../ward/edits/example';

const shifts = [...example.shifts, { ...example.shifts[0], id: 'long-day', code: 'LD' }];

it.each([
  ['e', 'E', 'E'],
  ['l', undefined, 'L'],
  ['ld', 'LD', 'LD'],
  ['a', undefined, 'AL'],
  ['s', undefined, undefined],
  ['q', undefined, undefined],
])('reads "%s" as %s at once, and as %s when typing ends', (typed, atOnce, atEnd) => {
  expect(settledShift(shifts, typed)?.code).toBe(atOnce);
  expect(finishedShift(shifts, typed)?.code).toBe(atEnd);
});
