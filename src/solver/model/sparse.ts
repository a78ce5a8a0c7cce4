/** Many short lists of (target, amount) in three flat arrays. List `n` spans `start[n]..start[n + 1]`. */
export interface SparseLists {
  readonly start: Int32Array;
  readonly target: Int32Array;
  readonly amount: Int32Array;
}

/** Each list alternates target and amount. */
export function packLists(lists: readonly (readonly number[] | undefined)[]): SparseLists {
  const start = new Int32Array(lists.length + 1);
  for (let list = 0; list < lists.length; list++)
    start[list + 1] = start[list] + (lists[list]?.length ?? 0) / 2;
  const target = new Int32Array(start[lists.length]);
  const amount = new Int32Array(target.length);
  lists.forEach((pairs = [], list) => {
    for (let at = 0; at < pairs.length; at += 2) {
      target[start[list] + at / 2] = pairs[at];
      amount[start[list] + at / 2] = pairs[at + 1];
    }
  });
  return { start, target, amount };
}

export function addList(
  { start, target, amount }: SparseLists,
  list: number,
  sums: Int32Array,
  sign: number,
): void {
  for (let at = start[list]; at < start[list + 1]; at++) sums[target[at]] += sign * amount[at];
}

export function dotList(
  { start, target, amount }: SparseLists,
  list: number,
  weights: Float64Array,
): number {
  let sum = 0;
  for (let at = start[list]; at < start[list + 1]; at++) sum += weights[target[at]] * amount[at];
  return sum;
}
