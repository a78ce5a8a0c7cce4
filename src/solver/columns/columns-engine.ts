import type { Highs } from 'highs';
import type { Board } from '../model/board';
import { choosePart } from '../model/choose-part';
import { wholeOf, type Part } from '../model/part';
import { clamp } from '../numbering';
import { EXHAUSTIVE, QUICK, THOROUGH } from '../rows/row-solver';
import type { Run, Steps } from '../run';
import { branchAndPrice } from './branch-and-price';
import { dive } from './dive';
import { graft } from './graft';
import { affordableLength } from './reach';
import { Relaxation, type Saved } from './relaxation';

/** About the fewest rounds in which a relaxation and one dive give a good roster. */
const ROUNDS_FOR_A_DIVE = 130;
const ROUNDS_FOR_A_PART = 50;
const FIRST_DIVE_ROUNDS = 70;
const MOST_ROOT_ROUNDS = 200;
/** A bound that is further below the relaxation than this share of it is worth more work. */
const LOOSE_BOUND = 0.005;
/** Of the time that is left, for each half of a turn at raising it. */
const RAISING_SHARE = 0.12;
const PROVING_WIDTHS = [200, 800, 3000, 12_000];
/** Simplex is too slow for a tree beyond so many rows and links. */
const LARGEST_EXACT_MASTER = 700;

export interface Polisher {
  polish(board: Board, seconds: number): Steps<Board>;
}

/** Column generation: on the whole problem where time allows, and otherwise window by window. */
export class ColumnsEngine {
  /** The longest window that it works on with every row. */
  private readonly reach: number;
  private readonly whole: Part;
  private root: { relaxation: Relaxation; saved: Saved; value: number } | undefined;
  /** The latest price of each link, from which a part's master starts. */
  private readonly prices: Float64Array;
  private dives = 0;

  constructor(
    private readonly run: Run,
    workers: number,
    private readonly polisher: Polisher | undefined,
  ) {
    const { model, clock } = run;
    this.whole = wholeOf(model);
    this.prices = new Float64Array(model.linkPenalties.count);
    this.reach = affordableLength(run, ROUNDS_FOR_A_DIVE, clock.left * 0.5);
    // Workers share the windows out, so together they can afford longer ones.
    if (!this.reachesWhole && workers > 1) {
      this.reach = Math.min(
        Math.ceil(this.days / 2),
        affordableLength(run, ROUNDS_FOR_A_DIVE, clock.left * 0.3 * workers),
      );
    }
  }

  private get days(): number {
    return this.whole.end - this.whole.first;
  }

  get reachesWhole(): boolean {
    return this.reach === this.days;
  }

  /** Solves the whole relaxation further, for a share of the time left, and proves what it can. */
  *tighten(timeShare: number, tolerance: number, mostRounds = MOST_ROOT_ROUNDS): Steps {
    const { run } = this;
    const { best, clock, model } = run;
    const relaxation =
      this.root?.relaxation ?? (yield* Relaxation.of(run, best.board(), this.whole));
    if (this.root) relaxation.restore(this.root.saved);
    const value = yield* relaxation.approach(
      mostRounds,
      tolerance,
      clock.elapsed + timeShare * clock.left,
    );
    for (const effort of mostRounds < MOST_ROOT_ROUNDS ? [QUICK] : [THOROUGH, EXHAUSTIVE]) {
      // A beam costs about its width in rounds, and only a floor far below the value calls for a wide one.
      const width = clamp(
        Math.floor((0.4 * clock.left) / relaxation.secondsPerRound),
        12,
        effort.width,
      );
      const { floor, saving } = yield* relaxation.provingRound({ ...effort, width }, 0);
      best.prove(floor);
      if (width < effort.width || value - saving - floor < model.scale.small) break;
    }

    const saved = relaxation.save();
    this.root = { relaxation, saved, value };
    this.prices.set(saved.prices);
    if (run.uses('trading') && this.days === model.days)
      run.columnsOut.push(
        ...saved.columns.flatMap((columns, row) => columns.map(({ path }) => ({ row, path }))),
      );
  }

  /**
   * Where rows carry many counters, pricing proves far less than the relaxation is worth. This solves
   * it further, and proves with ever wider beams. False if the bound did not rise.
   */
  *raiseBound(): Steps<boolean> {
    const { best, clock, model } = this.run;
    const { relaxation, saved, value: lastValue } = this.root!;
    const isLoose = (value: number): boolean =>
      Math.min(value, best.cost) - best.bound > Math.max(model.scale.small, LOOSE_BOUND * value);
    if (!isLoose(lastValue)) return false;
    const before = best.bound;
    const budget = RAISING_SHARE * clock.left;
    relaxation.restore(saved);
    const value = yield* relaxation.approach(MOST_ROOT_ROUNDS, 0.02, clock.elapsed + budget);
    const until = clock.elapsed + budget;
    for (const width of PROVING_WIDTHS) {
      const startedAt = clock.elapsed;
      best.prove((yield* relaxation.provingRound({ ...EXHAUSTIVE, width }, 0)).floor);
      if (!isLoose(value) || clock.elapsed + 2 * (clock.elapsed - startedAt) > until) break;
    }
    this.root = { relaxation, saved: relaxation.save(), value };
    return best.bound > before;
  }

