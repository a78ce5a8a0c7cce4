import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { evaluate, evaluateRow } from '../../src/solver/evaluate';
import { portfolio } from '../../src/solver/portfolio';
import { MUST_PRICE } from '../../src/solver/problem';
import { randomWard } from './random-ward';
import { compiled, everyPath, openByDay, sessionOn } from './support';

const highs = await loadHighs();
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);

async function solve(
  job,
  engine,
  {
    solver = highs,
    onFailure = (error) => {
      throw error;
    },
    ...settings
  } = {},
) {
  const session = sessionOn(job, settings);
  if (solver) session.useHighs(solver);
  await session.drive(
    (run) => portfolio(run, { engine, worker: 0, workers: 1 }),
    async () => {},
    onFailure,
  );
  const { best, bound = 0 } = session.news();
  return { ...best, bound, clashingRows: session.clashingRows };
}

const pathsOf = (problem, row) => [...everyPath(openByDay(problem, problem.rows[row].cellCost))];

describe('on wards small enough to enumerate', () => {
  const cases = seeds(30).map((seed) => {
    const job = compiled(
      randomWard(seed, {
        people: 2,
        days: 4,
        workShifts: 2,
        skills: false,
        oddCells: false,
        mustShare: 0.15,
      }),
    );
    const [first, second] = [0, 1].map((row) => pathsOf(job.problem, row));
    const least = Math.min(
      ...first.flatMap((one) =>
        second.map((other) => evaluate(job.problem, Uint16Array.from([...one, ...other]))),
      ),
    );
    return { seed, job, least };
  });
  const solvable = cases.filter(({ least }) => least < MUST_PRICE);

  test.each(['auto', 'columns', 'mip'])('%s finds the optimum and proves it', async (engine) => {
    expect(solvable.length).toBeGreaterThan(15);
    for (const { seed, job, least } of solvable) {
      const { cost, bound } = await solve(job, engine, { work: 3 });
      expect({ seed, cost, bound }).toEqual({ seed, cost: least, bound: least });
    }
  });

  test('search finds the optimum, and claims no bound', async () => {
    for (const { seed, job, least } of solvable) {
      const { cost, bound } = await solve(job, 'search', { work: 0.05, solver: null });
      expect({ seed, cost, bound }).toEqual({ seed, cost: least, bound: 0 });
    }
  });
});

test('where Musts clash, each row breaks as little as it can, and nothing is claimed', async () => {
  let clashes = 0;
  for (const seed of seeds(40)) {
    const job = compiled(
      randomWard(seed, {
        people: 2,
        days: 6,
        workShifts: 2,
        skills: false,
        oddCells: false,
        mustShare: 0.7,
      }),
    );
    const { problem } = job;
    const { solution, clashingRows, bound } = await solve(job, 'auto', { work: 0.02 });
    for (const row of [0, 1]) {
      const musts = (path) => Math.floor(evaluateRow(problem, row, path) / MUST_PRICE);
      const least = Math.min(...pathsOf(problem, row).map(musts));
      expect(musts(solution.subarray(row * 6, row * 6 + 6))).toBe(least);
      expect(clashingRows.includes(row)).toBe(least > 0);
    }
    if (clashingRows.length > 0) expect(bound).toBe(0);
    clashes += clashingRows.length;
  }
  expect(clashes).toBeGreaterThan(20);
});

test('every engine reports true costs on random wards, and no bound exceeds any roster', async () => {
  for (const seed of seeds(12)) {
    const job = compiled(randomWard(seed, { people: 6, days: 15, mustShare: 0.05, ruleCount: 12 }));
    const results = [];
    for (const engine of ['auto', 'search', 'columns', 'mip'])
      results.push(await solve(job, engine, { work: 0.3, seed }));
    for (const { solution, cost } of results) expect(evaluate(job.problem, solution)).toBe(cost);
    expect(Math.max(...results.map(({ bound }) => bound))).toBeLessThanOrEqual(
      Math.min(...results.map(({ cost }) => cost)),
    );
  }
});

test('a period of half a year is built and improved by windows', async () => {
  const ward = randomWard(3, { people: 5, days: 182, ruleCount: 0, oddCells: false, mustShare: 0 });
  const must = (kind, params) => ({
    id: kind,
    kind,
    params,
    priority: 'must',
    scope: { type: 'ward' },
  });
  const rules = [
    must('hours', { min: 50_000, max: 50_500, per: 'period' }),
    must('weekend-count', { max: 12, weekend: 'sat-sun' }),
    must('run-length', { of: { type: 'work' }, min: 2, max: 5 }),
    must('rest', { minutes: 660 }),
  ];
  const job = compiled({ ...ward, pins: {}, roster: {}, rules: [...ward.rules, ...rules] });
  const built = sessionOn(job).run.best.cost;
  const { solution, cost, clashingRows } = await solve(job, 'columns', { work: 1 });
  expect(clashingRows).toEqual([]);
  expect(evaluate(job.problem, solution)).toBe(cost);
  expect(cost).toBeLessThan(built);
});

const hardJob = () =>
  compiled(randomWard(5, { people: 12, days: 21, mustShare: 0, ruleCount: 14 }));

test('with one seed and a work limit, a run repeats exactly', async () => {
  const [one, again, other] = [
    await solve(hardJob(), 'auto'),
    await solve(hardJob(), 'auto'),
    await solve(hardJob(), 'auto', { seed: 2 }),
  ];
  expect(again).toEqual(one);
  expect(other.solution).not.toEqual(one.solution);
});

test('when HiGHS fails mid-run, that is reported once and the search carries on', async () => {
  const abort = () => {
    throw new Error('Aborted()');
  };
  const failures = [];
  const job = hardJob();
  const { cost } = await solve(job, 'mip', {
    work: 0.3,
    solver: { ...highs, withModel: abort, createModel: abort },
    onFailure: (error) => failures.push(error.message),
  });
  expect(failures).toEqual(['Aborted()']);
  expect(cost).toBeLessThan(sessionOn(job).run.best.cost);
});
