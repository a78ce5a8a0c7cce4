import { WEEKDAY_NAMES } from '../ward/calendar';
import { quoted, type Place } from './input-error';

/** From `Mon` or `Monday`; -1 for any other text. */
export function weekdayIndex(text: string): number {
  return WEEKDAY_NAMES.findIndex((name) =>
    [name, name.slice(0, 3)].some((spelling) => spelling.toLowerCase() === text.toLowerCase()),
  );
}

export function weekdayNamed(text: string, place: Place): number {
  const weekday = weekdayIndex(text);
  if (weekday < 0) throw place.error(`Expected a day of the week, but found ${quoted(text)}.`);
  return weekday;
}
