import { describe, expect, test } from 'vitest';
import { ruleCase } from './rule-case';

const [work, off] = [{ type: 'work' }, { type: 'off' }];
const night = { type: 'shifts', ids: ['N'] };
const SOFT = { priority: 'low', weight: 1 } as const;

describe('variety', () => {
  const weekly = ruleCase('variety', { among: 'days-evenings-nights', max: 2 });

  test('is limited within each week', () => {
    expect(weekly.amounts('EELL... N......')).toEqual([]);
    expect(weekly.messages('EELL..N')).toEqual([
      'Ann works days, evenings and nights from Mon 1 Mar to Sun 7 Mar.',
    ]);
  });

  test('days or nights takes evenings for days, and the week includes its history', () => {
    const rule = ruleCase('variety', { among: 'days-nights', max: 1 });
    expect(rule.amounts('EL')).toEqual([]);
    expect(rule.amounts({ before: 'N', start: '2027-03-02', ann: '..E' })).toEqual([1]);
    expect(rule.amounts({ before: 'N', ann: '..E' })).toEqual([]);
  });

  test('may be limited in any stretch of days', () => {
    const rule = ruleCase('variety', { among: 'days-nights', max: 1, inAny: 3 });
    expect(rule.amounts('N..E')).toEqual([]);
    expect(rule.amounts({ before: 'N', ann: '.E.' })).toEqual([1]);
  });
});

describe('clustered nights', () => {
  const rule = ruleCase('run-count', { shifts: ['N'], max: 1, per: 'period' });

  test('count runs of work, not runs of nights', () => {
    expect(rule.amounts('NLN.EE')).toEqual([]);
    expect(rule.marks('NN.ENN')).toEqual([[4]]);
  });

  test("a run that had the last period's last night is not counted again", () => {
    expect(rule.amounts({ before: 'N', ann: 'N.N' })).toEqual([]);
    expect(rule.amounts({ before: 'E', ann: 'N.N' })).toEqual([1]);
  });
});

describe('patterns', () => {
  test('an unwanted one is waived by a request for one of its shifts', () => {
    const rule = ruleCase('pattern', { days: [off, night, off], waivedByRequest: true });
    const requests = [
      { id: 'q', personId: 'ann', date: '2027-03-02', wish: 'for', shiftId: 'N', priority: 'low' },
    ];
    expect(rule.marks({ ann: '.N.N.', requests })).toEqual([[2, 3, 4]]);
  });

  test('it may be limited to dates', () => {
    const rule = ruleCase(
      'pattern',
      { days: [night] },
      { on: { first: '2027-03-02', last: '2027-03-03' } },
    );
    expect(rule.marks('NNNN')).toEqual([[1], [2]]);
    expect(rule.sentence).toBe(
      'Ann must avoid Night, starting on days from Tue 2 Mar up to Wed 3 Mar.',
    );
  });

  test('repeats of a wanted one may not overlap, and may start in the history', () => {
    const rule = ruleCase('wanted-pattern', { days: [night, night], min: 2, per: 'period' });
    expect(rule.amounts('NNNN')).toEqual([]);
    expect(rule.amounts('NNN.')).toEqual([1]);
    expect(rule.amounts({ before: 'N', ann: 'NNN.' })).toEqual([]);
  });
});

describe('linked days', () => {
  const linked = (way: string) =>
    ruleCase('linked-days', { first: night, second: work, gap: 2, way }, { on: { weekdays: [0] } });

  test.each([
    ['forward', [1], []],
    ['backward', [], [1]],
    ['both', [1], [1]],
  ])('%s', (way, firstAlone, secondAlone) => {
    expect(linked(way).amounts('N.E')).toEqual([]);
    expect(linked(way).amounts('.N..')).toEqual([]);
    expect(linked(way).amounts('N..')).toEqual(firstAlone);
    expect(linked(way).amounts('..E')).toEqual(secondAlone);
  });

  test('a link across the end of a period is judged in the next', () => {
    expect(linked('both').amounts('N.')).toEqual([]);
    expect(linked('both').marks({ before: 'N', start: '2027-03-02', ann: '..' })).toEqual([[1]]);
  });
});

describe('time off around a weekend', () => {
  const rule = ruleCase('weekend-break', { before: 1, after: 2 });

  test('is wanted only if the weekend is worked', () => {
    expect(rule.amounts('EEEEE.. EE')).toEqual([]);
    expect(rule.amounts('EEEE.EE ..E')).toEqual([]);
    expect(rule.amounts('EEEEEEE .E.')).toEqual([1, 1]);
  });

  test('a Friday evening opens the weekend, so Thursday is the day before', () => {
    expect(rule.amounts('EEE.LLL')).toEqual([]);
    expect(rule.amounts('EEEELLL')).toEqual([1]);
  });

  test('the day on which a night ends is not free', () => {
    expect(rule.amounts('...N.EE')).toEqual([1]);
    expect(rule.amounts({ before: 'NN', ann: '...E' })).toEqual([]);
    expect(rule.messages({ before: 'NN', ann: '..E' })).toEqual([
      'Ann has 1 free day after the weekend of Sat 27 Feb; the least is 2.',
    ]);
  });
});

describe('weekends worked', () => {
  const weekend = 'sat-sun';

  test('one in three reaches back into the history', () => {
    const rule = ruleCase('weekend-count', { max: 1, inAny: 3, weekend });
    expect(rule.amounts({ before: '.N ....... .......', ann: '.....E.' })).toEqual([]);
    expect(rule.marks({ before: '.N .......', ann: '.....E.' })).toEqual([[5]]);
  });

  test('a Friday night may count, but no other Friday shift', () => {
    for (const kind of ['weekend-count', 'weekend-run']) {
      const rule = ruleCase(kind, { max: 1, weekend, eveNight: true });
      expect(rule.amounts('....L.. .....E.')).toEqual([]);
      expect(rule.amounts('....N.. .....E.')).toEqual([1]);
    }
  });

  test('only whole ones may count', () => {
    const rule = ruleCase('weekend-count', { max: 0, weekend, wholeOnly: true });
    expect(rule.amounts('.....E.')).toEqual([]);
    expect(rule.amounts({ before: 'N', start: '2027-03-07', ann: 'N' })).toEqual([1]);
  });
});

test('a squared run is charged once in all, across periods', () => {
  const rule = ruleCase('run-length', { of: work, min: 3, max: 3, squared: true }, SOFT);
  expect(rule.report('.E.').cost).toBe(4);
  expect(rule.report('EEEEEE').cost).toBe(9);
  expect(rule.report({ before: 'EEEE', ann: 'EE' }).cost).toBe(8);
});
