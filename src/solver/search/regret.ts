import { everyRow, type Model } from '../model/model';
import type { Random } from '../random';
import { QUICK, RowSolver, type Workbench } from '../rows/row-solver';
import type { DayRange } from '../rows/window';

const RANKINGS = 4;

/** How much dearer a row's best path becomes if it loses its most useful cell. */
function regretOf(
  solver: RowSolver | undefined,
  prices: Float64Array,
  optionCount: number,
): number {
  const best = solver?.solve(prices, QUICK);
  if (!solver || !best?.path) return Number.MAX_VALUE;
  const cells = Array.from(best.path, (option, day) => day * optionCount + option);
  prices[cells.reduce((a, b) => (prices[b] < prices[a] ? b : a))] = Infinity;
  return Math.min(Number.MAX_VALUE, solver.solve(prices, QUICK).value - best.value);
}

/**
 * The order in which to build rows: each is drawn from the three with most to lose by waiting
 * (Goodman et al. 2009). The ranking is renewed a few times, as prices change with each row built.
 */
export function* byRegret(
  model: Model,
  pricesOf: (row: number, range: DayRange) => Float64Array,
  random: Random,
  bench: Workbench,
): Generator<number> {
  const whole = { first: 0, end: model.days };
  const solvers = model.rows.map((row) =>
    RowSolver.of({ row, walk: undefined, ...whole }, bench, { mostCells: 200_000 }),
  );
  const waiting = everyRow(model);
  const regrets: number[] = [];
  for (let built = 0; waiting.length > 0; built++) {
    if (built % Math.ceil(model.rows.length / RANKINGS) === 0) {
      for (const row of waiting)
        regrets[row] = regretOf(solvers[row], pricesOf(row, whole), model.optionCount);
      waiting.sort((a, b) => regrets[b] - regrets[a]);
    }
    yield waiting.splice(random.below(Math.min(3, waiting.length)), 1)[0];
  }
}
