import type { Surroundings } from '../model/part';
import type { Penalties } from '../model/penalties';
import type { Path } from '../model/walk';

/** One way to fill one row's days in a part. */
export interface Column {
  readonly member: number;
  readonly path: Path;
  /** Of the whole row. */
  readonly cost: number;
  readonly links: readonly number[];
  readonly amounts: readonly number[];
  /** Added to the cost, to draw the mix towards whole numbers. */
  lean: number;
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
  /** How far, in all, the links' sums are from where their prices would have them. */
  residual(): number;
  add(column: Column): void;
  /** Told after columns have been opened, closed or taken out of the members' lists. */
  refresh(): void;
  /** Sets the columns' weights and the prices. */
  optimise(): void;
  dispose(): void;
}

export function pricedCost({ cost, lean, links, amounts }: Column, prices: Float64Array): number {
  let value = cost + lean;
  for (let at = 0; at < links.length; at++) value += prices[links[at]] * amounts[at];
  return value;
}

/** The least that the links can cost, less what the prices charge the columns. No price may exceed its link's steepest slope. */
export function linkShareOfBound(
  penalties: Penalties,
  { links, baseLoads, leastLoads }: Surroundings,
  prices: Float64Array,
): number {
  let share = 0;
  for (const link of links) {
    const load = penalties.bestSum(link, prices[link], leastLoads[link], Infinity);
    share += penalties.at(link, load) - prices[link] * (load - baseLoads[link]);
  }
  return share;
}
