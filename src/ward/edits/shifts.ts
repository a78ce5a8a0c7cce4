import type { Shift, Ward } from '../ward';
import { RefusedEdit, sameText, withItem, withTrimmedName } from './items';

/** Joins the codes of two duties in one cell. */
export const CODE_JOINER = '+';

export function shiftWithCode(shifts: readonly Shift[], code: string): Shift | undefined {
  return (
    shifts.find((shift) => shift.code === code) ??
    shifts.find((shift) => sameText(shift.code, code))
  );
}

function checkCode(ward: Ward, { id, code }: Shift): void {
  if (code === '' || /\s/.test(code) || code.includes(CODE_JOINER))
    throw new RefusedEdit(`A code is a few letters or digits, with no spaces or "${CODE_JOINER}".`);
  const other = ward.shifts.find((shift) => shift.id !== id && sameText(shift.code, code));
  if (other) throw new RefusedEdit(`${other.name} already has the code ${other.code}.`);
}

function checkKind(ward: Ward, { id, name, kind }: Shift): void {
  const counted = ward.demand.flatMap((line) => [line, ...(line.alsoCounts ?? [])]);
  if (kind !== 'work' && counted.some(({ shiftId }) => shiftId === id))
    throw new RefusedEdit(`Only work gives cover. Remove ${name} under Demand first.`);
  if (kind !== 'leave' && ward.leave.some(({ shiftId }) => shiftId === id))
    throw new RefusedEdit(`${name} is booked as leave. Remove those bookings under Leave first.`);
}

export function putShift(ward: Ward, shift: Shift): Ward {
  const before = ward.shifts.find(({ id }) => id === shift.id);
  if (shift.code !== before?.code) checkCode(ward, shift);
  if (shift.kind !== before?.kind) checkKind(ward, shift);
  return { ...ward, shifts: withItem(ward.shifts, withTrimmedName(shift, 'shift type')) };
}
