import { checkPeriod } from '../../rules/check';
import { gridFrom } from '../../rules/compile';
import type { Solution } from '../../solver/problem';
import { PeriodView } from '../../ward/period-view';
import { withGrid } from '../../ward/roster';
import type { ChangePrice } from './change-prices';
import { WINDOWS, type Change, type RepairOption } from './repair-job';
import type { Situation } from './situation';

const MOST_OPTIONS = 5;

export interface Candidate extends Pick<
  RepairOption,
  'ward' | 'report' | 'changes' | 'skillChanges' | 'window'
> {
  readonly solution: Solution;
  /** The price of the Musts that it breaks, open shifts included. */
  readonly musts: number;
  /** The soft cost, unless that is set aside, plus the upset of its changes. */
  readonly score: number;
  /** The rows changed, other than the absent people's own. */
  readonly rows: readonly number[];
}

function leastBy(
  candidates: readonly Candidate[],
  ...keys: ((candidate: Candidate) => number)[]
): Candidate[] {
  return candidates.toSorted(
    (a, b) => keys.map((key) => key(a) - key(b)).find((difference) => difference !== 0) ?? 0,
  );
}

/** Every repair found so far, and the few that are worth showing. */
export class Shortlist {
  private readonly candidates: Candidate[] = [];
  /** What `fewest` was when that was proven. */
  private proven: Candidate | undefined;

  /** `unrepaired` calls nobody in. */
  constructor(
    private readonly situation: Situation,
    private readonly price: ChangePrice,
    unrepaired: Solution,
  ) {
    this.candidates.push(this.describe(unrepaired));
  }

  get unrepaired(): Candidate {
    return this.candidates[0];
  }

  get fewest(): Candidate {
    return leastBy(
      this.candidates,
      ({ musts }) => musts,
      ({ changes }) => changes.length,
      ({ score }) => score,
    )[0];
  }

  add(solution: Solution): Candidate {
    const known = this.candidates.find((other) =>
      other.solution.every((option, cell) => option === solution[cell]),
    );
    const candidate = known ?? this.describe(solution);
    if (!known && candidate.changes.length <= (this.situation.request.mostChanges ?? Infinity))
      this.candidates.push(candidate);
    return candidate;
  }

  proveFewest(): void {
    this.proven = this.fewest;
  }

  options(): RepairOption[] {
    const { fewest, unrepaired, proven } = this;
    const sound = this.candidates.filter(({ musts }) => musts <= fewest.musts);
    const best = this.situation.request.emergency
      ? undefined
      : leastBy(
          sound,
          ({ report }) => report.cost,
          ({ score }) => score,
        )[0];
    // An option that only adds changes of skill to the unrepaired roster stands in for it.
    const open =
      fewest.changes.length <= unrepaired.changes.length && fewest.musts < unrepaired.musts
        ? fewest
        : unrepaired;
    const chosen = new Set([fewest, best ?? fewest, open]);
    for (const candidate of leastBy(sound, ({ score }) => score)) {
      // It must spare someone whom each option so far would disturb.
      const repeats = (other: Candidate): boolean =>
        (other.rows.length > 0 || candidate.rows.length === 0) &&
        other.rows.every((row) => candidate.rows.includes(row));
      if (chosen.size < MOST_OPTIONS && ![...chosen].some(repeats)) chosen.add(candidate);
    }
    return leastBy(
      [...chosen],
      ({ musts }) => musts,
      ({ score }) => score,
    ).map((candidate) => {
      const { ward, report, changes, skillChanges, window, musts } = candidate;
      return {
        ward,
        report,
        changes,
        skillChanges,
        window,
        isFewest: candidate === fewest,
        fewestProven: musts === proven?.musts && changes.length === proven.changes.length,
        isBestQuality: candidate === best,
        leavesOpen: candidate === open,
      };
    });
  }

  private describe(solution: Solution): Candidate {
    const { situation } = this;
    const { view, options, current, request } = situation;
    const ward = withGrid(situation.ward, request.periodId, gridFrom(options, view.days, solution));
    const report = checkPeriod(new PeriodView(ward, request.periodId));
    const changes: Change[] = [];
    const skillChanges: Change[] = [];
    const rows = new Set<number>();
    let score = request.emergency ? 0 : report.cost;
    solution.forEach((option, cell) => {
      if (option === current[cell]) return;
      const [row, day] = [Math.floor(cell / view.days), cell % view.days];
      const personId = view.people[row].id;
      const isChange = situation.isChange(row, day, option);
      (isChange ? changes : skillChanges).push({
        personId,
        day,
        from: options[current[cell]],
        to: options[option],
      });
      if (isChange && !request.absences.some((absence) => absence.personId === personId))
        rows.add(row);
      score += this.price(row, day, option);
    });
    const window =
      WINDOWS.find((name) => changes.every(({ day }) => situation.daysOf(name).includes(day))) ??
      'whole';
    return {
      solution,
      ward,
      report,
      changes,
      skillChanges,
      window,
      score,
      rows: [...rows],
      musts: report.objective - report.cost,
    };
  }
}
