import { rejoinCost, type Path } from '../model/walk';
import type { Layout } from './layout';
import { startState } from './window';

/** Prices for one search of a window, with the table already filled from them. */
export interface Prices {
  /** At `offset * kindCount + kind`: the cheapest option of the kind, and its price. */
  readonly kindOption: Uint16Array;
  readonly kindPrice: Float64Array;
  readonly movePrice: Float64Array;
  /** For each carried counter: its multiplier, and the final sum that is cheapest under it. */
  readonly multiplier: Float64Array;
  readonly aim: Float64Array;
}

export interface Labelled {
  readonly path: Path | undefined;
  readonly value: number;
  /** No path that the beam dropped can cost less. Infinity if it dropped none. */
  readonly leastDropped: number;
  readonly labelCount: number;
}

// A label's whole numbers. Its other machines' states follow, and then its carried sums.
const PARENT = 0;
const OPTION = 1;
const NEXT_IN_BUCKET = 2;
const NODE = 3;
const ACROSS = 4;
const DOWN = 5;
const STATES = 6;
const BUCKETS = 1 << 14;

/**
 * Searches a window forward, day by day, with the table as its estimate of the rest. It is exact
 * unless more than `width` labels of one day are both undominated and under the ceiling.
 */
export class LabelSearch {
  private fields = new Int32Array(1 << 16);
  private spent = new Float64Array(1 << 12);
  private estimate = new Float64Array(1 << 12);
  private readonly bucketHead = new Int32Array(BUCKETS);
  private readonly bucketRound = new Int32Array(BUCKETS);
  private round = 0;
  private layout!: Layout;
  private size = 0;
  private sumsAt = 0;

  run(layout: Layout, prices: Prices, ceiling: number, width: number): Labelled {
    const { graph, table, window, carried, kindCount, kindsOfChoice, kindEffects, moveEffects } =
      layout;
    const { firstArc, arcTarget, arcMove, moveChoice, moveCost, length } = graph;
    const { machines } = window.row;
    this.layout = layout;
    const sumsAt = (this.sumsAt = STATES + machines.length - 1);
    const size = (this.size = sumsAt + carried.length);

    this.reserve(1);
    this.fields.fill(0, 0, size);
    for (let machine = 1; machine < machines.length; machine++)
      this.fields[STATES + machine - 1] = startState(window, machine);
    carried.forEach(({ outside }, place) => (this.fields[sumsAt + place] = outside));
    this.spent[0] = 0;
    let count = 1;
    let beam = window.row.starts.includes(-1) ? [] : [0];
    let leastDropped = Infinity;

    for (let layer = 0; layer <= length; layer++) {
      const isExit = layer === length;
      const firstNew = count;
      this.round++;
      // Once the beam is full, labels dearer than its last need not even be made.
      let cut = ceiling;
      let nextCutAt = count + 2 * width;
      for (const label of beam) {
        const node = this.fields[label * size + NODE];
        this.reserve(count + kindCount + 1);
        const { fields, spent, estimate } = this;
        const from = label * size;
        const carriedEstimate = this.carriedEstimate(from, layer, prices);
        for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
          const move = arcMove[arc];
          const across = fields[from + ACROSS] + table.acrossAxis.step[move];
          const down = table.downAfter(fields[from + DOWN], move);
          const toFinish = table.toFinish(layer + 1, arcTarget[arc], across, down);
          const least = spent[label] + carriedEstimate + prices.movePrice[move] + toFinish;
          if (least >= cut) {
            if (least < ceiling) leastDropped = Math.min(leastDropped, least);
            continue;
          }
          const kinds = isExit ? undefined : kindsOfChoice[moveChoice[move]];
          for (let index = 0; index < (kinds?.length ?? 1); index++) {
            const cell = kinds ? layer * kindCount + kinds[index] : -1;
            let cost = spent[label] + moveCost[move] + (kinds ? prices.kindPrice[cell] : 0);
            if (cost === Infinity) continue;
            const to = count * size;
            for (let field = STATES; field < size; field++)
              fields[to + field] = fields[from + field];
            fields[to + PARENT] = label;
            fields[to + OPTION] = kinds ? prices.kindOption[cell] : 0;
            fields[to + NODE] = arcTarget[arc];
            fields[to + ACROSS] = across;
            fields[to + DOWN] = down;
            for (let at = moveEffects.start[move]; at < moveEffects.start[move + 1]; at++) {
              fields[to + sumsAt + moveEffects.target[at]] += moveEffects.amount[at];
            }
            if (kinds) {
              for (let at = kindEffects.start[cell]; at < kindEffects.start[cell + 1]; at++) {
                fields[to + sumsAt + kindEffects.target[at]] += kindEffects.amount[at];
              }
            }
            if (machines.length > 1) cost += this.stepOtherMachines(to, layer);
            spent[count] = cost;
            estimate[count] =
              cost +
              this.carriedEstimate(to, layer + 1, prices) +
              (isExit ? table.penaltyAt(across, down) : toFinish);
            if (estimate[count] < cut) count += Number(this.survives(count, layer + 1));
            else if (estimate[count] < ceiling)
              leastDropped = Math.min(leastDropped, estimate[count]);
          }
        }
        if (count >= nextCutAt) {
          cut = Math.min(cut, estimate.slice(firstNew, count).sort()[width]);
          nextCutAt = count + Math.max(width, (count - firstNew) >> 1);
        }
      }
      const { estimate } = this;
      beam = [];
      for (let label = firstNew; label < count; label++)
        if (estimate[label] < Infinity) beam.push(label);
      if (beam.length > width || isExit) beam.sort((a, b) => estimate[a] - estimate[b]);
      if (beam.length > width && !isExit) {
        leastDropped = Math.min(leastDropped, estimate[beam[width]]);
        beam.length = width;
      }
    }

