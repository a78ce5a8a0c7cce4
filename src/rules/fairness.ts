import { balanceOf, minutesOver } from '../ward/balance';
import type { PeriodView, PersonView } from '../ward/period-view';
import { burdenCount, sharesOf, type Measure, type Share } from './shares';
import { askedCount, grantedShares } from './wishes';

export interface Fairness {
  readonly person: PersonView;
  readonly nights: Share;
  /** Saturdays and Sundays worked. */
  readonly weekends: Share;
  readonly holidays: Share;
  /** In minutes over the contract. */
  readonly overtime: Share;
  /** The count is of those granted. Standing preferences are included. */
  readonly requests: Share & { readonly asked: number };
  /** Minutes over the contract that the person brings into the period, or under if negative. */
  readonly balance: number;
}

const overtimeMinutes: Measure = (view, person) => Math.max(0, minutesOver(view, person));

/** For each person, in the ward's order. Shares follow contract and time in post. */
export function fairnessOf(view: PeriodView): Fairness[] {
  const [nights, weekends, holidays, overtime] = [
    burdenCount('nights'),
    burdenCount('weekends'),
    burdenCount('holidays'),
    overtimeMinutes,
  ].map((measure) => sharesOf(view, view.people, measure));
  const granted = grantedShares(view, view.people);
  return view.people.map((person, row) => ({
    person,
    nights: nights[row],
    weekends: weekends[row],
    holidays: holidays[row],
    overtime: overtime[row],
    requests: { ...granted[row], asked: askedCount(view, person) },
    balance: balanceOf(view, person),
  }));
}
