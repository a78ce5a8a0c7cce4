import type { PeriodView, PersonView } from './period-view';

/** Paid time over the contract in one period, or under if negative. Nothing with no agreed hours. */
export function minutesOver(view: PeriodView, person: PersonView): number {
  const agreed = view.contractMinutes(person);
  return agreed === undefined ? 0 : view.totalMinutes(person, [...view.dates.keys()]) - agreed;
}

/**
 * What a person brings into the period. It is worked out from the earlier rosters, so that a late
 * change to one of them is not lost.
 */
export function balanceOf(view: PeriodView, { row, balance }: PersonView): number {
  const stated = balance && balance.before <= view.period.start ? balance : undefined;
  return view.earlier
    .filter(({ period }) => !stated || period.start >= stated.before)
    .reduce(
      (sum, earlier) => sum + minutesOver(earlier, earlier.people[row]),
      stated?.minutes ?? 0,
    );
}
