import { quoted, type Place } from './input-error';
import { isWardDate } from './value-schemas';

/** Also takes `-0`, which one published instance has, and `5.0`, which spreadsheets write. */
export function wholeNumber(text: string, what: string, place: Place, most = 1_000_000): number {
  const value = /^[+-]?\d+(\.0*)?$/.test(text) ? Number(text) : NaN;
  if (value >= 0 && value <= most) return Math.abs(value);
  throw place.error(`Expected ${what} from 0 to ${most}, but found ${quoted(text)}.`);
}

/** XML Schema lets a date end in a time zone, which does not change the day. */
export function isoDate(text: string, place: Place): string {
  const date = text.replace(/(Z|[+-]\d\d:\d\d)$/, '');
  if (isWardDate(date)) return date;
  throw place.error(`Expected a date such as 2010-01-31, but found ${quoted(text)}.`);
}

/** The ids that a file has declared, against which its later mentions are checked. */
export class Ids {
  private readonly ids: Set<string>;

  constructor(
    private readonly noun: string,
    items: readonly { readonly id: string }[] = [],
  ) {
    this.ids = new Set(items.map(({ id }) => id));
  }

  declare(id: string, place: Place): string {
    if (id === '') throw place.error(`A ${this.noun} has no id.`);
    if (this.ids.has(id)) throw place.error(`The ${this.noun} ${quoted(id)} is listed twice.`);
    this.ids.add(id);
    return id;
  }

  known(id: string, place: Place): string {
    if (!this.ids.has(id)) throw place.error(`There is no ${this.noun} ${quoted(id)}.`);
    return id;
  }
}

/** A file's name without its folders and extension. */
export function stemOf(fileName: string): string {
  return fileName.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '');
}
