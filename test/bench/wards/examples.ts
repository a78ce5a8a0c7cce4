import loadHighs from 'highs';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { startNodeWorker } from '../../../src/cli/node-worker';
import { lastPeriodOf, readWardFiles } from '../../../src/formats/read-ward';
import { makeRoster } from '../../../src/planning/make-roster';
import { allocateBySeniority } from '../../../src/planning/seniority/allocate';
import { auditSeniority } from '../../../src/planning/seniority/audit';
import type { SolveResult } from '../../../src/planning/solve-job';
import { checkPeriod } from '../../../src/rules/check';
import { PeriodView } from '../../../src/ward/period-view';
import type { Ward } from '../../../src/ward/ward';
import { fileAt } from '../../support/data-files';
import { markdown, type ExtraBench } from '../tables';

const FOLDER = 'public/examples';
const TARGET_PERCENT = 2;

const percentAbove = (cost: number, least: number): number =>
  cost === least ? 0 : (100 * (cost - least)) / least;

async function seniorityLine(ward: Ward, seconds: number): Promise<string> {
  const periodId = lastPeriodOf(ward).id;
  const startedAt = performance.now();
  const allocation = await allocateBySeniority(ward, periodId, {
    seconds,
    highs: await loadHighs(),
  });
  const took = ((performance.now() - startedAt) / 1000).toFixed(1);
  const { hardViolations } = checkPeriod(new PeriodView(allocation.ward, periodId));
  const audit = auditSeniority(allocation.ward, periodId).passes ? 'passes' : 'FAILS';
  return `${ward.name}, by seniority: ${took} s, ${hardViolations} Must broken, preference cost ${allocation.preferenceCost} against a bound of ${allocation.preferenceBound}; it ${audit} its audit.`;
}

/** A ward that ends far from its bound is solved again for ten times as long, unless `quick`. */
export const examples: ExtraBench = async ({ seed, workers, quick, time: seconds = 30 }) => {
  const rows: string[][] = [];
  const notes: string[] = [];
  for (const file of readdirSync(FOLDER).sort()) {
    const ward = readWardFiles([fileAt(join(FOLDER, file))]);
    const solve = (time: number): Promise<SolveResult> =>
      makeRoster(
        ward,
        lastPeriodOf(ward).id,
        { seconds: time, seed, workers, engine: 'auto' },
        { startWorker: startNodeWorker },
      );
    const { report, bound, firstLegalSeconds, seconds: took } = await solve(seconds);
    const aboveBound = percentAbove(report.cost, bound ?? 0);
    const longer = aboveBound > TARGET_PERCENT && !quick ? await solve(10 * seconds) : undefined;
    const row = [
      file.replace('.wardplan.json', ''),
      ...[ward.people.length, report.hardViolations, report.cost, bound ?? '–'].map(String),
      `${aboveBound.toFixed(1)}%`,
      longer
        ? `${longer.report.cost} (${percentAbove(report.cost, longer.report.cost).toFixed(1)}%), bound ${longer.bound}`
        : '–',
      `${firstLegalSeconds?.toFixed(2)} s`,
      `${took.toFixed(1)} s`,
    ];
    console.log(row.join('  '));
    rows.push(row);
    if (ward.seniority) notes.push(await seniorityLine(ward, seconds));
  }
  const headings = [
    'Ward',
    'People',
    'Must broken',
    'Cost',
    'Bound',
    'Above bound',
    'Ten times as long',
    'First legal',
    'Time',
  ];
  return [markdown(headings, rows), ...notes].join('\n\n');
};
