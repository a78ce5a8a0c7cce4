import { LINK_MUST_PRICE, MUST_PRICE } from '../solver/problem';
import type { Strength } from '../ward/ward';
import type { RuleKind } from './rule-kind';

export const PRIORITY_WEIGHTS = { high: 5000, medium: 1000, low: 200 } as const;
/** Keeps one soft breach far cheaper than an open shift. */
export const MOST_WEIGHT = 100_000;
/** So many minutes, or units of money, weigh as much as one breach of another rule. */
const UNITS_PER_BREACH = 200;
/** Where Must rules clash, hours give way before rest, leave and the like. */
const MINUTES_PER_MUST = 2000;

export function priceOf(
  { priority, weight }: Strength,
  kind: Pick<RuleKind, 'wardSubject' | 'acrossPeople' | 'inMinutes' | 'inMoney'> = {},
): number {
  if (priority === 'must' && (kind.wardSubject || kind.acrossPeople)) return LINK_MUST_PRICE;
  if (priority === 'must') return MUST_PRICE * (kind.inMinutes ? 1 : MINUTES_PER_MUST);
  return (
    weight ?? PRIORITY_WEIGHTS[priority] / (kind.inMinutes || kind.inMoney ? UNITS_PER_BREACH : 1)
  );
}
