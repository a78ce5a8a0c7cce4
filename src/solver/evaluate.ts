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

export function evaluateRow(problem: Problem, row: number, path: ArrayLike<number>): number {
  const { days, optionCount } = problem;
  const { cellCost, automata, counters } = problem.rows[row];
  let cost = 0;
  for (let day = 0; day < days; day++) cost += cellCost[day * optionCount + path[day]];

  const emitted = new Map<Automaton, number[]>();
  for (const { automaton, start } of automata) {
    let state = start;
    const amounts = automaton.layers.map((layer, day) => {
      const transition = state * optionCount + path[day];
      cost += layer.cost[transition];
      state = layer.next[transition];
      return layer.amount[transition];
    });
    cost += automaton.endCost[state];
    emitted.set(automaton, amounts);
  }

  for (const { days: counted, source, penalty } of counters) {
    const amountOn = (day: number): number =>
      'amounts' in source ? source.amounts[path[day]] : emitted.get(source.automaton)![day];
    cost += penaltyAt(
      penalty,
      counted.reduce((sum, day) => sum + amountOn(day), 0),
    );
  }
  return cost;
}
