import type { SolveResult } from '../../../planning/solve-job';

/** Says only what is proven, so the gap is rounded up. */
export function verdictOf({ optimal, bound, report: { cost } }: SolveResult): string | undefined {
  if (optimal) return 'Best possible';
  if (!bound || cost <= bound) return undefined;
  return `At most ${Math.ceil(((cost - bound) * 1000) / bound) / 10}% from the best possible`;
}
