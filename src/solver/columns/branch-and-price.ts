import { EXHAUSTIVE, THOROUGH } from '../rows/row-solver';
import type { Run, Steps } from '../run';
import type { Member } from './member';
import type { Relaxation } from './relaxation';

const SMOOTHING = 0.5;

/** Keeps one member, on one day, to some of its options. */
interface Decision {
  readonly member: Member;
  readonly offset: number;
  readonly isAllowed: (option: number) => boolean;
}

interface TreeNode {
  readonly parent?: TreeNode;
  readonly decision?: Decision;
  floor: number;
}

/** The most evenly split day: by class of option where the classes are mixed, else by option. */
function chooseBranch(
  run: Run,
  members: readonly Member[],
): (Decision & { share: number }) | undefined {
  const shares = new Float64Array(run.model.optionCount);
  let chosen: (Decision & { share: number }) | undefined;
  let bestRank = 0;
  for (const member of members) {
    const used = member.columns.filter(({ weight }) => weight > 0);
    const { classOf } = run.model.rows[member.row].machines[0];
    for (let offset = 0; used.length > 1 && offset < used[0].path.length; offset++) {
      for (const [keyOf, bonus] of [
        [(option: number) => Math.min(1, classOf[option]), 2],
        [(option: number) => classOf[option], 1],
        [(option: number) => option, 0],
      ] as const) {
        shares.fill(0);
        for (const { path, weight } of used) shares[keyOf(path[offset])] += weight;
        const share = Math.max(...shares);
        const rank = bonus / 4 + 0.5 - Math.abs(share - 0.5);
        if (share > 1 - 1e-6 || rank <= bestRank) continue;
        const key = shares.indexOf(share);
        bestRank = rank;
        chosen = { member, offset, share, isAllowed: (option) => keyOf(option) === key };
      }
    }
  }
  return chosen;
}

/** Solves a node's relaxation, raising its floor. Stops early once more columns could not close it. */
function* solveNode(run: Run, relaxation: Relaxation, node: TreeNode): Steps {
  const { best } = run;
  let smoothing = run.uses('smoothing') ? SMOOTHING : 0;
  for (;;) {
    const { value, floor, added } = yield* relaxation.provingRound(THOROUGH, smoothing);
    node.floor = Math.max(node.floor, floor);
    if (best.roundedUp(node.floor) >= best.cost) return;
    if (added === 0 && smoothing === 0) return;
    if (best.roundedUp(node.floor) >= best.roundedUp(value) && node.parent) return;
    // Smoothed prices that find nothing do not show that the master's own would not.
    if (added === 0) smoothing = 0;
  }
}

/**
 * Branch and price on a relaxation with an exact master. It plunges from the node with the lowest
 * floor, offers whole solutions, and calls `onFloor` with what is proven for the part so far.
 */
export function* branchAndPrice(
  run: Run,
  relaxation: Relaxation,
  onFloor: (floor: number) => void,
): Steps {
  const { best } = run;
  const { members } = relaxation;
  const open: TreeNode[] = [];
  /** The lowest floor of nodes that could be neither closed nor split, as pricing was cut short. */
  let unresolved = Infinity;
  let node: TreeNode | undefined = { floor: best.bound };

  while (node) {
    const current: TreeNode = node;
    node = undefined;
    if (best.roundedUp(current.floor) < best.cost) {
      for (const member of members) member.release();
      for (let step: TreeNode | undefined = current; step?.decision; step = step.parent) {
        step.decision.member.restrict(step.decision.offset, step.decision.isAllowed);
      }
      // Both sides of a branch had a column with weight, so each has a path to be found again.
      const hasPaths = relaxation.restricted(EXHAUSTIVE);
      if (hasPaths) yield* solveNode(run, relaxation, current);
      if (hasPaths) best.offer(relaxation.rounded());
      const isClosed = best.roundedUp(current.floor) >= best.cost;
      const branch = hasPaths && !isClosed ? chooseBranch(run, members) : undefined;
      if (branch) {
        const opposite = { ...branch, isAllowed: (option: number) => !branch.isAllowed(option) };
        node = { parent: current, decision: branch, floor: current.floor };
        open.push({ parent: current, decision: opposite, floor: current.floor });
      } else if (!isClosed) unresolved = Math.min(unresolved, current.floor);
    }
    let lowest = 0;
    open.forEach(({ floor }, at) => floor < open[lowest].floor && (lowest = at));
    node ??= open.splice(lowest, 1)[0];
    onFloor(
      Math.min(
        unresolved,
        node?.floor ?? Infinity,
        open.reduce((least, { floor }) => Math.min(least, floor), Infinity),
      ),
    );
    yield;
  }
}
