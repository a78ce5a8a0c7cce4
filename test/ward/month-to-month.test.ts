import { describe, expect, test } from 'vitest';
import { parseWard } from '../../src/formats/ward-file';
import { removeShift, removeSkill } from '../../src/planning/rule-edits';
import { RULE_KINDS } from '../../src/rules/rule-kinds';
import { balanceOf } from '../../src/ward/balance';
import { nextPeriod, putPeriod } from '../../src/ward/edits/periods';
import { putPreference } from '../../src/ward/edits/requests';
import { putPerson, putSkill, removeContract, removePerson } from '../../src/ward/edits/staff';
import { PeriodView } from '../../src/ward/period-view';
import type { Ward } from '../../src/ward/ward';
import { randomWard } from '../solver/random-ward';
import { tinyWard } from '../support/tiny-ward';

function viewOfNext(ward: Ward): PeriodView {
  const next = nextPeriod(ward);
  return new PeriodView(putPeriod(ward, next), next.id);
}
const mondaysOff = {
  id: 'p',
  personId: 'ann',
  weekdays: [0],
  wish: 'against',
  priority: 'low',
} as const;

describe('the next period', () => {
  test.each([
    ['2027-01-01', 31, { start: '2027-02-01', days: 28 }],
    ['2026-02-01', 28, { start: '2026-03-01', days: 31 }],
    ['2027-02-01', 28, { start: '2027-03-01', days: 28 }],
    ['2027-03-01', 7, { start: '2027-03-08', days: 7, name: 'March 2027, from Mon 8 Mar' }],
  ])('after %s and %i days', (start, days, next) => {
    expect(
      nextPeriod(tinyWard({ periods: [{ id: 'now', name: 'March 2027', start, days }] })),
    ).toMatchObject(next);
  });

  test('keeps standing preferences, and drops dated requests', () => {
    const requests = [
      { id: 'q', personId: 'ann', date: '2027-03-02', wish: 'for', priority: 'low' },
    ] as const;
    const view = viewOfNext(putPreference(tinyWard({ requests }), mondaysOff));
    expect(view.requests).toMatchObject([{ date: '2027-03-08', wish: 'against' }]);
  });

  test('adds up the balance of every earlier roster, from the last figure that was stated', () => {
    const ward = tinyWard({ before: 'EEEE...', ann: 'EEEN...' });
    const balanceFrom = (balance?) => {
      const view = viewOfNext(putPerson(ward, { ...ward.people[0], balance }));
      return balanceOf(view, view.people[0]);
    };
    expect(balanceFrom()).toBe(480 + 600);
    expect(balanceFrom({ before: '2027-03-01', minutes: -60 })).toBe(540);
    expect(balanceFrom({ before: '2027-03-09', minutes: -60 })).toBe(1080);
  });
});

test('a preference takes its weekdays from an older one about the same thing', () => {
  const ward = putPreference(tinyWard(), { ...mondaysOff, weekdays: [0, 1] });
  const { preferences } = putPreference(ward, { ...mondaysOff, id: 'new', wish: 'for' });
  expect(preferences?.map(({ weekdays }) => weekdays)).toEqual([[1], [0]]);
});

test('dates in post out of order, and grades in a circle, are refused', () => {
  const ward = putSkill(tinyWard(), { id: 'lead', name: 'Lead', coversId: 'rn' });
  expect(() => putSkill(ward, { ...ward.skills[0], coversId: 'lead' })).toThrow(
    'both above and below',
  );
  const person = { ...ward.people[0], first: '2027-03-02', last: '2027-03-01' };
  expect(() => putPerson(ward, person)).toThrow('before the first');
  expect(() => parseWard({ ...ward, people: ward.people.with(0, person) }, 'file')).toThrow(
    'people[0]: The last day in post',
  );
});

test('removing anything leaves no reference to it in the optional fields', () => {
  for (let seed = 1; seed <= 40; seed++) {
    const ward = parseWard(
      randomWard(seed, { kinds: RULE_KINDS, ruleCount: 20, days: 3 }),
      'random',
    );
    for (const smaller of [
      removeShift(ward, 'N'),
      removeSkill(ward, 'hca'),
      removeContract(ward, 'part'),
      removePerson(ward, 'p1'),
    ])
      expect(() => parseWard(smaller, `seed ${seed}`)).not.toThrow();
  }
});
