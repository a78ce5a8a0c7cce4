import { Board } from '../../solver/model/board';
import type { Model } from '../../solver/model/model';
import type { Solution } from '../../solver/problem';
import { Draft, type DraftRow } from '../../solver/search/draft';
import type { Situation } from './situation';

/** Changes of skill alone are free, so engines leave many that do nothing. This takes them back. */
export function withoutIdleSkillChanges(
  situation: Situation,
  model: Model,
  solution: Solution,
): Solution {
  const { current, troubleDays } = situation;
  const { days } = model;
  const rows = [...model.rows.keys()];
  const isChanged = (day: number): boolean =>
    rows.some((row) => situation.isChange(row, day, solution[row * days + day]));
  const busyDays = [...Array(days).keys()].filter(
    (day) => troubleDays.includes(day) || isChanged(day),
  );
  const calmed = solution.map((option, cell) =>
    busyDays.includes(cell % days) ? option : current[cell],
  );
  const board = Board.of(model, calmed) ?? Board.of(model, solution);
  if (!board) return solution;

  const draft = new Draft(board, model.linkPenalties);
  for (const day of busyDays) {
    const isOnlyReskilled = (row: number): boolean => {
      const option = draft.rows[row].path[day];
      return option !== current[row * days + day] && !situation.isChange(row, day, option);
    };
    const propose = (row: number, option: number): DraftRow => {
      draft.rows[row].mark(day, day + 1, day + 1, day + 1);
      draft.rows[row].trial[day] = option;
      return draft.rows[row];
    };
    // A row gets its own skill back, alone or by handing the one it has to another such row.
    const takesBack = (row: number, partner: number | undefined): boolean => {
      const handed = draft.rows[row].path[day];
      if (
        partner !== undefined &&
        (partner === row || !isOnlyReskilled(partner) || situation.isChange(partner, day, handed))
      )
        return false;
      const one = propose(row, current[row * days + day]);
      const other = partner === undefined ? undefined : propose(partner, handed);
      const change = draft.price(one, other, false, Infinity);
      if (change <= 0) draft.keep(one, other, change);
      else draft.drop(one, other);
      return change <= 0;
    };
    for (let isTidying = true; isTidying;) {
      isTidying = false;
      for (const row of rows)
        if (isOnlyReskilled(row) && [undefined, ...rows].some((partner) => takesBack(row, partner)))
          isTidying = true;
    }
  }
  return draft.toBoard().toSolution();
}
