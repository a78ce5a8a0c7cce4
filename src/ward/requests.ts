import { lastDateOf } from './calendar';
import type { PeriodView } from './period-view';
import type { Request } from './ward';

/** A standing preference gives way to leave, and to any dated request for the day. */
export function requestsOn(view: PeriodView): Request[] {
  const { ward, period, people, dates } = view;
  const last = lastDateOf(period);
  const dated = ward.requests.filter(({ date }) => date >= period.start && date <= last);
  if (!ward.preferences?.length) return dated;
  const taken = new Set(dated.map(({ personId, date }) => `${date} ${personId}`));
  const standing = ward.preferences.flatMap(({ weekdays, ...wish }) => {
    const person = people.find(({ id }) => id === wish.personId);
    return dates
      .filter(
        (date, day) =>
          weekdays.includes(view.weekday(day)) &&
          person?.isInPost(day) &&
          !person.leave.has(day) &&
          !taken.has(`${date} ${person.id}`),
      )
      .map((date) => ({ ...wish, id: `${wish.id}@${date}`, date }));
  });
  return [...dated, ...standing];
}
