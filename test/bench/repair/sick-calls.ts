import { startNodeWorker } from '../../../src/cli/node-worker';
import { repair } from '../../../src/planning/repair/repair';
import { Random } from '../../../src/solver/random';
import { addDays } from '../../../src/ward/calendar';
import { recordAbsences, type Absence } from '../../../src/ward/edits/absences';
import { checkPeriod } from '../../../src/rules/check';
import { PeriodView } from '../../../src/ward/period-view';
import { markdown, type ExtraBench } from '../tables';
import { publishedRosters, type PublishedRoster } from './rosters';

const GROUPS = [
  { title: 'Up to 60 people', pattern: /^n0[356]/, callsEach: 2 },
  { title: '110 people, 8 weeks', pattern: /^n110w8/, callsEach: 4 },
];

/** One to three days. An absence that leaves the minimum covered needs no repair, so is drawn again. */
function drawAbsence({ ward, period }: PublishedRoster, random: Random): Absence {
  for (;;) {
    const first = addDays(period.start, random.below(period.days - 2));
    const absence = {
      personId: random.pick(ward.people).id,
      first,
      last: addDays(first, random.below(3)),
    };
    if (
      checkPeriod(new PeriodView(recordAbsences(ward, [absence], false), period.id)).openShifts > 0
    )
      return absence;
  }
}

/** Times run from the call, and include starting the worker. */
export const sickCalls: ExtraBench = async ({ data, seed, quick, time: seconds = 10 }) => {
  const random = new Random(seed);
  const rows: string[][] = [];
  for (const { title, pattern, callsEach } of GROUPS) {
    const firsts: number[] = [];
    const proofs: number[] = [];
    let mended = 0;
    for (const roster of publishedRosters(data, pattern).slice(0, quick ? 1 : undefined)) {
      for (let call = 0; call < callsEach; call++) {
        const request = {
          ward: roster.ward,
          periodId: roster.period.id,
          absences: [drawAbsence(roster, random)],
          makeUpHours: true,
          seconds,
        };
        const startedAt = performance.now();
        const stop = new AbortController();
        const { options, firstOptionSeconds } = await repair(request, {
          startWorker: startNodeWorker,
          signal: stop.signal,
          onProgress({ options }) {
            if (!options.some(({ fewestProven }) => fewestProven)) return;
            proofs.push((performance.now() - startedAt) / 1000);
            stop.abort();
          },
        });
        firsts.push(firstOptionSeconds ?? Infinity);
        mended += Number(options[0].report.hardViolations === 0);
        console.log(
          `${roster.name}: first option ${firstOptionSeconds?.toFixed(2)} s, changes ${options.map(({ changes }) => changes.length).join(', ')}`,
        );
      }
    }
    const spread = (times: number[]): string =>
      `${times.toSorted((a, b) => a - b)[times.length >> 1]?.toFixed(2)} s, ${Math.max(...times).toFixed(2)} s`;
    rows.push([
      title,
      String(firsts.length),
      String(mended),
      spread(firsts),
      String(proofs.length),
      spread(proofs),
    ]);
  }
  return markdown(
    [
      'Wards',
      'Absences',
      'Fully covered',
      'First option: median, slowest',
      `Fewest proven in ${seconds} s`,
      'Proof: median, slowest',
    ],
    rows,
  );
};
