import { optionalCountField } from '../fields';
import {
  excessOf,
  limitsFault,
  limitsPhrase,
  missedLimit,
  penaltyOf,
  type Limits,
} from '../limits';
import { defineRuleKind } from '../rule-kind';
import { range, runsOf } from '../spans';
import {
  placeInWeekend,
  weekendField,
  weekendLength,
  weekendNote,
  type Weekend,
} from '../weekends';
import { countOf } from '../words';

export const weekendCount = defineRuleKind<Limits & { weekend: Weekend }>({
  kind: 'weekend-count',
  title: 'Weekends worked',
  fields: {
    min: optionalCountField('At least'),
    max: optionalCountField('At most'),
    weekend: weekendField,
  },
  example: () => ({ max: 2, weekend: 'sat-sun' }),
  fault: limitsFault,
  phrase: (params) =>
    `work ${limitsPhrase(params, (count) => countOf(count, 'weekend'))}${weekendNote(params.weekend)} in the period`,

  *check({ params, view, people }) {
    const weekends = runsOf(
      range(view.firstKnownDay, view.days),
      (day) => placeInWeekend(view, params.weekend, day) >= 0,
    );
    for (const person of people) {
      // A weekend across two periods counts in the one where it is first worked.
      const worked = weekends
        .map((days) => days.filter((day) => view.isAtWork(person.cellOn(day))))
        .filter((days) => days.length > 0 && days[0] >= 0);
      const amount = excessOf(params, worked.length);
      if (amount === 0) continue;
      const message = `${person.name} works ${countOf(worked.length, 'weekend')}; ${missedLimit(params, worked.length)}.`;
      yield { person, days: worked.slice(params.max ?? Infinity).flat(), amount, message };
    }
  },

  compile({ params, view, people, price }, emit) {
    const lastPlace = weekendLength(params.weekend) - 1;
    // The state is 1 once this weekend has been counted.
    const firstDaysWorked = emit.automaton<number>(people, {
      initial: 0,
      dayKey: (day) => placeInWeekend(view, params.weekend, day),
      step(counted, cell, day) {
        const place = placeInWeekend(view, params.weekend, day);
        const amount = Number(place >= 0 && counted === 0 && view.isAtWork(cell));
        return { next: place < 0 || place === lastPlace ? 0 : counted + amount, amount };
      },
    });
    const days = range(0, view.days);
    for (const person of people)
      emit.counter(person, days, firstDaysWorked, penaltyOf(params, price));
  },
});
