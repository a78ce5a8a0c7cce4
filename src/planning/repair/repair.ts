import { proxy, wrap } from 'comlink';
import type { WorkerHandle } from '../make-roster';
import { causeOf, highsNotice, workerNotice } from '../notices';
import type { SolverService } from '../solver-service';
import type { RepairRequest, RepairResult } from './repair-job';

export interface RepairHooks {
  /** One worker is used, and terminated at the end. One started beforehand saves a moment. */
  readonly startWorker: () => WorkerHandle;
  /** Aborting resolves at once with the options so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (result: RepairResult) => void;
}

/** Ranked ways to mend a roster. Rejects only if the worker fails before it has found any. */
export function repair(
  request: RepairRequest,
  { startWorker, signal, onProgress }: RepairHooks,
): Promise<RepairResult> {
  const startedAt = performance.now();
  let result: RepairResult = { options: [], firstOptionSeconds: null, notices: [] };
  if (signal?.aborted) return Promise.resolve(result);

  return new Promise((resolve, reject) => {
    const worker = startWorker();
    let isOver = false;
    let isLate = false;
    const finish = (failure?: string): void => {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
      worker.terminate();
      if (failure === undefined) resolve(result);
      else if (result.options.length > 0)
        resolve({ ...result, notices: [...result.notices, workerNotice(failure)] });
      else reject(new Error(`The roster could not be repaired: ${failure}`));
    };
    const stop = (): void => finish();
    // Past the deadline, the first option is still waited for.
    const timer =
      request.work === undefined
        ? setTimeout(
            () => (result.options.length > 0 ? finish() : (isLate = true)),
            request.seconds * 1000,
          )
        : undefined;
    signal?.addEventListener('abort', stop);
    worker.onFailure(finish);

    const hear = proxy<Parameters<SolverService['repair']>[1]>(({ options, highsFailure }) => {
      if (isOver) return;
      if (highsFailure) result = { ...result, notices: [highsNotice(highsFailure)] };
      if (!options) return;
      result = {
        ...result,
        options,
        firstOptionSeconds: result.firstOptionSeconds ?? (performance.now() - startedAt) / 1000,
      };
      if (isLate) finish();
      else onProgress?.(result);
    });
    wrap<SolverService>(worker.endpoint)
      .repair(request, hear)
      .then(stop, (error: unknown) => finish(causeOf(error)));
  });
}
