import type { PersonView } from '../ward/period-view';

/** People with the same plain data go together, so that they can share one automaton. */
export function groupedBy<Data>(
  people: readonly PersonView[],
  dataOf: (person: PersonView) => Data,
): { data: Data; members: PersonView[] }[] {
  const groups = new Map<string, { data: Data; members: PersonView[] }>();
  for (const person of people) {
    const data = dataOf(person);
    const key = JSON.stringify(data);
    const group = groups.get(key) ?? { data, members: [] };
    groups.set(key, group);
    group.members.push(person);
  }
  return [...groups.values()];
}
