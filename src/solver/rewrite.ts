/** Variants of a problem that treat its Musts differently. */
import { sumsOf } from './evaluate';
import { remembered } from './numbering';
import {
  LINK_MUST_PRICE,
  MUST_PRICE,
  type Automaton,
  type Counter,
  type Layer,
  type Penalty,
  type Problem,
  type Row,
} from './problem';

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

/** Changes every cost in rows alike. What they shared, their copies share. */
function repricer(priceFor: (cost: number) => number): (row: Row) => Row {
  const layers = new Map<Layer, Layer>();
  const automata = new Map<Automaton, Automaton>();
  const automatonFor = (automaton: Automaton): Automaton =>
    remembered(automata, automaton, () => ({
      ...automaton,
      layers: automaton.layers.map((layer) =>
        remembered(layers, layer, () => ({ ...layer, cost: layer.cost.map(priceFor) })),
      ),
      endCost: automaton.endCost.map(priceFor),
    }));
  return (row) =>
    rewritten(row, row.cellCost.map(priceFor), automatonFor, ({ penalty }) =>
      penalty
        .map((hinge) => ({ ...hinge, slope: priceFor(hinge.slope) }))
        .filter(({ slope }) => slope > 0),
    );
}

/** The row with its Musts as its only costs, and soft ones. */
export function mustsOnly(row: Row): Row {
  return repricer(mustUnits)(row);
}

export function withoutSoftCosts(problem: Problem): Problem {
  const reprice = repricer((cost) => mustUnits(cost) * MUST_PRICE);
  const charges = new Map<Automaton, boolean>();
  const hasCost = (automaton: Automaton): boolean =>
    remembered(
      charges,
      automaton,
      () =>
        automaton.endCost.some(Boolean) ||
        [...new Set(automaton.layers)].some(({ cost }) => cost.some(Boolean)),
    );
  const rows = problem.rows.map(reprice).map((row) => {
    const counters = row.counters.filter(({ penalty }) => penalty.length > 0);
    const isRead = (automaton: Automaton): boolean =>
      counters.some(({ source }) => 'automaton' in source && source.automaton === automaton);
    return {
      ...row,
      counters,
      automata: row.automata.filter(({ automaton }) => hasCost(automaton) || isRead(automaton)),
    };
  });
  const links = problem.links.map((link) => ({
    ...link,
    penalty: link.penalty.filter(({ slope }) => slope >= LINK_MUST_PRICE),
  }));
  return { ...problem, rows, links: links.filter(({ penalty }) => penalty.length > 0) };
}

/** Allows each breach up to the size of the one given, and keeps the soft part of its cost. */
function allowing(costs: Float64Array, paid: number): Float64Array {
  return costs.map((cost) => (mustUnits(cost) <= mustUnits(paid) ? cost % MUST_PRICE : cost));
}

/** A penalty whose Musts, those at least as steep as `mustPrice`, are widened to take in a sum. */
export function widenedTo(penalty: Penalty, sum: number, mustPrice: number): Penalty {
  return penalty.map((hinge) =>
    hinge.slope < mustPrice
      ? hinge
      : { ...hinge, limit: (hinge.side === 'under' ? Math.min : Math.max)(hinge.limit, sum) },
  );
}

/**
 * The row with just those Musts lifted, at just those places, where the path breaks them.
 * `isLifted` narrows that to breaches that lie wholly on some days.
 */
export function lifted(
  problem: Problem,
  index: number,
  path: ArrayLike<number>,
  isLifted: (days: readonly number[]) => boolean = () => true,
): Row {
  const { days, optionCount } = problem;
  const row = problem.rows[index];
  const cellCost = row.cellCost.slice();
  const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, day) => day);
  for (let day = 0; day < days; day++) {
    const costs = cellCost.subarray(day * optionCount, (day + 1) * optionCount);
    if (costs[path[day]] >= MUST_PRICE && isLifted([day]))
      costs.set(allowing(costs, costs[path[day]]));
  }
  const automatonFor = (automaton: Automaton, start: number): Automaton => {
    let state = start;
    const layers = automaton.layers.map((layer, day) => {
      const paid = layer.cost[state * optionCount + path[day]];
      state = layer.next[state * optionCount + path[day]];
      return paid >= MUST_PRICE && isLifted(upTo(day))
        ? { ...layer, cost: allowing(layer.cost, paid) }
        : layer;
    });
    const paid = automaton.endCost[state];
    const endCost =
      paid >= MUST_PRICE && isLifted(upTo(days - 1))
        ? allowing(automaton.endCost, paid)
        : automaton.endCost;
    const isSame =
      endCost === automaton.endCost &&
      layers.every((layer, day) => layer === automaton.layers[day]);
    return isSame ? automaton : { ...automaton, layers, endCost };
  };
  const sums = sumsOf(problem, index, path);
  return rewritten(row, cellCost, automatonFor, (counter, at) =>
    isLifted('automaton' in counter.source ? upTo(counter.days.at(-1) ?? 0) : counter.days)
      ? widenedTo(counter.penalty, sums[at], MUST_PRICE)
      : counter.penalty,
  );
}
