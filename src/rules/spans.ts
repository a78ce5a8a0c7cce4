import type { PeriodView } from '../ward/period-view';
import type { Limits } from './limits';

export function range(first: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
}

export const PER_CHOICES = { period: 'the period', week: 'each week, Monday to Sunday' } as const;
export type Per = keyof typeof PER_CHOICES;
export const PER_PHRASES: Record<Per, string> = { period: 'in the period', week: 'a week' };

export interface Span {
  /** The span's days within the period. */
  readonly days: number[];
  /** Its known days before the period, which count towards the limits too. */
  readonly earlierDays: number[];
  readonly limits: Limits;
}

/** A week with unknown days keeps its most, but cannot be held to its least. */
export function spansOf(view: PeriodView, per: Per, limits: Limits): Span[] {
  if (per === 'period') return [{ days: range(0, view.days), earlierDays: [], limits }];
  const spans: Span[] = [];
  for (let monday = -view.weekday(0); monday < view.days; monday += 7) {
    const isWhole = monday >= view.firstKnownDay && monday + 7 <= view.days;
    spans.push({
      days: range(Math.max(0, monday), Math.min(view.days, monday + 7)),
      earlierDays: range(Math.max(monday, view.firstKnownDay), 0),
      limits: isWhole ? limits : { max: limits.max },
    });
  }
  return spans;
}

/** The longest stretches of consecutive items that pass the test. */
export function runsOf<T>(items: readonly T[], test: (item: T) => boolean): T[][] {
  const runs: T[][] = [];
  let open: T[] | undefined;
  for (const item of items) {
    if (!test(item)) open = undefined;
    else if (open) open.push(item);
    else runs.push((open = [item]));
  }
  return runs;
}
