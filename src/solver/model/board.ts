import type { Solution } from '../problem';
import type { Model } from './model';
import type { Penalties } from './penalties';
import { addList } from './sparse';
import { legalWalkOf, type Path, type Walk } from './walk';

/** A solution being worked on: a walk for each row, and the links' sums. */
export class Board {
  readonly loads: Int32Array;

  constructor(
    readonly model: Model,
    readonly walks: Walk[],
  ) {
    this.loads = new Int32Array(model.linkPenalties.count);
    walks.forEach(({ path }, row) => this.addCells(row, 0, path, 1));
  }

  /** Undefined if a row breaks a Must. */
  static of(model: Model, solution: Solution): Board | undefined {
    const { days } = model;
    const walks = model.rows.map((row, index) =>
      legalWalkOf(row, solution.subarray(index * days, (index + 1) * days)),
    );
    return walks.every((walk) => walk !== undefined) ? new Board(model, walks) : undefined;
  }

  /** Adds a stretch of a row to the links' sums, or takes it out. */
  addCells(row: number, firstDay: number, path: Path, sign: 1 | -1, loads = this.loads): void {
    const { linksOf, optionCount } = this.model;
    for (let offset = 0; offset < path.length; offset++) {
      addList(linksOf[row], (firstDay + offset) * optionCount + path[offset], loads, sign);
    }
  }

  replace(row: number, walk: Walk): void {
    this.addCells(row, 0, this.walks[row].path, -1);
    this.addCells(row, 0, walk.path, 1);
    this.walks[row] = walk;
  }

  cost(links: Penalties = this.model.linkPenalties): number {
    let cost = 0;
    for (const walk of this.walks) cost += walk.cost;
    for (let link = 0; link < links.count; link++) cost += links.at(link, this.loads[link]);
    return cost;
  }

  toSolution(): Solution {
    const { days } = this.model;
    const solution = new Uint16Array(this.walks.length * days);
    this.walks.forEach(({ path }, row) => solution.set(path, row * days));
    return solution;
  }
}
