import { timeOfDay } from '../ward/clock';
import type { PeriodView, PersonView } from '../ward/period-view';
import type { Cell } from '../ward/ward';
import { isWeekendDay } from './weekends';

/** Fairness forgets a period that began longer ago than this. */
const REMEMBERED_DAYS = 366;

export type Measure = (view: PeriodView, person: PersonView) => number;

export const BURDENS = {
  nights: 'night shifts',
  weekends: 'weekend shifts',
  holidays: 'public holiday shifts',
} as const;
export type Burden = keyof typeof BURDENS;

export function isBurden(view: PeriodView, burden: Burden, cell: Cell, day: number): boolean {
  if (burden === 'weekends') return isWeekendDay(view, day) && view.isAtWork(cell);
  if (burden === 'holidays') return view.holiday(day) !== undefined && view.isAtWork(cell);
  return cell.some(({ shiftId }) => {
    const shift = view.shift(shiftId);
    return shift.kind !== 'leave' && timeOfDay(shift) === 'night';
  });
}

export function burdenCount(burden: Burden): Measure {
  return (view, { cells }) => cells.filter((cell, day) => isBurden(view, burden, cell, day)).length;
}

/**
 * A person's agreed time in post, less booked leave. An absence is not taken off, so that it does
 * not move everyone else's share. In a ward with no agreed hours at all, it is their days in post.
 */
export const presence: Measure = (view, person) => {
  if (view.ward.contracts.every(({ weeklyMinutes }) => weeklyMinutes === undefined))
    return person.daysInPost;
  let minutes = view.contractMinutes(person) ?? 0;
  for (const [day, leave] of person.leave)
    if (day >= 0 && leave.missed.length === 0) minutes -= leave.minutes;
  return Math.max(0, minutes);
};

export function divided(total: number, weights: readonly number[]): number[] {
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => (whole === 0 ? 0 : (total * weight) / whole));
}

export interface Share {
  readonly count: number;
  /** The person's part of what all of them had in the period. */
  readonly share: number;
  /** How far over their share they were in the past year's periods, or under if negative. */
  readonly carried: number;
}

/** Those with no weight, such as bank staff, stand outside: their share is what they have. */
function sharesIn(
  view: PeriodView,
  people: readonly PersonView[],
  measure: Measure,
  weightOf: Measure,
): Omit<Share, 'carried'>[] {
  const counts = people.map(({ row }) => measure(view, view.people[row]));
  const weights = people.map(({ row }) => weightOf(view, view.people[row]));
  const total = counts.reduce((sum, count, index) => sum + (weights[index] > 0 ? count : 0), 0);
  return divided(total, weights).map((share, index) => ({
    count: counts[index],
    share: weights[index] > 0 ? share : counts[index],
  }));
}

/** Each period is shared out among those then in post, so a new starter has nothing to make up. */
export function sharesOf(
  view: PeriodView,
  people: readonly PersonView[],
  measure: Measure,
  weightOf: Measure = presence,
): Share[] {
  const past = view.earlier
    .filter(({ period }) => view.dayOf(period.start) >= -REMEMBERED_DAYS)
    .map((earlier) => sharesIn(earlier, people, measure, weightOf));
  return sharesIn(view, people, measure, weightOf).map((now, index) => ({
    ...now,
    carried: past.reduce((sum, shares) => sum + shares[index].count - shares[index].share, 0),
  }));
}
