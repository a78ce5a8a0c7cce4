import type { Board } from '../model/board';
import type { Model } from '../model/model';
import { linksOfPath } from '../model/part';
import { dotList } from '../model/sparse';
import type { Path } from '../model/walk';
import type { TableBudget } from '../rows/layout';
import { RowSolver, type Effort, type Workbench } from '../rows/row-solver';
import type { DayRange } from '../rows/window';
import { pricedCost, type Column } from './master';

/**
 * A table that follows both main counters is slower to fill, but usually saves far more in rounds.
 * Such tables grow with the cube of the length; only an unusually large one is done without.
 */
export function pricingBudget(length: number): TableBudget {
  const months = Math.max(1, length / 28);
  return { mostCells: Math.min(2e8, 2.5e6 * months * months * months), folds: true };
}

/** One row of a part: its columns, what it is still allowed, and how to find it more columns. */
export class Member {
  readonly columns: Column[] = [];
  /** The window's cell costs, with Infinity where a branch or a dive has barred an option. */
  readonly cellCost: Float64Array;
  /** Only one path is left, so there is nothing to price. */
  isSettled = false;
  /** Steers a dive. It is zero whenever a floor is used. */
  private readonly leaning: Float64Array;
  private readonly model: Model;
  private readonly unbarred: Float64Array;
  private readonly optionPrices: Float64Array;
  private readonly solver: RowSolver;
  private readonly outsideCost: number;

  constructor(
    readonly index: number,
    readonly row: number,
    private readonly range: DayRange,
    board: Board,
    private readonly bench: Workbench,
    private readonly scratchSums: Int32Array,
  ) {
    const { first, end } = range;
    const walk = board.walks[row];
    this.model = board.model;
    const rowModel = this.model.rows[row];
    this.unbarred = rowModel.cellCost.subarray(
      first * rowModel.optionCount,
      end * rowModel.optionCount,
    );
    this.cellCost = this.unbarred.slice();
    this.leaning = new Float64Array(this.cellCost.length);
    this.optionPrices = new Float64Array(this.cellCost.length);
    // The board's own path crosses the window, so there is always a solver.
    this.solver = RowSolver.of(
      { row: rowModel, walk, first, end },
      bench,
      pricingBudget(end - first),
    )!;
    this.outsideCost = this.solver.outsideCost;
    this.columns.push({ ...this.columnOf(walk.path.slice(first, end), walk.cost), weight: 1 });
  }

  /** A new column unless the member has it already. */
  include(path: Path, cost: number): Column | undefined {
    const isKnown = this.columns.some(
      (column) =>
        column.cost === cost && column.path.every((option, offset) => option === path[offset]),
    );
    if (isKnown) return undefined;
    const column = this.columnOf(path, cost);
    this.columns.push(column);
    return column;
  }

  /** Looks for a column that is cheaper at these prices than all open ones. `floor` is proven. */
  price(
    linkPrices: Float64Array,
    effort: Effort,
  ): { column: Column | undefined; floor: number; saving: number } {
    const { cellCost, optionPrices, outsideCost } = this;
    const { optionCount } = this.model;
    let cheapest = Infinity;
    for (const column of this.columns)
      if (column.isOpen) cheapest = Math.min(cheapest, pricedCost(column, linkPrices));
    if (this.isSettled && cheapest < Infinity)
      return { column: undefined, floor: cheapest, saving: 0 };

    const lists = this.model.linksOf[this.row];
    const firstCell = this.range.first * optionCount;
    for (let cell = 0; cell < cellCost.length; cell++)
      optionPrices[cell] =
        cellCost[cell] + this.leaning[cell] + dotList(lists, firstCell + cell, linkPrices);
    this.bench.clock.spend(5 * cellCost.length + 60 * this.columns.length);
    const { path, value, floor } = this.solver.solve(
      optionPrices,
      effort,
      cheapest - outsideCost - 1e-6,
    );
    if (!path) return { column: undefined, floor: floor + outsideCost, saving: 0 };
    const linkPart = path.reduce(
      (sum, option, offset) =>
        sum + dotList(lists, firstCell + offset * optionCount + option, linkPrices),
      0,
    );
    return {
      column: this.include(path, Math.round(value + outsideCost - linkPart - this.leanOf(path))),
      floor: floor + outsideCost,
      saving: cheapest - outsideCost - value,
    };
  }

  /** Bars the options of one day that fail the test. */
  restrict(offset: number, isAllowed: (option: number) => boolean): void {
    const { optionCount } = this.model;
    for (let option = 0; option < optionCount; option++)
      if (!isAllowed(option)) this.cellCost[offset * optionCount + option] = Infinity;
    for (const column of this.columns) column.isOpen &&= isAllowed(column.path[offset]);
  }

  settle({ path }: Column): void {
    path.forEach((chosen, offset) => this.restrict(offset, (option) => option === chosen));
    this.isSettled = true;
  }

  release(): void {
    this.cellCost.set(this.unbarred);
    this.isSettled = false;
    this.lean(0, 0);
    for (const column of this.columns) column.isOpen = true;
  }

  /** Fades the leaning, then makes each cell of the first `days` cheaper in proportion to its weight. */
  lean(kept: number, strength: number, days = Infinity): void {
    const { leaning } = this;
    const { optionCount } = this.model;
    for (let cell = 0; cell < leaning.length; cell++) leaning[cell] *= kept;
    for (const { path, weight } of this.columns) {
      if (weight <= 0) continue;
      for (let offset = 0; offset < Math.min(days, path.length); offset++)
        leaning[offset * optionCount + path[offset]] -= strength * weight;
    }
    for (const column of this.columns) column.lean = this.leanOf(column.path);
    this.bench.clock.spend(
      leaning.length + 5 * this.columns.length * (leaning.length / optionCount),
    );
  }

  private leanOf(path: Path): number {
    let lean = 0;
    for (let offset = 0; offset < path.length; offset++)
      lean += this.leaning[offset * this.model.optionCount + path[offset]];
    return lean;
  }

  heaviest(): Column {
    return this.columns.reduce((best, column) =>
      column.isOpen && (!best.isOpen || column.weight > best.weight) ? column : best,
    );
  }

  private columnOf(path: Path, cost: number): Column {
    const { links, amounts } = linksOfPath(
      this.model,
      this.row,
      this.range.first,
      path,
      this.scratchSums,
    );
    const isOpen = path.every(
      (option, offset) => this.cellCost[offset * this.model.optionCount + option] < Infinity,
    );
    this.bench.clock.spend(150 * path.length);
    return {
      member: this.index,
      path,
      cost,
      lean: this.leanOf(path),
      links,
      amounts,
      weight: 0,
      isOpen,
      idle: 0,
    };
  }
}
