import type { Highs } from 'highs';
import type { Clock } from './clock';
import { Board } from './model/board';
import { softenedLinks } from './model/model';
import type { Problem, Solution } from './problem';
import { Random } from './random';
import { Workbench } from './rows/row-solver';
import { Incumbent, type Run, type SharedColumn, type Steps } from './run';
import { construct, gentleMustPrice } from './search/construct';

/** What workers tell each other. Costs and bounds are those of the problem as it was given. */
export interface News {
  readonly best?: { readonly solution: Solution; readonly cost: number };
  readonly bound?: number;
  readonly columns?: readonly SharedColumn[];
}

export interface SessionSettings {
  readonly seed: number;
  readonly clock: Clock;
  /** Only the rows of the start that break a Must are built afresh. */
  readonly keepsStart?: boolean;
  readonly without?: readonly string[] | undefined;
}

const BREATH_MS = 40;

/** One worker's attempt at one problem. It has a solution from the moment that it is made. */
export class Session {
  readonly run: Run;
  /** Rows whose Musts cannot all be kept. While there are any, nothing is claimed as proven. */
  readonly clashingRows: readonly number[];
  private readonly clashCost: number;
  private toldCost = Infinity;
  private toldBound = 0;

  /** The result is never worse than `start`, if that breaks no row's Musts. */
  constructor(
    problem: Problem,
    start: Solution,
    { seed, clock, without = [], keepsStart = false }: SessionSettings,
  ) {
    const uses = (strategy: string): boolean => !without.includes(strategy);
    const random = new Random(seed);
    const bench = new Workbench(clock, uses('simd'));
    const { model, board, clashingRows, clashCost } = construct(problem, start, random, bench, {
      usesRegret: uses('regret'),
      keepsHint: keepsStart,
    });
    const gentleLinks = softenedLinks(model, gentleMustPrice(model));
    const best = new Incumbent(model, board);
    this.run = {
      model,
      gentleLinks,
      best,
      clock,
      random,
      bench,
      uses,
      highs: undefined,
      columnsIn: [],
      columnsOut: [],
    };
    this.clashingRows = clashingRows;
    this.clashCost = clashCost;
    this.consider(start);
  }

  hear({ best, bound, columns = [] }: News): void {
    if (best) {
      this.consider(best.solution);
      this.toldCost = Math.min(this.toldCost, best.cost - this.clashCost);
    }
    if (bound !== undefined && this.clashCost === 0)
      this.run.best.prove((this.toldBound = Math.max(this.toldBound, bound)));
    if (columns.length > 0) this.run.columnsIn.splice(0, Infinity, ...columns);
  }

  /** What has improved since it was last asked. */
  news(): News | undefined {
    const { best, columnsOut } = this.run;
    const news: News = {
      ...(best.cost < this.toldCost && {
        best: { solution: best.board().toSolution(), cost: best.cost + this.clashCost },
      }),
      ...(best.bound > this.toldBound && this.clashCost === 0 && { bound: best.bound }),
      ...(columnsOut.length > 0 && { columns: columnsOut.splice(0) }),
    };
    this.toldCost = Math.min(this.toldCost, best.cost);
    this.toldBound = Math.max(this.toldBound, best.bound);
    return Object.keys(news).length > 0 ? news : undefined;
  }

  /**
   * Runs engines until the time is up or the best is proven, pausing often for `breathe`. If they
   * throw while HiGHS is in use, it is dropped and they start again from the best so far.
   */
  async drive(
    engines: (run: Run) => Steps,
    breathe: () => Promise<void>,
    onHighsFailure: (cause: unknown) => void,
  ): Promise<void> {
    const { run } = this;
    let steps = engines(run);
    let breathedAt = performance.now();
    while (run.clock.left > 0 && !run.best.isProven) {
      try {
        if (steps.next().done) break;
      } catch (error) {
        if (!run.highs) throw error;
        run.highs = undefined;
        onHighsFailure(error);
        steps = engines(run);
      }
      if (performance.now() - breathedAt < BREATH_MS) continue;
      await breathe();
      breathedAt = performance.now();
    }
    // Lets the engines free their HiGHS models.
    steps.return();
  }

  useHighs(highs: Highs): void {
    this.run.highs = highs;
  }

  private consider(solution: Solution): void {
    const board = Board.of(this.run.model, solution);
    if (board) this.run.best.offer(board, false);
  }
}
