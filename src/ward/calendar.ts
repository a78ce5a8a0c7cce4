import type { IsoDate, Period } from './ward';

const DAY_MS = 86_400_000;

/** Monday is 0, as everywhere in Wardplan. */
export const WEEKDAY_NAMES = [
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Sunday',
] as const;
const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const dayNumber = (date: IsoDate): number => Date.parse(date) / DAY_MS;

export function isIsoDate(text: string): boolean {
  return (
    /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(dayNumber(text)) && addDays(text, 0) === text
  );
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date((dayNumber(date) + days) * DAY_MS).toISOString().slice(0, 10);
}

export function daysBetween(from: IsoDate, to: IsoDate): number {
  return dayNumber(to) - dayNumber(from);
}

export function weekdayOf(date: IsoDate): number {
  return (new Date(date).getUTCDay() + 6) % 7;
}

export function datesOf({ start, days }: Pick<Period, 'start' | 'days'>): IsoDate[] {
  return Array.from({ length: days }, (_, day) => addDays(start, day));
}

export function lastDateOf({ start, days }: Pick<Period, 'start' | 'days'>): IsoDate {
  return addDays(start, days - 1);
}

/** As `Mon 1 Mar`. */
export function dateLabel(date: IsoDate): string {
  const month = MONTH_NAMES[Number(date.slice(5, 7)) - 1];
  return `${WEEKDAY_NAMES[weekdayOf(date)].slice(0, 3)} ${Number(date.slice(8))} ${month}`;
}
