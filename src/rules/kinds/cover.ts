import { coverGiven, headcounts, lineName, needOn } from '../../ward/demand';
import type { Need, Strength } from '../../ward/ward';
import { choiceField } from '../fields';
import { excessOf, penaltyOf, type Limits } from '../limits';
import { priceOf } from '../price';
import { defineRuleKind, type Applied, type RuleKind } from '../rule-kind';
import { countOf } from '../words';

const LEVELS = {
  minimum: 'At least the minimum',
  preferred: 'At least the preferred number',
  maximum: 'At most the maximum',
} as const;
interface Params {
  readonly level: keyof typeof LEVELS;
}

function limitsOf(need: Need, { level }: Params): Limits {
  return level === 'maximum'
    ? { max: need.max }
    : { min: level === 'minimum' ? need.min : need.preferred };
}

function strengthOf({ params, rule }: Applied<Params>, need: Need): Strength {
  const weight = params.level === 'maximum' ? need.overWeight : need.underWeight;
  return { priority: rule.priority, weight: weight ?? rule.weight };
}

export const cover: RuleKind = defineRuleKind<Params>({
  kind: 'cover',
  title: 'Cover',
  fields: { level: choiceField('Each shift has', LEVELS) },
  example: () => ({ level: 'minimum' }),
  wardSubject: 'Every shift',
  phrase: ({ level }) =>
    `have ${level === 'maximum' ? 'no more than' : 'at least'} its ${level} number of staff`,

  *check(applied) {
    const { params, view } = applied;
    for (const line of view.ward.demand) {
      const name = lineName(view.ward, line);
      for (const [day, count] of headcounts(view, line).entries()) {
        const need = needOn(view, line, day);
        const amount = excessOf(limitsOf(need, params), count);
        if (amount === 0) continue;
        const finding = {
          minimum: `${countOf(amount, 'open shift')}: ${count} on duty, and the minimum is ${need.min}`,
          preferred: `${count} on duty; ${need.preferred} would be preferred`,
          maximum: `${count} on duty; the maximum is ${need.max}`,
        }[params.level];
        yield {
          days: [day],
          amount,
          message: `${name} on ${view.label(day)} has ${finding}.`,
          strength: strengthOf(applied, need),
          lineId: line.id,
          open: params.level === 'minimum',
        };
      }
    }
  },

  compile(applied, emit) {
    const { params, view } = applied;
    for (const line of view.ward.demand) {
      for (let day = 0; day < view.days; day++) {
        const need = needOn(view, line, day);
        const price = priceOf(strengthOf(applied, need), cover);
        emit.link(day, (cell) => coverGiven(cell, line), penaltyOf(limitsOf(need, params), price));
      }
    }
  },
});
