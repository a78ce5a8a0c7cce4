import loadHighs, { type ModelData } from 'highs';
import type { Solve } from '../job';
import type { Programme } from './programme';
import { textbookModel, wholeBound } from './textbook';

function modelData({ variables, constraints, offset }: Programme): ModelData {
  const size = { numCols: variables.length, numRows: constraints.length };
  const entries = constraints.flatMap(({ terms }) => terms);
  const starts = [0];
  for (const { terms } of constraints) starts.push(starts[starts.length - 1] + terms.length);
  return {
    ...size,
    offset,
    colCost: variables.map(({ cost }) => cost),
    colLower: variables.map(() => 0),
    colUpper: variables.map(({ upper }) => upper),
    integrality: variables.map(() => 1 as const),
    rowLower: constraints.map(() => -Infinity),
    rowUpper: constraints.map(({ upper }) => upper),
    matrix: {
      format: 'csr',
      ...size,
      starts,
      indices: entries.map(([variable]) => variable),
      values: entries.map(([, factor]) => factor),
    },
  };
}

/** HiGHS alone. Its WebAssembly build has one thread, whatever `workers` says. */
export const solveWithHighs: Solve = async (ward, periodId, { seconds, seed }) => {
  const startedAt = performance.now();
  const elapsed = (): number => (performance.now() - startedAt) / 1000;
  const { programme, wardFrom } = textbookModel(ward, periodId);
  const highs = await loadHighs();
  const { callbackType, modelStatus, solutionStatus } = highs.constants;
  return highs.withModel(modelData(programme), (model) => {
    const timeLimit = Math.max(0.01, seconds - elapsed());
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      random_seed: seed,
      time_limit: timeLimit,
    });
    let firstLegalSeconds: number | null = null;
    const run = model.run({
      [callbackType.mipImprovingSolution]: () => void (firstLegalSeconds ??= elapsed()),
    });
    const isFound = model.info.get('primal_solution_status') === solutionStatus.feasible;
    const { colValue } = model.getSolution();
    return {
      ward: isFound ? wardFrom((variable) => colValue[variable]) : undefined,
      bound: wholeBound(Number(model.info.get('mip_dual_bound'))),
      optimal: run.modelStatus === modelStatus.optimal,
      firstLegalSeconds,
    };
  });
};
