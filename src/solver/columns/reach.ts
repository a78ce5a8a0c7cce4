import { layOut } from '../rows/layout';
import type { Run } from '../run';
import { pricingBudget } from './member';

/** The members of one part may hold graphs of about so many bytes in all. */
const MOST_BYTES = 400e6;
const BYTES_PER_ARC = 32;
const WINDOW_LENGTHS = [182, 91, 56, 42, 28, 21, 14];

/** Estimated from a few rows: the seconds that one round over all rows takes, in a window so long. */
function roundSeconds({ model, best, bench }: Run, length: number): number {
  const { walks } = best.board();
  const samples = [0, 0.35, 0.7].map((share) => Math.floor(share * model.rows.length));
  let nanoseconds = 0;
  let arcs = 0;
  for (const row of samples) {
    const { table, graph, carried } = layOut(
      {
        row: model.rows[row],
        walk: walks[row],
        first: model.free.first,
        end: model.free.first + length,
      },
      pricingBudget(length),
    )!;
    const fill = table.effort * (bench.minPlus.isFast ? 0.15 : 1) + 12 * graph.moveCost.length;
    nanoseconds +=
      fill * (carried.length > 0 ? 1.6 : 1) +
      length * (10 * model.optionCount + 700 + 250 * carried.length);
    arcs += graph.arcTarget.length;
  }
  const rowsPerSample = model.rows.length / samples.length;
  return arcs * rowsPerSample * BYTES_PER_ARC > MOST_BYTES
    ? Infinity
    : (nanoseconds * rowsPerSample) / 1e9;
}

/** The longest window for which `rounds` rounds over the whole period fit in so many seconds. */
export function affordableLength(run: Run, rounds: number, seconds: number): number {
  const days = run.model.free.end - run.model.free.first;
  const lengths = [days, ...WINDOW_LENGTHS.filter((length) => length * 1.3 < days)].reverse();
  // A month or two is worth solving whole even in too few rounds, as only that gives a bound.
  if (days <= 56 && roundSeconds(run, days) * rounds <= 4 * seconds) return days;
  // Shortest first, as measuring a long window is itself dear.
  const tooLong = lengths.findIndex(
    (length) => roundSeconds(run, length) * rounds * (days / length) > seconds,
  );
  return tooLong < 0 ? days : lengths[Math.max(0, tooLong - 1)];
}
