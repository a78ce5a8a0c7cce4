import type { Problem, Solution } from '../solver/problem';
import type { PeriodView, PersonView } from '../ward/period-view';
import { cellKey, DAY_OFF, type Grid } from '../ward/roster';
import type { Cell } from '../ward/ward';
import { rulesInForce } from './apply';
import { Primitives } from './primitives';
import { range } from './spans';

export interface Compiled {
  readonly problem: Problem;
  /** The cell that each option stands for. Option 0 is a day off. */
  readonly options: readonly Cell[];
  /** The roster as it stands. */
  readonly current: Solution;
}

/** The solver neither adds nor removes leave and other duties, unless one is requested. */
function isFixed(view: PeriodView, person: PersonView, day: number): boolean {
  return (
    person.pinned.has(day) ||
    person.cells[day].some(({ shiftId }) => view.shift(shiftId).kind !== 'work')
  );
}

/** A person may be given a day off, a duty that is in demand, one that they asked for, or what they have. */
export function compilePeriod(view: PeriodView): Compiled {
  const options: Cell[] = [];
  const numbers = new Map<string, number>();
  const optionOf = (cell: Cell): number => {
    const key = cellKey(cell);
    if (!numbers.has(key)) numbers.set(key, options.push(cell) - 1);
    return numbers.get(key)!;
  };

  optionOf(DAY_OFF);
  for (const { shiftId, skillId } of view.ward.demand)
    optionOf([skillId === undefined ? { shiftId } : { shiftId, skillId }]);
  const commonCount = options.length;
  const demanded = new Set(view.ward.demand.map(({ shiftId }) => shiftId));
  const requested = new Set<string>();
  for (const { personId, date, wish, shiftId } of view.ward.requests) {
    if (wish !== 'for' || shiftId === undefined || demanded.has(shiftId)) continue;
    if (view.contains(view.dayOf(date)))
      requested.add(`${view.dayOf(date)} ${optionOf([{ shiftId }])} ${personId}`);
  }
  const current = Uint16Array.from(view.people.flatMap(({ cells }) => cells.map(optionOf)));

  const primitives = new Primitives(view, options);
  for (const [kind, applied] of rulesInForce(view)) {
    if (applied.people.length > 0 || kind.wardSubject) kind.compile(applied, primitives);
  }
  const problem = primitives.toProblem();

  for (const person of view.people) {
    const { cellCost } = problem.rows[person.row];
    for (const day of range(0, view.days)) {
      const fixed = isFixed(view, person, day);
      for (let option = fixed ? 0 : commonCount; option < options.length; option++) {
        if (option === current[person.row * view.days + day]) continue;
        if (fixed || !requested.has(`${day} ${option} ${person.id}`))
          cellCost[day * options.length + option] = Infinity;
      }
    }
  }
  return { problem, options, current };
}

export function gridFrom(options: readonly Cell[], days: number, solution: Solution): Grid {
  return range(0, solution.length / days).map((row) =>
    Array.from(solution.subarray(row * days, (row + 1) * days), (option) => options[option]),
  );
}
