// Runs one job in a process of its own, so that the peak memory is the job's alone.
import { createHash } from 'node:crypto';
import { startNodeWorker } from '../../src/cli/node-worker';
import { assignmentsOf } from '../../src/formats/assignments';
import { lastPeriodOf, readWardFiles } from '../../src/formats/read-ward';
import { scoreOf } from '../../src/formats/score';
import { makeRoster } from '../../src/planning/make-roster';
import { fileAt } from '../support/data-files';
import { readNottingham } from './wards/nottingham';
import type { Job, Outcome, Solve, Solver } from './job';

const SOLVERS: Record<Solver, () => Promise<Solve>> = {
  wardplan: async () => (ward, periodId, settings) =>
    makeRoster(ward, periodId, settings, { startWorker: startNodeWorker }),
  chromium: async () => (await import('./in-chromium')).solveInChromium,
  highs: async () => (await import('./peers/highs')).solveWithHighs,
  cpsat: async () => (await import('./peers/cp-sat')).solveWithCpSat,
};

async function run({ solver, paths, settings }: Job): Promise<Outcome> {
  const files = paths.map(fileAt);
  const ward = paths[0].endsWith('.ros') ? readNottingham(files[0]) : readWardFiles(files);
  const period = lastPeriodOf(ward);
  const solve = await SOLVERS[solver]();
  const startedAt = process.uptime();
  const attempt = await solve(ward, period.id, {
    ...settings,
    seconds: Math.max(0, settings.seconds - startedAt),
  });
  const seconds = process.uptime();
  const score = attempt.ward && scoreOf(attempt.ward, period.id);
  const roster = attempt.ward && JSON.stringify(assignmentsOf(attempt.ward, period.id));
  return {
    cost: score?.cost ?? null,
    hardViolations: score?.hardViolations ?? null,
    bound: attempt.bound,
    optimal: attempt.optimal,
    seconds,
    firstLegalSeconds:
      attempt.firstLegalSeconds === null ? null : startedAt + attempt.firstLegalSeconds,
    megabytes: solver === 'chromium' ? null : (process.resourceUsage().maxRSS * 1024) / 1e6,
    rosterHash: roster ? createHash('sha256').update(roster).digest('hex').slice(0, 16) : null,
    people: ward.people.length,
    days: period.days,
    notices: attempt.notices ?? [],
  };
}

// A peer's threads may outlive its answer, so the process ends itself. It does not wait at the top
// level, because the chunks that are loaded on demand import from this one.
void run(JSON.parse(process.argv[2]) as Job).then((outcome) =>
  process.send?.(outcome, () => process.exit()),
);
