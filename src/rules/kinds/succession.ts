import type { ShiftId } from '../../ward/ward';
import { hasShift, workShiftIds } from '../day-set';
import { shiftsField } from '../fields';
import { defineRuleKind } from '../rule-kind';
import { cellName, listOf, shiftNames } from '../words';

export const succession = defineRuleKind<{ after: readonly ShiftId[]; banned: readonly ShiftId[] }>(
  {
    kind: 'succession',
    title: 'Shifts that may not follow',
    fields: { after: shiftsField('After'), banned: shiftsField('Not on the next day') },
    example(ward) {
      const ids = workShiftIds(ward);
      return { after: ids.slice(-1), banned: ids.slice(0, 1) };
    },
    phrase: ({ after, banned }, ward) =>
      `avoid ${listOf(shiftNames(ward, banned), 'and')} on the day after ${listOf(shiftNames(ward, after), 'or')}`,

    *check({ params, view, people }) {
      for (const person of people) {
        for (let day = view.firstKnownDay < 0 ? 0 : 1; day < view.days; day++) {
          const before = person.cellOn(day - 1);
          const cell = person.cells[day];
          if (!hasShift(before, params.after) || !hasShift(cell, params.banned)) continue;
          yield {
            person,
            days: [day - 1, day],
            amount: 1,
            message: `${person.name} has ${cellName(view, cell)} on ${view.label(day)}, the day after ${cellName(view, before)}.`,
          };
        }
      }
    },

    compile({ params, people, price }, emit) {
      emit.automaton<number>(people, {
        initial: 0,
        step: (state, cell) => ({
          next: hasShift(cell, params.after) ? 1 : 0,
          cost: state === 1 && hasShift(cell, params.banned) ? price : 0,
        }),
      });
    },
  },
);
