import { defineRuleKind } from '../rule-kind';
import { cellName } from '../words';

/** In force in every ward, so it is not in the list that users choose from. */
export const leave = defineRuleKind<Record<never, never>>({
  kind: 'leave',
  title: 'Leave',
  fields: {},
  example: () => ({}),
  phrase: () => 'be off work while on leave',

  *check({ view, people }) {
    for (const person of people) {
      for (const [day, { shift }] of person.leave) {
        if (day < 0 || !view.isAtWork(person.cells[day])) continue;
        const message = `${person.name} has ${cellName(view, person.cells[day])} on ${view.label(day)}, during ${shift.name}.`;
        yield { person, days: [day], amount: 1, message };
      }
    }
  },

  compile({ view, people, price }, emit) {
    for (const person of people) {
      const days = [...person.leave.keys()].filter((day) => day >= 0);
      emit.cellCost(person, days, (cell) => (view.isAtWork(cell) ? price : 0));
    }
  },
});
