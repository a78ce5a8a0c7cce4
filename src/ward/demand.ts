import type { PeriodView } from './period-view';
import type { Cell, DemandLine, Need, Ward } from './ward';

export function needOn(view: PeriodView, line: DemandLine, day: number): Need {
  return line.exceptions[view.dates[day]] ?? line.weekly[view.weekday(day)];
}

export function coverGiven(cell: Cell, line: DemandLine): number {
  let count = 0;
  for (const duty of cell) {
    if (
      duty.shiftId === line.shiftId &&
      (line.skillId === undefined || line.skillId === duty.skillId)
    )
      count++;
  }
  return count;
}

/** How many people a line has on each day. */
export function headcounts(view: PeriodView, line: DemandLine): number[] {
  const counts = new Array<number>(view.days).fill(0);
  for (const { cells } of view.people) {
    for (let day = 0; day < view.days; day++) counts[day] += coverGiven(cells[day], line);
  }
  return counts;
}

/** As `Early (Registered nurse)`. */
export function lineName(ward: Ward, line: DemandLine): string {
  const shift = ward.shifts.find(({ id }) => id === line.shiftId)?.name ?? line.shiftId;
  const skill = ward.skills.find(({ id }) => id === line.skillId);
  return skill ? `${shift} (${skill.name})` : shift;
}
