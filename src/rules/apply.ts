import type { PeriodView } from '../ward/period-view';
import type { Person, Rule, Scope } from '../ward/ward';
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
  for (const rule of [LEAVE_RULE, ...view.ward.rules]) {
    if (rule.paused) continue;
    const kind = rule === LEAVE_RULE ? leave : kindNamed(rule.kind);
    const people = view.people.filter((person) => isInScope(rule.scope, person));
    yield [kind, { params: rule.params, view, people, rule, price: priceOf(rule, kind) }];
  }
}
