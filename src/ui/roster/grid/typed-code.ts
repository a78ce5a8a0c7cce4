import { shiftWithCode } from '../../../ward/edits/shifts';
import type { Shift } from '../../../ward/ward';

export function shiftsStartingWith(shifts: readonly Shift[], typed: string): Shift[] {
  return shifts.filter(({ code }) => code.toUpperCase().startsWith(typed.toUpperCase()));
}

/** The shift that the letters settle at once: they are its whole code, and begin no longer one. */
export function settledShift(shifts: readonly Shift[], typed: string): Shift | undefined {
  const waitsForMore = shiftsStartingWith(shifts, typed).some(
    ({ code }) => code.length > typed.length,
  );
  return waitsForMore ? undefined : shiftWithCode(shifts, typed);
}

/** The shift that is meant when typing ends: the one with this code, or the only one it begins. */
export function finishedShift(shifts: readonly Shift[], typed: string): Shift | undefined {
  const candidates = shiftsStartingWith(shifts, typed);
  return shiftWithCode(shifts, typed) ?? (candidates.length === 1 ? candidates[0] : undefined);
}