  /** Dives afresh from the whole relaxation. */
  *diveWhole(mostRounds = Infinity): Steps {
    const { run } = this;
    const { clock, random, best } = run;
    const { relaxation, saved } = this.root!;
    relaxation.restore(saved);
    const wanted = FIRST_DIVE_ROUNDS * (1 + Math.min(this.dives++, 4) * random.next());
    const rounds = Math.round(
      clamp(clock.left / (2 * relaxation.secondsPerRound), 20, Math.min(wanted, mostRounds)),
    );
    const startedAt = clock.elapsed;
    const board = yield* dive(run, relaxation, rounds);
    best.offer(board);
    if (this.polisher) yield* this.polisher.polish(board, 0.08 * (clock.elapsed - startedAt));
  }

  /** Dives on this worker's share of the windows that tile the period. */
  *sweep(worker: number, workers: number): Steps {
    const { days, whole } = this;
    const count = workers * Math.ceil(days / this.reach / workers);
    const edge = (index: number): number =>
      whole.first +
      (index === count ? days : Math.min(days, 7 * Math.round((index * days) / count / 7)));
    for (
      let index = (worker * count) / workers;
      index < ((worker + 1) * count) / workers;
      index++
    ) {
      if (edge(index) < edge(index + 1))
        yield* this.divePart({ ...this.whole, first: edge(index), end: edge(index + 1) });
    }
  }

  *diveAnyWindow(): Steps {
    const { model, random } = this.run;
    yield* this.divePart(choosePart(model, model.rows.length * this.reach, this.reach, random));
  }

  /** Re-dives on parts `length` days long, whose size follows what their relaxations leave to gain. */
  partDiver(length: number): () => Steps {
    const { model, random, best } = this.run;
    const most = 0.7 * model.rows.length * this.reach;
    let cells = Math.min(most, Math.max(500, most / 4));
    const divePart = (): Steps<boolean> =>
      this.divePart(choosePart(model, cells, length, random, 2 * this.reach));
    return function* () {
      const gained = best.ownGain;
      const hadRoom = yield* divePart();
      cells = clamp(
        cells * (!hadRoom ? 1.25 : best.ownGain > gained ? 1.05 : 0.93),
        Math.min(most, 60),
        most,
      );
    };
  }

  /** Branch and price for a proof. Undefined where HiGHS is missing or the master is too large. */
  proof(): Steps | undefined {
    const { highs, model } = this.run;
    const fits = model.rows.length + model.linkPenalties.count <= LARGEST_EXACT_MASTER;
    return this.root && highs && fits ? this.searchTree(highs, this.root.saved) : undefined;
  }

  private *searchTree(highs: Highs, saved: Saved): Steps {
    const { run } = this;
    const relaxation = yield* Relaxation.of(run, run.best.board(), this.whole);
    saved.columns.forEach((columns, row) =>
      columns.forEach(({ path }) => relaxation.include(relaxation.members[row], path)),
    );
    relaxation.steadyPrices = saved.prices;
    relaxation.useSimplex(highs);
    try {
      yield* branchAndPrice(run, relaxation, (floor) =>
        run.best.prove(Math.min(floor, run.best.cost)),
      );
    } finally {
      relaxation.dispose();
    }
  }

  /** Solves a part of the best solution afresh. False if its relaxation shows nothing to gain. */
  private *divePart(part: Part): Steps<boolean> {
    const { run, prices } = this;
    const { best, clock, model } = run;
    const start = best.board();
    const relaxation = yield* Relaxation.of(run, start, part, prices);
    const value = yield* relaxation.approach(0.6 * ROUNDS_FOR_A_PART, 0.5);
    if (!this.root)
      relaxation.master.prices.forEach((price, link) => (prices[link] = price || prices[link]));
    if (value > start.cost() - model.scale.unit / 2 && relaxation.master.residual() < 0.5)
      return false;
    const rounds = Math.round(
      clamp(clock.left / (2 * relaxation.secondsPerRound), 10, ROUNDS_FOR_A_PART),
    );
    const board = graft(run, yield* dive(run, relaxation, rounds), part);
    best.offer(board);
    return true;
  }
}
