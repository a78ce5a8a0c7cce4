import { DAY_OFF } from '../../ward/roster';
import type { Cell } from '../../ward/ward';
import { countOfDays, inDaySet, type DaySet } from '../day-set';
import { daySetField, optionalCountField } from '../fields';
import { limitsFault, limitsPhrase, type Limits } from '../limits';
import { undemandedCells } from '../offers';
import { defineRuleKind, type Applied } from '../rule-kind';
import { spanFields, spanPhrase, type Spanned } from '../spans';
import { squaredField, type Squarable } from '../squares';
import { totalBreaches, totalCounters, type Tally } from '../totals';

type Params = Limits & Spanned & Squarable & { readonly of: DaySet };

function countOn({ params, view, appliesOn }: Applied<Params>, cell: Cell, day: number): number {
  return Number(appliesOn(day) && inDaySet(view, params.of, cell));
}

function tallyOf(applied: Applied<Params>): Tally {
  const { params, view } = applied;
  const countsDaysOff = inDaySet(view, params.of, DAY_OFF);
  return {
    amountOn: (person, day) => countOn(applied, person.cellOn(day), day),
    // Shifts missed through absence are not asked for again.
    excusedOn: (person, day) =>
      countsDaysOff ? 0 : countOn(applied, person.leave.get(day)?.missed ?? DAY_OFF, day),
    quantity: (count) => countOfDays(view.ward, params.of, count),
  };
}

export const shiftCount = defineRuleKind<Params>({
  kind: 'shift-count',
  title: 'Number of shifts',
  fields: {
    of: daySetField('Count'),
    min: optionalCountField('At least'),
    max: optionalCountField('At most'),
    ...spanFields,
    squared: squaredField,
  },
  example: () => ({ of: { type: 'work' }, max: 5, per: 'week' }),
  fault: limitsFault,
  dayFilter: 'counting only',
  phrase: (params, ward) =>
    `have ${limitsPhrase(params, (count) => countOfDays(ward, params.of, count))} ${spanPhrase(params)}`,

  check: (applied) => totalBreaches(applied, tallyOf(applied)),

  offers: ({ params: { of, min }, view }) =>
    min && of.type === 'shifts' && !of.orOff ? undemandedCells(view.ward, of.ids) : [],

  compile(applied, emit) {
    const amountOf = (cell: Cell, day: number): number => countOn(applied, cell, day);
    for (const { person, days, penalty } of totalCounters(applied, tallyOf(applied)))
      emit.dailyCounter(person, days, amountOf, penalty);
  },
});
