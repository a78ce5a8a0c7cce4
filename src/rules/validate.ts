import * as v from 'valibot';
import type { Rule, Ward } from '../ward/ward';
import type { DaySet } from './day-set';
import { kindNamed, RULE_KINDS } from './rule-kinds';

export interface RuleFault {
  /** The parameter at fault, where it is just one. */
  readonly param?: string;
  readonly cause: string;
}

export interface Reference {
  readonly param: string;
  readonly list: 'shifts' | 'skills';
  readonly id: string;
}

/** The shift types and skills that a valid rule's parameters name. */
export function referencesOf(rule: Rule): Reference[] {
  return Object.entries(kindNamed(rule.kind).fields).flatMap(
    ([param, { control }]): Reference[] => {
      const value = rule.params[param];
      const { type } = control;
      if (type === 'shifts' || type === 'skills')
        return (value as string[]).map((id) => ({ param, list: type, id }));
      if (type !== 'daySet' && type !== 'pattern') return [];
      return [value as DaySet | DaySet[]]
        .flat()
        .flatMap((set) => (set.type === 'shifts' ? set.ids : []))
        .map((id) => ({ param, list: 'shifts', id }));
    },
  );
}

/** The first thing wrong with a rule's kind or parameters, for forms and files alike. */
export function faultOf(ward: Pick<Ward, 'shifts' | 'skills'>, rule: Rule): RuleFault | undefined {
  const kind = RULE_KINDS.find(({ kind }) => kind === rule.kind);
  if (!kind) return { cause: `There is no rule kind "${rule.kind}".` };
  if (kind.wardSubject && rule.scope.type !== 'ward')
    return { cause: `${kind.title} applies only to the whole ward.` };
  const unknown = Object.keys(rule.params).find((param) => !Object.hasOwn(kind.fields, param));
  if (unknown !== undefined)
    return { param: unknown, cause: `"${kind.title}" has no such setting.` };
  for (const [param, { schema }] of Object.entries(kind.fields)) {
    const { issues } = v.safeParse(schema, rule.params[param]);
    if (issues) return { param, cause: issues[0].message };
  }
  for (const { param, list, id } of referencesOf(rule)) {
    if (ward[list].some((item) => item.id === id)) continue;
    return {
      param,
      cause: `The ward has no ${list === 'shifts' ? 'shift type' : 'skill'} "${id}".`,
    };
  }
  const cause = kind.fault?.(rule.params);
  return cause === undefined ? undefined : { cause };
}
