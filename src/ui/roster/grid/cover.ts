import { headcountOn, jointMinimum, lineName } from '../../../ward/demand';
import type { PeriodView } from '../../../ward/period-view';
import type { DemandLine, Shift, SkillId, Ward } from '../../../ward/ward';

/** A row under the grid: a whole shift, or one of its demand lines. */
export interface CoverRow {
  readonly key: string;
  /** Absent for a line with hours. */
  readonly shift?: Shift;
  readonly name: string;
  readonly skillId?: SkillId | undefined;
  readonly lines: readonly DemandLine[];
}

/** A line with hours is about no one shift, so it always has a row of its own. */
export function coverRowsOf(ward: Ward, bySkill: boolean): CoverRow[] {
  const ofShifts = ward.shifts.flatMap((shift): CoverRow[] => {
    const lines = ward.demand.filter(({ shiftId, during }) => shiftId === shift.id && !during);
    if (!bySkill)
      return lines.length > 0 ? [{ key: shift.id, shift, name: shift.name, lines }] : [];
    return lines.map((line) => {
      const name = ward.skills.find(({ id }) => id === line.skillId)?.name ?? 'Anyone';
      return { key: line.id, shift, name, skillId: line.skillId, lines: [line] };
    });
  });
  const ofHours = ward.demand
    .filter(({ during }) => during)
    .map((line) => ({
      key: `hours ${line.id}`,
      name: lineName(ward, line),
      skillId: line.skillId,
      lines: [line],
    }));
  return [...ofShifts, ...ofHours];
}

export function coverOn(
  view: PeriodView,
  { lines, skillId }: CoverRow,
  day: number,
): { has: number; min: number } {
  const others = new Map(
    lines.flatMap(({ alsoCounts = [] }) => alsoCounts).map((also) => [also.shiftId, also]),
  );
  const counted = { ...lines[0], skillId, alsoCounts: [...others.values()] };
  return { has: headcountOn(view, counted, day), min: jointMinimum(view, lines, day) };
}
