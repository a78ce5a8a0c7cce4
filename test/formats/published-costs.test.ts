import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { lastPeriodOf, readWardFiles } from '../../src/formats/read-ward';
import { scoreOf } from '../../src/formats/score';
import { fileAt, inrc2Paths, readTable } from '../support/data-files';
import { DATA, describeWithData, pathsIn } from '../support/public-data';

function score(...paths: string[]) {
  const ward = readWardFiles(paths.map(fileAt));
  return scoreOf(ward, lastPeriodOf(ward).id);
}

describeWithData('curtois', 'Curtois & Qu', (folder) => {
  const solutions = pathsIn(join(folder, 'solutions')).map((path) => basename(path));

  it('has 50 published rosters and 2 grids', () => {
    expect(solutions.filter((name) => name.endsWith('.roster'))).toHaveLength(50);
    expect(solutions).toHaveLength(52);
  });

  it.each(solutions)('scores %s at the cost in its name', (name) => {
    const [instance, cost] = name.match(/\d+/g)!;
    expect(
      score(join(folder, `txt/Instance${instance}.txt`), join(folder, 'solutions', name)),
    ).toMatchObject({ cost: Number(cost), hardViolations: 0 });
  });
});

describeWithData('inrc1', 'INRC-I', (folder) => {
  const costs = readTable(join(folder, 'costs.csv'));
  const solved = (instance: string, solution: string) =>
    score(join(folder, `xml/${instance}.xml`), join(folder, 'solutions', solution));

  it.each(costs)('scores the best known solution of $instance', ({ instance, best_known }) => {
    expect(solved(instance, `sugawara/${instance}_tak.xml`)).toMatchObject({
      cost: Number(best_known),
      hardViolations: 0,
    });
  });

  it.each(costs.filter((row) => row.zzr_evaluator_cost))(
    'scores the text solution of $instance as the evaluator did',
    ({ instance, zzr_evaluator_cost }) => {
      expect(solved(instance, `zzr/${instance}_sol_zzr.txt`).cost).toBe(Number(zzr_evaluator_cost));
    },
  );

  // Meignan's costs, where the evaluator fails on something that no competition instance uses.
  const corrected: Record<string, string> = {
    'test_01_coverage_constraint_solution_01.xml': '0',
    'test_03B_request_constraint_solution_01.xml': '0',
    'test_03B_request_constraint_solution_02.xml': '10',
    'test_03D_request_constraint_solution_01.xml': '0',
    'test_03D_request_constraint_solution_02.xml': '10',
    'test_11_unwanted_shift_patterns_constraint_solution_03.xml': '120',
  };
  const cases = join(folder, 'constraint-tests');
  it.each(readTable(join(cases, 'competition-evaluator.csv')))(
    'scores the single-rule case $solution',
    ({ solution, competition_evaluator_result }) => {
      const instance = solution.replace(/_solution_\d+/, '');
      const { cost, hardViolations } = score(join(cases, instance), join(cases, solution));
      expect(hardViolations > 0 ? 'infeasible' : String(cost)).toBe(
        corrected[solution] ?? competition_evaluator_result,
      );
    },
  );
});

describeWithData('inrc2', 'INRC-II', (folder) => {
  function reportIn(solution: string) {
    const text = readFileSync(join(solution, 'validator.txt'), 'utf8');
    const line = (label: string) => Number(new RegExp(`${label}[a-z ]*: (\\d+)`).exec(text)![1]);
    return {
      cost: line('Total cost'),
      openShifts: line('Minimal coverage'),
      terms: {
        totalAssignments: line('Total assignment'),
        consecutive: line('Consecutive'),
        nonWorkingDays: line('Non working days'),
        preferences: line('Preferences'),
        maxWorkingWeekends: line('Max working weekend'),
        completeWeekends: line('Complete weekends'),
        optimalCoverage: line('Optimal coverage'),
      },
    };
  }
  const solved = (instance: string, solution: string, syntax = 'txt') =>
    score(...inrc2Paths(DATA, instance, syntax), ...pathsIn(solution, /^sol/i));

  it.each(readTable(join(folder, 'costs.csv')))(
    'scores $instance at $total, term by term',
    ({ instance, total }) => {
      const solution = join(folder, 'solutions', instance, total);
      expect(solved(instance, solution)).toMatchObject({
        ...reportIn(solution),
        hardViolations: 0,
      });
    },
  );

  it('agrees with the validator on a roster that misses minimum cover', () => {
    const solution = join(folder, 'infeasible/n035w4_2_9-7-2-2');
    expect(solved('n035w4_2_9-7-2-2', solution)).toMatchObject(reportIn(solution));
  });

  const example = 'n005w4/Solution_H_0-WD_1-2-3-3';
  it.each(['txt', 'json'])("scores the organisers' example from %s files", (syntax) => {
    expect(solved('n005w4_0_1-2-3-3', join(folder, syntax, example), syntax)).toMatchObject(
      reportIn(join(folder, 'txt', example)),
    );
  });

  it.each([1, 2, 3])('charges the same totals when it resumes after %i weeks', (done) => {
    const [scenario, , ...weeks] = inrc2Paths(DATA, 'n005w4_0_1-2-3-3');
    const { terms } = score(
      scenario,
      join(folder, `histories/n005w4_0_1-2-3-3/history-week${done - 1}.txt`),
      ...weeks.slice(done),
      ...pathsIn(join(folder, 'txt', example), /^Sol/).slice(done),
    );
    expect(terms).toMatchObject({ totalAssignments: 320, maxWorkingWeekends: 210 });
  });

  it('reads every example solution without a broken Must', () => {
    const examples = pathsIn(join(folder, 'txt')).flatMap((set) =>
      pathsIn(set, /^Solution/).map((path) => {
        const [, history, weeks] = /H_(\d)-WD_(.*)/.exec(path)!;
        return solved(`${basename(set)}_${history}_${weeks}`, path).hardViolations;
      }),
    );
    expect(examples).toEqual(new Array(9).fill(0));
  });
});
