import type { Rule, Scope, Ward } from '../ward/ward';
import { kindNamed } from './rule-kinds';
import { listOf } from './words';

const MOST_NAMES = 4;

function subjectOf(ward: Ward, scope: Scope): string {
  if (scope.type === 'ward') return 'Everyone';
  if (scope.type === 'contract')
    return `Staff on the ${ward.contracts.find(({ id }) => id === scope.id)?.name} contract`;
  const names = ward.people.filter(({ id }) => scope.ids.includes(id)).map(({ name }) => name);
  if (names.length <= MOST_NAMES) return listOf(names, 'and') || 'Nobody';
  return listOf(
    [...names.slice(0, MOST_NAMES - 1), `${names.length - MOST_NAMES + 1} others`],
    'and',
  );
}

/** As `Everyone must have at least 11 hours of rest between shifts.` */
export function sentenceOf(ward: Ward, rule: Rule): string {
  const kind = kindNamed(rule.kind);
  const subject = kind.wardSubject ?? subjectOf(ward, rule.scope);
  return `${subject} ${rule.priority === 'must' ? 'must' : 'should'} ${kind.phrase(rule.params, ward)}.`;
}
