import type { PeriodView, PersonView } from '../ward/period-view';
import type { Cell, Request } from '../ward/ward';
import { hasShift } from './day-set';
import { sharesOf, type Measure, type Share } from './shares';

export function isGranted(view: PeriodView, { wish, shiftId }: Request, cell: Cell): boolean {
  const isWorked = shiftId === undefined ? view.isAtWork(cell) : hasShift(cell, [shiftId]);
  return isWorked === (wish === 'for');
}

export function requestsOf(view: PeriodView, person: PersonView): Request[] {
  return view.requests.filter(({ personId }) => personId === person.id);
}

export const askedCount: Measure = (view, person) => requestsOf(view, person).length;

const grantedCount: Measure = (view, person) =>
  requestsOf(view, person).filter((request) =>
    isGranted(view, request, person.cells[view.dayOf(request.date)]),
  ).length;

/** It is fair when the same part of everyone's requests is granted. */
export function grantedShares(view: PeriodView, people: readonly PersonView[]): Share[] {
  return sharesOf(view, people, grantedCount, askedCount);
}
