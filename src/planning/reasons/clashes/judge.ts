import type { Highs } from 'highs';
import { Clock } from '../../../solver/clock';
import { solveToProof } from '../../../solver/columns/to-proof';
import { evaluate, evaluateRow } from '../../../solver/evaluate';
import { buildRowModels } from '../../../solver/model/row-model';
import type { Problem, Solution } from '../../../solver/problem';
import { EXHAUSTIVE, QUICK, RowSolver, Workbench } from '../../../solver/rows/row-solver';
import type { Run, Steps } from '../../../solver/run';
import { SearchEngine } from '../../../solver/search/search-engine';
import { Session } from '../../../solver/session';

/** `holds` rests on a roster, and `clashes` on a proof. */
export type Verdict = 'holds' | 'clashes' | 'unknown';

export interface Effort {
  readonly seconds: number;
  /** Counted work in place of `seconds`, for a run that repeats exactly. */
  readonly work?: number | undefined;
  readonly highs?: Highs | undefined;
}

/** Of the time that is left, for any one question. */
const MOST_SHARE = 0.25;
const SEARCH_SECONDS = 0.1;

/** Search finds most rosters at once, and only the relaxation can show that there is none. */
function* untilDecided(run: Run): Steps {
  const stages = [new SearchEngine(run).annealBest(SEARCH_SECONDS), solveToProof(run)];
  for (const stage of stages) {
    for (const step of stage) {
      if (run.best.bound > 0) return;
      yield step;
    }
  }
}

/** Says whether a problem that has only Musts can be solved at no cost. */
export class Judge {
  private readonly clock: Clock;
  private readonly bench: Workbench;
  private highs: Highs | undefined;
  /** The last roster found. The next question is usually much like the last. */
  private nearest: Solution;

  constructor({ seconds, work, highs }: Effort, start: Solution) {
    this.clock = new Clock(work ?? seconds, work !== undefined);
    this.bench = new Workbench(this.clock);
    this.highs = highs;
    this.nearest = start.slice();
  }

  get hasTime(): boolean {
    return this.clock.left > 0;
  }

  get roster(): Solution {
    return this.nearest;
  }

  row(problem: Problem, index: number): Verdict {
    const { days, optionCount } = problem;
    // An edit to the ward can take an option away.
    this.nearest = this.nearest.map((option) => (option < optionCount ? option : 0));
    if (evaluateRow(problem, index, this.nearest.subarray(index * days)) === 0) return 'holds';
    const [row] = buildRowModels({ ...problem, rows: [problem.rows[index]] });
    const solver = RowSolver.of({ row, walk: undefined, first: 0, end: days }, this.bench);
    if (!solver) return 'clashes';
    for (const effort of [QUICK, EXHAUSTIVE]) {
      const { path, floor } = solver.solve(row.cellCost, effort);
      if (path) this.nearest.set(path, index * days);
      if (path || floor === Infinity) return path ? 'holds' : 'clashes';
    }
    return 'unknown';
  }

  async whole(problem: Problem): Promise<Verdict> {
    const rows = problem.rows.map((_, index) => this.row(problem, index));
    if (rows.includes('clashes')) return 'clashes';
    if (evaluate(problem, this.nearest) === 0) return 'holds';
    if (!this.hasTime) return 'unknown';
    const clock = new Clock(MOST_SHARE * this.clock.left, this.clock.countsWork);
    const session = new Session(problem, this.nearest, { seed: 1, clock, keepsStart: true });
    if (this.highs) session.useHighs(this.highs);
    await session.drive(
      untilDecided,
      () => Promise.resolve(),
      () => (this.highs = undefined),
    );
    this.clock.spend(1e9 * clock.elapsed + 1e6);
    const { best } = session.run;
    this.nearest = best.board().toSolution();
    if (session.clashingRows.length > 0) return 'unknown';
    if (best.cost === 0) return 'holds';
    return best.bound > 0 ? 'clashes' : 'unknown';
  }
}
