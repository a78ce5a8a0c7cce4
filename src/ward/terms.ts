import { daysBetween } from './calendar';
import type { Contract, IsoDate, Period, Person, SkillId, Terms, Ward } from './ward';

export function termsOn(person: Person, date: IsoDate): Terms {
  return person.changes?.findLast(({ from }) => from <= date) ?? person;
}

/** The skills, and every grade below them. */
export function withLowerGrades(
  ward: Pick<Ward, 'skills'>,
  skillIds: readonly SkillId[],
): SkillId[] {
  const held = new Set(skillIds);
  for (const id of held) {
    const lower = ward.skills.find((skill) => skill.id === id)?.coversId;
    if (lower !== undefined) held.add(lower);
  }
  return [...held];
}

/** A person's terms through one period, by its days. */
export interface DailyTerms {
  readonly contract: Contract | undefined;
  readonly skillIds: readonly SkillId[];
  /** How many of the period's days the person is in post. */
  readonly daysInPost: number;
  readonly isInPost: (day: number) => boolean;
  readonly contractOn: (day: number) => Contract | undefined;
  /** Lower grades included. */
  readonly skillsOn: (day: number) => readonly SkillId[];
}

export function termsByDay(ward: Ward, person: Person, { start, days }: Period): DailyTerms {
  const first = person.first === undefined ? -Infinity : daysBetween(start, person.first);
  const last = person.last === undefined ? Infinity : daysBetween(start, person.last);
  const stage = (from: number, { contractId, skillIds }: Terms) => ({
    from,
    contract: ward.contracts.find(({ id }) => id === contractId),
    skillIds: withLowerGrades(ward, skillIds),
  });
  const opening = stage(-Infinity, person);
  const changes = (person.changes ?? []).map((change) =>
    stage(daysBetween(start, change.from), change),
  );
  const on = (day: number): typeof opening =>
    changes.findLast(({ from }) => from <= day) ?? opening;
  const inPeriod = [on(0), ...changes.filter(({ from }) => from > 0 && from < days)];
  return {
    contract: on(Math.max(0, first)).contract,
    skillIds: [...new Set(inPeriod.flatMap(({ skillIds }) => skillIds))],
    daysInPost: Math.max(0, Math.min(days - 1, last) - Math.max(0, first) + 1),
    isInPost: (day) => day >= first && day <= last,
    contractOn: (day) => on(day).contract,
    skillsOn: (day) => on(day).skillIds,
  };
}

export function postFault({ first, last, changes = [] }: Person): string | undefined {
  if (first && last && last < first) return 'The last day in post is before the first.';
  const isOutOfOrder = changes.some(
    ({ from }, index) => index > 0 && from <= changes[index - 1].from,
  );
  return isOutOfOrder ? 'Changes of terms need different dates, earliest first.' : undefined;
}
