import type { PeriodView, PersonView } from '../../ward/period-view';
import { optionalDurationField } from '../fields';
import { excessOf, penaltyOf, type Limits } from '../limits';
import { defineRuleKind } from '../rule-kind';
import { range } from '../spans';
import { hoursOf, listOf } from '../words';

interface Params {
  readonly under?: number | undefined;
  readonly over?: number | undefined;
}

function limitsFor(view: PeriodView, person: PersonView, { under, over }: Params): Limits {
  const agreed = view.contractMinutes(person);
  if (agreed === undefined) return {};
  return {
    min: under === undefined ? undefined : agreed - under,
    max: over === undefined ? undefined : agreed + over,
  };
}

export const contractHours = defineRuleKind<Params>({
  kind: 'contract-hours',
  title: 'Hours against contract',
  fields: {
    under: optionalDurationField('Hours under the contract, at most'),
    over: optionalDurationField('Hours over the contract, at most'),
  },
  example: () => ({ under: 8 * 60, over: 8 * 60 }),
  fault: ({ under, over }) =>
    under === undefined && over === undefined ? 'Give hours under or over, or both.' : undefined,
  inMinutes: true,
  phrase({ under, over }) {
    if (under === over)
      return under
        ? `be within ${hoursOf(under)} of their contract's hours`
        : "work exactly their contract's hours";
    const sides = [
      under === undefined ? [] : `${hoursOf(under)} under`,
      over === undefined ? [] : `${hoursOf(over)} over`,
    ];
    return `be at most ${listOf(sides.flat(), 'and')} their contract's hours`;
  },

  *check({ params, view, people }) {
    const days = range(0, view.days);
    for (const person of people) {
      const minutes = view.totalMinutes(person, days);
      const amount = excessOf(limitsFor(view, person, params), minutes);
      if (amount === 0) continue;
      const agreed = view.contractMinutes(person) ?? 0;
      const difference = `${hoursOf(Math.abs(minutes - agreed))} ${minutes < agreed ? 'under' : 'over'}`;
      yield {
        person,
        days: [],
        amount,
        message: `${person.name} is ${difference} the contract's ${hoursOf(agreed)}.`,
      };
    }
  },

  compile({ params, view, people, price }, emit) {
    const days = range(0, view.days);
    for (const person of people) {
      const penalty = penaltyOf(
        limitsFor(view, person, params),
        price,
        view.leaveMinutes(person, days),
      );
      emit.counter(person, days, (cell) => view.paidMinutes(cell), penalty);
    }
  },
});
