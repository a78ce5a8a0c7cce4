import type { CostScale } from '../../solver/model/model';
import { gcd } from '../../solver/numbering';
import { LINK_MUST_PRICE } from '../../solver/problem';
import { ownValue } from '../../ward/roster';
import type { Situation } from './situation';

export type ChangePrice = (row: number, day: number, option: number) => number;

/** So that even a long chain of changes is cheaper than an open shift. */
const DEAREST_CHANGE = LINK_MUST_PRICE / 25;
const EXTRA_FOR_TODAY = 1;
const EXTRA_FOR_EACH_RECENT_CALL_IN = 0.5;

/** What a change costs under each of the repair's aims, set against the ward's own weights. */
export function changePrices(
  situation: Situation,
  scale: CostScale,
): Record<'fewest' | 'quality' | 'ranking', ChangePrice> {
  const { view, firstFreeDay, request, current, options } = situation;
  // Prices keep to the ward's unit, which helps proofs, unless that is too coarse to tell days apart.
  const unit = gcd(scale.unit, 100);
  const [middle, large] = [scale.middle, scale.large].map((cost) => Math.max(cost, 3 * unit));
  const callIns = view.people.map(({ id }) => ownValue(request.recentCallIns ?? {}, id) ?? 0);
  const isNewStarter = view.people.map(
    ({ row }) => request.absences.length === 0 && situation.isNewStarter(row),
  );

  /** 1 for a change far ahead; more at short notice, and for calling in someone yet again. */
  const upset = (row: number, day: number): number => {
    const isCallIn = !view.isAtWork(options[current[row * view.days + day]]);
    return (
      1 +
      EXTRA_FOR_TODAY / (1 + day - firstFreeDay) +
      (isCallIn ? EXTRA_FOR_EACH_RECENT_CALL_IN * callIns[row] : 0)
    );
  };
  const priced = (flat: number, perUpset: number): ChangePrice => {
    const prices = view.people.map(({ row }) =>
      view.dates.map((_, day) => {
        // A new starter has no plans to upset.
        const price =
          flat + (isNewStarter[row] || day < firstFreeDay ? 0 : perUpset * upset(row, day));
        return Math.max(1, Math.round(Math.min(price, 2 * DEAREST_CHANGE) / unit)) * unit;
      }),
    );
    return (row, day, option) => (situation.isChange(row, day, option) ? prices[row][day] : 0);
  };
  return {
    fewest: priced(Math.min(DEAREST_CHANGE, 3 * large), middle),
    quality: priced(0, middle / 2),
    ranking: priced(0, 1.5 * middle),
  };
}
