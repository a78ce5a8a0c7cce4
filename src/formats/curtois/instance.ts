import { MOST_WEIGHT } from '../../rules/price';
import { datesOf } from '../../ward/calendar';
import type { Need, Person, Request, Ward } from '../../ward/ward';
import {
  benchmarkWard,
  bindingLimits,
  demandLine,
  FIRST_MONDAY,
  MUST,
  RuleBook,
  weighted,
} from '../benchmark-ward';
import type { TextFile } from '../decode';
import { quoted, type Place } from '../input-error';
import { Ids, stemOf, wholeNumber } from '../values';
import { MOST } from '../value-schemas';
import { fieldsNamed, itemsOf, readSections, type Line, type Sections } from './sections';

/** What the later sections refer to. */
interface Known {
  readonly dates: readonly string[];
  readonly shiftIds: Ids;
  readonly personIds: Ids;
  readonly shiftMinutes: ReadonlyMap<string, number>;
}

/** The weights of nearly every cover line. A line with others carries its own. */
const USUAL_WEIGHTS = { under: 100, over: 1 };

const dayIn = ({ dates }: Known, text: string, place: Place): number =>
  wholeNumber(text, 'a day', place, dates.length - 1);
const weightOf = (text: string, place: Place): number =>
  wholeNumber(text, 'a weight', place, MOST_WEIGHT);

function readHorizon([line, extra]: readonly Line[]): number {
  if (extra) throw extra.place.error('The horizon is a single number.');
  const days = wholeNumber(fieldsNamed(line, 'days')[0], 'a number of days', line.place, MOST.days);
  if (days === 0) throw line.place.error('The horizon has no days.');
  return days;
}

function addSuccessions(book: RuleBook, lines: readonly Line[], { shiftIds }: Known): void {
  const byBanned = new Map<string, { after: string[]; banned: string[] }>();
  for (const { fields, place } of lines) {
    const banned = itemsOf(fields[2]).map((id) => shiftIds.known(id, place));
    if (banned.length === 0) continue;
    const key = banned.toSorted().join('|');
    byBanned.set(key, { after: [...(byBanned.get(key)?.after ?? []), fields[0]], banned });
  }
  for (const params of byBanned.values()) book.add('succession', params, MUST);
}

function addLimitsOf(book: RuleBook, person: Person, line: Line, known: Known): void {
  const { place } = line;
  const days = known.dates.length;
  const [, caps, ...numbers] = fieldsNamed(
    line,
    'id, shift caps, most minutes, least minutes, longest run, shortest run, shortest time off, most weekends',
  );
  const [maxMinutes, minMinutes, maxRun, minRun, minOff, maxWeekends] = numbers.map((text) =>
    wholeNumber(text, 'a number', place, 1e9),
  );
  const mostMinutes = days * Math.max(...known.shiftMinutes.values());
  const limits = [
    [
      'hours',
      { per: 'period' },
      bindingLimits({ min: minMinutes, max: maxMinutes }, 0, mostMinutes),
    ],
    ['run-length', { of: { type: 'work' } }, bindingLimits({ min: minRun, max: maxRun }, 1, days)],
    ['run-length', { of: { type: 'off' } }, bindingLimits({ min: minOff }, 1, days)],
    [
      'weekend-count',
      { weekend: 'sat-sun' },
      bindingLimits({ max: maxWeekends }, 0, Math.floor((days + 1) / 7)),
    ],
  ] as const;
  for (const [kind, params, limit] of limits) book.addLimits(kind, params, limit, MUST, [person]);

  for (const cap of itemsOf(caps)) {
    const [id, count, ...extra] = cap.split('=').map((part) => part.trim());
    if (count === undefined || extra.length > 0)
      throw place.error(`Expected a shift cap such as D=14, but found ${quoted(cap)}.`);
    const minutes = known.shiftMinutes.get(known.shiftIds.known(id, place));
    const mostThatFit = minutes ? Math.min(days, Math.floor(maxMinutes / minutes)) : days;
    const limit = bindingLimits({ max: wholeNumber(count, 'a shift cap', place) }, 0, mostThatFit);
    const params = { of: { type: 'shifts', ids: [id] }, per: 'period' };
    book.addLimits('shift-count', params, limit, MUST, [person]);
  }
}

