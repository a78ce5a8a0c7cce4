import type { Board } from '../model/board';
import { LINK_MUST_PRICE } from '../problem';
import type { Run, Steps } from '../run';
import type { Strategy } from '../strategies';
import { anneal, type Cooling } from './anneal';
import { Rebuilder } from './rebuild';

/** Local search. It needs no WebAssembly. */
export class SearchEngine {
  private readonly rebuilder: Rebuilder;

  constructor(private readonly run: Run) {
    this.rebuilder = new Rebuilder(run);
  }

  /** A presentable roster at once, with Must cover met if that comes easily. */
  *warmUp(): Steps {
    const { best, model } = this.run;
    for (const seconds of [0.1, 0.15, 0.25]) {
      yield* anneal(this.run, best.board(), this.cooling(0.3 * model.scale.large, seconds));
      if (best.cost < LINK_MUST_PRICE) break;
    }
    if (this.run.uses('rebuild')) yield* this.rebuildBest(0.15);
  }

  /** Irons out what a dive has left, without losing its shape. */
  *polish(board: Board, seconds: number): Steps<Board> {
    return yield* anneal(
      this.run,
      board,
      this.cooling(0.15 * this.run.model.scale.middle, seconds),
    );
  }

  *annealBest(seconds: number): Steps {
    const { best, model, random } = this.run;
    yield* anneal(
      this.run,
      best.board(),
      this.cooling(model.scale.middle * (0.1 + 0.3 * random.next()), seconds),
    );
  }

  *rebuildBest(seconds: number): Steps {
    yield* this.rebuilder.improve(
      this.run.best.board(),
      this.cooling(0.1 * this.run.model.scale.middle, seconds),
    );
  }

  /** The whole budget: annealing and rebuilding race, and the winner gets most of what is left. */
  *alone(): Steps {
    const { run } = this;
    const { best, clock, model, gentleLinks } = run;
    const { large } = model.scale;
    const methods = Object.entries({
      anneal: (board: Board, seconds: number) =>
        anneal(run, board, this.cooling(0.5 * large, seconds)),
      rebuild: (board: Board, seconds: number) =>
        this.rebuilder.improve(board, this.cooling(0.15 * large, seconds)),
    })
      .filter(([name]) => run.uses(name as Strategy))
      .map(([, method]) => method);

    if (methods.length === 0) return;
    const [start, budget] = [best.board().walks, clock.left];
    const costs: number[] = [];
    for (const method of methods)
      costs.push((yield* method(best.board(start), 0.07 * budget)).cost(gentleLinks));
    yield* methods[costs.indexOf(Math.min(...costs))](best.board(), 0.75 * budget);

    for (;;) {
      if (run.uses('rebuild')) yield* this.rebuildBest(0.05 * budget);
      if (run.uses('anneal')) yield* this.annealBest(0.04 * budget);
    }
  }

  private cooling(from: number, seconds: number): Cooling {
    const { clock, model } = this.run;
    return {
      from,
      to: Math.min(0.2 * model.scale.small, from / 2),
      seconds: Math.max(0.001, Math.min(seconds, 0.95 * clock.left)),
    };
  }
}
