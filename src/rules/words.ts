import type { PeriodView } from '../ward/period-view';
import type { Cell, ShiftId, Ward } from '../ward/ward';

export function listOf(words: readonly string[], joint: 'and' | 'or'): string {
  if (words.length <= 1) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${joint} ${words.at(-1)}`;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function hoursOf(minutes: number): string {
  return countOf(Number((minutes / 60).toFixed(2)), 'hour');
}

export function shiftNames(ward: Ward, ids: readonly ShiftId[]): string[] {
  return ward.shifts.filter(({ id }) => ids.includes(id)).map(({ name }) => name);
}

export function cellName(view: PeriodView, cell: Cell): string {
  return cell.length === 0
    ? 'a day off'
    : listOf(
        cell.map((duty) => view.shift(duty.shiftId).name),
        'and',
      );
}

/** As `on Mon 1 Mar`, or `from Mon 1 Mar to Thu 4 Mar`. */
export function spanOf(view: PeriodView, days: readonly number[]): string {
  const first = view.label(days[0]);
  return days.length === 1
    ? `on ${first}`
    : `from ${first} to ${view.label(days[days.length - 1])}`;
}
