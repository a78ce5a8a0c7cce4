import { coverGiven, needOn } from '../../../ward/demand';
import type { PeriodView } from '../../../ward/period-view';
import type { DemandLine, Shift, SkillId, Ward } from '../../../ward/ward';

/** A row under the grid: a whole shift, or one of its demand lines. */
export interface CoverRow {
  readonly key: string;
  readonly shift: Shift;
  readonly name: string;
  readonly skillId?: SkillId | undefined;
  readonly lines: readonly DemandLine[];
}

export function coverRowsOf(ward: Ward, bySkill: boolean): CoverRow[] {
  return ward.shifts.flatMap((shift): CoverRow[] => {
    const lines = ward.demand.filter(({ shiftId }) => shiftId === shift.id);
    if (!bySkill)
      return lines.length > 0 ? [{ key: shift.id, shift, name: shift.name, lines }] : [];
    return lines.map((line) => {
      const name = ward.skills.find(({ id }) => id === line.skillId)?.name ?? 'Anyone';
      return { key: line.id, shift, name, skillId: line.skillId, lines: [line] };
    });
  });
}

/** A line with no skill counts the same people as the shift's other lines, so it is not added. */
export function coverOn(
  view: PeriodView,
  row: CoverRow,
  day: number,
): { has: number; min: number } {
  const counted = { ...row.lines[0], skillId: row.skillId };
  const has = view.people.reduce((sum, { cells }) => sum + coverGiven(cells[day], counted), 0);
  let ofAnyone = 0;
  let ofSkills = 0;
  for (const line of row.lines) {
    const { min } = needOn(view, line, day);
    if (line.skillId === undefined) ofAnyone = Math.max(ofAnyone, min);
    else ofSkills += min;
  }
  return { has, min: Math.max(ofAnyone, ofSkills) };
}
