import { evaluateRow } from '../evaluate';
import { buildRowModels, type RowModel } from '../model/row-model';
import { spliced, walkOf, type Path } from '../model/walk';
import type { Problem, Row } from '../problem';
import { lifted, mustsOnly } from '../rewrite';
import { LONGEST_WHOLE_ROW } from './legal-walk';
import { RowSolver, THOROUGH, type Workbench } from './row-solver';

function leastBreakingPath(row: RowModel, hint: Path, bench: Workbench): Path {
  const { days, optionCount, cellCost } = row;
  const isOpen = (day: number, option: number): boolean =>
    cellCost[day * optionCount + option] < Infinity;
  const open = hint.map((option, day) =>
    isOpen(day, option) ? option : cellCost.subarray(day * optionCount).findIndex(Number.isFinite),
  );
  let walk = walkOf(row, open)!;
  const length = days > LONGEST_WHOLE_ROW ? 28 : days;
  for (let first = 0; first < days && walk.cost > 0; first += length === days ? days : length / 2) {
    const end = Math.min(days, first + length);
    const found = RowSolver.of({ row, walk, first, end }, bench)?.solve(
      cellCost.subarray(first * optionCount, end * optionCount),
      THOROUGH,
    );
    const rebuilt = found?.path && walkOf(row, spliced(walk, first, found.path));
    if (rebuilt && rebuilt.cost < walk.cost) walk = rebuilt;
  }
  return walk.path;
}

export interface Forgiven {
  readonly row: RowModel;
  /** Legal in the new row. */
  readonly path: Path;
  /** What the lifted Musts cost in the original problem. */
  readonly cost: number;
}

/**
 * For a row whose Musts clash: finds the least that must be broken, and lifts that. Engines then
 * treat the row like any other. No chance is involved, so every worker lifts the same.
 */
export function forgive(problem: Problem, index: number, hint: Path, bench: Workbench): Forgiven {
  const alone = (row: Row): Problem => ({ ...problem, rows: [row], links: [] });
  const [relaxed] = buildRowModels(alone(mustsOnly(problem.rows[index])));
  const path = leastBreakingPath(relaxed, hint, bench);
  const amended = alone(lifted(problem, index, path));
  return {
    row: buildRowModels(amended)[0],
    path,
    cost: evaluateRow(problem, index, path) - evaluateRow(amended, 0, path),
  };
}
