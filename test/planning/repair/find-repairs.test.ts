import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { parseWard } from '../../../src/formats/ward-file';
import { findRepairs } from '../../../src/planning/repair/find-repairs';
import { checkPeriod } from '../../../src/rules/check';
import { Random } from '../../../src/solver/random';
import { addDays } from '../../../src/ward/calendar';
import { recordAbsences } from '../../../src/ward/edits/absences';
import { PeriodView } from '../../../src/ward/period-view';
import { gridOf, withGrid } from '../../../src/ward/roster';
import { MONDAY, tinyWard } from '../../support/tiny-ward';

const highs = loadHighs();
const date = (day) => addDays(MONDAY, day);
const check = (ward) => checkPeriod(new PeriodView(ward, 'now'));
const rule = (kind, params = {}, priority = 'must') => ({
  id: `${kind} ${JSON.stringify(params)}`,
  kind,
  params,
  priority,
  scope: { type: 'ward' },
});
const REST = rule('rest', { minutes: 660 });
const absent = (personId, first, last = first) => ({
  personId,
  first: date(first),
  last: date(last),
});

/** Rows of letters by name. The minimum cover is exactly what they give. */
function wardOf(rows, rules = [REST], rest = {}) {
  const letters = Object.values(rows);
  const demand = ['E', 'L', 'N'].map((shiftId) => ({
    id: shiftId,
    shiftId,
    weekly: Array(7).fill({ min: 0 }),
    exceptions: Object.fromEntries(
      [...letters[0]].map((_, day) => [
        date(day),
        { min: letters.filter((row) => row[day] === shiftId).length },
      ]),
    ),
  }));
  const people = Object.keys(rows).map((id) => ({
    id,
    name: id,
    contractId: 'part',
    skillIds: [],
  }));
  const ward = {
    ...tinyWard({ ann: letters[0] }),
    people,
    demand,
    roster: {},
    rules: [rule('cover', { level: 'minimum' }), ...rules],
    ...rest,
  };
  return withGrid(
    ward,
    'now',
    letters.map((row) => [...row].map((code) => (code === '.' ? [] : [{ shiftId: code }]))),
  );
}

async function repairs(ward, absences, settings = {}) {
  let latest;
  const host = {
    highs,
    show: (options) => (latest = options),
    onHighsFailure: (error) => expect.unreachable(String(error)),
  };
  await findRepairs({ ward, periodId: 'now', absences, seconds: 0, work: 3, ...settings }, host);
  return latest;
}

const fewestOf = (options) => options.find(({ isFewest }) => isFewest);
const movesOf = ({ changes }) =>
  changes.map(({ personId, day, to }) => `${personId} ${day} ${to[0]?.shiftId ?? '.'}`);

/** Tries every set of up to `most` changes to the free cells, judged by the checker alone. */
function fewestByBruteForce(ward, isFree, most) {
  const grid = gridOf(ward, 'now').map((row) => [...row]);
  const cells = grid.flatMap((row, person) =>
    row.flatMap((_, day) => (isFree(person, day) ? [[person, day]] : [])),
  );
  const mends = (from, left) => {
    if (left === 0) return check(withGrid(ward, 'now', grid)).hardViolations === 0;
    return cells.slice(from).some(([person, day], at) => {
      const before = grid[person][day];
      const found = [undefined, 'E', 'L', 'N'].some((shiftId) => {
        grid[person][day] = shiftId ? [{ shiftId }] : [];
        return shiftId !== before[0]?.shiftId && mends(from + at + 1, left - 1);
      });
      grid[person][day] = before;
      return found;
    });
  };
  for (let count = 0; count <= most; count++) if (mends(0, count)) return count;
  return undefined;
}

