import { penaltyAt } from '../problem';
import type { Graph } from './graph';
import { LINE_PADDING, STEP_SIZE, UNREACHABLE, type MinPlus } from './min-plus';
import type { Slot } from './window';

/** A counter that the table follows exactly, in multiples of its unit from the window's start. */
export interface Axis {
  readonly slot: Slot | undefined;
  readonly unit: number;
  /** For each move. */
  readonly step: Int32Array;
  /**
   * Positions stop here, past which the penalty is a straight line. The table then charges that
   * line's `slope` on every step, and the sink gives back what was not due. Only for the down axis.
   */
  readonly top: number;
  readonly slope: number;
}

/** For each node, the positions on an axis that can be reached and can still end within limits. */
interface Band {
  readonly low: Int32Array;
  readonly high: Int32Array;
}

export const FAR = 1 << 28;

function bandOf(
  { nodeCount, firstArc, arcTarget, arcMove }: Graph,
  { slot, unit, step, top }: Axis,
): Band {
  const low = new Int32Array(nodeCount);
  const high = new Int32Array(nodeCount);
  if (!slot) return { low, high };
  const sink = nodeCount - 1;
  low[sink] = Math.ceil((slot.least - slot.outside) / unit);
  high[sink] = Math.min(FAR, Math.floor((slot.most - slot.outside) / unit));
  for (let node = sink - 1; node >= 0; node--) {
    let lowest = FAR;
    let highest = -FAR;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      lowest = Math.min(lowest, low[arcTarget[arc]] - step[arcMove[arc]]);
      highest = Math.max(highest, high[arcTarget[arc]] - step[arcMove[arc]]);
    }
    low[node] = lowest;
    high[node] = highest;
  }
  const reachedLow = new Int32Array(nodeCount).fill(FAR, 1);
  const reachedHigh = new Int32Array(nodeCount).fill(-FAR, 1);
  for (let node = 0; node <= sink; node++) {
    const lowest = (low[node] = Math.max(low[node], reachedLow[node]));
    const highest = (high[node] = Math.min(high[node], reachedHigh[node]));
    for (let arc = firstArc[node]; arc < firstArc[node + 1] && lowest <= highest; arc++) {
      const target = arcTarget[arc];
      reachedLow[target] = Math.min(reachedLow[target], top, lowest + step[arcMove[arc]]);
      reachedHigh[target] = Math.max(
        reachedHigh[target],
        Math.min(top, highest + step[arcMove[arc]]),
      );
    }
  }
  return { low, high };
}

/**
 * The least cost to finish from each node and position on two axes, by backward dynamic
 * programming. It holds scaled integers, always rounded down, so it never overstates.
 */
export class CostTable {
  /** Roughly how many cells one fill updates. */
  readonly effort: number;
  /** How far below the truth rounding can put an entry. */
  rounding = 0;
  private readonly across: Band;
  private readonly down: Band;
  private readonly firstCell: Int32Array;
  private readonly stride: Int32Array;
  private readonly cellCount: number;
  private readonly program: Int32Array;
  private readonly sinkCosts: Float64Array;
  private readonly sinkRange: number;
  private readonly scaledSink: Int32Array;
  private readonly scaledPrices: Int32Array;
  /** What was taken off each layer's prices, summed from that layer on. */
  private readonly shiftFrom: Float64Array;
  private cells: Int32Array = new Int32Array(0);
  private costPerCount = 0;

