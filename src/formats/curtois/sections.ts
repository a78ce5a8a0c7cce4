import type { TextFile } from '../decode';
import { placeIn, quoted, type Place } from '../input-error';

const SECTIONS = [
  'HORIZON',
  'SHIFTS',
  'STAFF',
  'DAYS_OFF',
  'SHIFT_ON_REQUESTS',
  'SHIFT_OFF_REQUESTS',
  'COVER',
] as const;
type Section = (typeof SECTIONS)[number];
const REQUIRED: readonly Section[] = ['HORIZON', 'SHIFTS', 'STAFF', 'COVER'];

export interface Line {
  readonly fields: readonly string[];
  readonly place: Place;
}

export type Sections = Readonly<Record<Section, readonly Line[]>>;

export function isCurtoisInstance(text: string): boolean {
  return /^[ \t"]*SECTION_(HORIZON|SHIFTS|STAFF)\b/im.test(text);
}

/** A spreadsheet that saves the file may quote fields, pad lines and change the separator. */
function fieldsOf(text: string): string[] {
  const uncommented = text.replace(/(^|[\s"])#.*/, '');
  const fields = uncommented
    .split(/[,;]/.test(uncommented) ? /[,;]/ : /(?<=\S.*)\t/)
    .map((field) => field.trim().replace(/^"(.*)"$/, '$1'));
  return fields.slice(0, fields.findLastIndex((field) => field !== '') + 1);
}

export function readSections({ name, text }: TextFile): Sections {
  const found = new Map<Section, Line[]>();
  let open: Line[] | undefined;
  for (const [index, line] of text.split('\n').entries()) {
    const fields = fieldsOf(line);
    if (fields.length === 0) continue;
    const place = placeIn(name, `line ${index + 1}`);
    const heading = /^SECTION_(.*)/.exec(fields[0].toUpperCase())?.[1];
    if (heading === undefined) {
      if (!open) throw place.error(`Expected a section, but found ${quoted(line)}.`);
      open.push({ fields, place });
      continue;
    }
    const section = SECTIONS.find((known) => known === heading);
    if (!section) throw place.error(`There is no section ${quoted(fields[0])} in this format.`);
    if (found.has(section)) throw place.error(`SECTION_${section} comes twice.`);
    found.set(section, (open = []));
  }
  const missing = REQUIRED.find((section) => !found.get(section)?.length);
  if (missing) throw placeIn(name, `SECTION_${missing}`).error('The section is missing or empty.');
  const lines = SECTIONS.map((section) => [section, found.get(section) ?? []]);
  return Object.fromEntries(lines) as Sections;
}

/** The line's fields, of which the last `optional` may be left out. */
export function fieldsNamed(
  { fields, place }: Line,
  names: string,
  optional = 0,
): readonly string[] {
  const count = names.split(',').length;
  if (fields.length <= count && fields.length >= count - optional) return fields;
  throw place.error(`Expected ${count} values (${names}), but found ${fields.length}.`);
}

/** The items of a field such as `E|L`. */
export function itemsOf(field = ''): string[] {
  return field
    .split('|')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
