import type { Cell, Duty, Person } from '../../ward/ward';
import { defineRuleKind } from '../rule-kind';
import { range } from '../spans';

function unqualified(person: Person, cell: Cell): Duty[] {
  return cell.filter(({ skillId }) => skillId !== undefined && !person.skillIds.includes(skillId));
}

export const skills = defineRuleKind<Record<never, never>>({
  kind: 'skills',
  title: 'Own skills only',
  fields: {},
  example: () => ({}),
  phrase: () => 'work only as a skill that they hold',

  *check({ view, people }) {
    for (const person of people) {
      for (let day = 0; day < view.days; day++) {
        for (const { skillId } of unqualified(person, person.cells[day])) {
          const skill = view.ward.skills.find(({ id }) => id === skillId)?.name;
          const message = `${person.name} works as ${skill} on ${view.label(day)} without holding that skill.`;
          yield { person, days: [day], amount: 1, message };
        }
      }
    }
  },

  compile({ view, people, price }, emit) {
    const days = range(0, view.days);
    for (const person of people)
      emit.cellCost(person, days, (cell) => price * unqualified(person, cell).length);
  },
});
