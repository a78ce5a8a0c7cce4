import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { WorkerHandle } from '../planning/make-roster';

/** The build puts the bundled `workers/solver.node.ts` beside this code. */
export function startNodeWorker(): WorkerHandle {
  const worker = new Worker(join(import.meta.dirname, 'solver.node.js'));
  return {
    endpoint: nodeEndpoint(worker),
    onFailure(listener) {
      worker.on('error', (error) => listener(error.message));
      worker.on('exit', (code) => listener(`A worker ended with code ${code}.`));
    },
    terminate() {
      worker.removeAllListeners('exit');
      void worker.terminate();
    },
  };
}
