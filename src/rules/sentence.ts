import type { Rule, Scope, Ward } from '../ward/ward';
import { filterPhrase } from './day-filter';
import { kindNamed } from './rule-kinds';
import { namesOf } from './words';

function subjectOf(ward: Ward, scope: Scope, asGroup = false): string {
  if (scope.type === 'ward') return asGroup ? 'Staff' : 'Everyone';
  if (scope.type === 'contract')
    return `Staff on the ${ward.contracts.find(({ id }) => id === scope.id)?.name} contract`;
  return namesOf(ward, scope.ids, 'and') || 'Nobody';
}

/** As `Everyone must have at least 11 hours of rest between shifts.` */
export function sentenceOf(ward: Ward, rule: Rule): string {
  const kind = kindNamed(rule.kind);
  const subject = kind.wardSubject ?? subjectOf(ward, rule.scope, kind.acrossPeople);
  const days = rule.on && filterPhrase(rule.on);
  const when = days ? `, ${kind.dayFilter} ${days}` : '';
  return `${subject} ${rule.priority === 'must' ? 'must' : 'should'} ${kind.phrase(rule.params, ward, rule)}${when}.`;
}
