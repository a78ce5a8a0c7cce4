/**
 * The four primitives. A solution gives each row one option a day; its cost is the sum of cell
 * costs, automaton costs, counter penalties and link penalties. All are whole and never negative.
 */

/** Within a row, a broken Must costs a multiple of this, which outweighs every other cost. */
export const MUST_PRICE = 100_000_000;
/** One unit of a broken Must in a link. It outweighs every soft cost. */
export const LINK_MUST_PRICE = 1_000_000;

export interface Problem {
  readonly days: number;
  /** Options are numbered alike in all rows. */
  readonly optionCount: number;
  readonly rows: readonly Row[];
  readonly links: readonly Link[];
}

/** The option at `row * days + day`. */
export type Solution = Uint16Array;

export interface Row {
  /** At `day * optionCount + option`. Infinity bars the option; each day has one that is not. */
  readonly cellCost: Float64Array;
  readonly automata: readonly RowAutomaton[];
  readonly counters: readonly Counter[];
}

export interface RowAutomaton {
  readonly automaton: Automaton;
  readonly start: number;
}

/** Weighted and deterministic. Rows with the same rule share one. */
export interface Automaton {
  readonly stateCount: number;
  /** One for each day. Days that behave alike share the object. */
  readonly layers: readonly Layer[];
  readonly endCost: Float64Array;
}

/** Transitions at `state * optionCount + option`, for the states that such a day can begin in. */
export interface Layer {
  readonly next: Int32Array;
  readonly cost: Float64Array;
  /** What the transition adds to a counter that reads this automaton. */
  readonly amount: Int32Array;
}

/** Costs `slope` for each unit by which a sum is under, or over, the limit. */
export interface Hinge {
  readonly side: 'under' | 'over';
  readonly limit: number;
  readonly slope: number;
}

/** A sum of hinges, so convex and piecewise linear. */
export type Penalty = readonly Hinge[];

/** Sums amounts, which are never negative, along one row. */
export interface Counter {
  /** Ascending. */
  readonly days: readonly number[];
  /** For each of those days, an amount for each option; or one of the row's automata. */
  readonly source:
    { readonly amounts: readonly (readonly number[])[] } | { readonly automaton: Automaton };
  readonly penalty: Penalty;
}

/** Sums cells across rows. */
export interface Link {
  readonly terms: readonly LinkTerm[];
  readonly penalty: Penalty;
}

export interface LinkTerm {
  readonly day: number;
  readonly option: number;
  /** May be negative. */
  readonly amount: number;
  /** Absent for every row. */
  readonly rows?: readonly number[];
}

export function penaltyAt(penalty: Penalty, sum: number): number {
  let cost = 0;
  for (const { side, limit, slope } of penalty) {
    cost += slope * Math.max(0, side === 'under' ? limit - sum : sum - limit);
  }
  return cost;
}
