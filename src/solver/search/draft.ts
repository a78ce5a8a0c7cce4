import { Board } from '../model/board';
import type { Model } from '../model/model';
import type { Penalties } from '../model/penalties';
import type { RowModel } from '../model/row-model';
import type { SparseLists } from '../model/sparse';
import { walkOf } from '../model/walk';

/** One row of a draft, with the days that the pending move has changed. */
export class DraftRow {
  /** With the pending move. */
  readonly trial: Uint16Array;
  /** Without it. */
  readonly path: Uint16Array;
  readonly states: Int32Array;
  readonly totals: Int32Array;
  /** The part of the row's cost that is not in its cells: the most that a move can save there. */
  ruleCost: number;
  /** A move changes one stretch of days, or two in order. */
  first = 0;
  end = 0;
  secondFirst = 0;
  secondEnd = 0;

  constructor(
    readonly model: RowModel,
    readonly links: SparseLists,
    board: Board,
    row: number,
  ) {
    const walk = board.walks[row];
    this.path = walk.path.slice();
    this.trial = walk.path.slice();
    this.states = walk.states.slice();
    this.totals = walk.totals.slice();
    this.ruleCost = walk.path.reduce(
      (cost, option, day) => cost - model.cellCost[day * model.optionCount + option],
      walk.cost,
    );
  }

  mark(first: number, end: number, secondFirst: number, secondEnd: number): void {
    this.first = first;
    this.end = end;
    this.secondFirst = secondFirst;
    this.secondEnd = secondEnd;
  }
}

/**
 * A solution that prices small changes fast. A move writes to one or two rows' `trial`, and is
 * then priced, and kept or dropped. Every row stays legal.
 */
export class Draft {
  readonly rows: readonly DraftRow[];
  cost: number;
  private readonly loads: Int32Array;
  private readonly change: Int32Array;
  private readonly touched: Int32Array;
  private readonly isTouched: Uint8Array;
  private touchedCount = 0;
  private hasMovedLoads = false;

  constructor(
    board: Board,
    private readonly penalties: Penalties,
    private readonly model: Model = board.model,
  ) {
    this.rows = model.rows.map(
      (row, index) => new DraftRow(row, model.linksOf[index], board, index),
    );
    this.loads = board.loads.slice();
    this.cost = board.cost(penalties);
    const mostCounters = Math.max(0, ...model.rows.map(({ counters }) => counters.length));
    this.change = new Int32Array(mostCounters);
    this.touched = new Int32Array(mostCounters);
    this.isTouched = new Uint8Array(mostCounters);
  }

  /**
   * The move's change in cost, or Infinity if it breaks a Must or is sure to cost over `most`.
   * `keepsLinks` promises that no link's sum changes.
   */
  price(one: DraftRow, other: DraftRow | undefined, keepsLinks: boolean, most: number): number {
    this.hasMovedLoads = false;
    let change = this.cellChange(one);
    if (other) change += this.cellChange(other);
    if (change === Infinity) return change;
    const otherSaving = other ? other.ruleCost : 0;
    if (keepsLinks && change - one.ruleCost - otherSaving > most) return Infinity;
    change += this.ruleChange(one, false);
    if (change === Infinity || (keepsLinks && change - otherSaving > most)) return Infinity;
    if (other) change += this.ruleChange(other, false);
    if (keepsLinks || change === Infinity) return change;
    this.hasMovedLoads = true;
    change += this.moveLoads(one, one.path, one.trial);
    return other ? change + this.moveLoads(other, other.path, other.trial) : change;
  }

  keep(one: DraftRow, other: DraftRow | undefined, change: number): void {
    this.cost += change;
    one.ruleCost += this.ruleChange(one, true);
    copyChanged(one, one.trial, one.path);
    if (!other) return;
    other.ruleCost += this.ruleChange(other, true);
    copyChanged(other, other.trial, other.path);
  }

  drop(one: DraftRow, other: DraftRow | undefined): void {
    if (this.hasMovedLoads) {
      this.moveLoads(one, one.trial, one.path);
      if (other) this.moveLoads(other, other.trial, other.path);
    }
    copyChanged(one, one.path, one.trial);
    if (other) copyChanged(other, other.path, other.trial);
  }

  toBoard(paths: readonly Uint16Array[] = this.rows.map(({ path }) => path)): Board {
    return new Board(
      this.model,
      this.rows.map((row, index) => walkOf(row.model, paths[index])!),
    );
  }

