/** What a benchmark can leave out, to measure what it contributes. docs/engines.md explains each. */
export const STRATEGIES = [
  'regret',
  'anneal',
  'rebuild',
  'leaning',
  'restarts',
  'parts',
  'polish',
  'trading',
  'bounding',
  'branching',
  'smoothing',
  'mip',
  'cliques',
  'simd',
] as const;
export type Strategy = (typeof STRATEGIES)[number];
