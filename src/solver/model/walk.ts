import type { RowModel } from './row-model';
import { addList } from './sparse';

/** A row's options, one for each day of the period or of a window. */
export type Path = Uint16Array;

/** A path, with the states and sums that let part of it be changed cheaply. */
export interface Walk {
  readonly path: Path;
  /** At `machine * (days + 1) + day`, the state in which the day begins. */
  readonly states: Int32Array;
  readonly totals: Int32Array;
  /** Cells, machines and soft penalties. */
  cost: number;
}

/** Undefined if a cell or a machine bars the path. Counters' limits are not checked. */
export function walkOf(row: RowModel, path: Path): Walk | undefined {
  const { days, optionCount, machines, effects, effectBase } = row;
  const states = new Int32Array(machines.length * (days + 1));
  const totals = new Int32Array(row.counters.length);
  let cost = 0;
  for (let day = 0; day < days; day++) {
    cost += row.cellCost[day * optionCount + path[day]];
    addList(effects, effectBase[day] + path[day], totals, 1);
  }
  for (const [index, machine] of machines.entries()) {
    let state = row.starts[index];
    for (let day = 0; day < days && state >= 0; day++) {
      states[index * (days + 1) + day] = state;
      const transition =
        machine.dayBase[day] + state * machine.classCount + machine.classOf[path[day]];
      if (index === 0)
        addList(effects, effectBase[day] + optionCount + machine.output[transition], totals, 1);
      cost += machine.cost[transition];
      state = machine.next[transition];
    }
    if (state < 0) return undefined;
    states[index * (days + 1) + days] = state;
    cost += machine.endCost[state];
  }
  totals.forEach((total, counter) => (cost += row.penalties.at(counter, total)));
  return cost === Infinity ? undefined : { path: path.slice(), states, totals, cost };
}

export function keepsLimits(row: RowModel, { totals }: Walk): boolean {
  return row.counters.every(
    ({ least, most }, counter) => totals[counter] >= least && totals[counter] <= most,
  );
}

export function legalWalkOf(row: RowModel, path: Path): Walk | undefined {
  const walk = walkOf(row, path);
  return walk && keepsLimits(row, walk) ? walk : undefined;
}

/** The walk's path with a window replaced. */
export function spliced(walk: Walk, firstDay: number, window: Path): Path {
  const path = walk.path.slice();
  path.set(window, firstDay);
  return path;
}

/**
 * What the walk's days from `firstDay` on cost more if a machine begins them in `state`; Infinity
 * if they are then barred. The change in the counters is added to `totals`.
 */
export function rejoinCost(
  row: RowModel,
  walk: Walk,
  index: number,
  firstDay: number,
  state: number,
  totals?: Int32Array,
): number {
  const { days, optionCount, effects, effectBase } = row;
  const machine = row.machines[index];
  const stored = index * (days + 1);
  let change = 0;
  for (let day = firstDay; day < days; day++) {
    if (state === walk.states[stored + day]) return change;
    const fan = machine.dayBase[day] + machine.classOf[walk.path[day]];
    const before = fan + walk.states[stored + day] * machine.classCount;
    const after = fan + state * machine.classCount;
    state = machine.next[after];
    if (state < 0) return Infinity;
    change += machine.cost[after] - machine.cost[before];
    if (totals) {
      addList(effects, effectBase[day] + optionCount + machine.output[before], totals, -1);
      addList(effects, effectBase[day] + optionCount + machine.output[after], totals, 1);
    }
  }
  return change + machine.endCost[state] - machine.endCost[walk.states[stored + days]];
}
