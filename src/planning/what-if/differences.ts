import { sentenceOf } from '../../rules/sentence';
import { dateLabel } from '../../ward/calendar';
import { lineName } from '../../ward/demand';
import { cellAt } from '../../ward/edits/cells';
import { haveSameShifts } from '../../ward/edits/publish';
import type { IsoDate, PersonId, Ward } from '../../ward/ward';

const LISTS = [
  'people',
  'demand',
  'leave',
  'requests',
  'preferences',
  'rules',
  'shifts',
  'skills',
  'contracts',
] as const;
type List = (typeof LISTS)[number];
type ItemOf<Name extends List> = NonNullable<Ward[Name]>[number];

const SETTINGS = {
  holidays: 'the public holidays',
  pay: 'the pay rates',
  timeZone: 'the time zone',
  makeUpHours: 'whether missed hours are made up',
} as const;

const nameOf = (ward: Ward, personId: PersonId): string | undefined =>
  ward.people.find(({ id }) => id === personId)?.name;

const WORDS: { [Name in List]: (ward: Ward, item: ItemOf<Name>) => string } = {
  people: (_, { name }) => name,
  demand: (ward, line) => `the demand for ${lineName(ward, line)}`,
  leave: (ward, { personId, first, last }) =>
    `leave for ${nameOf(ward, personId)}, ${[...new Set([first, last])].map(dateLabel).join(' to ')}`,
  requests: (ward, { personId, date }) =>
    `a request of ${nameOf(ward, personId)} for ${dateLabel(date)}`,
  preferences: (ward, { personId }) => `a standing preference of ${nameOf(ward, personId)}`,
  rules: (ward, rule) => `the rule “${sentenceOf(ward, rule).slice(0, -1)}”`,
  shifts: (_, { name }) => `the shift type ${name}`,
  skills: (_, { name }) => `the skill ${name}`,
  contracts: (_, { name }) => `the contract ${name}`,
};

/** The order of an object's fields depends on whether it was read from a file. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'object' && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

function differencesIn<Name extends List>(list: Name, ward: Ward, other: Ward): string[] {
  const byId = (items: readonly ItemOf<Name>[] = []) =>
    new Map(items.map((item) => [item.id, item]));
  const [ours, theirs] = [byId(ward[list]), byId(other[list])];
  const differences: string[] = [];
  for (const [id, item] of theirs) {
    const ourItem = ours.get(id);
    if (ourItem !== item && canonical(ourItem) !== canonical(item))
      differences.push(`${ourItem ? 'Changes' : 'Adds'} ${WORDS[list](other, item)}`);
  }
  // A person's leave and requests go with them, and that needs no saying.
  const goesWithOwner = (item: object): boolean =>
    'personId' in item && !other.people.some(({ id }) => id === item.personId);
  for (const [id, item] of ours)
    if (!theirs.has(id) && !goesWithOwner(item))
      differences.push(`Removes ${WORDS[list](ward, item)}`);
  return differences;
}

/** What `other` does to the ward's staff, demand, leave and rules, as `Adds Ann`. */
export function wardDifferences(ward: Ward, other: Ward): string[] {
  const settings = (Object.keys(SETTINGS) as (keyof typeof SETTINGS)[])
    .filter((setting) => canonical(ward[setting]) !== canonical(other[setting]))
    .map((setting) => `Changes ${SETTINGS[setting]}`);
  return [...LISTS.flatMap((list) => differencesIn(list, ward, other)), ...settings];
}

export interface RowDifference {
  readonly personId: PersonId;
  readonly name: string;
  /** For each date, whether the shifts differ. */
  readonly differs: readonly boolean[];
}

/** The people, in either ward, whose shifts differ on any of the dates. */
export function rosterDifferences(a: Ward, b: Ward, dates: readonly IsoDate[]): RowDifference[] {
  const people = new Map([...a.people, ...b.people].map(({ id, name }) => [id, name]));
  return [...people]
    .map(([personId, name]) => ({
      personId,
      name,
      differs: dates.map(
        (date) => !haveSameShifts(cellAt(a, { personId, date }), cellAt(b, { personId, date })),
      ),
    }))
    .filter(({ differs }) => differs.includes(true));
}
