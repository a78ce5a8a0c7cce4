import type { PersonView } from '../../ward/period-view';
import { countOfDays, inDaySet, type DaySet } from '../day-set';
import { choiceField, daySetField, optionalCountField } from '../fields';
import {
  excessOf,
  limitsFault,
  limitsPhrase,
  missedLimit,
  penaltyOf,
  type Limits,
} from '../limits';
import { defineRuleKind, type Applied } from '../rule-kind';
import { PER_CHOICES, PER_PHRASES, spansOf, type Per } from '../spans';
import { spanOf } from '../words';

type Params = Limits & { of: DaySet; per: Per };

function matchingDays(
  { params, view }: Applied<Params>,
  person: PersonView,
  days: readonly number[],
): number[] {
  return days.filter((day) => inDaySet(view, params.of, person.cellOn(day)));
}

export const shiftCount = defineRuleKind<Params>({
  kind: 'shift-count',
  title: 'Number of shifts',
  fields: {
    of: daySetField('Count'),
    min: optionalCountField('At least'),
    max: optionalCountField('At most'),
    per: choiceField('Counted over', PER_CHOICES),
  },
  example: () => ({ of: { type: 'work' }, max: 5, per: 'week' }),
  fault: limitsFault,
  phrase: (params, ward) =>
    `have ${limitsPhrase(params, (count) => countOfDays(ward, params.of, count))} ${PER_PHRASES[params.per]}`,

  *check(applied) {
    const { params, view, people } = applied;
    for (const { days, earlierDays, limits } of spansOf(view, params.per, params)) {
      const counted = [...earlierDays, ...days];
      for (const person of people) {
        const matching = matchingDays(applied, person, counted);
        const amount = excessOf(limits, matching.length);
        if (amount === 0) continue;
        const message = `${person.name} has ${countOfDays(view.ward, params.of, matching.length)} ${spanOf(view, counted)}; ${missedLimit(limits, matching.length)}.`;
        yield { person, days: matching.slice(limits.max ?? Infinity), amount, message };
      }
    }
  },

  compile(applied, emit) {
    const { params, view, people, price } = applied;
    for (const { days, earlierDays, limits } of spansOf(view, params.per, params)) {
      for (const person of people) {
        const penalty = penaltyOf(limits, price, matchingDays(applied, person, earlierDays).length);
        emit.counter(person, days, (cell) => Number(inDaySet(view, params.of, cell)), penalty);
      }
    }
  },
});
