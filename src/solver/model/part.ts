import type { Board } from './board';
import { everyRow, type Model } from './model';
import { addList } from './sparse';
import type { Path } from './walk';
import type { DayRange } from '../rows/window';

/** Some rows over some days, to be solved again while the rest stays as it is. */
export interface Part extends DayRange {
  readonly rows: readonly number[];
}

/** What the rest of a board leaves for a part to deal with. */
export interface Surroundings {
  /** The links that the part can change. */
  readonly links: readonly number[];
  /** Every link's sum without the part's cells. */
  readonly baseLoads: Int32Array;
  /** What the part's cells cannot bring a link's sum below. */
  readonly leastLoads: Int32Array;
  /** The cost of the other rows and the other links. */
  readonly fixedCost: number;
}

export function wholeOf(model: Model): Part {
  return { rows: everyRow(model), ...model.free };
}

export function isWhole({ rows, first, end }: Part, model: Model): boolean {
  return rows.length === model.rows.length && first <= model.free.first && end >= model.free.end;
}

export function surroundingsOf(board: Board, { rows, first, end }: Part): Surroundings {
  const { model } = board;
  const baseLoads = board.loads.slice();
  const isTouched = new Uint8Array(baseLoads.length);
  let fixedCost = board.cost();
  for (const row of rows) {
    board.addCells(row, first, board.walks[row].path.subarray(first, end), -1, baseLoads);
    fixedCost -= board.walks[row].cost;
  }
  for (const { start, target } of new Set(rows.map((row) => model.linksOf[row]))) {
    for (let at = start[first * model.optionCount]; at < start[end * model.optionCount]; at++)
      isTouched[target[at]] = 1;
  }
  const links: number[] = [];
  isTouched.forEach((touched, link) => touched && links.push(link));
  for (const link of links) fixedCost -= model.linkPenalties.at(link, board.loads[link]);
  const leastLoads = baseLoads.map((load, link) => load - model.linkDrops[link]);
  return { links, baseLoads, leastLoads, fixedCost };
}

/** The links that a stretch of a row adds to, ascending, and by how much. `sums` is left at zero. */
export function linksOfPath(
  model: Model,
  row: number,
  firstDay: number,
  path: Path,
  sums: Int32Array,
): { links: number[]; amounts: number[] } {
  const lists = model.linksOf[row];
  const links: number[] = [];
  path.forEach((option, offset) => {
    const cell = (firstDay + offset) * model.optionCount + option;
    for (let at = lists.start[cell]; at < lists.start[cell + 1]; at++)
      if (!links.includes(lists.target[at])) links.push(lists.target[at]);
    addList(lists, cell, sums, 1);
  });
  const amounts = links.sort((a, b) => a - b).map((link) => sums[link]);
  for (const link of links) sums[link] = 0;
  return { links, amounts };
}
