import { LinearModel } from '../linear-model';
import { Board } from '../model/board';
import type { Model } from '../model/model';
import { surroundingsOf, type Part } from '../model/part';
import { buildRowModels, type RowModel } from '../model/row-model';
import { legalWalkOf, spliced, walkOf, type Path } from '../model/walk';
import { indices, remembered } from '../numbering';
import type { RowAutomaton } from '../problem';
import { unroll } from '../rows/graph';
import { outsideTotals, type RowWindow } from '../rows/window';
import { barsOnlyPairs, cliquesOf, isBarred } from './conflicts';

/** Several small flow networks make a lighter model than one large one. */
const MOST_STATES = 80;

/** A row for the integer model: its machines leave out what clique rows can say. */
export interface MipRow {
  readonly row: RowModel;
  readonly pairBars: readonly RowAutomaton[];
}

export function mipRowsOf({ problem, rows, optionCount }: Model, usesCliques: boolean): MipRow[] {
  const pairBars = rows.map(({ source }) =>
    source.automata.filter(
      ({ automaton }) =>
        usesCliques &&
        barsOnlyPairs(automaton, optionCount) &&
        !source.counters.some(
          ({ source: read }) => 'automaton' in read && read.automaton === automaton,
        ),
    ),
  );
  const lighter = rows.map(({ source }, index) => ({
    ...source,
    automata: source.automata.filter((item) => !pairBars[index].includes(item)),
  }));
  return buildRowModels({ ...problem, rows: lighter }, MOST_STATES).map((row, index) => ({
    row,
    pairBars: pairBars[index],
  }));
}

type Terms = [variable: number, factor: number][];
/** Narrows a part further. The board's own options must pass. */
export type CellFilter = (row: number, day: number, option: number) => boolean;

/** A part as an integer programme: a binary for each open cell, and a flow through each machine. */
export class PartModel {
  readonly linear = new LinearModel();
  /** For each of the part's rows and days, the variable of each open option. */
  readonly cells: Map<number, number>[][];

  constructor(
    private readonly board: Board,
    private readonly part: Part,
    mipRows: readonly MipRow[],
    isFree: CellFilter = () => true,
  ) {
    const { model } = board;
    const { links, baseLoads, leastLoads, fixedCost } = surroundingsOf(board, part);
    const linkTerms = new Map<number, Terms>();
    this.linear.offset = fixedCost;
    this.cells = part.rows.map((index) => {
      const cells = this.addRow(mipRows[index], board.walks[index].path, (day, option) =>
        isFree(index, day, option),
      );
      const { start, target, amount } = model.linksOf[index];
      cells.forEach((variables, offset) => {
        for (const [option, variable] of variables) {
          const cell = (part.first + offset) * model.optionCount + option;
          for (let at = start[cell]; at < start[cell + 1]; at++)
            remembered(linkTerms, target[at], (): Terms => []).push([variable, amount[at]]);
        }
      });
      return cells;
    });
    for (const link of links) {
      this.linear.penalisedRow(
        linkTerms.get(link) ?? [],
        baseLoads[link],
        model.linkPenalties,
        link,
        leastLoads[link],
        Infinity,
      );
    }
  }

  /** The board's own values for the cell variables. */
  startingPoint(): { indices: number[]; values: number[] } {
    const entries = this.cells.flatMap((days, member) =>
      days.flatMap((variables, offset) => {
        const chosen = this.board.walks[this.part.rows[member]].path[this.part.first + offset];
        return [...variables].map(([option, variable]) => [variable, Number(option === chosen)]);
      }),
    );
    return {
      indices: entries.map(([variable]) => variable),
      values: entries.map(([, value]) => value),
    };
  }

  /** Undefined unless the values are a legal roster: after a time-out they may be anything. */
  boardFrom(values: Float64Array): Board | undefined {
    const { board, part } = this;
    const result = new Board(board.model, [...board.walks]);
    for (const [member, row] of part.rows.entries()) {
      const chosen = this.cells[member].map(
        (variables) => [...variables].find(([, variable]) => values[variable] > 0.5)?.[0] ?? -1,
      );
      const walk = chosen.includes(-1)
        ? undefined
        : legalWalkOf(
            board.model.rows[row],
            spliced(board.walks[row], part.first, Uint16Array.from(chosen)),
          );
      if (!walk) return undefined;
      result.replace(row, walk);
    }
    return result;
  }

