import { penaltyAt, type Automaton, type Link, type Problem, type Solution } from './problem';

/** The plain definition of a solution's cost. Engines' fast arithmetic is tested against it. */
export function evaluate(problem: Problem, solution: Solution): number {
  const { days, rows, links } = problem;
  let cost = 0;
  for (let row = 0; row < rows.length; row++) {
    cost += evaluateRow(problem, row, solution.subarray(row * days, (row + 1) * days));
  }
  for (const link of links) cost += penaltyAt(link.penalty, loadOf(problem, link, solution));
  return cost;
}

/** What a link's sum comes to. */
export function loadOf({ days, rows }: Problem, { terms }: Link, solution: Solution): number {
  let sum = 0;
  for (const { day, option, amount, rows: counted } of terms) {
    for (const row of counted ?? rows.keys())
      if (solution[row * days + day] === option) sum += amount;
  }
  return sum;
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
      (sum, day, place) =>
        sum +
        ('amounts' in source
          ? source.amounts[place][path[day]]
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
