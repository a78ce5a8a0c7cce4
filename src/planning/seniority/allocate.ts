import type { Highs } from 'highs';
import { gridFrom } from '../../rules/compile';
import { Clock } from '../../solver/clock';
import type { Problem, Solution } from '../../solver/problem';
import { Session } from '../../solver/session';
import { withGrid } from '../../ward/roster';
import type { Ward } from '../../ward/ward';
import { handOver } from './hand-over';
import { Pool } from './pool';
import { solvePools } from './solve-pools';

/** Of the time, for sharing out the shifts. The rest is for preferences. */
const SENIORITY_SHARE = 0.6;

export interface AllocationSettings {
  readonly seconds: number;
  /** Counted work in place of `seconds`, for a run that repeats exactly. */
  readonly work?: number | undefined;
  /** Without it the answer is as legal, but less is proven. */
  readonly highs?: Highs | undefined;
}

export interface Allocation {
  /** Only the unpinned cells of ranked people have changed. */
  readonly ward: Ward;
  /** No roster covers more, or as much while keeping closer to the order of seniority. */
  readonly isShareProven: boolean;
  /** One point for each second choice worked, and two for each third. */
  readonly preferenceCost: number;
  /** Proven among rosters with this cover that give everyone as many shifts each fortnight. */
  readonly preferenceBound: number;
}

/** Cover first, then seniority, then preferences, within the ward's Musts (after Anderson et al.). */
export async function allocateBySeniority(
  ward: Ward,
  periodId: string,
  { seconds, work, highs }: AllocationSettings,
): Promise<Allocation> {
  const clock = new Clock(work ?? seconds, work !== undefined);
  const pool = new Pool(ward, periodId);
  const solve = async (problem: Problem, start: Solution, share: number) => {
    const ownClock = new Clock(share * clock.left, clock.countsWork);
    const session = new Session(problem, start, { seed: 1, clock: ownClock, keepsStart: true });
    if (highs) session.useHighs(highs);
    await session.drive(
      (run) => solvePools(run, pool.rows),
      () => Promise.resolve(),
      () => (highs = undefined),
    );
    clock.spend(1e9 * ownClock.elapsed);
    const { best } = session.run;
    const gap = session.clashingRows.length > 0 ? Infinity : Math.max(0, best.cost - best.bound);
    const found = best.board().toSolution();
    const solution = handOver(pool.bySeniority, pool.rows, found);
    return { solution, gap: solution.every((option, at) => option === found[at]) ? gap : Infinity };
  };

  const shared = await solve(pool.bySeniority, pool.current, SENIORITY_SHARE);
  // A little time is kept for the last handing over.
  const { solution, gap } = await solve(pool.byPreference(shared.solution), shared.solution, 0.9);
  const preferenceCost = pool.preferenceCost(solution);
  return {
    ward: withGrid(ward, periodId, gridFrom(pool.options, pool.bySeniority.days, solution)),
    isShareProven: shared.gap === 0,
    preferenceCost,
    preferenceBound: Math.max(0, preferenceCost - gap),
  };
}
