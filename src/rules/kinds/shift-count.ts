import type { PersonView } from '../../ward/period-view';
import { DAY_OFF } from '../../ward/roster';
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
import { PER_CHOICES, PER_PHRASES, spansOf, type Per, type Span } from '../spans';
import { spanOf } from '../words';

type Params = Limits & { of: DaySet; per: Per };

function matchingDays(
  { params, view }: Applied<Params>,
  person: PersonView,
  days: readonly number[],
): number[] {
  return days.filter((day) => inDaySet(view, params.of, person.cellOn(day)));
}

/** Shifts missed through absence are not asked for again. */
function limitsFor(
  { params, view }: Applied<Params>,
  person: PersonView,
  { limits, days, earlierDays }: Span,
): Limits {
  if (limits.min === undefined || person.leave.size === 0 || inDaySet(view, params.of, DAY_OFF))
    return limits;
  const missed = [...earlierDays, ...days].filter((day) =>
    inDaySet(view, params.of, person.leave.get(day)?.missed ?? DAY_OFF),
  );
  return { ...limits, min: limits.min - missed.length };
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
    for (const span of spansOf(view, params.per, params)) {
      const counted = [...span.earlierDays, ...span.days];
      for (const person of people) {
        const limits = limitsFor(applied, person, span);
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
    for (const span of spansOf(view, params.per, params)) {
      const { days, earlierDays } = span;
      for (const person of people) {
        const limits = limitsFor(applied, person, span);
        const penalty = penaltyOf(limits, price, matchingDays(applied, person, earlierDays).length);
        emit.counter(person, days, (cell) => Number(inDaySet(view, params.of, cell)), penalty);
      }
    }
  },
});