  private addRow(
    { row, pairBars }: MipRow,
    path: Path,
    isFree: (day: number, option: number) => boolean,
  ): Map<number, number>[] {
    const { linear } = this;
    const { first, end } = this.part;
    const { optionCount, days, effects, effectBase } = row;
    const walk = walkOf(row, path)!;
    const conflicts = (day: number, before: number, option: number): boolean =>
      isBarred(pairBars, optionCount, day, before, option);
    const cellCost = row.cellCost.slice();
    const counterTerms = row.counters.map((): Terms => []);
    linear.offset += walk.cost;

    const cells = indices(end - first).map((offset) => {
      const day = first + offset;
      const variables = new Map<number, number>();
      linear.offset -= cellCost[day * optionCount + path[day]];
      for (let option = 0; option < optionCount; option++) {
        const clashes =
          (day === first && conflicts(day, path[day - 1], option)) ||
          (day === end - 1 && end < days && conflicts(end, option, path[end]));
        if (clashes || !isFree(day, option)) cellCost[day * optionCount + option] = Infinity;
        if (cellCost[day * optionCount + option] === Infinity) continue;
        const variable = linear.variable(cellCost[day * optionCount + option], 1, true);
        variables.set(option, variable);
        const list = effectBase[day] + option;
        for (let at = effects.start[list]; at < effects.start[list + 1]; at++)
          counterTerms[effects.target[at]].push([variable, effects.amount[at]]);
      }
      return variables;
    });

    for (let offset = 1; offset < cells.length; offset++) {
      const [earlier, later] = [cells[offset - 1], cells[offset]];
      for (const [before, after] of cliquesOf([...earlier.keys()], [...later.keys()], (a, b) =>
        conflicts(first + offset, a, b),
      )) {
        const variables = [
          ...before.map((option) => earlier.get(option)!),
          ...after.map((option) => later.get(option)!),
        ];
        linear.row(
          variables.map((variable) => [variable, 1]),
          0,
          1,
        );
      }
    }

    const window = { row: { ...row, cellCost }, walk, first, end };
    row.machines.forEach((_, machine) => this.addFlow(window, machine, cells, counterTerms));
    const outside = outsideTotals(window);
    row.counters.forEach(({ least, most }, counter) => {
      if (counterTerms[counter].length === 0) return;
      linear.offset -= row.penalties.at(counter, walk.totals[counter]);
      linear.penalisedRow(
        counterTerms[counter],
        outside[counter],
        row.penalties,
        counter,
        least,
        most,
      );
    });
    return cells;
  }

  /** One unit of flow crosses the machine's graph, and on each day agrees with the cells. */
  private addFlow(
    window: RowWindow,
    machine: number,
    cells: readonly Map<number, number>[],
    counterTerms: readonly Terms[],
  ): void {
    const { linear } = this;
    const { row, walk, first, end } = window;
    const { classOf, classCount, cost, dayBase } = row.machines[machine];
    for (let day = first; day < end; day++) {
      linear.offset -=
        cost[
          dayBase[day] +
            walk!.states[machine * (row.days + 1) + day] * classCount +
            classOf[walk!.path[day]]
        ];
    }
    const graph = unroll(window, machine, { choiceOf: classOf, count: classCount })!;
    const { start, target, amount } = graph.moveEffects;
    const balances = indices(graph.nodeCount).map((): Terms => []);
    for (let layer = 0; layer <= graph.length; layer++) {
      const agreements = indices(classCount).map((): Terms => []);
      for (const [option, variable] of cells[layer] ?? [])
        agreements[classOf[option]].push([variable, -1]);
      for (let node = graph.firstNode[layer]; node < graph.firstNode[layer + 1]; node++) {
        for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
          const move = graph.arcMove[arc];
          const flow = linear.variable(graph.moveCost[move], 1);
          balances[node].push([flow, 1]);
          balances[graph.arcTarget[arc]].push([flow, -1]);
          if (layer < graph.length) agreements[graph.moveChoice[move]].push([flow, 1]);
          for (let at = start[move]; at < start[move + 1]; at++)
            counterTerms[target[at]].push([flow, amount[at]]);
        }
      }
      for (const terms of agreements) if (terms.length > 0) linear.row(terms, 0, 0);
    }
    balances
      .slice(0, -1)
      .forEach((terms, node) => linear.row(terms, Number(node === 0), Number(node === 0)));
  }
}