test('on small random wards, the fewest changes equal brute force, and the past and pins never move', async () => {
  const counts = [];
  for (let seed = 0; counts.length < 30; seed++) {
    const random = new Random(seed);
    const rows = Object.fromEntries(
      ['a', 'b', 'c'].map((id) => [
        id,
        Array.from({ length: 5 }, () => random.pick('...EELN')).join(''),
      ]),
    );
    const rules = [
      REST,
      rule('run-length', { of: { type: 'work' }, max: 3 }),
      rule('shift-count', { of: { type: 'work' }, max: 3, per: 'period' }),
      rule('run-length', { of: { type: 'off' }, min: 2 }, 'medium'),
    ];
    const pinned = 1 + random.below(4);
    const ward = wardOf(rows, rules, { pins: { b: [date(pinned)] } });
    const absence = absent('a', 2, 2 + random.below(2));
    if (check(ward).hardViolations > 0 || rows.a[2] === '.') continue;

    const isFree = (person, day) =>
      day >= 1 &&
      !(person === 1 && day === pinned) &&
      !(person === 0 && date(day) >= absence.first && date(day) <= absence.last);
    const options = await repairs(ward, [absence], { from: date(1) });
    const fewest = fewestOf(options);
    const expected = fewestByBruteForce(recordAbsences(ward, [absence], true), isFree, 3);
    expect(fewest.fewestProven).toBe(true);
    expect({
      seed,
      count:
        fewest.report.hardViolations === 0 && fewest.changes.length <= 3
          ? fewest.changes.length
          : undefined,
    }).toEqual({ seed, count: expected });
    for (const option of options) {
      for (const { personId, day } of option.changes)
        expect(isFree('abc'.indexOf(personId), day)).toBe(true);
      expect(
        option.report.violations.filter(({ priority, open }) => priority === 'must' && !open),
      ).toEqual([]);
    }
    counts.push(expected);
  }
  expect(new Set(counts)).toEqual(new Set([1, 2, 3, undefined]));
});

describe('with several people free', () => {
  const ward = wardOf({ ann: 'EEE....', bob: '....EEE', cat: '....LLL', dan: '.....NN' });
  const sick = [absent('ann', 1)];

  test('each option calls someone else, and leaving the shift open comes last', async () => {
    const options = await repairs(ward, sick);
    expect(options.map(movesOf).toSorted()).toEqual([[], ['bob 1 E'], ['cat 1 E'], ['dan 1 E']]);
    expect(options.at(-1)).toMatchObject({ leavesOpen: true, report: { openShifts: 1 } });
    expect(options[0]).toMatchObject({ fewestProven: true, window: 'absent-days' });
    for (const option of options)
      expect(parseWard(JSON.parse(JSON.stringify(option.ward)), 'option')).toEqual(option.ward);
  });

  test('people who are left alone, or said no, are not asked', async () => {
    const options = await repairs(ward, sick, { leaveAlone: ['bob', 'dan'] });
    expect(options.map(movesOf)).toEqual([['cat 1 E'], []]);
  });

  test('whoever was called in least comes first', async () => {
    const options = await repairs(ward, sick, { recentCallIns: { bob: 2, cat: 1 } });
    expect(options.map(movesOf)).toEqual([['dan 1 E'], ['cat 1 E'], ['bob 1 E'], []]);
  });

  test('soft rules count, unless it is an emergency', async () => {
    const requests = ['cat', 'dan'].map((personId) => ({
      id: personId,
      personId,
      date: date(1),
      wish: 'against',
      priority: 'high',
    }));
    const wishful = { ...ward, requests, rules: [...ward.rules, rule('requests')] };
    const recentCallIns = { bob: 1, cat: 1 };
    expect(movesOf((await repairs(wishful, sick, { recentCallIns }))[0])).toEqual(['bob 1 E']);
    expect(movesOf((await repairs(wishful, sick, { recentCallIns, emergency: true }))[0])).toEqual([
      'dan 1 E',
    ]);
  });

  test('a rise in demand is repaired without any absence', async () => {
    const [early, ...others] = ward.demand;
    const busier = {
      ...ward,
      demand: [{ ...early, exceptions: { ...early.exceptions, [date(2)]: { min: 2 } } }, ...others],
    };
    const fewest = fewestOf(await repairs(busier, []));
    expect(fewest).toMatchObject({
      changes: [{ day: 2, from: [], to: [{ shiftId: 'E' }] }],
      report: { hardViolations: 0 },
    });
  });

  test('a shift that was already open on another day is left as it is', async () => {
    const gappy = { ...ward, roster: { ...ward.roster, dan: {} } };
    expect(fewestOf(await repairs(gappy, sick))).toMatchObject({
      changes: [{ day: 1 }],
      report: { openShifts: 2 },
    });
  });
});

