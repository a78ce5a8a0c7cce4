import type { Solve } from '../job';
import { loadCpSat } from './cp-sat-package';
import { textbookModel, wholeBound } from './textbook';

/** CP-SAT's constraints have two sides, and ours need only the upper. */
const NO_FLOOR = -1e12;

export const solveWithCpSat: Solve = async (ward, periodId, { seconds, seed, workers }) => {
  const startedAt = performance.now();
  const elapsed = (): number => (performance.now() - startedAt) / 1000;
  const { programme, wardFrom } = textbookModel(ward, periodId);
  const { CpModel, CpSolver, LinearExpr } = await loadCpSat();
  const model = new CpModel();
  const variables = programme.variables.map(({ upper }) => model.newIntVar(0, upper));
  for (const { terms, upper } of programme.constraints) {
    const sum = LinearExpr.weightedSum(
      terms.map(([variable]) => variables[variable]),
      terms.map(([, factor]) => factor),
    );
    model.addLinearConstraint(sum, NO_FLOOR, upper);
  }
  const costs = programme.variables.map(({ cost }) => cost);
  model.minimize(LinearExpr.weightedSum(variables, costs).plus(programme.offset));

  const solver = new CpSolver();
  let firstLegalSeconds: number | null = null;
  const begunAt = elapsed();
  // Callbacks can arrive only once the solve is over, so the solver's own clock dates them.
  const onSolution = ({ wallTime = 0 }): void => void (firstLegalSeconds ??= begunAt + wallTime);
  const parameters = {
    maxTimeInSeconds: Math.max(0.01, seconds - begunAt),
    numSearchWorkers: workers,
    linearizationLevel: 2,
    randomSeed: seed,
  };
  const status = solver.statusName(await solver.solve(model, parameters, { onSolution }));
  if (!['OPTIMAL', 'FEASIBLE', 'UNKNOWN'].includes(status))
    throw new Error(`CP-SAT ended as ${status}.`);
  return {
    ward:
      status === 'UNKNOWN' ? undefined : wardFrom((variable) => solver.value(variables[variable])),
    bound: wholeBound(solver.bestObjectiveBound()),
    optimal: status === 'OPTIMAL',
    firstLegalSeconds,
  };
};
