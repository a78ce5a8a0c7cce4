export const ENGINES = ['auto', 'search', 'columns', 'mip'] as const;
export type EngineChoice = (typeof ENGINES)[number];

/** A worker's place in the team. */
export interface Role {
  readonly engine: EngineChoice;
  readonly worker: number;
  readonly workers: number;
}