describe('in a tight ward', () => {
  // Whoever takes Ann's night cannot work the next day, so Ann has to.
  const ward = wardOf({ ann: '.N..', bob: '..E.', cat: '..L.' });
  const sick = [absent('ann', 1)];

  test('the window widens beyond the absent day, and succeeds', async () => {
    const fewest = fewestOf(await repairs(ward, sick));
    expect(fewest).toMatchObject({
      window: 'to-end',
      fewestProven: true,
      report: { hardViolations: 0 },
    });
    expect(fewest.changes.map(({ day }) => day).sort()).toEqual([1, 2, 2]);
  });

  test.each([{ window: 'absent-days' }, { mostChanges: 2 }, { leaveAlone: ['ann'] }])(
    'held to %o, the open shift is named',
    async (limit) => {
      const fewest = fewestOf(await repairs(ward, sick, limit));
      expect(fewest).toMatchObject({ changes: [], leavesOpen: true, fewestProven: true });
      expect(fewest.report.violations.map(({ message }) => message)).toEqual([
        'Night on Tue 2 Mar has 1 open shift: 0 on duty, and the minimum is 1.',
      ]);
    },
  );
});

test.each([
  ['hours', { min: 1440, per: 'period' }],
  ['shift-count', { of: { type: 'work' }, min: 3, per: 'period' }],
])('a sick nurse makes up her %s only if the ward says so', async (kind, params) => {
  const ward = wardOf({ ann: 'EEE....', bob: '....EEE' }, [REST, rule(kind, params)]);
  const annChanges = async (makeUpHours) =>
    fewestOf(await repairs(ward, [absent('ann', 1)], { makeUpHours })).changes.filter(
      ({ personId }) => personId === 'ann',
    );
  expect(await annChanges(false)).toEqual([]);
  expect(await annChanges(true)).toHaveLength(1);
});

test('a Must that was broken in the past neither stops a repair nor its proof', async () => {
  const ward = wardOf({ ann: 'NE.E', bob: '....' });
  expect(fewestOf(await repairs(ward, [absent('ann', 3)]))).toMatchObject({
    changes: [{ personId: 'bob', day: 3 }],
    fewestProven: true,
    report: { hardViolations: 1 },
  });
});

test('a new starter is given shifts, and nobody else has to move', async () => {
  const ward = wardOf({ ann: 'EEE....', bob: '....EEE', eve: '.......' }, [
    REST,
    rule('contract-hours', { under: 0, over: 0 }, 'high'),
  ]);
  const best = (await repairs(ward, [])).find(({ isBestQuality }) => isBestQuality);
  expect(best.changes.map(({ personId }) => personId)).toEqual(['eve', 'eve', 'eve']);
  expect(best.report.cost).toBe(0);
});

test('a change of skill alone is not counted, and none is made in vain', async () => {
  const plain = wardOf({ ann: 'EE', bob: 'EE', cat: '..' });
  const as = (skillId) => [{ shiftId: 'E', ...(skillId && { skillId }) }];
  const charge = {
    id: 'charge',
    shiftId: 'E',
    skillId: 'rn',
    weekly: Array(7).fill({ min: 1 }),
    exceptions: {},
  };
  const people = plain.people.map((person) => ({
    ...person,
    skillIds: person.id === 'cat' ? [] : ['rn'],
  }));
  const ward = withGrid(
    {
      ...plain,
      people,
      demand: [...plain.demand, charge],
      rules: [...plain.rules, rule('skills')],
    },
    'now',
    [
      [as('rn'), as('rn')],
      [as(), as()],
      [[], []],
    ],
  );
  const fewest = fewestOf(await repairs(ward, [absent('ann', 0)]));
  expect(movesOf(fewest)).toEqual(['cat 0 E']);
  expect(fewest.skillChanges).toEqual([{ personId: 'bob', day: 0, from: as(), to: as('rn') }]);
});
