import type { Highs } from 'highs';
import type { Board } from '../model/board';
import { choosePart, openOptions } from '../model/choose-part';
import { isWhole, type Part } from '../model/part';
import { clamp } from '../numbering';
import { Roulette } from '../roulette';
import type { Run, Steps } from '../run';
import { mipRowsOf, PartModel, type CellFilter, type MipRow } from './part-model';
import { solvePart, type MipOutcome } from './solve-part';

/** HiGHS heeds no limit while it prepares a model, and a larger one takes it too long. */
const MOST_ENTRIES = 60_000;

const TOO_LARGE: MipOutcome = { board: undefined, floor: -Infinity, isOptimal: false };

interface Neighbourhood {
  cells: number;
  choose(board: Board, cells: number): { part: Part; isFree?: CellFilter };
}

/** Frees some days, one or two shifts, or some people, and solves that exactly (Santos et al. 2016). */
export class FixAndOptimise {
  private readonly mipRows: MipRow[];
  private readonly neighbourhoods: Neighbourhood[];
  private readonly roulette: Roulette;

  constructor(
    private readonly run: Run,
    private readonly highs: Highs,
    /** A worker cannot be interrupted inside HiGHS, so calls are kept short. */
    private readonly callSeconds: number,
  ) {
    const { model, random } = run;
    this.mipRows = mipRowsOf(model, run.uses('cliques'));
    const byShift = (board: Board, cells: number): ReturnType<Neighbourhood['choose']> => {
      const part = choosePart(model, cells, 7, random);
      const row = model.rows[part.rows[0]];
      const { classOf } = row.machines[0];
      const freed = new Set([
        classOf[0],
        classOf[random.pick(openOptions(row))],
        classOf[random.pick(openOptions(row))],
      ]);
      const isFree: CellFilter = (index, day, option) => {
        const present = board.walks[index].path[day];
        return option === present || (freed.has(classOf[present]) && freed.has(classOf[option]));
      };
      return { part, isFree };
    };
    this.neighbourhoods = [
      {
        cells: 100,
        choose: (_, cells) => ({ part: choosePart(model, cells, 3 + random.below(5), random) }),
      },
      { cells: 150, choose: byShift },
      { cells: 80, choose: (_, cells) => ({ part: choosePart(model, cells, 28, random) }) },
    ];
    this.roulette = new Roulette(
      this.neighbourhoods.map(() => 1),
      random,
    );
  }

  /** Solves one neighbourhood of the best solution. It grows while that is quick, up to the whole. */
  *step(): Steps {
    const { clock, best, model } = this.run;
    const startedAt = clock.elapsed;
    const arm = this.roulette.choose();
    const neighbourhood = this.neighbourhoods[arm];
    const [board, before] = [best.board(), best.cost];
    const { part, isFree } = neighbourhood.choose(board, neighbourhood.cells);
    const partModel = new PartModel(board, part, this.mipRows, isFree);
    const { entryCount } = partModel.linear;
    clock.spend(300 * entryCount);
    const outcome =
      entryCount > MOST_ENTRIES
        ? TOO_LARGE
        : solvePart(this.run, this.highs, partModel, this.callSeconds);
    if (outcome.board) best.offer(outcome.board);
    if (!isFree && isWhole(part, model)) best.prove(outcome.floor - 1e-4);

    const seconds = clock.elapsed - startedAt;
    const growth =
      !outcome.isOptimal || seconds > this.callSeconds / 3 ? 0.75 : best.cost < before ? 1 : 1.15;
    neighbourhood.cells = clamp(neighbourhood.cells * growth, 8, model.rows.length * model.days);
    this.roulette.record(arm, before - best.cost, seconds);
    yield;
  }
}
