import type { Highs } from 'highs';
import type { Board } from '../model/board';
import { choosePart, openOptions } from '../model/choose-part';
import { isWhole, type Part } from '../model/part';
import { clamp } from '../numbering';
import { Roulette } from '../roulette';
import type { Run, Steps } from '../run';
import { mipRowsOf, PartModel, type CellFilter, type MipRow } from './part-model';

/** Where time is counted in work, these stand in for HiGHS's time limit. */
const MOST_NODES = 200;
const MOST_ITERATIONS = 3000;
/** HiGHS heeds no limit while it prepares a model, and a larger one takes it too long. */
const MOST_ENTRIES = 60_000;

interface MipOutcome {
  readonly board: Board | undefined;
  /** Nothing in the part costs less. */
  readonly floor: number;
  readonly isOptimal: boolean;
}

function solvePart(run: Run, highs: Highs, partModel: PartModel, seconds: number): MipOutcome {
  const { clock, model, random } = run;
  if (partModel.linear.entryCount > MOST_ENTRIES) {
    clock.spend(300 * partModel.linear.entryCount);
    return { board: undefined, floor: -Infinity, isOptimal: false };
  }
  return highs.withModel(partModel.linear.toData(), (mip) => {
    mip.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_abs_gap: model.scale.unit * 0.99,
      random_seed: random.below(1 << 20),
      ...(clock.countsWork
        ? { mip_max_nodes: MOST_NODES }
        : { time_limit: Math.max(0.01, Math.min(seconds, clock.left)) }),
    });
    mip.setSolution(partModel.startingPoint());
    const { modelStatus } = mip.run({
      [highs.constants.callbackType.mipInterrupt](event) {
        if (clock.countsWork && Number(event.data.mip_total_lp_iterations) > MOST_ITERATIONS)
          event.interrupt();
      },
    });
    const iterations = Number(mip.info.get('simplex_iteration_count'));
    clock.spend(5e6 + partModel.linear.entryCount * (4000 + 8 * iterations));
    const { optimal, timeLimit, solutionLimit } = highs.constants.modelStatus;
    const ranSoundly =
      modelStatus === optimal || modelStatus === timeLimit || modelStatus === solutionLimit;
    return {
      board: partModel.boardFrom(mip.getSolution().colValue),
      floor: ranSoundly ? Number(mip.info.get('mip_dual_bound')) : -Infinity,
      isOptimal: modelStatus === optimal,
    };
  });
}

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
    const outcome = solvePart(
      this.run,
      this.highs,
      new PartModel(board, part, this.mipRows, isFree),
      this.callSeconds,
    );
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
