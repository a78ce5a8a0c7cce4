import { ColumnsEngine } from './columns/columns-engine';
import { FixAndOptimise } from './mip/fix-and-optimise';
import type { Role } from './role';
import { Roulette } from './roulette';
import type { Run, Steps } from './run';
import { SearchEngine } from './search/search-engine';
import type { Strategy } from './strategies';

/** One way to spend a turn. */
interface Arm {
  readonly name: Strategy;
  /** Its share of the time while no arm is gaining. */
  readonly weight: number;
  /** Gives false once it has nothing more to do. */
  turn(): Steps<unknown>;
}

const TURN_SECONDS = 0.4;
const HASTY_ROUNDS = 24;

function* takeTurns(run: Run, arms: readonly Arm[]): Steps {
  const { clock, best, random } = run;
  const used = arms.filter(({ name }) => run.uses(name));
  const roulette = new Roulette(
    used.map(({ weight }) => weight),
    random,
  );
  for (let left = used.length; left > 0;) {
    const arm = roulette.choose();
    const [startedAt, gained] = [clock.elapsed, best.ownGain];
    const isSpent = (yield* used[arm].turn()) === false;
    clock.spend(10_000);
    roulette.record(arm, best.ownGain - gained, clock.elapsed - startedAt);
    if (isSpent) {
      roulette.retire(arm);
      left--;
    }
    yield;
  }
}

/** Gives a long job one turn's time. False if it has ended. */
function* resume({ clock }: Run, job: Steps): Steps<boolean> {
  for (const until = clock.elapsed + TURN_SECONDS; clock.elapsed < until; yield) {
    if (job.next().done) return false;
  }
  return true;
}

function mipArm(run: Run, weight: number, callSeconds: number): Arm[] {
  const { highs } = run;
  let engine: FixAndOptimise | undefined;
  return highs
    ? [
        {
          name: 'mip',
          weight,
          turn: () => (engine ??= new FixAndOptimise(run, highs, callSeconds)).step(),
        },
      ]
    : [];
}

/** Worker 0 looks after the bound; the last dives early, so that there is a good roster to show. */
function* withColumns(
  run: Run,
  { worker, workers }: Role,
  search: SearchEngine | undefined,
): Steps {
  const columns = new ColumnsEngine(
    run,
    workers,
    search && run.uses('polish') ? search : undefined,
  );
  const arms: Arm[] = [];
  let proof: Steps | undefined;
  if (columns.reachesWhole) {
    const isHasty = worker === workers - 1;
    yield* columns.tighten(0.2, 0.5, isHasty ? HASTY_ROUNDS : undefined);
    yield* columns.diveWhole(isHasty ? HASTY_ROUNDS * 1.5 : undefined);
    yield* columns.tighten(0.15, worker === 0 ? 0.02 : 0.3);
    const job = (proof = worker === 0 && run.uses('branching') ? columns.proof() : undefined);
    arms.push(
      ...(worker === 0
        ? [{ name: 'bounding' as const, weight: 8, turn: () => columns.raiseBound() }]
        : []),
      { name: 'restarts', weight: 3, turn: () => columns.diveWhole() },
      ...(job ? [{ name: 'branching' as const, weight: 8, turn: () => resume(run, job) }] : []),
    );
  } else {
    yield* columns.sweep(worker, workers);
    arms.push({ name: 'parts', weight: 4, turn: () => columns.diveAnyWindow() });
  }
  arms.push(
    { name: 'parts', weight: 1.5, turn: columns.partDiver(10) },
    { name: 'parts', weight: 1.5, turn: columns.partDiver(run.model.days) },
  );
  if (search) {
    arms.push(
      { name: 'anneal', weight: 0.3, turn: () => search.annealBest(TURN_SECONDS) },
      { name: 'rebuild', weight: 0.3, turn: () => search.rebuildBest(TURN_SECONDS) },
      ...mipArm(run, 0.3, TURN_SECONDS),
    );
  }
  try {
    yield* takeTurns(run, arms);
  } finally {
    proof?.return();
  }
}

/** What a worker does while a first roster is awaited, before it spends time on loading HiGHS. */
export function* opening(run: Run, { engine }: Role): Steps {
  if (run.model.rows.length > 0 && (engine === 'auto' || engine === 'search'))
    yield* new SearchEngine(run).warmUp();
}

/** All that one worker does to improve a solution. It goes on until it is stopped. */
export function* portfolio(run: Run, role: Role): Steps {
  if (run.model.rows.length === 0) return run.best.prove(run.best.cost);
  const search = new SearchEngine(run);
  if (role.engine === 'columns') return yield* withColumns(run, role, undefined);
  if (role.engine === 'mip' && run.highs) return yield* takeTurns(run, mipArm(run, 1, 2));

  yield* role.engine === 'auto' ? withColumns(run, role, search) : search.alone();
}
