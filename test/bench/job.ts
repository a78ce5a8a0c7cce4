import type { SolveSettings } from '../../src/planning/solve-job';
import type { Ward } from '../../src/ward/ward';

export const PEERS = ['highs', 'cpsat'] as const;
export type Solver = 'wardplan' | 'chromium' | (typeof PEERS)[number];

/** One solver on one instance. */
export interface Job {
  readonly solver: Solver;
  readonly paths: readonly string[];
  readonly settings: SolveSettings;
}

/** What a solver hands back, before our check scores it. */
export interface Attempt {
  /** Absent if it found no roster. */
  readonly ward?: Ward;
  readonly bound: number | null;
  readonly optimal: boolean;
  readonly firstLegalSeconds: number | null;
  readonly notices?: readonly string[];
}

export type Solve = (ward: Ward, periodId: string, settings: SolveSettings) => Promise<Attempt>;

/** Times run from the start of the process, so they include reading the instance. */
export interface Outcome {
  readonly cost: number | null;
  readonly hardViolations: number | null;
  readonly bound: number | null;
  readonly optimal: boolean;
  readonly seconds: number;
  readonly firstLegalSeconds: number | null;
  /** Peak resident memory; unknown for a browser. */
  readonly megabytes: number | null;
  /** Equal for equal rosters. */
  readonly rosterHash: string | null;
  readonly people: number;
  readonly days: number;
  readonly notices: readonly string[];
}

export interface Result extends Outcome {
  readonly set: string;
  readonly instance: string;
  readonly solver: Solver;
  readonly bestKnown: number;
  /** In percent; null without a legal roster. */
  readonly gap: number | null;
  readonly settings: SolveSettings;
}
