import type { Clock } from '../clock';
import type { Model } from '../model/model';
import type { Surroundings } from '../model/part';
import type { Penalties } from '../model/penalties';
import { linkShareOfBound, pricedCost, type Column, type Master } from './master';

const PASSES_PER_ROUND = 12;
/** How far anchors follow prices after a pass. Much more, and tight wards oscillate. */
const ANCHOR_PACE = 0.15;
/** As a share of a middling soft cost. */
const STIFFNESS = 0.7;

/**
 * The master by the method of multipliers. Each link's penalty is smoothed around an anchor price;
 * members in turn move weight to their cheapest column; the anchors then follow the prices. A pass
 * costs only the columns' entries, and its prices move gently, which steadies pricing too.
 */
export class FirstOrderMaster implements Master {
  readonly isExact = false;
  readonly prices: Float64Array;
  /** How fast a link's price rises with its sum. */
  private stiffness: number;
  private readonly usualStiffness: number;
  /** Each link's residual at the end of the last call. */
  private readonly lastResiduals: Float64Array;

  /** A link that counts in fractions is softer for each, so that one whole cell moves it as usual. */
  private readonly softness: Float64Array;
  private readonly anchors: Float64Array;
  private readonly loads: Float64Array;
  private readonly penalties: Penalties;
  private readonly differingLinks: Int32Array;
  private readonly differences: Float64Array;

  constructor(
    model: Model,
    private readonly around: Surroundings,
    private readonly columnsOf: readonly Column[][],
    private readonly clock: Clock,
    startPrices?: Float64Array,
  ) {
    this.penalties = model.linkPenalties;
    const { count } = this.penalties;
    this.prices = new Float64Array(count);
    this.anchors = startPrices?.slice() ?? new Float64Array(count);
    this.loads = new Float64Array(count);
    this.softness = Float64Array.from(model.linkSteps, (step) => 1 / (step * step));
    this.differingLinks = new Int32Array(count);
    this.differences = new Float64Array(count);
    this.lastResiduals = new Float64Array(count);
    this.stiffness = this.usualStiffness = STIFFNESS * model.scale.middle;
  }

  /** Links are charged at their prices, as the penalties would magnify every small residual. */
  value(): number {
    let value = linkShareOfBound(this.penalties, this.around, this.prices);
    for (const columns of this.columnsOf) {
      for (const column of columns)
        if (column.weight > 0) value += column.weight * pricedCost(column, this.prices);
    }
    return value;
  }

  add(column: Column): void {
    this.improve(this.columnsOf[column.member]);
  }

  refresh(): void {
    const { loads, around } = this;
    for (const link of around.links) loads[link] = around.baseLoads[link];
    for (const columns of this.columnsOf) {
      const open = columns.filter(({ isOpen }) => isOpen);
      const total = open.reduce((sum, { weight }) => sum + weight, 0);
      for (const column of columns) {
        column.weight = !column.isOpen
          ? 0
          : total > 0
            ? column.weight / total
            : Number(column === open[0]);
        if (column.weight > 0)
          column.links.forEach((link, at) => (loads[link] += column.weight * column.amounts[at]));
      }
    }
    for (const link of around.links) this.reprice(link);
  }

  optimise(): void {
    const { anchors, prices } = this;
    this.adaptStiffness();
    for (let pass = 0; pass < PASSES_PER_ROUND; pass++) {
      for (const columns of this.columnsOf) this.improve(columns);
      for (const link of this.around.links) {
        anchors[link] += ANCHOR_PACE * (prices[link] - anchors[link]);
        this.reprice(link);
      }
      this.clock.spend(6 * this.around.links.length);
    }
  }

  residual(): number {
    return this.around.links.reduce((sum, link) => sum + Math.abs(this.residualOf(link)), 0);
  }

  dispose(): void {}

  /**
   * Residuals that keep their direction show prices with far to go, as when staff are too few and
   * they must climb to that of a Must. Stiffer links get them there in a few rounds.
   */
  private adaptStiffness(): void {
    const { lastResiduals, around } = this;
    let [agreement, size, lastSize] = [0, 0, 0];
    for (const link of around.links) {
      const residual = this.residualOf(link);
      agreement += residual * lastResiduals[link];
      size += residual * residual;
      lastSize += lastResiduals[link] * lastResiduals[link];
      lastResiduals[link] = residual;
    }
    const isDrifting = size > 0.01 && agreement > 0.9 * Math.sqrt(size * lastSize);
    this.stiffness = Math.max(this.usualStiffness, this.stiffness * (isDrifting ? 1.6 : 0.8));
    for (const link of around.links) this.reprice(link);
  }

  /** In whole cells. */
  private residualOf(link: number): number {
    return (
      (this.prices[link] - this.anchors[link]) / (this.stiffness * Math.sqrt(this.softness[link]))
    );
  }

  private reprice(link: number): void {
    const { start, corner, slope } = this.penalties;
    const load = this.loads[link];
    let piece = start[link];
    let price = slope[piece];
    for (; corner[piece] < Infinity; piece++) {
      const atCorner =
        this.anchors[link] + this.stiffness * this.softness[link] * (load - corner[piece]);
      if (atCorner <= price) break;
      price = Math.min(atCorner, slope[piece + 1]);
    }
    this.prices[link] = price;
  }

  private improve(columns: readonly Column[]): void {
    let cheapest: Column | undefined;
    let least = Infinity;
    let entries = 0;
    for (const column of columns) {
      if (!column.isOpen) continue;
      const value = pricedCost(column, this.prices);
      entries += column.links.length * (column.weight > 0 ? 6 : 1);
      if (value >= least) continue;
      least = value;
      cheapest = column;
    }
    if (!cheapest) return;
    for (const column of columns)
      if (column.weight > 0 && column !== cheapest) this.transfer(column, cheapest);
    this.clock.spend(30 + 1.5 * entries);
  }

  /** Moves as much weight between two columns, either way, as is sure to pay. */
  private transfer(from: Column, to: Column): void {
    const { differingLinks, differences, prices, loads } = this;
    let count = 0;
    let slope = to.cost + to.lean - from.cost - from.lean;
    let curvature = 0;
    for (let mine = 0, theirs = 0; mine < from.links.length || theirs < to.links.length;) {
      const fromLink = mine < from.links.length ? from.links[mine] : prices.length;
      const toLink = theirs < to.links.length ? to.links[theirs] : prices.length;
      const link = fromLink < toLink ? fromLink : toLink;
      const difference =
        (toLink === link ? to.amounts[theirs++] : 0) -
        (fromLink === link ? from.amounts[mine++] : 0);
      if (difference === 0) continue;
      differingLinks[count] = link;
      differences[count++] = difference;
      slope += prices[link] * difference;
      curvature += difference * difference * this.softness[link];
    }
    if (slope === 0) return;
    const moved = Math.max(
      -to.weight,
      Math.min(from.weight, (-1.5 * slope) / (this.stiffness * curvature)),
    );
    if (moved === 0) return;
    from.weight -= moved;
    to.weight += moved;
    for (let at = 0; at < count; at++) {
      loads[differingLinks[at]] += moved * differences[at];
      this.reprice(differingLinks[at]);
    }
  }
}
