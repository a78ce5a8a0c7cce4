import { wrap, type Remote } from 'comlink';
import type { ReasonsService } from '../../planning/reasons/reasons-service';

/** Runs one job in a worker of its own, which aborting terminates. */
export function inWorker<Result>(
  signal: AbortSignal,
  job: (service: Remote<ReasonsService>) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('../../../workers/reasons.browser.ts', import.meta.url), {
    type: 'module',
  });
  return new Promise<Result>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(new Error('It was stopped.')));
    worker.addEventListener('error', ({ message }) =>
      reject(new Error(message || 'It did not load.')),
    );
    job(wrap<ReasonsService>(worker)).then(resolve, reject);
  }).finally(() => worker.terminate());
}
