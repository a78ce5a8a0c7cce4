import { weekdayOf } from '../calendar';
import { BEST_SCORE, usualScore, type Score } from '../seniority';
import type { IsoDate, PersonId, Request, ShiftId, Strength, Ward } from '../ward';
import { newId } from './items';

/** One day's score for every shift that is work. */
export type DayScores = ReadonlyMap<ShiftId, Score>;
type Wish = Omit<Request, 'date'>;

/** By score. A third choice weighs twice a second, as it does in an allocation. */
const STRENGTHS: readonly Strength[] = [
  { priority: 'must' },
  { priority: 'medium', weight: 400 },
  { priority: 'low' },
];

/** A day that is scored alike throughout needs only one. */
function wishesFor(personId: PersonId, scores: DayScores): Wish[] {
  const distinct = [...new Set(scores.values())];
  const scored =
    distinct.length === 1
      ? [{ about: {}, score: distinct[0] }]
      : [...scores].map(([shiftId, score]) => ({ about: { shiftId }, score }));
  return scored
    .filter(({ score }) => score < BEST_SCORE)
    .map(({ about, score }) => ({
      id: newId(),
      personId,
      wish: 'against',
      ...about,
      ...STRENGTHS[score],
    }));
}

function isScore(wish: Wish, personId: PersonId, scores: DayScores): boolean {
  return (
    wish.personId === personId &&
    (wish.wish === 'against' || wish.weight === 0) &&
    (wish.shiftId === undefined || scores.has(wish.shiftId))
  );
}

/** Rewrites the person's standing preferences against work on that weekday. */
export function setUsualAvailability(
  ward: Ward,
  personId: PersonId,
  weekday: number,
  scores: DayScores,
): Ward {
  const kept = (ward.preferences ?? [])
    .map((one) =>
      isScore(one, personId, scores)
        ? { ...one, weekdays: one.weekdays.filter((other) => other !== weekday) }
        : one,
    )
    .filter(({ weekdays }) => weekdays.length > 0);
  const added = wishesFor(personId, scores).map((wish) => ({ ...wish, weekdays: [weekday] }));
  return { ...ward, preferences: [...kept, ...added] };
}

/** Rewrites the person's requests against work on that date. */
export function setAvailability(
  ward: Ward,
  personId: PersonId,
  date: IsoDate,
  scores: DayScores,
): Ward {
  const kept = ward.requests.filter((one) => one.date !== date || !isScore(one, personId, scores));
  const hasOther = kept.some((one) => one.date === date && one.personId === personId);
  const isUsual = [...scores].every(
    ([shiftId, score]) => score === usualScore(ward, personId, weekdayOf(date), shiftId),
  );
  if (isUsual && !hasOther) return { ...ward, requests: kept };
  const wishes = wishesFor(personId, scores);
  // Only a dated request sets the usual week aside, so a day of first choices gets a weightless one.
  if (wishes.length === 0 && !hasOther)
    wishes.push({ id: newId(), personId, wish: 'for', priority: 'low', weight: 0 });
  return { ...ward, requests: [...kept, ...wishes.map((wish) => ({ ...wish, date }))] };
}