function* readRequests(sections: Sections, known: Known): Generator<Omit<Request, 'id'>> {
  for (const { fields, place } of sections.DAYS_OFF) {
    const personId = known.personIds.known(fields[0], place);
    for (const day of new Set(fields.slice(1).map((text) => dayIn(known, text, place))))
      yield { personId, date: known.dates[day], wish: 'against', ...MUST };
  }
  const lists = [
    ['for', sections.SHIFT_ON_REQUESTS],
    ['against', sections.SHIFT_OFF_REQUESTS],
  ] as const;
  for (const [wish, lines] of lists) {
    for (const line of lines) {
      const [person, day, shift, weight] = fieldsNamed(line, 'person, day, shift, weight');
      yield {
        personId: known.personIds.known(person, line.place),
        date: known.dates[dayIn(known, day, line.place)],
        wish,
        shiftId: known.shiftIds.known(shift, line.place),
        ...weighted(weightOf(weight, line.place)),
      };
    }
  }
}

/** Each shift's need on each day. A day that is not listed has no need and no limit. */
function readCover(lines: readonly Line[], known: Known): Map<string, Need[]> {
  const unlisted: Need = { min: 0 };
  const needs = new Map(
    [...known.shiftMinutes.keys()].map((id) => [id, known.dates.map(() => unlisted)]),
  );
  for (const line of lines) {
    const { place } = line;
    const [dayText, shift, count, under, over] = fieldsNamed(
      line,
      'day, shift, requirement, weight for under, weight for over',
    );
    const day = dayIn(known, dayText, place);
    const row = needs.get(known.shiftIds.known(shift, place))!;
    if (row[day] !== unlisted) throw place.error(`Day ${day} already has cover for ${shift}.`);
    const wanted = wholeNumber(count, 'a requirement', place, MOST.staffOnShift);
    const [underWeight, overWeight] = [weightOf(under, place), weightOf(over, place)];
    row[day] = {
      min: 0,
      preferred: wanted,
      max: wanted,
      ...(underWeight !== USUAL_WEIGHTS.under && { underWeight }),
      ...(overWeight !== USUAL_WEIGHTS.over && { overWeight }),
    };
  }
  // The format has no end mark, so this is the only sign of a file that was cut short.
  if ([...needs.values()].every((row) => row.at(-1) === unlisted)) {
    const cause = `The cover stops before day ${known.dates.length - 1}. If the file is whole, add a line for that day.`;
    throw lines[lines.length - 1].place.error(cause);
  }
  return needs;
}

/** The text format of Curtois and Qu (2014). */
export function readCurtoisInstance(file: TextFile): Ward {
  const sections = readSections(file);
  const name = stemOf(file.name);
  const period = { id: 'horizon', name, start: FIRST_MONDAY, days: readHorizon(sections.HORIZON) };
  const shiftIds = new Ids('shift type');
  const shifts = sections.SHIFTS.map((line) => {
    const [id, minutes] = fieldsNamed(line, 'id, minutes, shifts that cannot follow', 1);
    const paidMinutes = wholeNumber(minutes, 'a length in minutes', line.place, MOST.shiftMinutes);
    return { id: shiftIds.declare(id, line.place), name: id, paidMinutes };
  });
  const personIds = new Ids('person');
  const people = sections.STAFF.map(({ fields: [id], place }) => ({
    id: personIds.declare(id, place),
    name: id,
    skillIds: [],
  }));
  const shiftMinutes = new Map(shifts.map(({ id, paidMinutes }) => [id, paidMinutes]));
  const known = { dates: datesOf(period), shiftIds, personIds, shiftMinutes };

  const book = new RuleBook(people);
  book.add('cover', { level: 'preferred' }, weighted(USUAL_WEIGHTS.under));
  book.add('cover', { level: 'maximum' }, weighted(USUAL_WEIGHTS.over));
  book.add('requests', {}, MUST);
  addSuccessions(book, sections.SHIFTS, known);
  people.forEach((person, index) => addLimitsOf(book, person, sections.STAFF[index], known));

  return benchmarkWard(
    {
      name,
      benchmark: { family: 'curtois', instance: name },
      shifts,
      people,
      requests: [...readRequests(sections, known)],
      demand: [...readCover(sections.COVER, known)].map(([shiftId, needs]) =>
        demandLine({ shiftId }, period.start, needs),
      ),
      rules: book.toRules(),
      periods: [period],
    },
    file.name,
  );
}
