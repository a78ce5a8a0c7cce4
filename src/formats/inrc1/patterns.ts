import type { DaySet } from '../../rules/day-set';
import { LONGEST_PATTERN } from '../../rules/fields';
import type { Rule } from '../../ward/ward';
import { wholeNumber, type Ids } from '../values';
import { weekdayNamed } from '../weekday';
import type { XmlElement } from '../xml';

const OFF: DaySet = { type: 'off' };
const WORK: DaySet = { type: 'work' };
const ANY: DaySet = { type: 'any' };

function daySetOf(shift: XmlElement, shiftIds: Ids): DaySet {
  if (shift.text === 'None') return OFF;
  if (shift.text === 'Any') return WORK;
  return { type: 'shifts', ids: [shiftIds.known(shift.text, shift)] };
}

/**
 * The competition charges "free, any, any" once if any of the later days is worked. That is one
 * of our patterns for each day that can be the first one worked.
 */
function alternatives(days: readonly DaySet[]): (readonly DaySet[])[] {
  const [first, ...later] = days;
  if (first !== OFF || later.length === 0 || later.some((day) => day !== WORK)) return [days];
  return later.map((_, firstWorked) => [
    OFF,
    ...later.map((_, day) => (day < firstWorked ? OFF : day === firstWorked ? WORK : ANY)),
  ]);
}

/** The parameters of the `pattern` rules that one `<Pattern>` stands for. */
export function readPattern(pattern: XmlElement, shiftIds: Ids): Rule['params'][] {
  const entries = pattern
    .all('PatternEntries', 'PatternEntry')
    .map((entry, place) => ({
      entry,
      index: wholeNumber(entry.attribute('index') ?? String(place), 'an index', entry),
    }))
    .sort((a, b) => a.index - b.index)
    .map(({ entry }) => entry);
  if (entries.length === 0 || entries.length > LONGEST_PATTERN)
    throw pattern.error(`A pattern has 1 to ${LONGEST_PATTERN} entries.`);
  const starts = entries.flatMap((entry, offset) => {
    const day = entry.one('Day');
    return day.text === 'Any' ? [] : (weekdayNamed(day.text, day) - (offset % 7) + 7) % 7;
  });
  if (new Set(starts).size > 1) throw pattern.error("The pattern's days do not follow each other.");
  const days = entries.map((entry) => daySetOf(entry.one('ShiftType'), shiftIds));
  return alternatives(days).map((alternative) => ({
    days: alternative,
    ...(starts.length > 0 && { firstWeekday: starts[0] }),
  }));
}

/** Once for each night with another shift in the next two days. The night is the shift called N. */
export function restAfterNightPatterns(shiftIds: readonly string[]): Rule['params'][] {
  const others = shiftIds.filter((id) => id !== 'N');
  if (others.length === 0 || others.length === shiftIds.length) return [];
  const night: DaySet = { type: 'shifts', ids: ['N'] };
  const other: DaySet = { type: 'shifts', ids: others };
  return [{ days: [night, other, ANY] }, { days: [night, { ...night, orOff: true }, other] }];
}
