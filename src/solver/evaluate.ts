import { penaltyAt, type Automaton, type Problem, type Solution } from './problem';

/** The plain definition of a solution's cost. Engines' fast arithmetic is tested against it. */
export function evaluate(problem: Problem, solution: Solution): number {
  const { days, rows, links } = problem;
  let cost = 0;
  for (let row = 0; row < rows.length; row++) {
    cost += evaluateRow(problem, row, solution.subarray(row * days, (row + 1) * days));
  }
  const everyRow = rows.map((_, row) => row);
  for (const link of links) {
    let sum = 0;
    for (const term of link.terms) {
      for (const row of term.rows ?? everyRow) {
        if (solution[row * days + term.day] === term.option) sum += term.amount;
      }
    }
    cost += penaltyAt(link.penalty, sum);
  }
  return cost;
}

/** Follows each of a row's automata along a path. */
function runsOf(
  { optionCount, rows }: Problem,
  row: number,
  path: ArrayLike<number>,
): Map<Automaton, { cost: number; amounts: number[] }> {
  return new Map(
    rows[row].automata.map(({ automaton, start }) => {
      let state = start;
      let cost = 0;
      const amounts = automaton.layers.map((layer, day) => {
        const transition = state * optionCount + path[day];
        cost += layer.cost[transition];
        state = layer.next[transition];
        return layer.amount[transition];
      });
      return [automaton, { cost: cost + automaton.endCost[state], amounts }];
    }),
  );
}

/** What each of a row's counters comes to. */
export function sumsOf(problem: Problem, row: number, path: ArrayLike<number>): number[] {
  const runs = runsOf(problem, row, path);
  return problem.rows[row].counters.map(({ days, source }) =>
    days.reduce(
      (sum, day) =>
        sum +
        ('amounts' in source
          ? source.amounts[path[day]]
          : runs.get(source.automaton)!.amounts[day]),
      0,
    ),
  );
}

export function evaluateRow(problem: Problem, row: number, path: ArrayLike<number>): number {
  const { cellCost, counters } = problem.rows[row];
  let cost = 0;
  for (let day = 0; day < problem.days; day++)
    cost += cellCost[day * problem.optionCount + path[day]];
  for (const run of runsOf(problem, row, path).values()) cost += run.cost;
  sumsOf(problem, row, path).forEach(
    (sum, counter) => (cost += penaltyAt(counters[counter].penalty, sum)),
  );
  return cost;
}
