import type { Contract, Person, PersonId, Rule, Skill, Ward } from '../ward';
import { newId, withItem, withNamedItem, withoutItem, withoutKeys, withTrimmedName } from './items';

/** One name a line. From pasted spreadsheet rows, the first filled column is taken. */
export function namesIn(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim().split('\t')[0].trim())
    .filter((name) => name !== '');
}

export function addPeople(
  ward: Ward,
  names: readonly string[],
  terms: Pick<Person, 'contractId' | 'skillIds'>,
): Ward {
  const added = names.map((name) => withTrimmedName({ id: newId(), name, ...terms }, 'person'));
  return { ...ward, people: [...ward.people, ...added] };
}

export function putPerson(ward: Ward, person: Person): Ward {
  return { ...ward, people: withItem(ward.people, withTrimmedName(person, 'person')) };
}

export function movePerson(ward: Ward, personId: PersonId, places: number): Ward {
  const from = ward.people.findIndex(({ id }) => id === personId);
  const to = from + places;
  if (from < 0 || to < 0 || to >= ward.people.length) return ward;
  return { ...ward, people: ward.people.toSpliced(from, 1).toSpliced(to, 0, ward.people[from]) };
}

function withoutPersonInScope(rule: Rule, personId: PersonId): Rule[] {
  if (rule.scope.type !== 'people' || !rule.scope.ids.includes(personId)) return [rule];
  const ids = rule.scope.ids.filter((id) => id !== personId);
  return ids.length === 0 ? [] : [{ ...rule, scope: { type: 'people', ids } }];
}

/** Their shifts, requests, leave and own rules go with them. */
export function removePerson(ward: Ward, personId: PersonId): Ward {
  return {
    ...ward,
    people: withoutItem(ward.people, personId),
    requests: ward.requests.filter((request) => request.personId !== personId),
    leave: ward.leave.filter((leave) => leave.personId !== personId),
    rules: ward.rules.flatMap((rule) => withoutPersonInScope(rule, personId)),
    roster: withoutKeys(ward.roster, [personId]),
    pins: withoutKeys(ward.pins, [personId]),
  };
}

export function putSkill(ward: Ward, skill: Skill): Ward {
  return { ...ward, skills: withNamedItem(ward.skills, skill, 'skill') };
}

export function putContract(ward: Ward, contract: Contract): Ward {
  return { ...ward, contracts: withNamedItem(ward.contracts, contract, 'contract') };
}

/** Its staff are left with no contract, and its own rules go. */
export function removeContract(ward: Ward, contractId: string): Ward {
  return {
    ...ward,
    contracts: withoutItem(ward.contracts, contractId),
    people: ward.people.map((person) =>
      person.contractId === contractId ? { ...person, contractId: undefined } : person,
    ),
    rules: ward.rules.filter(({ scope }) => scope.type !== 'contract' || scope.id !== contractId),
  };
}
