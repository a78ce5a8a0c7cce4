import type { Board } from '../model/board';
import type { Run, Steps } from '../run';
import { Draft } from './draft';
import { MOVE_KINDS, Mover } from './moves';

const BATCH = 8000;
const NANOSECONDS_PER_MOVE = 130;

export interface Cooling {
  readonly from: number;
  readonly to: number;
  readonly seconds: number;
}

/** Gives each kind of move more of the next batch, the more often it has lately changed the cost. */
class MoveMix {
  readonly shares = MOVE_KINDS.map(() => 1 / MOVE_KINDS.length);
  private readonly rates = MOVE_KINDS.map(() => 1e-3);

  record(kind: number, useful: number, tried: number): void {
    this.rates[kind] += 0.05 * (useful / tried - this.rates[kind]);
    const weights = this.rates.map((rate) => Math.sqrt(rate) + 1e-4);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    weights.forEach((weight, index) => (this.shares[index] = 0.02 + (0.9 * weight) / total));
  }
}

function tryMoves(
  draft: Draft,
  mover: Mover,
  kind: number,
  count: number,
  allowances: Float64Array,
  offset: number,
  temperature: number,
): number {
  let useful = 0;
  for (let move = 0; move < count; move++) {
    if (!mover.propose(kind)) continue;
    const allowed = temperature * allowances[(offset + move) & (allowances.length - 1)];
    const change = draft.price(mover.one, mover.other, mover.keepsLinks, allowed);
    if (change > allowed) {
      draft.drop(mover.one, mover.other);
      continue;
    }
    draft.keep(mover.one, mover.other, change);
    if (change !== 0) useful++;
  }
  return useful;
}

/** Simulated annealing, cooled by the clock. Offers what it finds, and returns the best it saw. */
export function* anneal(run: Run, start: Board, { from, to, seconds }: Cooling): Steps<Board> {
  const { clock, random, best } = run;
  if (start.walks.length === 0) return start;
  const draft = new Draft(start, run.gentleLinks);
  const mover = new Mover(draft, random);
  const mix = new MoveMix();
  // Drawn once, as a logarithm for every move would cost as much as pricing it.
  const allowances = Float64Array.from({ length: 1 << 13 }, () => -Math.log(1 - random.next()));
  const bestPaths = draft.rows.map(({ path }) => path.slice());
  let bestCost = draft.cost;
  let offeredCost = bestCost;
  let offeredAt = -Infinity;

  const startedAt = clock.elapsed;
  for (let progress = 0; progress < 1; progress = (clock.elapsed - startedAt) / seconds) {
    const temperature = from * Math.exp(progress * Math.log(to / from));
    for (let kind = 0; kind < MOVE_KINDS.length; kind++) {
      const count = Math.ceil(BATCH * mix.shares[kind]);
      mix.record(
        kind,
        tryMoves(
          draft,
          mover,
          kind,
          count,
          allowances,
          random.below(allowances.length),
          temperature,
        ),
        count,
      );
      if (draft.cost >= bestCost) continue;
      bestCost = draft.cost;
      draft.rows.forEach(({ path }, row) => bestPaths[row].set(path));
    }
    clock.spend(BATCH * NANOSECONDS_PER_MOVE);

    if (bestCost < Math.min(offeredCost, best.cost) && clock.elapsed > offeredAt + 0.04) {
      best.offer(draft.toBoard(bestPaths));
      [offeredCost, offeredAt] = [bestCost, clock.elapsed];
    }
    yield;
  }
  const result = draft.toBoard(bestPaths);
  best.offer(result);
  return result;
}
