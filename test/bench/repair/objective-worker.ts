// One of the threads that solve a repair under the published objective, trading news as in the app.
import loadHighs from 'highs';
import { parentPort, workerData } from 'node:worker_threads';
import type { RepairRequest } from '../../../src/planning/repair/repair-job';
import { Situation } from '../../../src/planning/repair/situation';
import { range } from '../../../src/solver/numbering';
import { Clock } from '../../../src/solver/clock';
import { opening, portfolio } from '../../../src/solver/portfolio';
import type { Problem } from '../../../src/solver/problem';
import type { Role } from '../../../src/solver/role';
import { Session, type News } from '../../../src/solver/session';
import { gridOf } from '../../../src/ward/roster';

export interface ObjectiveJob {
  readonly request: RepairRequest;
  readonly role: Role;
  readonly seed: number;
  readonly deadline: number;
}

const CHANGE_COST = 100;
const COST_PER_SHIFT_OF_DIFFERENCE = 50;

/** As published: anyone who is absent at all may be moved for nothing, but keeps their total. */
function withPublishedObjective(situation: Situation): Problem {
  const { request, view, options } = situation;
  const isExempt = view.people.map(({ id }) =>
    request.absences.some(({ personId }) => personId === id),
  );
  const problem = situation.charging(situation.problem, (row, day, option) =>
    !isExempt[row] && situation.isChange(row, day, option) ? CHANGE_COST : 0,
  );
  const worked = options.map((cell) => Number(view.isAtWork(cell)));
  const source = { amounts: view.dates.map(() => worked) };
  const rows = gridOf(request.ward, request.periodId).map((cells, row) => {
    const limit = cells.filter((cell) => cell.length > 0).length;
    const penalty = (['under', 'over'] as const).map((side) => ({
      side,
      limit,
      slope: COST_PER_SHIFT_OF_DIFFERENCE,
    }));
    return {
      ...problem.rows[row],
      counters: [...problem.rows[row].counters, { days: range(0, view.days), source, penalty }],
    };
  });
  return { ...problem, rows };
}

async function solve({ request, role, seed, deadline }: ObjectiveJob): Promise<void> {
  const clock = new Clock((deadline - Date.now()) / 1000, false);
  const situation = new Situation(request);
  const session = new Session(withPublishedObjective(situation), situation.current, {
    seed: seed * 64 + role.worker,
    clock,
    keepsStart: true,
  });
  const tell = (): void => parentPort?.postMessage(session.news() ?? {});
  parentPort?.on('message', (news: News) => session.hear(news));
  const breathe = (): Promise<void> => new Promise((resolve) => (tell(), setTimeout(resolve)));
  await session.drive((run) => opening(run, role), breathe, console.error);
  session.useHighs(await loadHighs());
  await session.drive((run) => portfolio(run, role), breathe, console.error);
  tell();
}

void solve(workerData as ObjectiveJob);
