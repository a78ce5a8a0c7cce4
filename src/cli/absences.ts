import { InputError, quoted } from '../formats/input-error';
import { datesOf, lastDateOf } from '../ward/calendar';
import type { Absence } from '../ward/edits/absences';
import { sameText } from '../ward/edits/items';
import { periodById } from '../ward/roster';
import type { IsoDate, PersonId } from '../ward/ward';
import type { Input } from './input';

/** An ISO date, or an index from 0. `flag` is the argument as typed, for the message. */
export function readDay({ ward, periodId }: Input, text: string, flag: string): IsoDate {
  const period = periodById(ward, periodId);
  const date = datesOf(period).find(
    (date, day) => date === text.trim() || (/^\s*\d+\s*$/.test(text) && Number(text) === day),
  );
  if (date) return date;
  throw new InputError(
    flag,
    undefined,
    `${quoted(text)} is not a day of the period. Give 0 to ${period.days - 1}, or ${period.start} to ${lastDateOf(period)}.`,
  );
}

/** An id, or else a name. */
export function readPerson({ ward }: Input, text: string, flag: string): PersonId {
  const byId = ward.people.filter(({ id }) => id === text);
  const matches =
    byId.length > 0
      ? byId
      : ward.people.filter(({ name }) => sameText(name.normalize(), text.trim().normalize()));
  if (matches.length === 1) return matches[0].id;
  const ids = matches.map(({ id }) => quoted(id)).join(', ');
  throw new InputError(
    flag,
    undefined,
    matches.length === 0
      ? `${ward.name} has nobody called ${quoted(text)}.`
      : `Several people are called ${quoted(text)}. Give one of the ids ${ids}.`,
  );
}

/** `PERSON:FIRST` or `PERSON:FIRST..LAST`. */
export function readAbsence(input: Input, text: string): Absence {
  const flag = `--absent ${text}`;
  const [, person, firstText, lastText] = /^(.+):([^:.]+)(?:\.\.([^:.]+))?$/.exec(text) ?? [];
  if (person === undefined)
    throw new InputError(flag, undefined, 'Give PERSON:DAY, or PERSON:FIRST..LAST.');
  const [first, last] = [firstText, lastText ?? firstText].map((day) => readDay(input, day, flag));
  if (last < first) throw new InputError(flag, undefined, 'The last day is before the first.');
  return { personId: readPerson(input, person, flag), first, last };
}
