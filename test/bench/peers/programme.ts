import type { Limits } from '../../../src/rules/limits';

/** A linear expression over variables that are 0 or 1. */
export interface Sum {
  readonly constant: number;
  readonly terms: readonly (readonly [variable: number, factor: number])[];
}

export const constant = (value: number): Sum => ({ constant: value, terms: [] });

export function total(parts: readonly Sum[]): Sum {
  return {
    constant: parts.reduce((sum, part) => sum + part.constant, 0),
    terms: parts.flatMap(({ terms }) => terms),
  };
}

export function times(by: number, { constant, terms }: Sum): Sum {
  return {
    constant: by * constant,
    terms: terms.map(([variable, factor]) => [variable, by * factor]),
  };
}

export const not = (sum: Sum): Sum => total([constant(1), times(-1, sum)]);

/** The terms sum to at most `upper`. */
export interface Constraint {
  readonly terms: Sum['terms'];
  readonly upper: number;
}

/** The price of a unit of breach; `'must'` allows none. */
export type Price = number | 'must';

/** An integer programme to minimise, in a form that either peer can be given. */
export class Programme {
  readonly variables: { cost: number; upper: number }[] = [];
  readonly constraints: Constraint[] = [];
  offset = 0;

  binary(): Sum {
    return { constant: 0, terms: [[this.variables.push({ cost: 0, upper: 1 }) - 1, 1]] };
  }

  charge({ constant, terms }: Sum, price: number): void {
    this.offset += constant * price;
    for (const [variable, factor] of terms) this.variables[variable].cost += factor * price;
  }

  limit(sum: Sum, { min, max }: Limits, price: Price): void {
    if (min !== undefined) this.atMost([times(-1, sum)], -min, price);
    if (max !== undefined) this.atMost([sum], max, price);
  }

  /** Charges once if every condition holds. */
  forbid(conditions: readonly Sum[], price: Price): void {
    this.atMost([total(conditions)], conditions.length - 1, price);
  }

  /** Charges the greatest excess among the sums. */
  atMost(sums: readonly Sum[], most: number, price: Price): void {
    const rows = sums.map((sum) => rowOf(sum, most)).filter(({ excess }) => excess > 0);
    if (rows.length === 0 || price === 0) return;
    const worst = Math.max(...rows.map(({ excess }) => excess));
    const slack: Sum['terms'] =
      price === 'must' ? [] : [[this.variables.push({ cost: price, upper: worst }) - 1, -1]];
    for (const { terms, upper } of rows)
      this.constraints.push({ terms: [...terms, ...slack], upper });
  }

  /** A variable that is 1 exactly when any of the conditions holds. */
  any(conditions: readonly Sum[]): Sum {
    const any = this.binary();
    for (const condition of conditions) this.forbid([condition, not(any)], 'must');
    this.atMost([total([any, times(-1, total(conditions))])], 0, 'must');
    return any;
  }
}

/** Merges repeated variables, and finds the most by which the sum can pass its limit. */
function rowOf(sum: Sum, most: number): { terms: Sum['terms']; upper: number; excess: number } {
  const factors = new Map<number, number>();
  for (const [variable, factor] of sum.terms)
    factors.set(variable, (factors.get(variable) ?? 0) + factor);
  const terms = [...factors].filter(([, factor]) => factor !== 0);
  const upper = most - sum.constant;
  return {
    terms,
    upper,
    excess: terms.reduce((high, [, factor]) => high + Math.max(0, factor), -upper),
  };
}
