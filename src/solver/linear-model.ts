import type { ModelData } from 'highs';
import type { Penalties } from './model/penalties';

/** Builds a model for HiGHS row by row. */
export class LinearModel {
  offset = 0;
  private readonly cost: number[] = [];
  private readonly upper: number[] = [];
  private readonly isInteger: (0 | 1)[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  get variableCount(): number {
    return this.cost.length;
  }

  get entryCount(): number {
    return this.indices.length;
  }

  /** A variable that is never negative. */
  variable(cost: number, upper: number, isInteger = false): number {
    this.upper.push(upper);
    this.isInteger.push(isInteger ? 1 : 0);
    return this.cost.push(cost) - 1;
  }

  row(
    terms: Iterable<readonly [variable: number, factor: number]>,
    lower: number,
    upper: number,
  ): number {
    for (const [variable, factor] of terms) {
      this.indices.push(variable);
      this.values.push(factor);
    }
    this.starts.push(this.indices.length);
    this.rowUpper.push(upper);
    return this.rowLower.push(lower) - 1;
  }

  /** Charges a penalty on `base` plus the terms, which is kept from `low` to `high`. */
  penalisedRow(
    terms: readonly (readonly [number, number])[],
    base: number,
    penalties: Penalties,
    index: number,
    low: number,
    high: number,
  ): number {
    const { start, corner, slope } = penalties;
    this.offset += penalties.at(index, low);
    const pieces: [number, number][] = [];
    for (let piece = start[index], from = low; from < high; piece++) {
      const to = Math.min(high, corner[piece]);
      if (to <= from) continue;
      pieces.push([this.variable(slope[piece], to - from), -1]);
      from = to;
    }
    return this.row([...terms, ...pieces], low - base, low - base);
  }

  toData(): ModelData {
    const size = { numCols: this.cost.length, numRows: this.rowLower.length };
    return {
      ...size,
      offset: this.offset,
      colCost: this.cost,
      colLower: new Float64Array(size.numCols),
      colUpper: this.upper,
      rowLower: this.rowLower,
      rowUpper: this.rowUpper,
      matrix: {
        format: 'csr',
        ...size,
        starts: this.starts,
        indices: this.indices,
        values: this.values,
      },
      ...(this.isInteger.includes(1) && { integrality: this.isInteger }),
    };
  }
}
