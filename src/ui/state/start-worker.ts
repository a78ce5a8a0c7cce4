import type { WorkerHandle } from '../../planning/make-roster';

export function startWorker(): WorkerHandle {
  const worker = new Worker(new URL('../../../workers/solver.browser.ts', import.meta.url), {
    type: 'module',
  });
  return {
    endpoint: worker,
    onFailure(listener) {
      worker.addEventListener('error', ({ message }) => listener(message || 'It did not load.'));
      worker.addEventListener('messageerror', () => listener('Its answer could not be read.'));
    },
    terminate: () => worker.terminate(),
  };
}
