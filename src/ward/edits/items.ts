import type { Ward } from '../ward';

export type Edit = (ward: Ward) => Ward;

/** The edit would leave the ward inconsistent. The message tells the user why. */
export class RefusedEdit extends Error {}

interface Item {
  readonly id: string;
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Replaces the item that has the same id, or adds it at the end. */
export function withItem<T extends Item>(list: readonly T[], item: T): T[] {
  const index = list.findIndex(({ id }) => id === item.id);
  return index < 0 ? [...list, item] : list.with(index, item);
}

export function withoutItem<T extends Item>(list: readonly T[], id: string): T[] {
  return list.filter((item) => item.id !== id);
}

export function withoutKeys<T>(
  record: Readonly<Record<string, T>>,
  keys: readonly string[],
): Record<string, T> {
  const dropped = new Set(keys);
  return Object.fromEntries(Object.entries(record).filter(([key]) => !dropped.has(key)));
}

export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  change: (value: T) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

export function withTrimmedName<T extends { readonly name: string }>(item: T, noun: string): T {
  const name = item.name.trim();
  if (name === '') throw new RefusedEdit(`Give the ${noun} a name.`);
  return { ...item, name };
}

export function sameText(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}

/** For items that are told apart on screen by their names alone. */
export function withNamedItem<T extends Item & { readonly name: string }>(
  list: readonly T[],
  item: T,
  noun: string,
): T[] {
  const named = withTrimmedName(item, noun);
  if (list.some(({ id, name }) => id !== named.id && sameText(name, named.name)))
    throw new RefusedEdit(`There is already a ${noun} called ${named.name}.`);
  return withItem(list, named);
}
