import { makeRoster } from '../../../src/planning/make-roster';
import type { SolveSettings } from '../../../src/planning/solve-job';
import { startWorker } from '../../../src/ui/state/start-worker';
import type { Ward } from '../../../src/ward/ward';

declare global {
  interface Window {
    /** Takes and gives JSON, which crosses to the test driver far faster than objects do. */
    solveWard(job: string): Promise<string>;
  }
}

window.solveWard = async (job) => {
  const [given, periodId, settings] = JSON.parse(job) as [Ward, string, SolveSettings];
  const { ward, bound, optimal, firstLegalSeconds, notices } = await makeRoster(
    given,
    periodId,
    settings,
    { startWorker },
  );
  return JSON.stringify({ ward, bound, optimal, firstLegalSeconds, notices });
};
