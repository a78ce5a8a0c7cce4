import { clamp, indices, remembered } from '../numbering';
import type { Random } from '../random';
import { everyRow, type Model } from './model';
import type { Part } from './part';
import type { RowModel } from './row-model';

const openCache = new WeakMap<RowModel, number[]>();

/** The options that a row can have on some day. */
export function openOptions(row: RowModel): number[] {
  return remembered(openCache, row, () => {
    const { cellCost, optionCount } = row;
    const isOpen = new Uint8Array(optionCount);
    for (let cell = 0; cell < cellCost.length; cell++)
      if (cellCost[cell] < Infinity) isOpen[cell % optionCount] = 1;
    return indices(optionCount).filter((option) => isOpen[option]);
  });
}

/** Half the time, rows that can stand in for each other; otherwise any. */
function chooseRows(model: Model, count: number, random: Random): number[] {
  const rows = random.shuffled(everyRow(model));
  if (random.below(2) === 0) {
    const wanted = new Set(openOptions(model.rows[rows[0]]));
    const likeness = model.rows.map((row) => {
      const open = openOptions(row);
      const shared = open.filter((option) => wanted.has(option)).length;
      return shared / (open.length + wanted.size - shared) + 0.4 * random.next();
    });
    rows.sort((a, b) => likeness[b] - likeness[a]);
  }
  return rows.slice(0, count);
}

/** A random part of about `cells` cells, `length` days long unless even all the rows are too few. */
export function choosePart(
  model: Model,
  cells: number,
  length: number,
  random: Random,
  longest = model.days,
): Part {
  const free = model.free.end - model.free.first;
  const days = clamp(
    Math.max(length, Math.round(cells / model.rows.length)),
    1,
    Math.min(free, longest),
  );
  // Drawn from beyond the ends, so that the first and last days get their share of turns.
  const overhang = Math.min(days >> 1, (free - days) >> 1);
  const first =
    model.free.first +
    clamp(random.below(free - days + 1 + 2 * overhang) - overhang, 0, free - days);
  return {
    first,
    end: first + days,
    rows: chooseRows(model, Math.max(2, Math.round(cells / days)), random),
  };
}
