import { Board } from '../model/board';
import { buildModel, everyRow, softenedLinks, type Model } from '../model/model';
import { buildRowModels } from '../model/row-model';
import { addList } from '../model/sparse';
import { legalWalkOf, walkOf, type Path, type Walk } from '../model/walk';
import type { Problem, Solution } from '../problem';
import type { Random } from '../random';
import { forgive } from '../rows/forgive';
import { buildLegalWalk, type RowGoal } from '../rows/legal-walk';
import type { Workbench } from '../rows/row-solver';
import type { DayRange } from '../rows/window';
import { marginalPrices } from './marginal-prices';
import { byRegret } from './regret';

/** Ranking by regret would delay a larger ward's first roster. */
const MOST_CELLS_FOR_REGRET = 1000;

export interface Construction {
  readonly model: Model;
  readonly board: Board;
  /** The rows whose Musts clash, and what they cost on top of the model's costs. */
  readonly clashingRows: readonly number[];
  readonly clashCost: number;
}

/** What a search pays for each unit by which a link misses a Must. */
export function gentleMustPrice({ scale }: Model): number {
  return 4 * scale.large;
}

/** Builds the rows one by one, each as cheap as it can be beside those before it. */
export function construct(
  problem: Problem,
  hint: Solution,
  random: Random,
  bench: Workbench,
  { usesRegret, keepsHint }: { usesRegret: boolean; keepsHint: boolean },
): Construction {
  const { days, optionCount } = problem;
  const rows = buildRowModels(problem);
  const model = buildModel(problem, rows);
  const links = softenedLinks(model, gentleMustPrice(model));
  const loads = new Int32Array(links.count);
  const walks = new Array<Walk>(rows.length);
  const clashingRows: number[] = [];
  let clashCost = 0;
  const pricesOf = (row: number, range: DayRange): Float64Array =>
    marginalPrices(model, row, range, loads, links);

  const hintOf = (row: number): Path => hint.subarray(row * days, (row + 1) * days);
  const place = (row: number, walk: Walk): void => {
    walks[row] = walk;
    walk.path.forEach((option, day) =>
      addList(model.linksOf[row], day * optionCount + option, loads, 1),
    );
  };
  for (const row of keepsHint ? everyRow(model) : []) {
    const walk = legalWalkOf(rows[row], hintOf(row));
    if (walk) place(row, walk);
  }

  const order =
    usesRegret && !keepsHint && rows.length * days <= MOST_CELLS_FOR_REGRET
      ? byRegret(model, pricesOf, random, bench)
      : random.shuffled(everyRow(model));
  for (const row of order) {
    if (walks[row]) continue;
    const goal: RowGoal = {
      steep: 3 * gentleMustPrice(model),
      // The noise spreads ties, which would otherwise pile everyone onto the same days.
      pricesFor: (range) =>
        pricesOf(row, range).map((price) => price + random.next() * model.scale.small),
    };
    const given = hintOf(row);
    let walk = buildLegalWalk(rows[row], given, goal, bench);
    if (!walk) {
      const forgiven = forgive(problem, row, given, bench);
      rows[row] = forgiven.row;
      clashCost += forgiven.cost;
      if (forgiven.cost > 0) clashingRows.push(row);
      walk =
        buildLegalWalk(forgiven.row, forgiven.path, goal, bench) ??
        walkOf(forgiven.row, forgiven.path)!;
    }
    place(row, walk);
  }
  return {
    model,
    board: new Board(model, walks),
    clashingRows: clashingRows.sort((a, b) => a - b),
    clashCost,
  };
}
