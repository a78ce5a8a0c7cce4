import { addDays, datesOf, daysBetween } from '../calendar';
import { DAY_OFF } from '../roster';
import type { IsoDate, Leave, PersonId, Shift, ShiftId, Ward } from '../ward';
import { cellAt, setCells } from './cells';
import { RefusedEdit, sameText } from './items';

export interface Absence {
  readonly personId: PersonId;
  readonly first: IsoDate;
  readonly last: IsoDate;
  /** A kind of leave. By default sickness, which is added to a ward that lacks it. */
  readonly shiftId?: ShiftId | undefined;
}

export function absentDates({ first, last }: Pick<Absence, 'first' | 'last'>): IsoDate[] {
  return datesOf({ start: first, days: daysBetween(first, last) + 1 });
}

function unused(stem: string, isTaken: (name: string) => boolean): string {
  let name = stem;
  for (let number = 2; isTaken(name); number++) name = `${stem}${number}`;
  return name;
}

function sickLeaveOf({ shifts }: Ward): Shift {
  return (
    shifts.find(({ kind, name }) => kind === 'leave' && /sick|absen/i.test(name)) ?? {
      id: unused('sick', (name) => shifts.some(({ id }) => id === name)),
      code: unused('SICK', (name) => shifts.some(({ code }) => sameText(code, name))),
      name: 'Sick leave',
      colour: '#b9bec7',
      kind: 'leave',
      paidMinutes: 0,
    }
  );
}

function recordAbsence(ward: Ward, absence: Absence, creditsMissed: boolean): Ward {
  const { personId } = absence;
  if (absence.last < absence.first) throw new RefusedEdit('The last day is before the first.');
  const shift = ward.shifts.find(({ id }) => id === absence.shiftId) ?? sickLeaveOf(ward);
  const shifts = ward.shifts.includes(shift) ? ward.shifts : [...ward.shifts, shift];
  const isLeave = (shiftId: ShiftId): boolean =>
    shifts.some(({ id, kind }) => id === shiftId && kind === 'leave');
  const workOn = (date: IsoDate) =>
    cellAt(ward, { personId, date }).filter(({ shiftId }) => !isLeave(shiftId));
  const isBooked = (date: IsoDate): boolean =>
    ward.leave.some(
      (other) => other.personId === personId && other.first <= date && date <= other.last,
    );

  // Days that are already booked as leave keep that booking.
  const leave: Leave[] = [...ward.leave];
  const dates = absentDates(absence);
  for (const date of dates.filter((date) => !isBooked(date))) {
    const missed = creditsMissed && workOn(date).length > 0 ? { [date]: workOn(date) } : {};
    const open = leave.length > ward.leave.length ? leave[leave.length - 1] : undefined;
    if (open?.last === addDays(date, -1))
      leave[leave.length - 1] = { ...open, last: date, missed: { ...open.missed, ...missed } };
    else {
      const id = unused(`absence-${personId}-${date}`, (name) =>
        leave.some((other) => other.id === name),
      );
      leave.push({ id, personId, first: date, last: date, shiftId: shift.id, missed });
    }
  }
  const cleared = dates
    .filter((date) => workOn(date).length > 0)
    .map((date) => ({ personId, date, cell: DAY_OFF }));
  return setCells({ ...ward, shifts, leave }, cleared);
}

/** Books each absence as leave, and takes the person off their shifts. */
export function recordAbsences(
  ward: Ward,
  absences: readonly Absence[],
  creditsMissed: boolean,
): Ward {
  return absences.reduce((next, absence) => recordAbsence(next, absence, creditsMissed), ward);
}
