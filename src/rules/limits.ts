import type { Hinge, Penalty } from '../solver/problem';

export interface Limits {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

export function limitsFault({ min, max }: Limits): string | undefined {
  if (min === undefined && max === undefined) return 'Give a least or a most, or both.';
  if (min !== undefined && max !== undefined && min > max) return 'The least is above the most.';
  return undefined;
}

/** How far a value lies outside the limits. */
export function excessOf({ min = -Infinity, max = Infinity }: Limits, value: number): number {
  return Math.max(0, min - value, value - max);
}

/** `given` is the part of the sum that no choice can change. */
export function penaltyOf({ min, max }: Limits, slope: number, given = 0): Penalty {
  const hinges: Hinge[] = [];
  if (min !== undefined && min > given) hinges.push({ side: 'under', limit: min - given, slope });
  if (max !== undefined) hinges.push({ side: 'over', limit: max - given, slope });
  return hinges;
}

/** As `at most 5 days`. */
export function limitsPhrase({ min, max }: Limits, quantity: (value: number) => string): string {
  if (max === undefined) return `at least ${quantity(min ?? 0)}`;
  if (max === 0) return quantity(0).replace(/^0 /, 'no ');
  if (!min) return `at most ${quantity(max)}`;
  if (min === max) return `exactly ${quantity(max)}`;
  return `${quantity(min).split(' ')[0]} to ${quantity(max)}`;
}

/** The limit that a value misses, as `the most is 5`. */
export function missedLimit(
  { min = 0, max = 0 }: Limits,
  value: number,
  quantity: (value: number) => string = String,
): string {
  return value < min ? `the least is ${quantity(min)}` : `the most is ${quantity(max)}`;
}