  constructor(
    private readonly graph: Graph,
    readonly acrossAxis: Axis,
    readonly downAxis: Axis,
  ) {
    const { nodeCount, firstArc, arcTarget, arcMove } = graph;
    const across = (this.across = bandOf(graph, acrossAxis));
    const down = (this.down = bandOf(graph, downAxis));
    const firstCell = (this.firstCell = new Int32Array(nodeCount));
    const stride = (this.stride = new Int32Array(nodeCount));
    const program = new Int32Array(arcTarget.length * STEP_SIZE * (downAxis.top < FAR ? 2 : 1));
    let cellCount = 0;
    let sinkCells = 0;
    let written = 0;
    let effort = 0;
    const write = (
      move: number,
      node: number,
      target: number,
      left: number,
      right: number,
      top: number,
      bottom: number,
      targetStride: number,
    ): void => {
      program[written++] = move;
      program[written++] = this.cellAt(node, left, top);
      program[written++] = this.cellAt(
        target,
        left + acrossAxis.step[move],
        this.downAfter(top, move),
      );
      program[written++] = (right - left + 1) | ((bottom - top + 1) << 16);
      program[written++] = stride[node] | (targetStride << 16);
      effort += (right - left + 8) * (bottom - top + 1) + 16;
    };
    for (let node = nodeCount - 1; node >= 0; node--) {
      const width = across.high[node] - across.low[node] + 1;
      const lines = down.high[node] - down.low[node] + 1;
      if (width <= 0 || lines <= 0) continue;
      firstCell[node] = cellCount;
      stride[node] = width + LINE_PADDING;
      cellCount += stride[node] * lines;
      if (node === nodeCount - 1) sinkCells = cellCount;
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const target = arcTarget[arc];
        const move = arcMove[arc];
        const acrossStep = acrossAxis.step[move];
        const downStep = downAxis.step[move];
        const left = Math.max(across.low[node], across.low[target] - acrossStep);
        const right = Math.min(across.high[node], across.high[target] - acrossStep);
        const top = Math.max(down.low[node], down.low[target] - downStep);
        const bottom = Math.min(down.high[node], down.high[target] - downStep);
        if (left > right) continue;
        if (top <= bottom) write(move, node, target, left, right, top, bottom, stride[target]);
        // Lines that step past the axis's top all read its last line.
        const firstOver = Math.max(down.low[node], downAxis.top - downStep + 1);
        if (
          firstOver <= down.high[node] &&
          down.high[target] === downAxis.top &&
          down.low[target] <= downAxis.top
        ) {
          write(move, node, target, left, right, firstOver, down.high[node], 0);
        }
      }
    }
    this.cellCount = cellCount;
    this.program = program.slice(0, written);
    this.effort = effort;
    this.sinkCosts = this.priceSink(sinkCells);
    const finite = this.sinkCosts.filter(Number.isFinite);
    const leastInSink = finite.reduce((least, cost) => Math.min(least, cost), 0);
    this.sinkRange = finite.reduce((most, cost) => Math.max(most, cost), 0) - leastInSink;
    this.scaledSink = new Int32Array(sinkCells);
    this.scaledPrices = new Int32Array(graph.moveCost.length);
    this.shiftFrom = new Float64Array(graph.length + 2).fill(leastInSink);
  }

  fill(movePrices: Float64Array, minPlus: MinPlus): void {
    const { firstMove, length } = this.graph;
    const { shiftFrom, scaledPrices, scaledSink, sinkCosts } = this;
    let range = this.sinkRange + 1;
    for (let layer = length; layer >= 0; layer--) {
      let lowest = Infinity;
      let highest = -Infinity;
      for (let move = firstMove[layer]; move < firstMove[layer + 1]; move++) {
        const price = movePrices[move];
        if (price < lowest) lowest = price;
        if (price > highest && price < Infinity) highest = price;
      }
      shiftFrom[layer] = shiftFrom[layer + 1] + (lowest < Infinity ? lowest : 0);
      if (lowest < Infinity) range += highest - lowest;
    }
    const countsPerCost = (UNREACHABLE / range) * 0.99;
    for (let layer = 0; layer <= length; layer++) {
      const shift = shiftFrom[layer] - shiftFrom[layer + 1];
      for (let move = firstMove[layer]; move < firstMove[layer + 1]; move++) {
        scaledPrices[move] = Math.min(UNREACHABLE, (movePrices[move] - shift) * countsPerCost);
      }
    }
    for (let cell = 0; cell < sinkCosts.length; cell++)
      scaledSink[cell] = Math.min(
        UNREACHABLE,
        (sinkCosts[cell] - shiftFrom[length + 1]) * countsPerCost,
      );
    this.costPerCount = 1 / countsPerCost;
    this.rounding = (length + 2) * this.costPerCount;
    this.cells = minPlus.run(this.program, scaledPrices, scaledSink, this.cellCount);
  }

  downAfter(down: number, move: number): number {
    return Math.min(this.downAxis.top, down + this.downAxis.step[move]);
  }

  /** Infinity where there is no way to finish. */
  toFinish(layer: number, node: number, across: number, down: number): number {
    if (across < this.across.low[node] || across > this.across.high[node]) return Infinity;
    if (down < this.down.low[node] || down > this.down.high[node]) return Infinity;
    const count = this.cells[this.cellAt(node, across, down)];
    return count >= UNREACHABLE ? Infinity : count * this.costPerCount + this.shiftFrom[layer];
  }

  /** The two axes' penalties, unrounded. */
  penaltyAt(across: number, down: number): number {
    return this.sinkCosts[this.cellAt(this.graph.nodeCount - 1, across, down)];
  }

  private cellAt(node: number, across: number, down: number): number {
    return (
      this.firstCell[node] +
      (down - this.down.low[node]) * this.stride[node] +
      across -
      this.across.low[node]
    );
  }

  private priceSink(cellCount: number): Float64Array {
    const sink = this.graph.nodeCount - 1;
    const costs = new Float64Array(cellCount).fill(Infinity);
    const penaltyOn = ({ slot, unit, slope }: Axis, position: number): number =>
      slot ? penaltyAt(slot.penalty, slot.outside + position * unit) - slope * position : 0;
    for (let down = this.down.low[sink]; down <= this.down.high[sink]; down++) {
      for (let across = this.across.low[sink]; across <= this.across.high[sink]; across++) {
        costs[this.cellAt(sink, across, down)] =
          penaltyOn(this.acrossAxis, across) + penaltyOn(this.downAxis, down);
      }
    }
    return costs;
  }
}
