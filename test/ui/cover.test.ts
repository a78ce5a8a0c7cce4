import { expect, it } from 'vitest';
import { coverOn, coverRowsOf } from '../../src/ui/roster/grid/cover';
import { assignShifts } from '../../src/ward/edits/assign';
import { addDemandLine, setException } from '../../src/ward/edits/demand';
import { PeriodView } from '../../src/ward/period-view';
import type { Ward } from '../../src/ward/ward';
import { example } from '../ward/edits/example';

const date = '2027-03-01';
const ward = assignShifts(
  example,
  ['tom', 'ana'].map((personId) => ({ personId, date, duties: [{ shiftId: 'night' }] })),
);
const nightCover = (ward: Ward, bySkill: boolean) =>
  coverRowsOf(ward, bySkill)
    .filter(({ shift }) => shift.id === 'night')
    .map((row) => coverOn(new PeriodView(ward, 'first'), row, 0));

it("adds up a shift's skills, or shows each", () => {
  expect(nightCover(ward, false)).toEqual([{ has: 2, min: 3 }]);
  expect(nightCover(ward, true)).toEqual([
    { has: 1, min: 2 },
    { has: 1, min: 1 },
  ]);
});

it('does not count a line for everyone on top of the skills', () => {
  const withLine = addDemandLine(ward, 'night', undefined);
  const raised = setException(withLine, withLine.demand.at(-1)!.id, date, { min: 4 });
  expect(nightCover(withLine, false)).toEqual([{ has: 2, min: 3 }]);
  expect(nightCover(raised, false)).toEqual([{ has: 2, min: 4 }]);
});