  private cellChange(row: DraftRow): number {
    const { cellCost, optionCount } = row.model;
    const { trial, path } = row;
    let change = 0;
    for (let day = row.first; day < row.end; day++)
      change += cellCost[day * optionCount + trial[day]] - cellCost[day * optionCount + path[day]];
    for (let day = row.secondFirst; day < row.secondEnd; day++)
      change += cellCost[day * optionCount + trial[day]] - cellCost[day * optionCount + path[day]];
    return change;
  }

  private ruleChange(row: DraftRow, commits: boolean): number {
    const { machines, counters, penalties, effects, effectBase } = row.model;
    const { trial, path, totals } = row;
    let change = 0;
    for (let machine = 0; machine < machines.length && change < Infinity; machine++)
      change += this.machineChange(row, machine, commits);
    if (change < Infinity) {
      for (
        let day = row.first;
        day < row.secondEnd;
        day = day + 1 === row.end ? row.secondFirst : day + 1
      ) {
        if (trial[day] === path[day]) continue;
        this.count(effects, effectBase[day] + path[day], -1);
        this.count(effects, effectBase[day] + trial[day], 1);
      }
    }
    while (this.touchedCount > 0) {
      const counter = this.touched[--this.touchedCount];
      const total = totals[counter] + this.change[counter];
      this.change[counter] = this.isTouched[counter] = 0;
      if (total === totals[counter]) continue;
      if (total < counters[counter].least || total > counters[counter].most) change = Infinity;
      else change += penalties.at(counter, total) - penalties.at(counter, totals[counter]);
      if (commits) totals[counter] = total;
    }
    return change;
  }

  /** Runs the machine from the first changed day until it rejoins the stored states. */
  private machineChange(row: DraftRow, index: number, commits: boolean): number {
    const { days, optionCount, effects, effectBase } = row.model;
    const { next, cost, output, dayBase, classOf, classCount, endCost } = row.model.machines[index];
    const { trial, path, states, end, secondFirst, secondEnd } = row;
    const stored = index * (days + 1);
    let change = 0;
    let day = row.first;
    let state = states[stored + day];
    for (; day < days; day++) {
      let old = states[stored + day];
      if (state === old && day >= end) {
        if (day >= secondEnd) return change;
        if (day < secondFirst) state = old = states[stored + (day = secondFirst)];
      }
      const after = dayBase[day] + state * classCount + classOf[trial[day]];
      if (commits) states[stored + day] = state;
      state = next[after];
      if (state < 0) return Infinity;
      const before = dayBase[day] + old * classCount + classOf[path[day]];
      change += cost[after] - cost[before];
      if (output[after] !== output[before] && index === 0) {
        this.count(effects, effectBase[day] + optionCount + output[before], -1);
        this.count(effects, effectBase[day] + optionCount + output[after], 1);
      }
    }
    change += endCost[state] - endCost[states[stored + days]];
    if (commits) states[stored + days] = state;
    return change;
  }

  private count({ start, target, amount }: SparseLists, list: number, sign: number): void {
    for (let at = start[list]; at < start[list + 1]; at++) {
      const counter = target[at];
      this.change[counter] += sign * amount[at];
      if (this.isTouched[counter]) continue;
      this.isTouched[counter] = 1;
      this.touched[this.touchedCount++] = counter;
    }
  }

  private moveLoads(row: DraftRow, from: Uint16Array, to: Uint16Array): number {
    const { optionCount } = row.model;
    let change = 0;
    for (
      let day = row.first;
      day < row.secondEnd;
      day = day + 1 === row.end ? row.secondFirst : day + 1
    ) {
      if (from[day] === to[day]) continue;
      change +=
        this.load(row.links, day * optionCount + from[day], -1) +
        this.load(row.links, day * optionCount + to[day], 1);
    }
    return change;
  }

  private load({ start, target, amount }: SparseLists, cell: number, sign: number): number {
    const { loads, penalties } = this;
    let change = 0;
    for (let at = start[cell]; at < start[cell + 1]; at++) {
      const link = target[at];
      change -= penalties.at(link, loads[link]);
      change += penalties.at(link, (loads[link] += sign * amount[at]));
    }
    return change;
  }
}

function copyChanged(row: DraftRow, from: Uint16Array, to: Uint16Array): void {
  for (let day = row.first; day < row.end; day++) to[day] = from[day];
  for (let day = row.secondFirst; day < row.secondEnd; day++) to[day] = from[day];
}
