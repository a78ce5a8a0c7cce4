import { expect, test } from 'vitest';
import { checkPeriod } from '../../src/rules/check';
import { gridFrom } from '../../src/rules/compile';
import { RULE_KINDS } from '../../src/rules/rule-kinds';
import { evaluate } from '../../src/solver/evaluate';
import { Random } from '../../src/solver/random';
import { PeriodView } from '../../src/ward/period-view';
import { withGrid } from '../../src/ward/roster';
import { randomWard } from '../solver/random-ward';
import { compiled, forSeeds, openByDay } from '../solver/support';

test('compiled cost equals checked cost on random wards and rosters, for every rule kind', () => {
  const brokenKinds = new Set();
  forSeeds(1500, (seed) => {
    const ward = randomWard(seed);
    const { problem, options, current } = compiled(ward);
    const random = new Random(seed);
    const other = Uint16Array.from(
      problem.rows.flatMap(({ cellCost }) =>
        openByDay(problem, cellCost).map((open) => random.pick(open)),
      ),
    );
    for (const solution of [current, other]) {
      const report = checkPeriod(
        new PeriodView(withGrid(ward, 'now', gridFrom(options, problem.days, solution)), 'now'),
      );
      expect(evaluate(problem, solution)).toBe(report.objective);
      for (const { kind } of report.violations) brokenKinds.add(kind);
    }
  });
  expect(brokenKinds).toEqual(new Set([...RULE_KINDS.map(({ kind }) => kind), 'leave']));
});
