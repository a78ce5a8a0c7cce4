import type { Board } from '../model/board';
import type { Run, Steps } from '../run';
import { Draft, type DraftRow } from './draft';

const ROWS_PER_STEP = 6;
const LONGEST_SWAP = 3;

function swap(one: DraftRow, other: DraftRow, first: number, end: number): void {
  one.mark(first, end, end, end);
  other.mark(first, end, end, end);
  for (let day = first; day < end; day++) {
    one.trial[day] = other.path[day];
    other.trial[day] = one.path[day];
  }
}

/**
 * Tabu search on swaps between two rows, which keep cover as it is (Lü and Hao 2012). Each step
 * takes the best swap among a random few rows that does not give a row back what it lately lost.
 */
export function* tabuSearch(run: Run, start: Board, seconds: number): Steps<Board> {
  const { clock, random, best, model } = run;
  const { days, optionCount } = model;
  const draft = new Draft(start, run.gentleLinks);
  const { rows } = draft;
  const tabuUntil = rows.map(() => new Int32Array(days * optionCount));
  let bestCost = draft.cost;
  let bestPaths = rows.map(({ path }) => path.slice());
  const until = clock.elapsed + seconds;

  for (let step = 1; clock.elapsed < until; step++) {
    const sample = random.shuffled([...rows.keys()]).slice(0, ROWS_PER_STEP);
    let chosen: [number, number, number, number] | undefined;
    let least = Infinity;
    for (const a of sample) {
      for (const b of sample) {
        for (let first = 0; first < days && a < b; first++) {
          const [one, other] = [rows[a], rows[b]];
          if (one.path[first] === other.path[first]) continue;
          const isTabu =
            tabuUntil[a][first * optionCount + other.path[first]] > step ||
            tabuUntil[b][first * optionCount + one.path[first]] > step;
          for (let end = first + 1; end <= Math.min(days, first + LONGEST_SWAP); end++) {
            swap(one, other, first, end);
            const change =
              draft.price(one, other, one.links === other.links, least) + 0.5 * random.next();
            draft.drop(one, other);
            if (change < least && (!isTabu || draft.cost + change < bestCost - 0.5))
              [least, chosen] = [change, [a, b, first, end]];
          }
        }
      }
    }
    clock.spend(sample.length * sample.length * days * LONGEST_SWAP * 30);
    if (chosen) {
      const [a, b, first, end] = chosen;
      const tenure = step + Math.round(0.8 * rows.length) + 1 + random.below(3);
      for (let day = first; day < end; day++)
        for (const row of [a, b]) tabuUntil[row][day * optionCount + rows[row].path[day]] = tenure;
      swap(rows[a], rows[b], first, end);
      draft.keep(
        rows[a],
        rows[b],
        draft.price(rows[a], rows[b], rows[a].links === rows[b].links, Infinity),
      );
    }
    if (draft.cost < bestCost)
      [bestCost, bestPaths] = [draft.cost, rows.map(({ path }) => path.slice())];
    if (step % 16 === 0) yield;
  }
  const result = draft.toBoard(bestPaths);
  best.offer(result);
  return result;
}
