import type { Person, ShiftId, SkillId, Ward } from '../../ward/ward';
import { hasShift } from '../day-set';
import { shiftsField, skillsField } from '../fields';
import { defineRuleKind } from '../rule-kind';
import { range } from '../spans';
import { cellName, listOf, shiftNames } from '../words';

interface Params {
  readonly shifts: readonly ShiftId[];
  readonly skills: readonly SkillId[];
}

const lacking = (person: Person, { skills }: Params): SkillId[] =>
  skills.filter((id) => !person.skillIds.includes(id));

const skillNames = (ward: Ward, ids: readonly SkillId[]): string =>
  listOf(
    ward.skills.filter(({ id }) => ids.includes(id)).map(({ name }) => name),
    'and',
  );

export const shiftSkill = defineRuleKind<Params>({
  kind: 'shift-skill',
  title: 'Shifts that need a skill',
  fields: { shifts: shiftsField('Shifts'), skills: skillsField('Skills, all needed') },
  example: (ward) => ({
    shifts: ward.shifts.slice(0, 1).map(({ id }) => id),
    skills: ward.skills.slice(0, 1).map(({ id }) => id),
  }),
  phrase: ({ shifts, skills }, ward) =>
    `hold ${skillNames(ward, skills)} to work ${listOf(shiftNames(ward, shifts), 'or')}`,

  *check({ params, view, people }) {
    for (const person of people) {
      const lacked = lacking(person, params);
      if (lacked.length === 0) continue;
      for (const [day, cell] of person.cells.entries()) {
        if (!hasShift(cell, params.shifts)) continue;
        const message = `${person.name} has ${cellName(view, cell)} on ${view.label(day)} without holding ${skillNames(view.ward, lacked)}.`;
        yield { person, days: [day], amount: 1, message };
      }
    }
  },

  compile({ params, view, people, price }, emit) {
    for (const person of people) {
      if (lacking(person, params).length === 0) continue;
      emit.cellCost(person, range(0, view.days), (cell) =>
        hasShift(cell, params.shifts) ? price : 0,
      );
    }
  },
});
