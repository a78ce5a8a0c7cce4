/** Takes one week of a relaxation to whole numbers, and leaves the later days as a mix. */
import type { Member } from '../../solver/columns/member';
import type { Relaxation } from '../../solver/columns/relaxation';
import type { Path } from '../../solver/model/walk';
import { QUICK } from '../../solver/rows/row-solver';
import type { Run, Steps } from '../../solver/run';

/** For each cell, as a share of a middling soft cost. */
const LEANING = { weakest: 0.005, strongest: 0.5, kept: 0.85, jitter: 0.5 };
const SHARE_BEFORE_FIXING = 0.8;
/** Fixing the last rows takes the dive this far past the rounds that its leaning grows over. */
const OVERRUN = 1.35;
const ROUNDS_BETWEEN_FIXES = 3;
const WHOLE = 0.995;
const MOST_UNSETTLED_ROWS = 1;
/** Rows that lean hard can all be whole before the price of an open shift has risen enough to fill it. */
const ROUNDS_TO_FILL = 12;

export interface WeekDivePlan {
  /** Members beyond these are copies of them, in other futures. */
  readonly rows: number;
  readonly weekDays: number;
  readonly mostRounds: number;
  /** The leaning grows faster, if it must, to end by this time. */
  readonly until: number;
  readonly mustsBroken: (paths: readonly Path[]) => number;
}

export interface DivedWeek {
  /** A legal path for each row. Only their weeks fit together. */
  readonly paths: Path[];
  /** False if time ran out while many rows were still mixed. */
  readonly isFinished: boolean;
  readonly rounds: number;
  readonly secondsPerRound: number;
}

/** The week that most of a member's weight is on, and one of the paths that begin with it. */
function leadingWeek({ columns }: Member, weekDays: number): { path: Path; weight: number } {
  const weights = new Map<string, number>();
  let leading = { path: columns[0].path, weight: -1 };
  for (const { path, weight: own, isOpen } of columns) {
    if (!isOpen) continue;
    const week = path.subarray(0, weekDays).join();
    const weight = (weights.get(week) ?? 0) + own;
    weights.set(week, weight);
    if (weight > leading.weight) leading = { path, weight };
  }
  return leading;
}

export function* diveOnWeek(
  { clock, random, model }: Run,
  relaxation: Relaxation,
  { rows, weekDays, mostRounds, until, mustsBroken }: WeekDivePlan,
): Steps<DivedWeek> {
  const { members } = relaxation;
  const leaders = (): { row: number; path: Path; weight: number }[] =>
    members.slice(0, rows).map((member, row) => ({ row, ...leadingWeek(member, weekDays) }));
  const fix = (row: number, path: Path): void => {
    for (let copy = row; copy < members.length; copy += rows) {
      for (let day = 0; day < weekDays; day++)
        members[copy].restrict(day, (option) => option === path[day]);
      // With a path that is known to be legal, no copy can be left without one.
      relaxation.include(members[copy], path);
    }
  };

  let secondsPerRound = relaxation.secondsPerRound;
  let [round, progress, waited, unfilled] = [0, 0, 0, 0];
  for (; clock.elapsed + secondsPerRound < until; round++) {
    const roundsLeft = (until - clock.elapsed) / secondsPerRound;
    progress += Math.max(1 / mostRounds, (OVERRUN - progress) / roundsLeft);
    const growth = Math.min(1, progress) * Math.log(LEANING.strongest / LEANING.weakest);
    const strength = model.scale.middle * LEANING.weakest * Math.exp(growth) * (1 - LEANING.kept);
    const startedAt = clock.elapsed;
    for (const member of members) {
      const jitter = 1 + LEANING.jitter * (random.next() - 0.5);
      member.lean(LEANING.kept, strength * jitter, weekDays);
    }
    yield* relaxation.quickRound();
    // One stall of the machine must not rush the rest of the dive.
    const seconds = Math.min(clock.elapsed - startedAt, 2 * secondsPerRound);
    secondsPerRound += 0.3 * (seconds - secondsPerRound);

    if (progress < SHARE_BEFORE_FIXING) continue;
    const leading = leaders();
    const mixed = leading.filter(({ weight }) => weight < WHOLE);
    if (mixed.length === 0) {
      if (mustsBroken(leading.map(({ path }) => path)) === 0 || ++unfilled > ROUNDS_TO_FILL) break;
      continue;
    }
    if (++waited % ROUNDS_BETWEEN_FIXES > 0) continue;
    const left = Math.min(roundsLeft, 2 * mostRounds - round);
    const count = Math.ceil((mixed.length * 5) / Math.max(5, left));
    for (const { row, path } of mixed.sort((a, b) => b.weight - a.weight).slice(0, count))
      fix(row, path);
    relaxation.restricted(QUICK);
  }
  const last = leaders();
  const unsettled = last.reduce((sum, { weight }) => sum + 1 - weight, 0);
  return {
    paths: last.map(({ path }) => path),
    isFinished: unsettled < MOST_UNSETTLED_ROWS,
    rounds: round,
    secondsPerRound,
  };
}
