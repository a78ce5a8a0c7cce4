import { indices, remembered } from '../numbering';
import { MUST_PRICE, type Automaton, type Layer, type RowAutomaton } from '../problem';

/** For each option, the state that it leads to from any state where it is legal; else undefined. */
function targetsOf({ next, cost, amount }: Layer, optionCount: number): number[] | undefined {
  const targets = new Array<number>(optionCount).fill(-1);
  for (let at = 0; at < next.length; at++) {
    if (next[at] < 0 || cost[at] >= MUST_PRICE) continue;
    const option = at % optionCount;
    if (
      cost[at] !== 0 ||
      amount[at] !== 0 ||
      (targets[option] >= 0 && targets[option] !== next[at])
    )
      return undefined;
    targets[option] = next[at];
  }
  return targets;
}

const targetCache = new WeakMap<Layer, { targets: number[] | undefined }>();
const knownTargets = (layer: Layer, optionCount: number): number[] | undefined =>
  remembered(targetCache, layer, () => ({ targets: targetsOf(layer, optionCount) })).targets;

/** True if all that the automaton does is to bar pairs of options on consecutive days. */
export function barsOnlyPairs({ layers, endCost }: Automaton, optionCount: number): boolean {
  return (
    endCost.every((cost) => cost === 0) && layers.every((layer) => knownTargets(layer, optionCount))
  );
}

/** Whether such automata bar `option` on `day`, after `before` on the day before (ignored on day 0). */
export function isBarred(
  automata: readonly RowAutomaton[],
  optionCount: number,
  day: number,
  before: number,
  option: number,
): boolean {
  return automata.some(({ automaton: { layers }, start }) => {
    const state = day === 0 ? start : knownTargets(layers[day - 1], optionCount)![before];
    return state < 0 || layers[day].cost[state * optionCount + option] >= MUST_PRICE;
  });
}

/**
 * Covers the conflicts between two days' options with maximal cliques (Böðvarsdóttir et al. 2022 use
 * such rows for rest): at most one of a clique's options can be chosen over the two days.
 */
export function cliquesOf(
  earlier: readonly number[],
  later: readonly number[],
  conflicts: (before: number, option: number) => boolean,
): [number[], number[]][] {
  const barredAfter = earlier.map((before) => later.filter((option) => conflicts(before, option)));
  const distinct = new Map(
    barredAfter.filter(({ length }) => length > 0).map((barred) => [barred.join(), barred]),
  );
  return [...distinct.values()].map((barred) => [
    indices(earlier.length)
      .filter((at) => barred.every((option) => barredAfter[at].includes(option)))
      .map((at) => earlier[at]),
    barred,
  ]);
}
