import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Job, Outcome } from './job';

/** A peer that is deep in presolve can ignore its time limit for minutes. */
const GRACE_SECONDS = 30;

/** A crash or an overrun is an outcome with no roster, and a notice that says why. */
export async function runTrial(job: Job): Promise<Outcome> {
  const { seconds, work } = job.settings;
  const startedAt = performance.now();
  const child = fork(join(import.meta.dirname, 'trial.js'), [JSON.stringify(job)], {
    stdio: ['ignore', process.stderr, 'inherit', 'ipc'],
    timeout: work === undefined ? Math.ceil((1.5 * seconds + GRACE_SECONDS) * 1000) : undefined,
  });
  let outcome: Outcome | undefined;
  child.on('message', (message) => (outcome = message as Outcome));
  const [code, signal] = await once(child, 'close');
  return (
    outcome ?? {
      cost: null,
      hardViolations: null,
      bound: null,
      optimal: false,
      seconds: (performance.now() - startedAt) / 1000,
      firstLegalSeconds: null,
      megabytes: null,
      rosterHash: null,
      people: 0,
      days: 0,
      notices: [
        child.killed ? 'It overran its time, and was stopped.' : `It crashed (${signal ?? code}).`,
      ],
    }
  );
}
