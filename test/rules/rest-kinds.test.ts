import { describe, expect, test } from 'vitest';
import { ruleCase } from './rule-case';

const asking = (date: string, rest = {}) => [
  { id: 'q', personId: 'ann', date, wish: 'for', shiftId: 'E', priority: 'low', ...rest },
];

describe('reduced rest on request', () => {
  // Late ends at 22:00 and Early starts at 07:00, which leaves nine hours.
  const reducedTo = (minutes: number) => ruleCase('rest', { minutes: 660, onRequest: minutes });
  const requests = asking('2027-03-02', { shortRest: true });

  test('holds to the minute, and only on the agreed day', () => {
    expect(reducedTo(540).amounts({ ann: 'LE', requests })).toEqual([]);
    expect(reducedTo(541).amounts({ ann: 'LE', requests })).toEqual([1]);
    expect(reducedTo(540).marks({ ann: 'LELE', requests })).toEqual([[2, 3]]);
  });

  test('is not granted by a request that does not agree to it', () => {
    expect(reducedTo(540).amounts({ ann: 'LE', requests: asking('2027-03-02') })).toEqual([1]);
  });

  test("follows the last period's last shift", () => {
    const agreed = asking('2027-03-01', { shortRest: true });
    expect(reducedTo(540).amounts({ before: 'L', ann: 'E', requests: agreed })).toEqual([]);
    expect(reducedTo(540).amounts({ before: 'N', ann: 'E', requests: agreed })).toEqual([1]);
  });
});

describe('short rests', () => {
  const rule = ruleCase('short-rests', { minutes: 660, max: 1, per: 'rolling', length: 4 });

  test('are capped in any stretch of days', () => {
    expect(rule.amounts('LE..LE')).toEqual([]);
    expect(rule.messages('LE.LE')).toEqual([
      'Ann has 2 rests of under 11 hours from Tue 2 Mar to Fri 5 Mar; the most is 1.',
    ]);
  });

  test('count those in the history, and the one after its last night', () => {
    expect(rule.marks({ before: 'LE.N', ann: 'L...' })).toEqual([[0]]);
    expect(rule.amounts({ before: 'LE..N', ann: 'L...' })).toEqual([]);
  });
});

describe('protected days off', () => {
  const spacing = (minutes: number) => ruleCase('protected-days', { minutes, longestWait: 2 });

  test('one day needs its break to the minute', () => {
    // From 22:00 to 07:00 on the second day after is 33 hours.
    expect(spacing(33 * 60).amounts('EL.E')).toEqual([]);
    expect(spacing(33 * 60 + 1).amounts('EL.E')).toEqual([1, 1]);
  });

  test('the day on which a night ends is never one', () => {
    expect(spacing(60).messages('EN.')).toEqual([
      'Ann has no protected day off from Mon 1 Mar to Wed 3 Mar.',
    ]);
    expect(spacing(60).marks({ before: 'EN', ann: '..E' })).toEqual([[0]]);
  });

  test("the last period's last day off is settled by this period's first shift", () => {
    expect(spacing(35 * 60).amounts({ before: 'EL.', ann: 'L' })).toEqual([]);
    expect(spacing(35 * 60).amounts({ before: 'EL.', ann: 'E' })).toEqual([1, 1]);
  });

  test('a break across the spring clock change is an hour shorter', () => {
    expect(spacing(33 * 60).amounts({ start: '2027-03-26', ann: 'EL.E' })).toEqual([1, 1]);
  });

  test('three days in a row need 79 hours, and count towards the weekly average', () => {
    const rule = ruleCase('protected-days', { minutes: 35 * 60, perWeek: 3 });
    expect(rule.amounts('EEL...EE')).toEqual([]);
    // From the night's end at 07:00 there are 96 hours, but its own day is not free.
    expect(rule.messages('EEN...EE')).toEqual(['Ann has 2 protected days off; the least is 3.']);
    const shifts = [
      {
        id: 'L',
        code: 'L',
        name: 'Late',
        colour: '#336699',
        kind: 'work',
        paidMinutes: 60,
        times: { start: '06:00', end: '23:01' },
      },
    ];
    expect(rule.amounts({ ann: 'LLL...LL', shifts })).toEqual([1]);
  });
});

describe('two shifts in one day', () => {
  const double = [{ shiftId: 'E' }, { shiftId: 'L' }];
  const doubles = (...dates: string[]) => ({
    ann: Object.fromEntries(dates.map((date) => [date, double])),
  });
  const rule = ruleCase('double-shift', { first: ['E'], second: ['L'], max: 1, per: 'week' });

  test('are capped', () => {
    expect(rule.amounts({ roster: doubles('2027-03-01') })).toEqual([]);
    expect(rule.marks({ roster: doubles('2027-03-01', '2027-03-07') })).toEqual([[6]]);
  });

  test('break the rest rule, unless it joins them', () => {
    const roster = doubles('2027-03-01');
    expect(ruleCase('rest', { minutes: 660 }).amounts({ roster })).toEqual([1]);
    expect(ruleCase('rest', { minutes: 660, joinsDoubles: true }).amounts({ roster })).toEqual([]);
  });
});
