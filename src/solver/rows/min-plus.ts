import simdBytes from './min-plus.wat';

/** A cell that no path finishes from, or the price of a barred move. */
export const UNREACHABLE = 0x40000000;
/** The SIMD loop may run this many cells past a line's width, so lines are padded by as much. */
export const LINE_PADDING = 3;
/**
 * A step lowers a rectangle of the table to another plus a move's price. Its five numbers: the
 * move; the first cell written; the first cell read; width and lines; the two line strides. The
 * last two are pairs of 16 bits.
 */
export const STEP_SIZE = 5;

function runProgram(program: Int32Array, prices: Int32Array, table: Int32Array): void {
  for (let step = 0; step < program.length; step += STEP_SIZE) {
    const price = prices[program[step]];
    if (price >= UNREACHABLE) continue;
    let to = program[step + 1];
    let from = program[step + 2];
    const width = program[step + 3] & 0xffff;
    for (let lines = program[step + 3] >>> 16; lines > 0; lines--) {
      for (let at = 0; at < width; at++) {
        // The sign bit picks the smaller without a branch, which would be mispredicted.
        const saving = (table[from + at] + price - table[to + at]) | 0;
        table[to + at] += saving & (saving >> 31);
      }
      to += program[step + 4] & 0xffff;
      from += program[step + 4] >>> 16;
    }
  }
}

interface Simd {
  readonly memory: WebAssembly.Memory;
  run(program: number, end: number, prices: number, table: number): void;
}

function loadSimd(): Simd | undefined {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(simdBytes)).exports as unknown as Simd;
  } catch {
    // WebAssembly is blocked, or has no SIMD. The plain loop gives the same numbers.
    return undefined;
  }
}

const PAGE_BYTES = 65536;

/** Owns the one table that all rows of a worker take turns with. */
export class MinPlus {
  private readonly simd: Simd | undefined;
  private cells: Int32Array = new Int32Array(0);

  constructor(wantsSimd: boolean) {
    this.simd = wantsSimd ? loadSimd() : undefined;
  }

  get isFast(): boolean {
    return this.simd !== undefined;
  }

  /** The table starts with `sink`, and is otherwise unreachable. It lasts until the next call. */
  run(program: Int32Array, prices: Int32Array, sink: Int32Array, cellCount: number): Int32Array {
    this.reserve(cellCount + prices.length + program.length);
    const { cells, simd } = this;
    cells.fill(UNREACHABLE, sink.length, cellCount).set(sink);
    if (simd) {
      const programAt = cellCount + prices.length;
      cells.set(prices, cellCount);
      cells.set(program, programAt);
      simd.run(programAt * 4, (programAt + program.length) * 4, cellCount * 4, 0);
    } else {
      runProgram(program, prices, cells);
    }
    return cells;
  }

  private reserve(count: number): void {
    if (count <= this.cells.length) return;
    const memory = this.simd?.memory;
    memory?.grow(Math.ceil((count * 6 - memory.buffer.byteLength) / PAGE_BYTES) + 1);
    this.cells = memory ? new Int32Array(memory.buffer) : new Int32Array(Math.ceil(count * 1.5));
  }
}
