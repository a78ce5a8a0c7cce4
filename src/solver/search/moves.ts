import { openOptions } from '../model/choose-part';
import type { RowModel } from '../model/row-model';
import { indices } from '../numbering';
import type { Random } from '../random';
import type { Draft, DraftRow } from './draft';

const SWAP = 0;
const SWAP_TWICE = 1;
const CHANGE = 2;
const CHANGE_TWICE = 3;
const EXCHANGE_DAYS = 4;
/** A second stretch can give back the hours that the first takes. */
export const MOVE_KINDS = [SWAP, SWAP_TWICE, CHANGE, CHANGE_TWICE, EXCHANGE_DAYS];

const LONGEST_SWAP = 10;
const LONGEST_CHANGE = 5;

/** For each option that a row can never have, those of the same class that it can. */
function standInsOf(row: RowModel): number[][] {
  const open = openOptions(row);
  const { classOf } = row.machines[0];
  return indices(row.optionCount).map((option) =>
    open.includes(option) ? [] : open.filter((other) => classOf[other] === classOf[option]),
  );
}

/** Draws random moves and writes them into a draft's rows. */
export class Mover {
  one: DraftRow;
  other: DraftRow | undefined;
  keepsLinks = false;
  private readonly open: number[][];
  private readonly standIns: number[][][];
  private readonly days: number;

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    this.open = draft.rows.map(({ model }) => openOptions(model));
    this.standIns = draft.rows.map(({ model }) => standInsOf(model));
    this.one = draft.rows[0];
    this.days = this.one.model.days;
  }

  /**  False if the move drawn changes nothing. */
  propose(kind: number): boolean {
    const { random, days } = this;
    const row = random.below(this.draft.rows.length);
    const one = (this.one = this.draft.rows[row]);
    const isSwap = kind === SWAP || kind === SWAP_TWICE;
    const length = Math.min(
      days,
      1 + ((random.next() * random.next() * (isSwap ? LONGEST_SWAP : LONGEST_CHANGE)) | 0),
    );
    let first = random.below(days - length + 1);
    let end = first + length;
    if (kind === SWAP && random.below(16) === 0) end = Math.min(days, end + random.below(28));
    let [secondFirst, secondEnd] = [end, end];
    if (kind !== SWAP && kind !== CHANGE) {
      const secondLength =
        kind === EXCHANGE_DAYS || random.below(2) === 0 ? length : 1 + random.below(3);
      secondFirst = random.below(days - secondLength + 1);
      secondEnd = secondFirst + secondLength;
      if (secondFirst < first) {
        const [laterFirst, laterEnd] = [first, end];
        first = secondFirst;
        end = secondEnd;
        secondFirst = laterFirst;
        secondEnd = laterEnd;
      }
      if (secondFirst < end || secondEnd > days) return false;
    }
    one.mark(first, end, secondFirst, secondEnd);
    this.other = undefined;
    this.keepsLinks = false;

    if (isSwap) {
      const otherRow = random.below(this.draft.rows.length);
      if (otherRow === row) return false;
      const other = (this.other = this.draft.rows[otherRow]);
      other.mark(first, end, secondFirst, secondEnd);
      this.keepsLinks = one.links === other.links;
      // A stretch whose ends are alike in both rows is the same move as a shorter one.
      if (
        one.path[first] === other.path[first] ||
        one.path[secondEnd - 1] === other.path[secondEnd - 1]
      )
        return false;
      this.swap(row, otherRow, first, end);
      this.swap(row, otherRow, secondFirst, secondEnd);
      return true;
    }
    if (kind === EXCHANGE_DAYS) {
      if (one.path[first] === one.path[secondFirst]) return false;
      for (let offset = 0; offset < length; offset++) {
        one.trial[first + offset] = one.path[secondFirst + offset];
        one.trial[secondFirst + offset] = one.path[first + offset];
      }
      return true;
    }
    const option = this.drawOption(row, first, end);
    if (option === one.path[first]) return false;
    for (let day = first; day < end; day++) one.trial[day] = option;
    const second = kind === CHANGE_TWICE ? this.drawOption(row, secondFirst, secondEnd) : 0;
    for (let day = secondFirst; day < secondEnd; day++) one.trial[day] = second;
    return true;
  }

  /** Often what is beside the stretch, which lengthens a run. */
  private drawOption(row: number, first: number, end: number): number {
    const draw = this.random.below(4);
    if (draw === 0 && first > 0) return this.one.path[first - 1];
    if (draw === 1 && end < this.days) return this.one.path[end];
    return this.random.pick(this.open[row]);
  }

  private swap(row: number, otherRow: number, first: number, end: number): void {
    const [one, other] = [this.one, this.other!];
    for (let day = first; day < end; day++) {
      one.trial[day] = this.taken(row, other.path[day]);
      other.trial[day] = this.taken(otherRow, one.path[day]);
    }
  }

  /** A row takes an option that it can never have as a like one: the same shift in another skill. */
  private taken(row: number, option: number): number {
    const standIns = this.standIns[row][option];
    if (standIns.length === 0) return option;
    this.keepsLinks = false;
    return this.random.pick(standIns);
  }
}
