import { wholeOf } from '../model/part';
import { THOROUGH } from '../rows/row-solver';
import type { Run, Steps } from '../run';
import { branchAndPrice } from './branch-and-price';
import { dive } from './dive';
import { Relaxation } from './relaxation';

const ROUNDS = 30;

/** The shortest way to a proven optimum, for problems with few free days or few changes to make. */
export function* solveToProof(run: Run): Steps {
  const { best, clock, model } = run;
  if (model.rows.length === 0) return best.prove(best.cost);
  const relaxation = yield* Relaxation.of(run, best.board(), wholeOf(model));
  for (let attempt = 1; ; attempt++) {
    yield* relaxation.approach(ROUNDS * attempt, 0.3 / attempt, clock.elapsed + 0.3 * clock.left);
    best.prove((yield* relaxation.provingRound(THOROUGH, 0)).floor);
    yield;
    const saved = relaxation.save();
    const rounds = Math.max(
      5,
      Math.min(ROUNDS * attempt, clock.left / (3 * relaxation.secondsPerRound)),
    );
    best.offer(yield* dive(run, relaxation, rounds));
    yield;
    relaxation.restore(saved);
    if (run.highs && attempt >= 2) break;
  }
  relaxation.useSimplex(run.highs);
  try {
    yield* branchAndPrice(run, relaxation, (floor) => best.prove(Math.min(floor, best.cost)));
  } finally {
    relaxation.dispose();
  }
}
