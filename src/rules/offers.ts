import { shiftsOfLine } from '../ward/demand';
import type { Cell, Duty, ShiftId, Ward } from '../ward/ward';

/** Each shift that some line counts, as the skill that it counts. There may be repeats. */
export function demandedDuties(ward: Ward): Duty[] {
  return ward.demand.flatMap((line) =>
    shiftsOfLine(ward, line).map((shiftId) =>
      line.skillId === undefined ? { shiftId } : { shiftId, skillId: line.skillId },
    ),
  );
}

/** The ways to work a shift: as each skill that is in demand on it, or else plainly. */
export function dutiesOf(ward: Ward, shiftId: ShiftId): Duty[] {
  const demanded = demandedDuties(ward).filter((duty) => duty.shiftId === shiftId);
  return demanded.length > 0 ? demanded : [{ shiftId }];
}

/** Cells for those of the shifts that nobody would be given for the sake of cover. */
export function undemandedCells(ward: Ward, shiftIds: readonly ShiftId[]): Cell[] {
  const demanded = new Set(demandedDuties(ward).map(({ shiftId }) => shiftId));
  return shiftIds.filter((id) => !demanded.has(id)).map((shiftId) => [{ shiftId }]);
}
