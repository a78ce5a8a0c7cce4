import { evaluateRow, sumsOf } from '../evaluate';
import { buildRowModels, type RowModel } from '../model/row-model';
import { spliced, walkOf, type Path } from '../model/walk';
import { remembered } from '../numbering';
import {
  MUST_PRICE,
  type Automaton,
  type Counter,
  type Layer,
  type Penalty,
  type Problem,
  type Row,
} from '../problem';
import { LONGEST_WHOLE_ROW } from './legal-walk';
import { RowSolver, THOROUGH, type Workbench } from './row-solver';

const mustUnits = (cost: number): number => Math.floor(cost / MUST_PRICE);

/** A copy of a row with its automata and its counters' penalties replaced. */
function rewritten(
  row: Row,
  cellCost: Float64Array,
  automatonFor: (automaton: Automaton, start: number) => Automaton,
  penaltyFor: (counter: Counter, index: number) => Penalty,
): Row {
  const replacements = new Map(
    row.automata.map(({ automaton, start }) => [automaton, automatonFor(automaton, start)]),
  );
  return {
    cellCost,
    automata: row.automata.map(({ automaton, start }) => ({
      automaton: replacements.get(automaton)!,
      start,
    })),
    counters: row.counters.map((counter, index) => ({
      days: counter.days,
      source:
        'automaton' in counter.source
          ? { automaton: replacements.get(counter.source.automaton)! }
          : counter.source,
      penalty: penaltyFor(counter, index),
    })),
  };
}

/** The row with its Musts as its only costs, and soft ones. */
function mustsOnly(row: Row): Row {
  const layers = new Map<Layer, Layer>();
  return rewritten(
    row,
    row.cellCost.map(mustUnits),
    (automaton) => ({
      ...automaton,
      layers: automaton.layers.map((layer) =>
        remembered(layers, layer, () => ({ ...layer, cost: layer.cost.map(mustUnits) })),
      ),
      endCost: automaton.endCost.map(mustUnits),
    }),
    ({ penalty }) => penalty.map((hinge) => ({ ...hinge, slope: mustUnits(hinge.slope) })),
  );
}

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

/** Allows each breach up to the size of the one given, and keeps the soft part of its cost. */
function allowing(costs: Float64Array, paid: number): Float64Array {
  return costs.map((cost) => (mustUnits(cost) <= mustUnits(paid) ? cost % MUST_PRICE : cost));
}

/** The row with just those Musts lifted, at just those places, where the path breaks them. */
function lifted(problem: Problem, index: number, path: Path): Row {
  const { optionCount } = problem;
  const row = problem.rows[index];
  const cellCost = row.cellCost.slice();
  path.forEach((option, day) => {
    const costs = cellCost.subarray(day * optionCount, (day + 1) * optionCount);
    costs.set(allowing(costs, costs[option]));
  });
  const sums = sumsOf(problem, index, path);
  return rewritten(
    row,
    cellCost,
    (automaton, start) => {
      let state = start;
      const layers = automaton.layers.map((layer, day) => {
        const paid = layer.cost[state * optionCount + path[day]];
        state = layer.next[state * optionCount + path[day]];
        return paid < MUST_PRICE ? layer : { ...layer, cost: allowing(layer.cost, paid) };
      });
      return {
        ...automaton,
        layers,
        endCost: allowing(automaton.endCost, automaton.endCost[state]),
      };
    },
    ({ penalty }, counter) =>
      penalty.map((hinge) =>
        hinge.slope < MUST_PRICE
          ? hinge
          : {
              ...hinge,
              limit: (hinge.side === 'under' ? Math.min : Math.max)(hinge.limit, sums[counter]),
            },
      ),
  );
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
