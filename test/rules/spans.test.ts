import { describe, expect, test } from 'vitest';
import { ruleCase } from './rule-case';

const work = { type: 'work' };
const ann = { id: 'ann', name: 'Ann', contractId: 'part', skillIds: ['rn'] };
const withAnn = (changes) => [{ ...ann, ...changes }];
const count = (params, rest = {}) => ruleCase('shift-count', { of: work, ...params }, rest);

describe('what a total is counted over', () => {
  test("a rolling stretch holds the last period's last night", () => {
    const rule = (max: number) => ruleCase('hours', { max, per: 'rolling', length: 3 });
    expect(rule(1080).amounts({ before: 'N', ann: '.E..' })).toEqual([]);
    expect(rule(1079).amounts({ before: 'N', ann: '.E..' })).toEqual([1]);
    expect(rule(1079).amounts({ before: 'N', ann: '..E.' })).toEqual([]);
  });

  test("blocks start on the period's first day, and months on the first", () => {
    expect(
      count({ max: 1, per: 'block' }).marks({ start: '2027-03-07', ann: 'E.....E E' }),
    ).toEqual([[6]]);
    expect(count({ max: 1, per: 'month' }).marks({ start: '2027-02-28', ann: 'EEE' })).toEqual([
      [2],
    ]);
  });

  test.each([
    [undefined, []],
    ['pro-rata', [2]],
    ['in-full', [5]],
  ])('a part-week with partSpans %s', (partSpans, amounts) => {
    expect(count({ min: 5, per: 'week', partSpans }).amounts('...')).toEqual(amounts);
  });

  test('only some days or shifts may count', () => {
    const rule = count({ max: 1, per: 'period' }, { on: { weekdays: [6], holidays: true } });
    expect(rule.amounts('EEEEEEE')).toEqual([]);
    expect(rule.marks({ ann: 'EEEEEEE', holidays: { '2027-03-02': 'Feast' } })).toEqual([[6]]);
    expect(rule.sentence).toBe(
      'Ann must have at most 1 working day in the period, counting only Sundays and public holidays.',
    );
    expect(ruleCase('hours', { max: 600, per: 'period', shifts: ['N'] }).amounts('EENN')).toEqual([
      600,
    ]);
  });

  test('a squared count costs the square', () => {
    const rule = count(
      { min: 4, max: 4, per: 'period', squared: true },
      { priority: 'low', weight: 1 },
    );
    expect(['E......', 'EEEE...', 'EEEEEE.'].map((row) => rule.report(row).cost)).toEqual([
      9, 0, 4,
    ]);
  });

  test('a new starter is held to their share of the least, and may not work before', () => {
    const people = withAnn({ first: '2027-03-03' });
    const rule = count({ min: 4, per: 'period' });
    expect(rule.amounts({ ann: '..EE', people })).toEqual([]);
    expect(rule.messages({ ann: '.EE.', people })).toEqual([
      'Ann has Early on Tue 2 Mar, while not in post.',
    ]);
  });
});

describe('hours against contract', () => {
  const exact = (params = {}, rest = {}) =>
    ruleCase('contract-hours', { under: 0, over: 0, ...params }, rest);

  test('even out the balance, as far as the rule allows', () => {
    const setting = { before: 'EEEEE..', ann: 'E......' };
    expect(exact({ makeUp: 960 }).amounts(setting)).toEqual([]);
    expect(exact({ makeUp: 959 }).amounts(setting)).toEqual([1]);
  });

  test('may be held each week', () => {
    expect(exact().amounts('EEEE... EE.....')).toEqual([]);
    expect(exact({ per: 'week' }).amounts('EEEE... EE.....')).toEqual([480, 480]);
  });

  test('follow a contract that changes, and public holidays', () => {
    const contracts = [
      { id: 'part', name: 'Part', weeklyMinutes: 1440, holidayMinutes: 480 },
      { id: 'full', name: 'Full', weeklyMinutes: 2400 },
    ];
    const people = withAnn({ changes: [{ from: '2027-03-08', contractId: 'full', skillIds: [] }] });
    expect(exact().amounts({ ann: 'EEE.... EEEEE..', contracts, people })).toEqual([]);
    expect(
      exact().amounts({ ann: 'EE.....', contracts, holidays: { '2027-03-05': 'Feast' } }),
    ).toEqual([]);
  });

  test('squared, each further tenth of the week costs more', () => {
    const rule = exact({ over: 480 - 2 * 144, squared: true }, { priority: 'low' });
    expect(rule.report('EEEE...').cost).toBe(144 + 3 * 144);
  });

  test.each([
    ['2027-03-27', 540],
    ['2027-10-30', 660],
  ])('the night of %s is %i minutes in a ward that counts clock changes', (start, minutes) => {
    const rule = ruleCase('hours', { max: 0, per: 'period' });
    expect(rule.amounts({ start, ann: 'N', countsClockChanges: true })).toEqual([minutes]);
    expect(rule.amounts({ start, ann: 'N' })).toEqual([600]);
  });
});

describe('skills', () => {
  const roster = {
    ann: Object.fromEntries(
      ['01', '02'].map((day) => [`2027-03-${day}`, [{ shiftId: 'E', skillId: 'aide' }]]),
    ),
  };
  const grades = (coversId?: string) => [
    { id: 'rn', name: 'Nurse', coversId },
    { id: 'enrolled', name: 'Enrolled', coversId: 'aide' },
    { id: 'aide', name: 'Aide' },
  ];
  const rule = ruleCase('skills', {});

  test('a grade counts for all those below it', () => {
    expect(rule.amounts({ roster, skills: grades('enrolled') })).toEqual([]);
    expect(rule.amounts({ roster, skills: grades() })).toEqual([1, 1]);
  });

  test('one gained in the period holds from its date', () => {
    const people = withAnn({ changes: [{ from: '2027-03-02', skillIds: ['aide'] }] });
    expect(rule.marks({ roster, skills: grades(), people })).toEqual([[0]]);
  });

  test('work outside a named team is charged, though the skill is held', () => {
    expect(
      ruleCase('skills', { only: ['rn'] }).amounts({ roster, skills: grades('aide') }),
    ).toEqual([1, 1]);
  });
});
