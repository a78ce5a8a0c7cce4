import { expect, test } from 'vitest';
import { evaluate } from '../../src/solver/evaluate';
import { Board } from '../../src/solver/model/board';
import { buildModel } from '../../src/solver/model/model';
import { buildRowModels } from '../../src/solver/model/row-model';
import { MUST_PRICE } from '../../src/solver/problem';
import { Draft } from '../../src/solver/search/draft';
import { MOVE_KINDS, Mover } from '../../src/solver/search/moves';
import { randomWard } from './random-ward';
import { compiled, forSeeds, sessionOn } from './support';

test.each([
  ['multiplied', 1500],
  ['kept apart', 4],
])("each move's predicted change equals the real one, with automata %s", (_, mostStates) => {
  const kept = MOVE_KINDS.map(() => 0);
  let refused = 0;
  forSeeds(120, (seed) => {
    const { run } = sessionOn(compiled(randomWard(seed, { mustShare: 0.15 })), { seed });
    const problem = { ...run.model.problem, rows: run.model.rows.map(({ source }) => source) };
    const model = buildModel(problem, buildRowModels(problem, mostStates));
    const draft = new Draft(Board.of(model, run.best.board().toSolution()), model.linkPenalties);
    const mover = new Mover(draft, run.random);
    const realCost = () =>
      evaluate(problem, Uint16Array.from(draft.rows.flatMap(({ trial }) => [...trial])));

    for (let move = 0; move < 200; move++) {
      expect(draft.cost).toBe(realCost());
      const kind = move % MOVE_KINDS.length;
      if (!mover.propose(kind)) continue;
      const most = run.random.pick([Infinity, 0]);
      const change = draft.price(mover.one, mover.other, mover.keepsLinks, most);
      if (change === Infinity) {
        expect(realCost() >= MUST_PRICE || realCost() - draft.cost > most).toBe(true);
        refused++;
      } else expect(change).toBe(realCost() - draft.cost);
      if (change < Infinity && run.random.below(2) === 0) {
        draft.keep(mover.one, mover.other, change);
        kept[kind]++;
      } else draft.drop(mover.one, mover.other);
    }
  });
  expect(Math.min(...kept, refused)).toBeGreaterThan(20);
});
