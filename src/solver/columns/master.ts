import type { Path } from '../model/walk';

/** One way to fill one row's days in a part. */
export interface Column {
  readonly member: number;
  readonly path: Path;
  /** Of the whole row. */
  readonly cost: number;
  readonly links: readonly number[];
  readonly amounts: readonly number[];
  /** Its share in the master's solution. */
  weight: number;
  /** False while a branch or a dive rules it out. */
  isOpen: boolean;
  /** Rounds since it last had any weight. */
  idle: number;
}

/** The linear programme that mixes each member's columns so as to cover the links. */
export interface Master {
  /** Its solutions are vertices, and its prices are exact. */
  readonly isExact: boolean;
  /** For each link, what one more unit of its sum would cost. */
  readonly prices: Float64Array;
  /** Of the present mix: columns and links, without the part's fixed cost. */
  value(): number;
  add(column: Column): void;
  /** Told after columns have been opened, closed or taken out of the members' lists. */
  refresh(): void;
  /** Sets the columns' weights and the prices. */
  optimise(): void;
  dispose(): void;
}

export function pricedCost({ cost, links, amounts }: Column, prices: Float64Array): number {
  let value = cost;
  for (let at = 0; at < links.length; at++) value += prices[links[at]] * amounts[at];
  return value;
}
