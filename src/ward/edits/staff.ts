import { postFault, withLowerGrades } from '../terms';
import type { Contract, Person, PersonId, Rule, Skill, Terms, Ward } from '../ward';
import {
  newId,
  RefusedEdit,
  withItem,
  withNamedItem,
  withoutItem,
  withoutKeys,
  withTrimmedName,
} from './items';

/** One name a line. From pasted spreadsheet rows, the first filled column is taken. */
export function namesIn(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim().split('\t')[0].trim())
    .filter((name) => name !== '');
}

export function addPeople(ward: Ward, names: readonly string[], terms: Terms): Ward {
  const added = names.map((name) => withTrimmedName({ id: newId(), name, ...terms }, 'person'));
  return { ...ward, people: [...ward.people, ...added] };
}

export function putPerson(ward: Ward, person: Person): Ward {
  const changes = person.changes?.toSorted((a, b) => a.from.localeCompare(b.from));
  const tidied = withTrimmedName({ ...person, ...(changes && { changes }) }, 'person');
  const fault = postFault(tidied);
  if (fault) throw new RefusedEdit(fault);
  return { ...ward, people: withItem(ward.people, tidied) };
}

/** Changes everyone's terms, the dated ones included. */
export function mapTerms(ward: Ward, change: (terms: Terms) => Partial<Terms>): Person[] {
  return ward.people.map((person) => ({
    ...person,
    ...change(person),
    ...(person.changes && {
      changes: person.changes.map((terms) => ({ ...terms, ...change(terms) })),
    }),
  }));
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

function withoutPartner(rule: Rule, personId: PersonId): Rule[] {
  if (!rule.partnerIds) return [rule];
  const partnerIds = rule.partnerIds.filter((id) => id !== personId);
  return partnerIds.length === 0 ? [] : [{ ...rule, partnerIds }];
}

/** Their shifts, requests, leave and own rules go with them. */
export function removePerson(ward: Ward, personId: PersonId): Ward {
  return {
    ...ward,
    people: withoutItem(ward.people, personId),
    requests: ward.requests.filter((request) => request.personId !== personId),
    leave: ward.leave.filter((leave) => leave.personId !== personId),
    rules: ward.rules
      .flatMap((rule) => withoutPersonInScope(rule, personId))
      .flatMap((rule) => withoutPartner(rule, personId)),
    preferences: ward.preferences?.filter((preference) => preference.personId !== personId),
    roster: withoutKeys(ward.roster, [personId]),
    pins: withoutKeys(ward.pins, [personId]),
  };
}

export function putSkill(ward: Ward, skill: Skill): Ward {
  if (skill.coversId !== undefined && withLowerGrades(ward, [skill.coversId]).includes(skill.id))
    throw new RefusedEdit(`${skill.name} cannot be both above and below the same grade.`);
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
    people: mapTerms(ward, (terms) =>
      terms.contractId === contractId ? { contractId: undefined } : {},
    ),
    rules: ward.rules.filter(({ scope }) => scope.type !== 'contract' || scope.id !== contractId),
  };
}
