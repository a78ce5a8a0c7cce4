import type { Model } from '../model/model';
import type { Penalties } from '../model/penalties';
import type { DayRange } from '../rows/window';

/** What each option would add to the cost, for a row whose days in the range are not in `loads`. */
export function marginalPrices(
  model: Model,
  row: number,
  { first, end }: DayRange,
  loads: Int32Array,
  links: Penalties,
): Float64Array {
  const { start, target, amount } = model.linksOf[row];
  const firstCell = first * model.optionCount;
  const prices = model.rows[row].cellCost.slice(firstCell, end * model.optionCount);
  for (let cell = 0; cell < prices.length; cell++) {
    for (let at = start[firstCell + cell]; at < start[firstCell + cell + 1]; at++) {
      const link = target[at];
      prices[cell] += links.at(link, loads[link] + amount[at]) - links.at(link, loads[link]);
    }
  }
  return prices;
}
