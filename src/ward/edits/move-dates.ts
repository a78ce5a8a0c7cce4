import { addDays } from '../calendar';
import type { IsoDate, Ward } from '../ward';
import { mapValues } from './items';

/** Moves every date in the ward. Whole weeks keep each on its weekday. */
export function moveByWeeks(ward: Ward, weeks: number): Ward {
  const move = (date: IsoDate): IsoDate => addDays(date, weeks * 7);
  const moveKeys = <T>(record: Readonly<Record<IsoDate, T>>): Record<IsoDate, T> =>
    Object.fromEntries(Object.entries(record).map(([date, value]) => [move(date), value]));
  return {
    ...ward,
    demand: ward.demand.map((line) => ({ ...line, exceptions: moveKeys(line.exceptions) })),
    requests: ward.requests.map((request) => ({ ...request, date: move(request.date) })),
    leave: ward.leave.map((one) => ({ ...one, first: move(one.first), last: move(one.last) })),
    periods: ward.periods.map((period) => ({ ...period, start: move(period.start) })),
    roster: mapValues(ward.roster, moveKeys),
    pins: mapValues(ward.pins, (dates) => dates.map(move)),
  };
}
