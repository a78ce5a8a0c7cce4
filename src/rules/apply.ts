import type { PeriodView } from '../ward/period-view';
import type { Person, Rule, Scope } from '../ward/ward';
import { isFilteredDay } from './day-filter';
import { leave } from './kinds/leave';
import { priceOf } from './price';
import type { Applied, RuleKind } from './rule-kind';
import { kindNamed } from './rule-kinds';

const LEAVE_RULE: Rule = {
  id: 'leave',
  kind: leave.kind,
  scope: { type: 'ward' },
  priority: 'must',
  params: {},
};

export function isInScope(scope: Scope, person: Person): boolean {
  if (scope.type === 'contract') return person.contractId === scope.id;
  return scope.type === 'ward' || scope.ids.includes(person.id);
}

export function* rulesInForce(view: PeriodView): Generator<[RuleKind, Applied<Rule['params']>]> {
  const inPost = view.people.filter(({ daysInPost }) => daysInPost > 0);
  for (const rule of [LEAVE_RULE, ...view.ward.rules]) {
    if (rule.paused) continue;
    const kind = rule === LEAVE_RULE ? leave : kindNamed(rule.kind);
    const { params, scope, on, partnerIds } = rule;
    const people =
      rule === LEAVE_RULE ? view.people : inPost.filter((person) => isInScope(scope, person));
    if (people.length === 0 && !kind.wardSubject) continue;
    const partners = partnerIds ? inPost.filter(({ id }) => partnerIds.includes(id)) : [];
    const appliesOn = (day: number): boolean => !on || isFilteredDay(view, on, day);
    yield [kind, { params, view, people, partners, appliesOn, rule, price: priceOf(rule, kind) }];
  }
}
