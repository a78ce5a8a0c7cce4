import { dateLabel } from '../../ward/calendar';
import type { Person, Ward } from '../../ward/ward';
import { skillNames } from '../../rules/words';

/** What the staff list says under a name, as `Starts Mon 8 Mar`. */
export function postNotes(ward: Ward, { first, last, changes = [] }: Person): string[] {
  const changed = changes.map(({ from, contractId, skillIds }) => {
    const contract = ward.contracts.find(({ id }) => id === contractId)?.name ?? 'No contract';
    return `From ${dateLabel(from)}: ${[contract, ...skillNames(ward, skillIds)].join(', ')}`;
  });
  return [
    ...(first ? [`Starts ${dateLabel(first)}`] : []),
    ...changed,
    ...(last ? [`Leaves after ${dateLabel(last)}`] : []),
  ];
}
