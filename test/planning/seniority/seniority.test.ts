import loadHighs from 'highs';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseWard } from '../../../src/formats/ward-file';
import { removeShift } from '../../../src/planning/rule-edits';
import { allocateBySeniority } from '../../../src/planning/seniority/allocate';
import { auditSeniority } from '../../../src/planning/seniority/audit';
import { checkPeriod } from '../../../src/rules/check';
import { gridFrom } from '../../../src/rules/compile';
import { Random } from '../../../src/solver/random';
import { setAvailability, setUsualAvailability } from '../../../src/ward/edits/availability';
import { addToRanking, setEntitlements, swapRanks } from '../../../src/ward/edits/seniority';
import { removePerson } from '../../../src/ward/edits/staff';
import { PeriodView } from '../../../src/ward/period-view';
import { gridOf, withGrid } from '../../../src/ward/roster';
import { availabilityOf, seniorityOf } from '../../../src/ward/seniority';
import { compiled, sessionOn } from '../../solver/support';
import { tinyWard } from '../../support/tiny-ward';
import { line, MINIMUM, must, request, REST } from '../reasons/support';

const highs = await loadHighs();
const ranks = [
  { personId: 'ann', tier: 0 },
  { personId: 'bob', tier: 1 },
];

/** A fortnight with one Early needed on each of its first so many days. Ann is due 4, and Bob 2. */
function home(needed: number, { ann = '', bob = '', rules = [], ...rest } = {}) {
  const dates = Array.from({ length: needed }, (_, day) => request('', day, 'for').date);
  return tinyWard({
    ann: ann.padEnd(14, '.'),
    bob,
    demand: [
      { ...line('E', 0), exceptions: Object.fromEntries(dates.map((date) => [date, { min: 1 }])) },
    ],
    rules: [MINIMUM, REST, must('requests'), ...rules],
    seniority: { tiers: [4, 2], ranks },
    ...rest,
  });
}
const audit = (ward) => auditSeniority(ward, 'now');
const allocate = (ward, settings = {}) =>
  allocateBySeniority(ward, 'now', { seconds: 0, work: 5, highs, ...settings });
const counts = (ward) => audit(ward).fortnights[0].standings.map(({ shifts }) => shifts);

describe('the audit', () => {
  it.each([
    ['EEE.', '...E', 'Rule 1A: Ann should have Early on Thu 4 Mar, which went to Bob.'],
    ['EEEEE.', '.....E', 'Rule 1B: Bob should have Early on Mon 1 Mar, which went to Ann.'],
    ['EEEE...', '....EEE', 'Rule 2: Ann should have Early on Fri 5 Mar, which went to Bob.'],
    ['EEEEEE..', '......EE', 'Rule 2: Bob should have Early on Mon 1 Mar, which went to Ann.'],
  ])('fails %s and %s', (ann, bob, fault) => {
    expect(audit(home(ann.length, { ann, bob }))).toMatchObject({ passes: false, faults: [fault] });
  });

  it.each([
    ['EEEE.', '....E'],
    ['EEEE..', '....EE'],
    ['EEEEE..', '.....EE'],
  ])('passes %s and %s', (ann, bob) => {
    expect(audit(home(ann.length, { ann, bob })).faults).toEqual([]);
  });

  it('lets a claim lapse only when no shift could be handed over', () => {
    const { passes, fortnights } = audit(
      home(4, { ann: 'EEE', bob: '...E', requests: [request('ann', 3, 'against')] }),
    );
    expect(passes).toBe(true);
    expect(fortnights[0].pairs).toMatchObject([{ rule: '1A', verdict: 'lapsed' }]);
  });

  it('fails a shift left open, a shift that was not offered and a broken Must', () => {
    expect(audit(home(2, { ann: 'E' })).faults).toContain(
      'Early on Tue 2 Mar is open, and Ann could work it.',
    );
    expect(audit(home(1, { ann: 'E', requests: [request('ann', 0, 'against')] })).faults).toEqual([
      'Ann has Early on Mon 1 Mar, but is not available.',
    ]);
    expect(audit(home(0, { ann: 'NE' })).faults).toEqual([expect.stringContaining('no rest')]);
  });

  it('gives a reason wherever someone was available but unused', () => {
    const rules = [
      must('weekend-count', { max: 0, weekend: 'sat-sun' }),
      must('shift-count', { of: { type: 'work' }, max: 2, per: 'week' }),
    ];
    const ward = home(0, {
      ann: 'N......EE',
      rules,
      pins: { ann: ['2027-03-04'] },
      requests: [request('ann', 4, 'against')],
    });
    const own = audit(ward).fortnights[0].unused.filter(
      ({ personId, day }) => personId === 'ann' && day < 10,
    );
    expect(own.map(({ day, code }) => `${day}${code}`).join(' ')).toBe('0B 1B 2D 3P 5W 6W 9M');
  });
});

