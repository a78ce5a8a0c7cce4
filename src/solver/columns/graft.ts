import type { Board } from '../model/board';
import type { Part } from '../model/part';
import { legalWalkOf, spliced, walkOf } from '../model/walk';
import { QUICK, RowSolver } from '../rows/row-solver';
import type { Run } from '../run';
import { marginalPrices } from '../search/marginal-prices';

/**
 * Copies a part from one board to the best solution, which another worker may have changed
 * meanwhile. A row whose two halves no longer fit together has its days in the part rebuilt.
 */
export function graft({ model, best, bench, gentleLinks }: Run, from: Board, part: Part): Board {
  const { first, end } = part;
  const board = best.board();
  const misfits = part.rows.filter((row) => {
    const walk = legalWalkOf(
      model.rows[row],
      spliced(board.walks[row], first, from.walks[row].path.subarray(first, end)),
    );
    if (walk) board.replace(row, walk);
    return !walk;
  });
  const loads = board.loads.slice();
  const count = (row: number, source: Board, sign: 1 | -1): void =>
    board.addCells(row, first, source.walks[row].path.subarray(first, end), sign, loads);
  // Until its turn, a misfit is counted where it was meant to be, so the others leave its places free.
  for (const row of misfits) {
    count(row, board, -1);
    count(row, from, 1);
  }
  for (const row of misfits) {
    const walk = board.walks[row];
    count(row, from, -1);
    const path = RowSolver.of({ row: model.rows[row], walk, first, end }, bench)?.solve(
      marginalPrices(model, row, part, loads, gentleLinks),
      QUICK,
    ).path;
    if (path) board.replace(row, walkOf(model.rows[row], spliced(walk, first, path))!);
    count(row, board, 1);
  }
  return board;
}
