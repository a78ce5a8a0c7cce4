import { evaluateRow, loadOf } from '../../solver/evaluate';
import { indices } from '../../solver/numbering';
import { penaltyAt, type Problem, type Solution } from '../../solver/problem';

type Move = readonly (readonly [row: number, option: number])[];

/**
 * Gives someone on a day off an open shift, or another's shift, for as long as that lowers the
 * cost. It settles the claims that a search which ran out of time has left standing.
 */
export function handOver(problem: Problem, rows: readonly number[], given: Solution): Solution {
  const { days, optionCount, links } = problem;
  const solution = given.slice();
  const linksOn = indices(days).map((day) =>
    links.filter(({ terms }) => terms.some((term) => term.day === day)),
  );
  const costOf = (move: Move, day: number): number =>
    move.reduce((sum, [row]) => sum + evaluateRow(problem, row, solution.subarray(row * days)), 0) +
    linksOn[day].reduce(
      (sum, link) => sum + penaltyAt(link.penalty, loadOf(problem, link, solution)),
      0,
    );
  const improves = (move: Move, day: number): boolean => {
    if (move.some(([row, option]) => problem.rows[row].cellCost[day * optionCount + option] > 0))
      return false;
    const before = costOf(move, day);
    const held = move.map(([row]) => solution[row * days + day]);
    for (const [row, option] of move) solution[row * days + day] = option;
    if (costOf(move, day) < before) return true;
    move.forEach(([row], at) => (solution[row * days + day] = held[at]));
    return false;
  };

  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const taker of rows) {
      for (let day = 0; day < days; day++) {
        if (solution[taker * days + day] !== 0) continue;
        const takings = indices(optionCount).map((option): Move => [[taker, option]]);
        const transfers = rows
          .filter((giver) => solution[giver * days + day] !== 0)
          .map((giver): Move => [
            [taker, solution[giver * days + day]],
            [giver, 0],
          ]);
        if ([...takings, ...transfers].some((move) => improves(move, day))) isSettled = false;
      }
    }
  }
  return solution;
}
