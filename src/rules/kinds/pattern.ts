import { WEEKDAY_NAMES } from '../../ward/calendar';
import { dayName, inDaySet, type DaySet } from '../day-set';
import { patternField, weekdayField } from '../fields';
import { defineRuleKind, type Applied } from '../rule-kind';
import { range } from '../spans';
import { cellName, spanOf } from '../words';

interface Params {
  readonly days: readonly DaySet[];
  readonly firstWeekday?: number | undefined;
}

function mayStartOn({ params, view }: Applied<Params>, day: number): boolean {
  return params.firstWeekday === undefined || params.firstWeekday === view.weekday(day);
}

export const pattern = defineRuleKind<Params>({
  kind: 'pattern',
  title: 'Unwanted pattern',
  fields: { days: patternField('Days, in order'), firstWeekday: weekdayField('Starting on') },
  example: () => ({ days: [{ type: 'off' }, { type: 'work' }, { type: 'off' }] }),
  phrase({ days, firstWeekday }, ward) {
    const start =
      firstWeekday === undefined ? '' : `, starting on a ${WEEKDAY_NAMES[firstWeekday]}`;
    return `avoid ${days.map((set) => dayName(ward, set)).join(', then ')}${start}`;
  },

  *check(applied) {
    const { params, view, people } = applied;
    const { length } = params.days;
    const starts = range(Math.max(view.firstKnownDay, 1 - length), view.days - length + 1).filter(
      (day) => mayStartOn(applied, day),
    );
    for (const person of people) {
      for (const first of starts) {
        if (!params.days.every((set, offset) => inDaySet(view, set, person.cellOn(first + offset))))
          continue;
        const days = range(first, first + length);
        const found = days.map((day) => cellName(view, person.cellOn(day))).join(', then ');
        yield {
          person,
          days,
          amount: 1,
          message: `${person.name} has ${found} ${spanOf(view, days)}.`,
        };
      }
    }
  },

  compile(applied, emit) {
    const { params, view, people, price } = applied;
    const complete = 1 << params.days.length;
    // Bit k of the state is set while the last k days match the pattern's first k.
    emit.automaton<number>(people, {
      initial: 0,
      dayKey: (day) => Number(mayStartOn(applied, day)),
      step(state, cell, day) {
        const open = state | Number(mayStartOn(applied, day));
        let matched = 0;
        params.days.forEach((set, place) => {
          if ((open >> place) & 1 && inDaySet(view, set, cell)) matched |= 2 << place;
        });
        return { next: matched & ~complete, cost: matched & complete ? price : 0 };
      },
    });
  },
});
