import { Numbering, remembered } from '../../../solver/numbering';
import { MUST_PRICE, type Layer, type RowAutomaton } from '../../../solver/problem';

/** From `first` up to, but not including, `end`. */
export interface Span {
  readonly first: number;
  readonly end: number;
}

/** An automaton's legal moves on one day, from the states that it can then be in. */
export interface DayMoves {
  readonly id: number;
  /** State, option and next state. States are numbered afresh each day. */
  readonly triples: Int32Array;
  readonly reached: readonly number[];
  readonly reachedKey: string;
}

/** Most people's days are alike, so their moves are listed once, and walked once. */
export class MoveLists {
  private readonly layers = new Numbering<Layer>();
  private readonly lists = new Map<string, DayMoves>();
  private readonly walked = new Map<readonly number[], Map<string, readonly number[]>>();
  private sums = [new Float64Array(0), new Float64Array(0)];

  constructor(private readonly optionCount: number) {}

  /** Undefined if the automaton leaves no way through the open options. */
  of(
    { automaton, start }: RowAutomaton,
    open: readonly (readonly number[])[],
    openKeys: readonly string[],
  ): DayMoves[] | undefined {
    let before: Pick<DayMoves, 'reached' | 'reachedKey'> = {
      reached: [start],
      reachedKey: `${start}`,
    };
    const days = automaton.layers.map((layer, day) => {
      const key = `${this.layers.of(layer)} ${before.reachedKey} ${openKeys[day]}`;
      const moves = remembered(this.lists, key, () =>
        this.listed(layer, before.reached, open[day]),
      );
      before = moves;
      return moves;
    });
    return before.reached.length > 0 ? days : undefined;
  }

  /**
   * The greatest sum of values along a legal path, for each sum of `counts`. One list of values must
   * always come with the same counts.
   */
  walk(
    moves: readonly DayMoves[],
    { first, end }: Span,
    values: readonly number[],
    counts?: readonly number[],
  ): readonly number[] {
    const days = moves.slice(first, end);
    const known = remembered(this.walked, values, () => new Map<string, readonly number[]>());
    return remembered(known, days.map(({ id }) => id).join(), () => {
      const width = counts ? days.length * Math.max(...counts) + 1 : 1;
      const startCount = moves[first - 1]?.reached.length ?? 1;
      const size = width * Math.max(startCount, ...days.map(({ reached }) => reached.length));
      if (this.sums[0].length < size) this.sums = this.sums.map(() => new Float64Array(2 * size));
      let [best, after] = this.sums;
      best.fill(-Infinity, 0, size);
      for (let state = 0; state < startCount; state++) best[state * width] = 0;
      for (const { triples } of days) {
        after.fill(-Infinity, 0, size);
        for (let at = 0; at < triples.length; at += 3) {
          const option = triples[at + 1];
          const step = counts ? counts[option] : 0;
          const from = triples[at] * width;
          const to = triples[at + 2] * width + step;
          for (let count = 0; count + step < width; count++) {
            const sum = best[from + count] + values[option];
            if (sum > after[to + count]) after[to + count] = sum;
          }
        }
        [best, after] = [after, best];
      }
      const most = new Array<number>(width).fill(-Infinity);
      for (let at = 0; at < size; at++) most[at % width] = Math.max(most[at % width], best[at]);
      return most;
    });
  }

  private listed(
    { next, cost }: Layer,
    states: readonly number[],
    open: readonly number[],
  ): DayMoves {
    const legal = states.flatMap((state, from) =>
      open
        .map((option) => ({ from, option, at: state * this.optionCount + option }))
        .filter(({ at }) => cost[at] < MUST_PRICE),
    );
    const reached = [...new Set(legal.map(({ at }) => next[at]))].sort((a, b) => a - b);
    const places = new Map(reached.map((state, place) => [state, place]));
    const triples = Int32Array.from(
      legal.flatMap(({ from, option, at }) => [from, option, places.get(next[at])!]),
    );
    return { id: this.lists.size, triples, reached, reachedKey: reached.join() };
  }
}
