import type { Board } from '../model/board';
import { QUICK } from '../rows/row-solver';
import type { Run, Steps } from '../run';
import type { Relaxation } from './relaxation';

/** For each cell, as a share of a middling soft cost. */
const WEAKEST_LEANING = 0.005;
const STRONGEST_LEANING = 0.5;
/** With this memory, a cell that only flickers gains little. */
const LEANING_KEPT = 0.85;
const SHARE_BEFORE_FIXING = 0.8;
/** Rows lean a little unevenly, which breaks ties between rows that are alike. */
const JITTER = 0.5;
const MOST_ROUNDS_BETWEEN_FIXES = 4;

/**
 * Takes a relaxation to whole numbers. Each round, every cell is made a little cheaper in
 * proportion to its recent weight, so that all rows commit together and any can still change its
 * mind. Rows that stay mixed are then fixed to their heaviest column, as in a classic dive. The
 * leaning grows over `rounds`.
 */
export function* dive(run: Run, relaxation: Relaxation, rounds: number): Steps<Board> {
  const { members } = relaxation;
  const { random, model } = run;
  const leans = run.uses('leaning');
  const weakest = WEAKEST_LEANING * model.scale.middle;
  const strongest = STRONGEST_LEANING * model.scale.middle;

  const firstFix = leans ? rounds * SHARE_BEFORE_FIXING : 0;
  let waited = 0;
  let best: Board | undefined;

  for (let round = 0; round < 2 * rounds + 20; round++) {
    const strength =
      weakest * Math.exp(Math.min(1, round / rounds) * Math.log(strongest / weakest));
    for (const member of leans ? members : []) {
      const jitter = 1 + JITTER * (random.next() - 0.5);
      member.lean(LEANING_KEPT, strength * (1 - LEANING_KEPT) * jitter);
    }
    const { saving } = yield* relaxation.quickRound();
    const residual = relaxation.master.residual();
    const mixed = members.filter((member) => member.heaviest().weight < 0.999);
    if (mixed.length === 0 && residual < 0.01) break;
    if (mixed.length <= members.length / 4 && round % 2 === 0)
      best = cheaper(best, relaxation.rounded());

    const isCalm = saving < 2 * strength && residual < 0.5;
    if (round < firstFix || !(isCalm || ++waited > MOST_ROUNDS_BETWEEN_FIXES)) continue;
    waited = 0;
    const ranked = mixed
      .map((member) => ({ member, rank: member.heaviest().weight + 0.05 * random.next() }))
      .sort((a, b) => b.rank - a.rank);
    // Enough at a time to be done within the rounds that are left.
    const count = Math.ceil((mixed.length * 5) / Math.max(5, 2 * rounds - round));
    for (const { member } of ranked.slice(0, count)) member.settle(member.heaviest());
    relaxation.restricted(QUICK);
  }
  return cheaper(best, relaxation.rounded());
}

function cheaper(one: Board | undefined, other: Board): Board {
  return one && one.cost() < other.cost() ? one : other;
}
