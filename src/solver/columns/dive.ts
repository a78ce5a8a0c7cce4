import type { Board } from '../model/board';
import { QUICK } from '../rows/row-solver';
import type { Run, Steps } from '../run';
import { log, T } from '../tune';
import type { Member } from './member';
import type { Relaxation } from './relaxation';

/** How much of a member's weight takes one class of option on one day. */
export interface Flow {
  readonly member: Member;
  readonly offset: number;
  readonly isChosen: (option: number) => boolean;
  readonly share: number;
}

/** Each day's largest flow, by class while the classes are mixed and then by option. */
export function flowsOf(run: Run, member: Member, includesWhole: boolean): Flow[] {
  const { optionCount, rows } = run.model;
  const { classOf } = rows[member.row].machines[0];
  const used = member.columns.filter(({ weight, isOpen }) => weight > 0 && isOpen);
  const flows: Flow[] = [];
  if (used.length === 0 || (used.length === 1 && !includesWhole)) return flows;
  const shares = new Float64Array(optionCount);
  for (let offset = 0; offset < used[0].path.length; offset++) {
    for (const byClass of [true, false]) {
      let top = 0;
      shares.fill(0);
      for (const { path, weight } of used) {
        const key = byClass ? classOf[path[offset]] : path[offset];
        if ((shares[key] += weight) > shares[top]) top = key;
      }
      const isChosen = (option: number): boolean => (byClass ? classOf[option] : option) === top;
      const isOpenElsewhere = (): boolean =>
        member.cellCost
          .subarray(offset * optionCount, (offset + 1) * optionCount)
          .some((cost, option) => cost < Infinity && !isChosen(option));
      if (shares[top] < 1 - 1e-5 || (includesWhole && isOpenElsewhere())) {
        flows.push({ member, offset, isChosen, share: shares[top] });
        break;
      }
    }
  }
  return flows;
}

export function* dive(
  run: Run,
  relaxation: Relaxation,
  steps: number,
  cutoff: number,
): Steps<Board | undefined> {
  const { members } = relaxation;
  const mode = T('mode', 0);
  const noise = T('noise', 0.05);
  let step = 0;
  let perStep = 0;
  for (; ; step++) {
    const free = members.filter(({ isSettled }) => !isSettled);
    if (free.length === 0) break;
    if (mode === 0) {
      const ranked = free
        .map((member) => ({
          member,
          column: member.heaviest(),
          rank: member.heaviest().weight + noise * run.random.next(),
        }))
        .sort((a, b) => b.rank - a.rank);
      perStep = Math.ceil(members.length / steps);
      for (const { member, column } of ranked.slice(0, perStep)) member.settle(column);
    } else {
      const flows = free
        .flatMap((member) => flowsOf(run, member, mode === 2))
        .map((flow) => ({ flow, rank: flow.share + noise * run.random.next() }))
        .sort((a, b) => b.rank - a.rank);
      if (flows.length === 0) break;
      perStep = Math.max(1, Math.ceil((flows.length * T('frac', 3)) / steps));
      const theta = T('theta', 1);
      let fixed = 0;
      for (const { flow } of flows) {
        if (fixed >= perStep && flow.share < theta) continue;
        if (
          !flow.member.columns.some(
            ({ weight, isOpen, path }) => isOpen && weight > 0 && flow.isChosen(path[flow.offset]),
          )
        )
          continue;
        flow.member.restrict(flow.offset, flow.isChosen);
        fixed++;
      }
    }
    relaxation.restricted(QUICK);
    let value = 0;
    for (let round = 0; round < T('rounds', 3); round++) {
      const result = yield* relaxation.quickRound();
      value = result.value;
      if (result.saving < T('sav', 0.3) * run.model.scale.small) break;
    }
    if (T('log', 0) > 1 && step % 5 === 0) log(' step', step, run.clock.elapsed, value, perStep);
    if (relaxation.master.isExact && value > cutoff + run.model.scale.large * 10) return undefined;
  }
  log('dive steps', step);
  return relaxation.rounded();
}
