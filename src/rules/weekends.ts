import type { PeriodView } from '../ward/period-view';
import { choiceField, type Field } from './fields';
import { range } from './spans';

const WEEKENDS = {
  'sat-sun': { label: 'Saturday and Sunday', firstWeekday: 5, length: 2 },
  'fri-sun': { label: 'Friday to Sunday', firstWeekday: 4, length: 3 },
  'fri-sat': { label: 'Friday and Saturday', firstWeekday: 4, length: 2 },
  'sat-mon': { label: 'Saturday to Monday', firstWeekday: 5, length: 3 },
  'fri-mon': { label: 'Friday to Monday', firstWeekday: 4, length: 4 },
} as const;
export type Weekend = keyof typeof WEEKENDS;

export const weekendField: Field<Weekend> = choiceField(
  'A weekend is',
  Object.fromEntries(Object.entries(WEEKENDS).map(([key, { label }]) => [key, label])) as Record<
    Weekend,
    string
  >,
);

export function weekendLength(weekend: Weekend): number {
  return WEEKENDS[weekend].length;
}

/** Empty for the usual weekend, which needs no explaining. */
export function weekendNote(weekend: Weekend): string {
  return weekend === 'sat-sun' ? '' : ` (${WEEKENDS[weekend].label})`;
}

/** A day's place in its weekend from 0, or -1 on other days. */
export function placeInWeekend(view: PeriodView, weekend: Weekend, day: number): number {
  const { firstWeekday, length } = WEEKENDS[weekend];
  const place = (view.weekday(day) - firstWeekday + 7) % 7;
  return place < length ? place : -1;
}

/** As `placeInWeekend`, but -1 too where part of the weekend is unknown or after the period. */
export function placeInWholeWeekend(view: PeriodView, weekend: Weekend, day: number): number {
  const place = placeInWeekend(view, weekend, day);
  const first = day - place;
  return first >= view.firstKnownDay && first + weekendLength(weekend) <= view.days ? place : -1;
}

/** The days of each weekend that is known from start to end, history included. */
export function wholeWeekends(view: PeriodView, weekend: Weekend): number[][] {
  return range(view.firstKnownDay, view.days)
    .filter((day) => placeInWholeWeekend(view, weekend, day) === 0)
    .map((first) => range(first, first + weekendLength(weekend)));
}

export function endsInPeriod(days: readonly number[]): boolean {
  return days[days.length - 1] >= 0;
}

export function isWeekendDay(view: PeriodView, day: number): boolean {
  return placeInWeekend(view, 'sat-sun', day) >= 0;
}
