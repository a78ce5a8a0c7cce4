import { describe, expect, it } from 'vitest';
import { parseWard, writeWardFile } from '../../../src/formats/ward-file';
import { rosterDifferences, wardDifferences } from '../../../src/planning/what-if/differences';
import { figuresOf } from '../../../src/planning/what-if/figures';
import { stressTest } from '../../../src/planning/what-if/stress-test';
import { setCells } from '../../../src/ward/edits/cells';
import { setException } from '../../../src/ward/edits/demand';
import { addPeople, removePerson } from '../../../src/ward/edits/staff';
import { PeriodView } from '../../../src/ward/period-view';
import type { Ward } from '../../../src/ward/ward';
import { sickCallWard } from '../../support/sick-call-ward';
import { MONDAY } from '../../support/tiny-ward';

const ward = sickCallWard();

it('says how two wards differ, whatever the order of their fields', () => {
  const busier = setException(ward, 'E', MONDAY, { min: 2 });
  const other = addPeople(removePerson(busier, 'ann'), ['Fay'], { skillIds: [] });
  expect(wardDifferences(ward, other)).toEqual([
    'Adds Fay',
    'Removes Ann',
    'Changes the demand for Early',
  ]);
  expect(rosterDifferences(ward, other, [MONDAY, '2027-03-07'])).toEqual([
    { personId: 'ann', name: 'Ann', differs: [true, false] },
  ]);
  expect(wardDifferences(ward, parseWard(JSON.parse(writeWardFile(ward)), 'file'))).toEqual([]);
});

it('sums up cover, hours, wishes, fairness and pay', () => {
  const edited = setCells({ ...ward, pay: { currency: 'GBP', agencyRate: 1000 } }, [
    { personId: 'bob', date: MONDAY, cell: [] },
    { personId: 'eve', date: '2027-03-02', cell: [{ shiftId: 'E' }] },
  ]);
  expect(figuresOf(new PeriodView(edited, 'now'))).toMatchObject({
    staff: 5,
    openShifts: 1,
    brokenMusts: 0,
    paidMinutes: 8 * 480 + 6 * 600,
    wishesAsked: 1,
    wishesGranted: 0,
    money: 10_000,
  });
});

describe('the stress test', () => {
  const run = (tested: Ward, seed: number, firstDay = 0) =>
    [...stressTest(new PeriodView(tested, 'now'), { rate: 0.2, trials: 60, seed, firstDay })].at(
      -1,
    )!;
  const total = (tally: readonly (readonly number[])[]) => tally.flat().reduce((a, b) => a + b);

  it('repeats for a seed, and draws absences at the rate asked for', () => {
    const result = run(ward, 1);
    expect(run(ward, 1)).toEqual(result);
    expect(run(ward, 2)).not.toEqual(result);
    expect(total(result.short) / (14 * 60)).toBeCloseTo(0.2, 1);
  });

  it('finds the day on which nobody can step in', () => {
    const pins = Object.fromEntries(ward.people.map(({ id }) => [id, ['2027-03-05']]));
    const { short, uncovered } = run({ ...ward, pins }, 1);
    expect(uncovered[0][4]).toBe(short[0][4]);
    expect(Math.max(...uncovered[0].toSpliced(4, 1))).toBeLessThan(uncovered[0][4]);
  });

  it('leaves the past out', () => {
    const { short } = run(ward, 1, 3);
    expect(short[0].map((count) => count > 0)).toEqual([
      false,
      false,
      false,
      true,
      true,
      true,
      true,
    ]);
  });
});
