import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { WINDOWS, type RepairRequest } from '../../../src/planning/repair/repair-job';
import { range } from '../../../src/solver/numbering';
import { Random } from '../../../src/solver/random';
import type { News } from '../../../src/solver/session';
import { datesOf } from '../../../src/ward/calendar';
import type { Absence } from '../../../src/ward/edits/absences';
import { markdown, type ExtraBench } from '../tables';
import type { ObjectiveJob } from './objective-worker';
import { publishedRosters, type PublishedRoster } from './rosters';

const ABSENCE_RATE = 0.05;

/** The two families of Wickert et al. (2019). */
const FAMILIES: Record<string, (roster: PublishedRoster, random: Random) => Absence[]> = {
  'single days': ({ ward, period }, random) =>
    ward.people.flatMap(({ id }) =>
      datesOf(period)
        .filter(() => random.next() < ABSENCE_RATE)
        .map((date) => ({ personId: id, first: date, last: date })),
    ),
  spans: ({ ward, period }, random) =>
    random
      .shuffled(ward.people)
      .slice(0, Math.round(ABSENCE_RATE * ward.people.length))
      .map(({ id }) => {
        const [first, last] = [random.pick(datesOf(period)), random.pick(datesOf(period))].sort();
        return { personId: id, first, last };
      }),
};

/** Stops at a proof, or at the time limit. */
async function solve(request: RepairRequest, seed: number, workers: number): Promise<string> {
  const startedAt = Date.now();
  const deadline = startedAt + 1000 * request.seconds;
  const threads = range(0, workers).map((worker) => {
    const workerData: ObjectiveJob = {
      request,
      seed,
      deadline: deadline - 80,
      role: { engine: 'auto', worker, workers },
    };
    return new Worker(join(import.meta.dirname, 'objective-worker.js'), { workerData });
  });
  let [cost, bound] = [Infinity, 0];
  await new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, deadline - Date.now());
    for (const thread of threads) {
      thread.on('message', (news: News) => {
        [cost, bound] = [Math.min(cost, news.best?.cost ?? cost), Math.max(bound, news.bound ?? 0)];
        for (const other of threads) if (other !== thread) other.postMessage(news);
        if (bound < cost) return;
        clearTimeout(timer);
        resolve();
      });
    }
  });
  const gap = bound > 0 ? `${((100 * (cost - bound)) / bound).toFixed(2)}%` : 'no bound';
  const cell = `${cost} (${gap}, ${((Date.now() - startedAt) / 1000).toFixed(1)} s)`;
  await Promise.all(threads.map((thread) => thread.terminate()));
  return cell;
}

export const publishedObjective: ExtraBench = async ({
  data,
  seed,
  workers,
  quick,
  time: seconds = 10,
}) => {
  const rows: string[][] = [];
  for (const size of quick ? ['n035w4'] : ['n035w4', 'n035w8', 'n110w4', 'n110w8']) {
    const [roster] = publishedRosters(data, new RegExp(`^${size}`));
    for (const [family, draw] of Object.entries(FAMILIES)) {
      const absences = draw(roster, new Random(seed));
      const row = [size, family];
      for (const window of WINDOWS) {
        const { ward, period } = roster;
        row.push(
          await solve(
            {
              ward,
              periodId: period.id,
              absences,
              window,
              from: period.start,
              makeUpHours: true,
              seconds,
            },
            seed,
            workers,
          ),
        );
      }
      console.log(row.join('  '));
      rows.push(row);
    }
  }
  const table = markdown(
    ['Ward', 'Absences', 'Absent days', 'First to last', 'First to end', 'Whole period'],
    rows,
  );
  return `${table}\n\nEach cell is the cost, how far it is above the proven bound, and the time. An open shift costs a million.`;
};
