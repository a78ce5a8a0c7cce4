import type { Penalty } from '../problem';

/** Many penalties in flat arrays, each as straight pieces between ascending corners. */
export class Penalties {
  readonly count: number;
  /** Penalty `n` has the pieces `start[n]..start[n + 1]`. */
  readonly start: Int32Array;
  /** Where a piece ends. The last one never does. */
  readonly corner: Float64Array;
  readonly slope: Float64Array;
  readonly intercept: Float64Array;

  constructor(penalties: readonly Penalty[]) {
    const corner: number[] = [];
    const slope: number[] = [];
    const intercept: number[] = [];
    this.count = penalties.length;
    this.start = new Int32Array(penalties.length + 1);
    penalties.forEach((hinges, index) => {
      const limits = [...new Set(hinges.map(({ limit }) => limit))].sort((a, b) => a - b);
      for (const end of [...limits, Infinity]) {
        let pieceSlope = 0;
        let pieceIntercept = 0;
        for (const hinge of hinges) {
          const sign =
            hinge.side === 'under' ? -Number(hinge.limit >= end) : Number(hinge.limit < end);
          pieceSlope += sign * hinge.slope;
          pieceIntercept -= sign * hinge.slope * hinge.limit;
        }
        corner.push(end);
        slope.push(pieceSlope);
        intercept.push(pieceIntercept);
      }
      this.start[index + 1] = corner.length;
    });
    this.corner = Float64Array.from(corner);
    this.slope = Float64Array.from(slope);
    this.intercept = Float64Array.from(intercept);
  }

  at(index: number, sum: number): number {
    let piece = this.start[index];
    while (sum > this.corner[piece]) piece++;
    return this.intercept[piece] + this.slope[piece] * sum;
  }

  /** The sum within `low..high` at which the penalty less `price * sum` is least. */
  bestSum(index: number, price: number, low: number, high: number): number {
    let sum = low;
    for (let piece = this.start[index]; sum < high && this.slope[piece] < price; piece++) {
      sum = Math.max(sum, Math.min(high, this.corner[piece]));
    }
    return sum;
  }
}
