import { coverGiven, needOnDate, shiftsOfLine } from '../demand';
import { DAY_OFF } from '../roster';
import { termsOn, withLowerGrades } from '../terms';
import type { DemandLine, Duty, IsoDate, Person, Ward } from '../ward';
import { cellAt, setCells, type Place } from './cells';

export interface Assignment extends Place {
  /** A skill that is left out, or that the person does not hold, is chosen for them. */
  readonly duties: readonly Duty[];
}

/** Hands out skills one duty at a time, counting each towards the cover that the next one sees. */
class SkillChooser {
  private readonly counts = new Map<string, number>();

  constructor(private readonly ward: Ward) {}

  choose(person: Person, date: IsoDate, { shiftId, skillId }: Duty): Duty {
    const skillIds = withLowerGrades(this.ward, termsOn(person, date).skillIds);
    const held = this.ward.demand.filter(
      (line) =>
        skillIds.some((id) => id === line.skillId) &&
        shiftsOfLine(this.ward, line).includes(shiftId),
    );
    const line = held.find((line) => line.skillId === skillId) ?? this.mostLacking(held, date);
    if (!line) return { shiftId };
    this.counts.set(`${date} ${line.id}`, this.count(line, date) + 1);
    return { shiftId, skillId: line.skillId };
  }

  private mostLacking(lines: readonly DemandLine[], date: IsoDate): DemandLine | undefined {
    const lacks = lines.map((line) => {
      const { min, preferred = min, max } = needOnDate(this.ward, line, date);
      const count = this.count(line, date);
      const full = Number(max !== undefined && count >= max);
      return { line, open: Math.max(0, min - count), full, wanted: preferred - count };
    });
    return lacks.sort((a, b) => b.open - a.open || a.full - b.full || b.wanted - a.wanted)[0]?.line;
  }

  private count(line: DemandLine, date: IsoDate): number {
    const key = `${date} ${line.id}`;
    const count =
      this.counts.get(key) ??
      this.ward.people.reduce(
        (sum, { id }) => sum + coverGiven(cellAt(this.ward, { personId: id, date }), line),
        0,
      );
    this.counts.set(key, count);
    return count;
  }
}

function hasShiftsAlready(ward: Ward, assignment: Assignment): boolean {
  const cell = cellAt(ward, assignment);
  return (
    cell.length === assignment.duties.length &&
    assignment.duties.every(({ shiftId }, index) => shiftId === cell[index].shiftId)
  );
}

/** Each person works as the skill of theirs that the shift lacks most on that day. */
export function assignShifts(ward: Ward, assignments: readonly Assignment[]): Ward {
  const changes = assignments.filter((assignment) => !hasShiftsAlready(ward, assignment));
  const cleared = setCells(
    ward,
    changes.map((change) => ({ ...change, cell: DAY_OFF })),
  );
  const people = new Map(ward.people.map((person) => [person.id, person]));
  const chooser = new SkillChooser(cleared);
  const entries = changes
    .map((change) => ({ ...change, person: people.get(change.personId)! }))
    // Those with one skill go first, which leaves those with several to fill the gaps.
    .sort((a, b) => a.person.skillIds.length - b.person.skillIds.length)
    .map(({ person, date, duties }) => ({
      personId: person.id,
      date,
      cell: duties.map((duty) => chooser.choose(person, date, duty)),
    }));
  return setCells(cleared, entries);
}

export function swapCells(ward: Ward, pairs: readonly (readonly [Place, Place])[]): Ward {
  return assignShifts(
    ward,
    pairs.flatMap(([a, b]) => [
      { ...a, duties: cellAt(ward, b) },
      { ...b, duties: cellAt(ward, a) },
    ]),
  );
}
