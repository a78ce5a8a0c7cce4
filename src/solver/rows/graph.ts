import { packLists, type SparseLists } from '../model/sparse';
import { rejoinCost } from '../model/walk';
import { Numbering } from '../numbering';
import { startState, type RowWindow } from './window';

/**
 * One machine unrolled over a window. Layer `n` holds the states in which the window's day `n`
 * can begin; one more layer of arcs takes the days after the window to a single sink.
 */
export interface Graph {
  readonly length: number;
  readonly nodeCount: number;
  /** Layer `n` has the nodes `firstNode[n]..firstNode[n + 1]`. Node 0 is the start; the last is the sink. */
  readonly firstNode: Int32Array;
  readonly firstArc: Int32Array;
  readonly arcTarget: Int32Array;
  readonly arcMove: Int32Array;
  /** Arcs of one layer with the same choice, cost and effect share a move, and so its price. */
  readonly firstMove: Int32Array;
  readonly moveChoice: Int32Array;
  readonly moveCost: Float64Array;
  /** For each move, what the machine's output adds to the row's counters. */
  readonly moveEffects: SparseLists;
}

/** Sorts options into choices, each within one class of the machine. */
export interface Choices {
  readonly choiceOf: ArrayLike<number>;
  readonly count: number;
}

let scratchTargets = new Int32Array(1 << 16);
let scratchMoves = new Int32Array(1 << 16);

function grown(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}

/** Undefined if no path crosses the window. */
export function unroll(
  window: RowWindow,
  machineIndex: number,
  { choiceOf, count: choiceCount }: Choices,
): Graph | undefined {
  const { row, walk, first, end } = window;
  const { optionCount, cellCost, effects, effectBase } = row;
  const { next, cost, output, dayBase, classCount, classOf, stateCount, endCost } =
    row.machines[machineIndex];
  const length = end - first;
  const start = startState(window, machineIndex);
  if (start < 0) return undefined;

  const classOfChoice = new Int32Array(choiceCount);
  const openChoices: number[][] = [];
  for (let day = first; day < end; day++) {
    const open: number[] = [];
    for (let option = 0; option < optionCount; option++) {
      const choice = choiceOf[option];
      if (cellCost[day * optionCount + option] === Infinity || open.includes(choice)) continue;
      open.push(choice);
      classOfChoice[choice] = classOf[option];
    }
    openChoices.push(open);
  }

  const exitCost = (state: number, totals?: Int32Array): number =>
    walk ? rejoinCost(row, walk, machineIndex, end, state, totals) : endCost[state];

  // Backward: the states from which the window can be finished.
  const isLive: Uint8Array[] = [];
  isLive[length] = new Uint8Array(stateCount[end]).map((_, state) =>
    Number(exitCost(state) < Infinity),
  );
  for (let offset = length - 1; offset >= 0; offset--) {
    const live = (isLive[offset] = new Uint8Array(stateCount[first + offset]));
    const later = isLive[offset + 1];
    for (let state = 0; state < live.length; state++) {
      const fan = dayBase[first + offset] + state * classCount;
      for (const choice of openChoices[offset]) {
        const target = next[fan + classOfChoice[choice]];
        if (target >= 0 && later[target]) {
          live[state] = 1;
          break;
        }
      }
    }
  }
  if (!isLive[0][start]) return undefined;

  const firstNode = new Int32Array(length + 3);
  const firstMove = new Int32Array(length + 2);
  const firstArc: number[] = [];
  const moveChoice: number[] = [];
  const moveCost: number[] = [];
  const moveOutput: number[] = [];
  const moveEffects: (number[] | undefined)[] = [];
  const earlierMove: number[] = [];
  const latestMove = new Int32Array(choiceCount);
  let arcCount = 0;
  const addArc = (target: number, move: number): void => {
    if (arcCount === scratchTargets.length)
      [scratchTargets, scratchMoves] = [grown(scratchTargets), grown(scratchMoves)];
    scratchTargets[arcCount] = target;
    scratchMoves[arcCount++] = move;
  };
  const outputEffect = (day: number, emitted: number): number[] => {
    const pairs: number[] = [];
    const list = effectBase[day] + optionCount + emitted;
    for (let at = effects.start[list]; at < effects.start[list + 1]; at++)
      pairs.push(effects.target[at], effects.amount[at]);
    return pairs;
  };

  let states = [start];
  for (let offset = 0; offset < length; offset++) {
    const day = first + offset;
    const later = isLive[offset + 1];
    const open = openChoices[offset];
    const following: number[] = [];
    const nodeOfState = new Int32Array(later.length);
    const followingBase = (firstNode[offset + 1] = firstNode[offset] + states.length);
    latestMove.fill(-1);
    for (const state of states) {
      firstArc.push(arcCount);
      for (const choice of open) {
        const transition = dayBase[day] + state * classCount + classOfChoice[choice];
        const target = next[transition];
        if (target < 0 || !later[target]) continue;
        nodeOfState[target] ||= followingBase + following.push(target) - 1;
        let move = latestMove[choice];
        while (
          move >= 0 &&
          (moveCost[move] !== cost[transition] || moveOutput[move] !== output[transition])
        )
          move = earlierMove[move];
        if (move < 0) {
          earlierMove.push(latestMove[choice]);
          move = latestMove[choice] = moveChoice.push(choice) - 1;
          moveCost.push(cost[transition]);
          moveOutput.push(output[transition]);
          moveEffects.push(
            machineIndex === 0 && output[transition] > 0
              ? outputEffect(day, output[transition])
              : undefined,
          );
        }
        addArc(nodeOfState[target], move);
      }
    }
    firstMove[offset + 1] = moveChoice.length;
    states = following;
  }

  const sink = (firstNode[length + 1] = firstNode[length] + states.length);
  const exits = new Numbering();
  const change = new Int32Array(row.counters.length);
  for (const state of states) {
    const exit = exitCost(state, machineIndex === 0 ? change.fill(0) : undefined);
    const pairs: number[] = [];
    change.forEach((amount, counter) => amount !== 0 && pairs.push(counter, amount));
    firstArc.push(arcCount);
    addArc(
      sink,
      firstMove[length] +
        exits.of(`${exit};${pairs}`, () => {
          moveChoice.push(-1);
          moveCost.push(exit);
          moveEffects.push(pairs);
        }),
    );
  }
  firstArc.push(arcCount, arcCount);
  firstMove[length + 1] = moveChoice.length;
  firstNode[length + 2] = sink + 1;

  return {
    length,
    nodeCount: sink + 1,
    firstNode,
    firstMove,
    firstArc: Int32Array.from(firstArc),
    arcTarget: scratchTargets.slice(0, arcCount),
    arcMove: scratchMoves.slice(0, arcCount),
    moveChoice: Int32Array.from(moveChoice),
    moveCost: Float64Array.from(moveCost),
    moveEffects: packLists(moveEffects),
  };
}
