import { countField, durationField } from '../fields';
import { joinsDoublesField, restSequence, restsOf, type RestTerms } from '../rests';
import { defineRuleKind, type Applied } from '../rule-kind';
import { spanFields, spanPhrase, type Spanned } from '../spans';
import { eventsOn, totalBreaches, totalCounters, type Tally } from '../totals';
import { countOf, hoursOf } from '../words';

type Params = RestTerms & Spanned & { readonly max: number };

const restsName = ({ minutes }: Params, count: number): string =>
  `${countOf(count, 'rest')} of under ${hoursOf(minutes)}`;

function tallyOf({ params, view }: Applied<Params>): Tally {
  return {
    amountOn: eventsOn((person) =>
      [...restsOf(view, person, params)]
        .filter(({ minutes }) => minutes < params.minutes)
        .map(({ after }) => after.day),
    ),
    quantity: (count) => restsName(params, count),
  };
}

export const shortRests = defineRuleKind<Params>({
  kind: 'short-rests',
  title: 'Number of short rests',
  fields: {
    minutes: durationField('Short is under, in hours', 72 * 60),
    max: countField('At most'),
    ...spanFields,
    joinsDoubles: joinsDoublesField,
  },
  example: () => ({ minutes: 11 * 60, max: 1, per: 'week' }),
  phrase: (params) => `have at most ${restsName(params, params.max)} ${spanPhrase(params)}`,

  check: (applied) => totalBreaches(applied, tallyOf(applied)),

  compile(applied, emit) {
    const shortened = emit.automaton(applied.people, restSequence(applied.view, applied.params));
    for (const { person, days, penalty } of totalCounters(applied, tallyOf(applied)))
      emit.counter(person, days, shortened, penalty);
  },
});