describe('the allocation', () => {
  it.each([
    [3, [3, 0]],
    [5, [4, 1]],
    [7, [5, 2]],
    [8, [5, 3]],
  ])('shares %i shifts as %j', async (needed, expected) => {
    expect(counts((await allocate(home(needed))).ward)).toEqual(expected);
  });

  it('puts cover before preferences, and seniority too', async () => {
    const requests = [
      request('ann', 0, 'against', undefined, 'medium'),
      request('ann', 1, 'against'),
      request('bob', 1, 'against', undefined, 'low'),
    ];
    const result = await allocate(home(2, { requests }));
    expect(counts(result.ward)).toEqual([1, 1]);
    expect(result).toMatchObject({ isShareProven: true, preferenceCost: 3, preferenceBound: 3 });
  });

  it('leaves unranked people and pins as they are', async () => {
    const ward = home(4, {
      ann: '.....E',
      bob: 'E',
      pins: { ann: ['2027-03-06'] },
      seniority: { tiers: [4], ranks: [ranks[0]] },
    });
    const rows = gridOf((await allocate(ward)).ward, 'now').map((row) =>
      row.map((cell) => cell[0]?.shiftId ?? '.').join(''),
    );
    expect(rows).toEqual(['.EEE.E........', 'E.............']);
  });

  it('passes the audit on random pools, with no time and no HiGHS too', async () => {
    for (let seed = 0; seed < 8; seed++) {
      const random = new Random(seed);
      const people = ['a', 'b', 'c', 'd'].map((id) => ({ id, name: id, skillIds: [] }));
      const ward = home(0, {
        people,
        roster: {},
        demand: [line('E', 1), line('N', random.below(2))],
        rules: [must('run-length', { of: { type: 'work' }, max: 3 })],
        requests: people.flatMap(({ id }) =>
          Array.from({ length: 14 }, (_, day) =>
            request(
              id,
              day,
              'against',
              random.pick(['E', 'N', undefined]),
              random.pick(['must', 'low']),
            ),
          ),
        ),
        seniority: {
          tiers: [6, 3],
          ranks: people.map(({ id }, place) => ({ personId: id, tier: place >> 1 })),
        },
      });
      const result = await allocate(ward, seed % 2 ? { highs: undefined, work: 0 } : {});
      expect(audit(result.ward).faults, `seed ${seed}`).toEqual([]);
    }
  });
});

describe('the care home', () => {
  const ward = parseWard(
    JSON.parse(readFileSync('public/examples/care-home.wardplan.json', 'utf8')),
    'care home',
  );

  it('is allocated with no Must broken, and passes its audit', async () => {
    const result = await allocateBySeniority(ward, 'first', { seconds: 0, work: 30, highs });
    expect(checkPeriod(new PeriodView(result.ward, 'first')).hardViolations).toBe(0);
    expect(auditSeniority(result.ward, 'first').faults).toEqual([]);
  });

  it('keeps unavailability in an ordinary roster, which fails the audit', () => {
    const problem = compiled(ward);
    const grid = gridFrom(problem.options, 42, sessionOn(problem).run.best.board().toSolution());
    const { shiftsByScore, passes } = auditSeniority(withGrid(ward, 'first', grid), 'first');
    expect([shiftsByScore[0], passes]).toEqual([0, false]);
  });
});

describe('the edits', () => {
  const scores = (E, L, N) => new Map(Object.entries({ E, L, N }));
  const read = (ward, date) =>
    ['E', 'L', 'N'].map((id) =>
      availabilityOf(new PeriodView(parseWard(ward, 'x'), 'now'))('ann', date, id),
    );

  it('keep a usual week, which a date can set aside', () => {
    const usual = setUsualAvailability(home(0), 'ann', 0, scores(2, 1, 0));
    const freed = setAvailability(usual, 'ann', '2027-03-01', scores(3, 3, 3));
    expect([read(freed, '2027-03-01'), read(freed, '2027-03-08')]).toEqual([
      [3, 3, 3],
      [2, 1, 0],
    ]);
    expect(setAvailability(freed, 'ann', '2027-03-01', scores(2, 1, 0)).requests).toEqual([]);
    expect(read(removeShift(usual, 'N'), '2027-03-01')).toEqual([2, 1, 3]);
  });

  it('leave a ward that opens, whoever and whichever tier goes', () => {
    const swapped = swapRanks(home(0), 0, 1);
    expect(seniorityOf(swapped).ranks).toEqual([
      { personId: 'bob', tier: 0 },
      { personId: 'ann', tier: 1 },
    ]);
    const left = parseWard(
      setEntitlements(addToRanking(removePerson(swapped, 'bob'), 'ann'), [5]),
      'x',
    );
    expect(seniorityOf(left)).toEqual({ tiers: [5], ranks: [{ personId: 'ann', tier: 0 }] });
    expect(audit(parseWard(removePerson(swapped, 'bob'), 'x')).passes).toBe(true);
  });

  it('refuse a file with a missing tier or a person ranked twice', () => {
    expect(() => parseWard(home(0, { seniority: { tiers: [4], ranks } }), 'x')).toThrow(
      /tier that does not exist/,
    );
    expect(() =>
      parseWard(home(0, { seniority: { tiers: [4], ranks: [ranks[0], ranks[0]] } }), 'x'),
    ).toThrow(/twice/);
  });
});
