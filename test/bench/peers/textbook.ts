import { rulesInForce } from '../../../src/rules/apply';
import { PeriodView } from '../../../src/ward/period-view';
import { DAY_OFF, withGrid } from '../../../src/ward/roster';
import type { Cell, Ward } from '../../../src/ward/ward';
import { constant, Programme, times, total, type Sum } from './programme';
import { coverRows, PERSON_ROWS, type Context, type Params } from './textbook-rules';

export interface Textbook {
  readonly programme: Programme;
  wardFrom(valueOf: (variable: number) => number): Ward;
}

/** The model that one would write by hand for a benchmark: a binary for each person, day and duty. */
export function textbookModel(ward: Ward, periodId: string): Textbook {
  const view = new PeriodView(ward, periodId);
  const programme = new Programme();
  const duties = ward.demand.map(({ shiftId, skillId }): Cell => [
    { shiftId, ...(skillId !== undefined && { skillId }) },
  ]);
  const chosen = view.people.map(({ cells }) =>
    cells.map(() => duties.map(() => programme.binary())),
  );
  for (const day of chosen.flat()) programme.atMost([total(day)], 1, 'must');

  const amount: Context['amount'] = (person, day, amountOf): Sum => {
    if (day < 0) return constant(amountOf(person.cellOn(day)));
    const whenOff = amountOf(DAY_OFF);
    const changes = duties.flatMap((cell, duty) => {
      const change = amountOf(cell) - whenOff;
      return change === 0 ? [] : times(change, chosen[person.row][day][duty]);
    });
    return total([constant(whenOff), ...changes]);
  };

  for (const [{ kind }, applied] of rulesInForce(view)) {
    const context = { ...applied, params: applied.params as unknown as Params, programme, amount };
    const addRows = PERSON_ROWS[kind];
    if (kind === 'cover') coverRows(context);
    else if (addRows) for (const person of applied.people) addRows(context, person);
    else throw new Error(`The textbook model has no rows for the rule kind "${kind}".`);
  }

  const wardFrom: Textbook['wardFrom'] = (valueOf) => {
    const isChosen = ({ terms: [[variable]] }: Sum): boolean => valueOf(variable) > 0.5;
    const grid = chosen.map((row) => row.map((day) => duties[day.findIndex(isChosen)] ?? DAY_OFF));
    return withGrid(ward, periodId, grid);
  };
  return { programme, wardFrom };
}

/** Costs are whole numbers, so a peer's bound rounds up once its tolerance is allowed for. */
export function wholeBound(bound: number): number | null {
  return Number.isFinite(bound) && bound > 0 ? Math.ceil(bound - 1e-4) : null;
}
