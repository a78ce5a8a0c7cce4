import type { Endpoint } from 'comlink';
import type { Ward } from '../ward/ward';
import type { SolveResult, SolveSettings } from './solve-job';

/** A running `workers/solver.browser.ts` or `workers/solver.node.ts`. */
export interface WorkerHandle {
  readonly endpoint: Endpoint;
  /** Calls back if the worker fails to load, crashes or runs out of memory. */
  onFailure(listener: (cause: string) => void): void;
  terminate(): void;
}

export interface SolveHooks {
  readonly startWorker: () => WorkerHandle;
  /** Aborting resolves at once with the best roster so far. */
  readonly signal?: AbortSignal;
  /** Called a few times a second at most, when the roster, the bound or the notices change. */
  readonly onProgress?: (result: SolveResult) => void;
}

/** Rosters one period around its pins. Rejects only if no worker could make any roster. */
export declare function makeRoster(
  ward: Ward,
  periodId: string,
  settings: SolveSettings,
  hooks: SolveHooks,
): Promise<SolveResult>;