    if (beam.length === 0)
      return { path: undefined, value: Infinity, leastDropped, labelCount: count };
    const path = new Uint16Array(length);
    let label = beam[0];
    for (let offset = length - 1; offset >= 0; offset--) {
      label = this.fields[label * size + PARENT];
      path[offset] = this.fields[label * size + OPTION];
    }
    return { path, value: this.estimate[beam[0]], leastDropped, labelCount: count };
  }

  /** The least that the carried counters' penalties can come to, less what the table charges for them. */
  private carriedEstimate(at: number, layer: number, { multiplier, aim }: Prices): number {
    const { carried, carriedPenalties, leastLeft, mostLeft } = this.layout;
    let estimate = 0;
    for (let place = 0; place < carried.length; place++) {
      const sum = this.fields[at + this.sumsAt + place];
      const low = Math.max(carried[place].least, sum + leastLeft[layer * carried.length + place]);
      const high = Math.min(carried[place].most, sum + mostLeft[layer * carried.length + place]);
      if (low > high) return Infinity;
      const final = Math.max(low, Math.min(high, aim[place]));
      estimate += carriedPenalties.at(place, final) - multiplier[place] * (final - sum);
    }
    return estimate;
  }

  private stepOtherMachines(at: number, layer: number): number {
    const { row, walk, first, end } = this.layout.window;
    let cost = 0;
    for (let index = 1; index < row.machines.length; index++) {
      const machine = row.machines[index];
      const state = this.fields[at + STATES + index - 1];
      if (first + layer === end) {
        cost += walk ? rejoinCost(row, walk, index, end, state) : machine.endCost[state];
        continue;
      }
      const transition =
        machine.dayBase[first + layer] +
        state * machine.classCount +
        machine.classOf[this.fields[at + OPTION]];
      if (machine.next[transition] < 0) return Infinity;
      this.fields[at + STATES + index - 1] = machine.next[transition];
      cost += machine.cost[transition];
    }
    return cost;
  }

  /** Files a new label among those in the same place, unless one of them dominates it. */
  private survives(label: number, layer: number): boolean {
    const { fields, size, sumsAt, estimate, bucketHead, bucketRound } = this;
    const at = label * size;
    let hash = 0;
    for (let field = NODE; field < sumsAt; field++)
      hash = Math.imul(hash + fields[at + field], 0x9e3779b1) ^ (hash >>> 15);
    const bucket = (hash >>> 9) & (BUCKETS - 1);
    if (bucketRound[bucket] !== this.round) bucketHead[bucket] = -1;
    bucketRound[bucket] = this.round;
    for (
      let rival = bucketHead[bucket];
      rival >= 0;
      rival = fields[rival * size + NEXT_IN_BUCKET]
    ) {
      if (estimate[rival] === Infinity) continue;
      let field = NODE;
      while (field < sumsAt && fields[at + field] === fields[rival * size + field]) field++;
      if (field < sumsAt) continue;
      if (estimate[rival] <= estimate[label] + 1e-9) {
        if (this.dominates(rival, label, layer)) return false;
      } else if (this.dominates(label, rival, layer)) estimate[rival] = Infinity;
    }
    fields[at + NEXT_IN_BUCKET] = bucketHead[bucket];
    bucketHead[bucket] = label;
    return true;
  }

  /**
   * Soft dominance (Legrain and Omer; Hu et al.): the winner is cheaper by at least the most that
   * its sums can cost it later. Penalties are convex, so that is at one end of what is left.
   */
  private dominates(winner: number, loser: number, layer: number): boolean {
    const { carried, carriedPenalties, leastLeft, mostLeft } = this.layout;
    let lead = this.spent[loser] - this.spent[winner];
    for (let place = 0; place < carried.length; place++) {
      const mine = this.fields[winner * this.size + this.sumsAt + place];
      const theirs = this.fields[loser * this.size + this.sumsAt + place];
      if (mine === theirs) continue;
      const { least, most } = carried[place];
      const low = Math.max(leastLeft[layer * carried.length + place], least - theirs);
      const high = Math.min(mostLeft[layer * carried.length + place], most - theirs);
      if (mine + low < least || mine + high > most) return false;
      const added = mine > theirs ? high : low;
      lead -= carriedPenalties.at(place, mine + added) - carriedPenalties.at(place, theirs + added);
    }
    return lead >= -1e-9;
  }

  private reserve(labelCount: number): void {
    if (labelCount * this.size > this.fields.length) {
      const fields = new Int32Array(labelCount * this.size * 2);
      fields.set(this.fields);
      this.fields = fields;
    }
    if (labelCount <= this.spent.length) return;
    const [spent, estimate] = [new Float64Array(labelCount * 2), new Float64Array(labelCount * 2)];
    spent.set(this.spent);
    estimate.set(this.estimate);
    [this.spent, this.estimate] = [spent, estimate];
  }
}
