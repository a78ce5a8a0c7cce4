import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { parseWard } from '../../../src/formats/ward-file';
import { findClashes } from '../../../src/planning/reasons/clashes/find-clashes';
import { checkPeriod } from '../../../src/rules/check';
import { gridFrom } from '../../../src/rules/compile';
import { solveToProof } from '../../../src/solver/columns/to-proof';
import { withoutSoftCosts } from '../../../src/solver/rewrite';
import { PeriodView } from '../../../src/ward/period-view';
import { withGrid } from '../../../src/ward/roster';
import { randomWard } from '../../solver/random-ward';
import { compiled, sessionOn } from '../../solver/support';
import { tinyWard } from '../../support/tiny-ward';
import { line, MINIMUM, must, request, REST } from './support';

const highs = await loadHighs();
const find = (ward, work = 5) => findClashes(ward, 'now', { seconds: 0, work, highs });
const labels = ({ relaxations }) => relaxations.map(({ label }) => label);
const demand = [line('E', 0), line('L', 0)];

async function solvesCleanly(ward) {
  const { problem, options, current } = compiled(ward);
  const session = sessionOn({ problem: withoutSoftCosts(problem), current }, { work: 0.2 });
  session.useHighs(highs);
  await session.drive(
    solveToProof,
    async () => {},
    () => {},
  );
  const grid = gridFrom(options, problem.days, session.run.best.board().toSolution());
  return checkPeriod(new PeriodView(withGrid(ward, 'now', grid), 'now')).hardViolations === 0;
}

describe('clashing Musts', () => {
  it('finds none where a roster keeps them all', async () => {
    const ward = tinyWard({ demand: [line('E', 1), line('L', 1)], rules: [MINIMUM, REST] });
    expect(await find(ward)).toEqual({ verdict: 'holds', clashes: [] });
  });

  it("names one person's pin, request and rule, and nothing else", async () => {
    const ward = tinyWard({
      ann: '.L...E.',
      pins: { ann: ['2027-03-02', '2027-03-06'] },
      demand,
      requests: [
        request('ann', 2, 'for', 'E'),
        request('ann', 4, 'against'),
        request('bob', 2, 'for', 'E'),
      ],
      rules: [REST, must('requests'), must('run-length', { of: { type: 'work' }, max: 5 })],
    });
    const [clash, ...others] = (await find(ward)).clashes;
    expect(others).toEqual([]);
    expect(clash.statements).toEqual([
      'Everyone must have at least 11 hours of rest between shifts. This matters for Ann.',
      'Ann has a Must request for Early on Wed 3 Mar.',
      'Ann is pinned to Late on Tue 2 Mar.',
    ]);
    expect(clash.size).toBe('smallest');
    expect(clash.relaxations).toHaveLength(3);
    for (const { ward: eased } of clash.relaxations)
      expect(await solvesCleanly(parseWard(eased, 'x'))).toBe(true);
  });

  it('names cover, leave and a study day, and the least cut in cover that works', async () => {
    const ward = tinyWard({
      bob: '..S....',
      demand: [line('E', 2)],
      leave: [{ id: 'l', personId: 'ann', first: '2027-03-03', last: '2027-03-03', shiftId: 'A' }],
      rules: [MINIMUM],
    });
    const [clash] = (await find(ward)).clashes;
    expect(clash.statements).toEqual([
      'Ann has Annual leave on Wed 3 Mar.',
      'Early must have at least 2 on duty on Wed 3 Mar.',
    ]);
    // Bob's study day clashes with that need too, so cancelling the leave is not enough.
    expect(clash.size).toBe('irreducible');
    expect(clash.relaxations.map(({ clearsAll }) => clearsAll)).toEqual([false, false]);
    const [next] = (await find(clash.relaxations[0].ward)).clashes;
    expect(labels(next)).toEqual([
      'Clear Bob on Wed 3 Mar (Study).',
      'Ask for 0 on Early on Wed 3 Mar.',
      'Cancel this leave: Ann has Annual leave on Wed 3 Mar.',
    ]);
  });

  it('offers the smallest change to a limit that works', async () => {
    const limit = must('shift-count', { of: { type: 'work' }, max: 2, per: 'period' });
    const [clash] = (await find(tinyWard({ demand: [line('E', 1)], rules: [MINIMUM, limit] })))
      .clashes;
    expect(clash.statements).toEqual([
      'Early must have at least 1 on duty from Mon 1 Mar to Fri 5 Mar.',
      'Everyone must have at most 2 working days in the period. This matters for Ann and Bob.',
    ]);
    expect(labels(clash)).toContain(
      'Change the rule to: Everyone must have at most 3 working days in the period.',
    );
  });

  it('finds a clash between two people', async () => {
    const ward = tinyWard({
      demand,
      requests: [request('ann', 3, 'for', 'E'), request('bob', 3, 'against')],
      rules: [
        must('requests'),
        { ...must('together'), scope: { type: 'people', ids: ['ann'] }, partnerIds: ['bob'] },
      ],
    });
    const [{ statements, size }] = (await find(ward)).clashes;
    expect(statements).toHaveLength(3);
    expect(statements[2]).toMatch(/Ann.*Bob.*on Thu 4 Mar/);
    expect(size).toBe('smallest');
  });

  it('agrees with the solver on random wards, and so do its remedies', async () => {
    const verdicts = new Set();
    for (let seed = 0; seed < 30; seed++) {
      const ward = randomWard(seed, { people: 4, days: 4, mustShare: 0.4, ruleCount: 4 });
      const { verdict, clashes } = await find(ward, 1);
      verdicts.add(verdict);
      expect(await solvesCleanly(ward), `seed ${seed}`).toBe(verdict === 'holds');
      const cure = clashes[0]?.relaxations.find(({ clearsAll }) => clearsAll);
      if (cure) expect(await solvesCleanly(cure.ward), `seed ${seed}: ${cure.label}`).toBe(true);
    }
    expect(verdicts).toEqual(new Set(['holds', 'clashes']));
  });
});
