import type { Violation } from '../../../rules/check';
import type { PeriodView, PersonView } from '../../../ward/period-view';
import type { Request } from '../../../ward/ward';
import { shiftHours, wishName } from '../../parts/words';
import { shiftsShown } from './clipboard';

function groupedBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Finds the violations and requests that belong to a cell. */
export class Marks {
  private readonly violations: Map<string, Violation[]>;
  private readonly requests: Map<string, Request[]>;

  constructor(
    private readonly view: PeriodView,
    violations: readonly Violation[],
  ) {
    this.violations = groupedBy(violations, ({ personId, lineId, days }) =>
      personId === undefined ? `line ${lineId} ${days[0]}` : `person ${personId}`,
    );
    this.requests = groupedBy(view.ward.requests, ({ personId }) => personId);
  }

  onCell(person: PersonView, day: number): Violation[] {
    return this.ofPerson(person).filter(({ days }) => days.includes(day));
  }

  onWholeRow(person: PersonView): Violation[] {
    return this.ofPerson(person).filter(({ days }) => days.length === 0);
  }

  onCover(lineId: string, day: number): Violation[] {
    return this.violations.get(`line ${lineId} ${day}`) ?? [];
  }

  requestsOn(person: PersonView, day: number): Request[] {
    return this.requests.get(person.id)?.filter(({ date }) => date === this.view.dates[day]) ?? [];
  }

  /** The cell in words, one fact a line. */
  describe(person: PersonView, day: number): string[] {
    const { view } = this;
    const duties = shiftsShown(view, person, day).map((shift, index) => {
      const skill = view.ward.skills.find(({ id }) => id === person.cells[day][index]?.skillId);
      return `${shift.name} ${shiftHours(shift)}`.trim() + (skill ? `, as ${skill.name}` : '');
    });
    return [
      ...(duties.length > 0 ? duties : ['Day off']),
      ...(person.pinned.has(day) ? ['Pinned'] : []),
      ...this.requestsOn(person, day).map(
        (request) => `Requested: ${wishName(view.ward, request)}`,
      ),
      ...this.onCell(person, day).map(({ message }) => message),
    ];
  }

  private ofPerson({ id }: PersonView): Violation[] {
    return this.violations.get(`person ${id}`) ?? [];
  }
}

export function severityOf(violations: readonly Violation[]): 'must' | 'soft' | undefined {
  if (violations.length === 0) return undefined;
  return violations.some(({ priority, open }) => priority === 'must' || open) ? 'must' : 'soft';
}
