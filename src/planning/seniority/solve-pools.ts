import { solveToProof } from '../../solver/columns/to-proof';
import { solvePart } from '../../solver/mip/solve-part';
import { mipRowsOf, PartModel } from '../../solver/mip/part-model';
import type { Model } from '../../solver/model/model';
import type { Run, Steps } from '../../solver/run';

/** Groups of rows that share no link, such as nurses and support workers. Smallest first. */
function poolsOf({ rows, linksOf }: Model, free: readonly number[]): number[][] {
  let pools: { rows: number[]; links: number[] }[] = [];
  for (const row of free) {
    const { start, target } = linksOf[row];
    const links = new Set<number>();
    rows[row].cellCost.forEach((cost, cell) => {
      for (let at = start[cell]; cost < Infinity && at < start[cell + 1]; at++)
        links.add(target[at]);
    });
    const met = pools.filter((pool) => pool.links.some((link) => links.has(link)));
    pools = [
      ...pools.filter((pool) => !met.includes(pool)),
      {
        rows: [...met.flatMap((pool) => pool.rows), row],
        links: [...new Set([...met.flatMap((pool) => pool.links), ...links])],
      },
    ];
  }
  return pools.map((pool) => pool.rows).sort((a, b) => a.length - b.length);
}

/** A pool is nearly a transport problem, which the integer model solves sooner than columns do. */
export function* solvePools(run: Run, free: readonly number[]): Steps {
  const { model, highs, best, clock } = run;
  if (!highs) return yield* solveToProof(run);
  const mipRows = mipRowsOf(model, true);
  const pools = poolsOf(model, free);
  let gap = 0;
  for (const [index, rows] of pools.entries()) {
    const part = new PartModel(best.board(), { rows, ...model.free }, mipRows);
    const { board, floor } = solvePart(run, highs, part, clock.left / (pools.length - index));
    if (board) best.offer(board);
    gap += Math.max(0, best.cost - best.roundedUp(floor - 1e-4));
  }
  best.prove(Math.max(0, best.cost - gap));
  yield;
}
