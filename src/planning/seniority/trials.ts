import { checkPeriod, type Report, type Violation } from '../../rules/check';
import { kindNamed } from '../../rules/rule-kinds';
import { remembered } from '../../solver/numbering';
import { setCells } from '../../ward/edits/cells';
import { PeriodView, type PersonView } from '../../ward/period-view';
import type { Cell, Ward } from '../../ward/ward';
import { mustsAndCover } from '../must-rules';

export interface Trial {
  readonly person: PersonView;
  readonly day: number;
  readonly cell: Cell;
}

/** The Musts that are broken by more afterwards than before. */
function worsened(before: Report, after: Report): Violation[] {
  const totalLike = ({ violations }: Report, { ruleId, personId, lineId }: Violation): number =>
    violations
      .filter((v) => v.ruleId === ruleId && v.personId === personId && v.lineId === lineId)
      .reduce((sum, { amount }) => sum + amount, 0);
  return after.violations.filter(
    (violation) =>
      violation.priority === 'must' && totalLike(after, violation) > totalLike(before, violation),
  );
}

/** Tries changes to a roster against the rules' own checks. It knows nothing of the solver. */
export class Trials {
  readonly report: Report;
  private readonly ward: Ward;
  private readonly alone = new Map<PersonView, { ward: Ward; report: Report }>();
  private readonly known = new Map<string, Violation[]>();

  constructor(private readonly view: PeriodView) {
    this.ward = mustsAndCover(view.ward);
    this.report = this.check(this.ward, []);
  }

  /** The person's own Musts that the change would break. Far quicker than `together`. */
  own(trial: Trial): Violation[] {
    const { person, day, cell } = trial;
    return remembered(this.known, JSON.stringify([person.row, day, cell]), () => {
      const { ward, report } = remembered(this.alone, person, () => {
        const ward = this.wardOf(person);
        return { ward, report: this.check(ward, []) };
      });
      return worsened(report, this.check(ward, [trial]));
    });
  }

  /** What the changes do to the whole ward. */
  together(trials: readonly Trial[]): { broken: Violation[]; openShifts: number } {
    const report = this.check(this.ward, trials);
    return { broken: worsened(this.report, report), openShifts: report.openShifts };
  }

  private wardOf({ id, row }: PersonView): Ward {
    const { people, requests, rules } = this.ward;
    return {
      ...this.ward,
      people: [people[row]],
      requests: requests.filter(({ personId }) => personId === id),
      rules: rules.filter(
        ({ kind }) => !kindNamed(kind).acrossPeople && !kindNamed(kind).wardSubject,
      ),
    };
  }

  private check(ward: Ward, trials: readonly Trial[]): Report {
    const { dates, period } = this.view;
    const entries = trials.map(({ person, day, cell }) => ({
      personId: person.id,
      date: dates[day],
      cell,
    }));
    return checkPeriod(new PeriodView(setCells(ward, entries), period.id));
  }
}
