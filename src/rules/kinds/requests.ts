import type { PeriodView, PersonView } from '../../ward/period-view';
import type { Cell, Request, Strength } from '../../ward/ward';
import { hasShift } from '../day-set';
import { priceOf } from '../price';
import { defineRuleKind, type Applied } from '../rule-kind';
import { cellName } from '../words';

type Params = Record<never, never>;

interface AppliedRequest {
  readonly request: Request;
  readonly person: PersonView;
  readonly day: number;
  /** The request's own, unless the rule's is weaker. */
  readonly strength: Strength;
}

function* requestsIn({ view, people, rule, price }: Applied<Params>): Generator<AppliedRequest> {
  const peopleById = new Map(people.map((person) => [person.id, person]));
  for (const request of view.ward.requests) {
    const person = peopleById.get(request.personId);
    const day = view.dayOf(request.date);
    if (person && view.contains(day))
      yield { request, person, day, strength: priceOf(request) <= price ? request : rule };
  }
}

export function isGranted(view: PeriodView, { wish, shiftId }: Request, cell: Cell): boolean {
  const isWorked = shiftId === undefined ? view.isAtWork(cell) : hasShift(cell, [shiftId]);
  return isWorked === (wish === 'for');
}

function wishPhrase(view: PeriodView, { wish, shiftId }: Request): string {
  if (shiftId === undefined) return wish === 'for' ? 'to work' : 'to be off';
  return `${wish === 'for' ? 'for' : 'not to have'} ${view.shift(shiftId).name}`;
}

export const requests = defineRuleKind<Params>({
  kind: 'requests',
  title: 'Requests',
  fields: {},
  example: () => ({}),
  phrase: () => "have each request count at its own priority, up to this rule's",

  *check(applied) {
    const { view } = applied;
    for (const { request, person, day, strength } of requestsIn(applied)) {
      const cell = person.cells[day];
      if (isGranted(view, request, cell)) continue;
      const instead =
        request.wish === 'against' && request.shiftId !== undefined ? 'it' : cellName(view, cell);
      const message = `${person.name} asked ${wishPhrase(view, request)} on ${view.label(day)}, but has ${instead}.`;
      yield { person, days: [day], amount: 1, message, strength };
    }
  },

  compile(applied, emit) {
    for (const { request, person, day, strength } of requestsIn(applied)) {
      emit.cellCost(person, [day], (cell) =>
        isGranted(applied.view, request, cell) ? 0 : priceOf(strength),
      );
    }
  },
});
