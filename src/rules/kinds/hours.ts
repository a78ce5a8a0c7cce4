import { optionalDurationField, choiceField } from '../fields';
import {
  excessOf,
  limitsFault,
  limitsPhrase,
  missedLimit,
  penaltyOf,
  type Limits,
} from '../limits';
import { defineRuleKind } from '../rule-kind';
import { PER_CHOICES, PER_PHRASES, spansOf, type Per } from '../spans';
import { hoursOf, spanOf } from '../words';

export const hours = defineRuleKind<Limits & { per: Per }>({
  kind: 'hours',
  title: 'Hours worked',
  fields: {
    min: optionalDurationField('Hours, at least'),
    max: optionalDurationField('Hours, at most'),
    per: choiceField('Counted over', PER_CHOICES),
  },
  example: () => ({ max: 48 * 60, per: 'week' }),
  fault: limitsFault,
  inMinutes: true,
  phrase: (params) => `have ${limitsPhrase(params, hoursOf)} ${PER_PHRASES[params.per]}`,

  *check({ params, view, people }) {
    for (const { days, earlierDays, limits } of spansOf(view, params.per, params)) {
      const counted = [...earlierDays, ...days];
      for (const person of people) {
        const minutes = view.totalMinutes(person, counted);
        const amount = excessOf(limits, minutes);
        if (amount === 0) continue;
        const message = `${person.name} has ${hoursOf(minutes)} ${spanOf(view, counted)}; ${missedLimit(limits, minutes, hoursOf)}.`;
        yield { person, days: params.per === 'week' ? days : [], amount, message };
      }
    }
  },

  compile({ params, view, people, price }, emit) {
    for (const { days, earlierDays, limits } of spansOf(view, params.per, params)) {
      for (const person of people) {
        const given = view.totalMinutes(person, earlierDays) + view.leaveMinutes(person, days);
        emit.counter(
          person,
          days,
          (cell) => view.paidMinutes(cell),
          penaltyOf(limits, price, given),
        );
      }
    }
  },
});
