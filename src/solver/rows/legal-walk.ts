import type { Allowance, RowModel } from '../model/row-model';
import { keepsLimits, spliced, walkOf, type Path, type Walk } from '../model/walk';
import type { Hinge } from '../problem';
import type { TableBudget } from './layout';
import { EXHAUSTIVE, QUICK, RowSolver, THOROUGH, type Effort, type Workbench } from './row-solver';
import type { DayRange, RowWindow } from './window';

/** Longer rows are worked on in windows, as their tables would not fit. */
export const LONGEST_WHOLE_ROW = 91;
const WINDOW_DAYS = 28;
const MOST_SWEEPS = 6;
/** Building a row is done once, so a small table and a few labels cost less than a large table. */
const SMALL_TABLE: TableBudget = { mostCells: 400_000 };

const ROUGH: Effort = { adjustments: 0, width: 3 };

export interface RowGoal {
  pricesFor(range: DayRange): Float64Array;
  /** A price that outweighs those of any one day. */
  readonly steep: number;
}

function bestThrough(
  window: RowWindow,
  goal: RowGoal,
  bench: Workbench,
  efforts: readonly Effort[],
  budget?: TableBudget,
): Path | undefined {
  const solver = RowSolver.of(window, bench, budget);
  const prices = goal.pricesFor(window);
  for (const effort of efforts) {
    const found = solver?.solve(prices, effort);
    if (!found || found.path || found.floor === Infinity) return found?.path;
  }
  return undefined;
}

/** Each limit, Must or not, becomes a soft one that asks this window for only its share. */
function pacedAllowances(
  row: RowModel,
  walk: Walk,
  { first, end }: DayRange,
  steep: number,
  isFirstSweep: boolean,
): Allowance[] {
  return row.counters.map(({ days, least, most, penalty, largest, unit }, counter) => {
    const total = walk.totals[counter];
    const ahead = days.filter((day) => day >= first);
    const share =
      isFirstSweep && ahead.length > 0 ? ahead.filter((day) => day < end).length / ahead.length : 1;
    const slope = steep / Math.max(1, largest);
    const musts: Hinge[] = [{ side: 'under', limit: least, slope }];
    if (most < Infinity) musts.push({ side: 'over', limit: most, slope });
    const paced = [...penalty, ...musts].map((hinge) => ({
      ...hinge,
      limit:
        share === 1
          ? hinge.limit
          : total + Math.round(((hinge.limit - total) * share) / unit) * unit,
    }));
    return { least: 0, most: isFirstSweep ? Math.max(most, total) : Infinity, penalty: paced };
  });
}

function buildByWindows(
  row: RowModel,
  hint: Path,
  goal: RowGoal,
  bench: Workbench,
): Walk | undefined {
  let walk = walkOf(row, hint);
  if (!walk) {
    const allowances = row.counters.map(() => ({ least: 0, most: Infinity, penalty: [] }));
    const path = bestThrough({ row, walk, first: 0, end: row.days, allowances }, goal, bench, [
      QUICK,
      THOROUGH,
    ]);
    walk = path && walkOf(row, path);
  }
  for (let sweep = 0; walk && sweep < MOST_SWEEPS; sweep++) {
    // Later sweeps are staggered, and care less and less for anything but the limits.
    for (
      let end = WINDOW_DAYS - ((sweep * 10) % WINDOW_DAYS);
      end < row.days + WINDOW_DAYS;
      end += WINDOW_DAYS
    ) {
      const range = { first: Math.max(0, end - WINDOW_DAYS), end: Math.min(end, row.days) };
      const allowances = pacedAllowances(row, walk, range, goal.steep * (1 + sweep), sweep === 0);
      const path = bestThrough(
        { row, walk, ...range, allowances },
        goal,
        bench,
        [sweep === 0 ? ROUGH : QUICK],
        sweep === 0 ? SMALL_TABLE : undefined,
      );
      walk = (path && walkOf(row, spliced(walk, range.first, path))) ?? walk;
      if (sweep > 0 && keepsLimits(row, walk)) break;
    }
    if (keepsLimits(row, walk)) return walk;
  }
  return undefined;
}

/** A cheap walk that breaks no Must, if one can be found. */
export function buildLegalWalk(
  row: RowModel,
  hint: Path,
  goal: RowGoal,
  bench: Workbench,
): Walk | undefined {
  if (row.days > LONGEST_WHOLE_ROW) return buildByWindows(row, hint, goal, bench);
  const whole = { row, walk: undefined, first: 0, end: row.days };
  const path =
    bestThrough(whole, goal, bench, [QUICK], SMALL_TABLE) ??
    bestThrough(whole, goal, bench, [THOROUGH, EXHAUSTIVE]);
  return path && walkOf(row, path);
}
