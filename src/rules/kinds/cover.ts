import { clockText } from '../../ward/clock';
import {
  isWhollyKnown,
  lineName,
  needOn,
  offsetsOf,
  QUARTERS,
  sliceCover,
  sliceHeadcount,
  slicesOf,
  type Slice,
} from '../../ward/demand';
import type { Cell, DemandLine, Need, Strength, Ward } from '../../ward/ward';
import { choiceField } from '../fields';
import { excessOf, penaltyOf, type Limits } from '../limits';
import { priceOf } from '../price';
import { defineRuleKind, type Applied, type RuleKind } from '../rule-kind';
import { squared, squaredPenalty } from '../squares';
import { countOf } from '../words';

const LEVELS = {
  minimum: 'At least the minimum',
  preferred: 'At least the preferred number',
  maximum: 'At most the maximum',
  surplus: 'Any spare staff spread evenly',
} as const;
interface Params {
  readonly level: keyof typeof LEVELS;
}

/** Two shifts may overlap for this long without counting as too many people. */
const HANDOVER_MINUTES = 30;

const isCeiling = ({ level }: Params): boolean => level === 'maximum' || level === 'surplus';

function limitsOf({ min, preferred, max }: Need, { level }: Params): Limits {
  if (level === 'surplus') return { max: preferred ?? min };
  return level === 'maximum' ? { max } : { min: level === 'minimum' ? min : preferred };
}

function includes(outer: Slice, inner: Slice): boolean {
  return inner.contributions.every((one) =>
    outer.contributions.some(
      ({ shiftId, dayOffset }) => shiftId === one.shiftId && dayOffset === one.dayOffset,
    ),
  );
}

/** A slice is left out if it can be wrong only when another is, so that one gap counts once. */
function tellingSlices(ward: Ward, line: DemandLine, params: Params): Slice[] {
  const isHandover = ({ span }: Slice): boolean =>
    span !== undefined && span.end - span.start <= HANDOVER_MINUTES;
  const slices = slicesOf(ward, line).filter((slice) => !(isCeiling(params) && isHandover(slice)));
  const implies = (a: Slice, b: Slice): boolean =>
    isCeiling(params) ? includes(a, b) : includes(b, a);
  return slices.filter(
    (slice, index) =>
      !slices.some(
        (other, place) => implies(other, slice) && (place < index || !implies(slice, other)),
      ),
  );
}

/** How many parts a person is cut into, so that the line's sums are whole. */
function partsOf({ alsoCounts = [], during }: DemandLine): number {
  const fits = (parts: number): boolean =>
    alsoCounts.every(({ quarters }) => (quarters * parts) % QUARTERS === 0);
  return during ? 1 : ([1, 2].find(fits) ?? QUARTERS);
}

interface Place {
  readonly line: DemandLine;
  readonly slice: Slice;
  readonly day: number;
  readonly need: Need;
  readonly parts: number;
  /** For each part of a person. */
  readonly strength: Strength;
}

function* placesOf({ params, view, rule }: Applied<Params>): Generator<Place> {
  for (const line of view.ward.demand) {
    const slices = tellingSlices(view.ward, line, params);
    const parts = partsOf(line);
    for (let day = 0; day < view.days; day++) {
      const need = needOn(view, line, day);
      const weight = (isCeiling(params) ? need.overWeight : need.underWeight) ?? rule.weight;
      const whole = { priority: rule.priority, weight };
      const strength = { ...whole, weight: Math.ceil(priceOf(whole, cover) / parts) };
      for (const slice of slices)
        if (isCeiling(params) || isWhollyKnown(view, slice, day))
          yield { line, slice, day, need, parts, strength };
    }
  }
}

const isSpread = ({ params, rule }: Applied<Params>): boolean =>
  params.level === 'surplus' && rule.priority !== 'must';

function findingOf({ level }: Params, need: Need, count: number, amount: number): string {
  return {
    minimum: `${countOf(amount, 'open shift')}: ${count} on duty, and the minimum is ${need.min}`,
    preferred: `${count} on duty; ${need.preferred} would be preferred`,
    maximum: `${count} on duty; the maximum is ${need.max}`,
    surplus: `${count} on duty, which is ${amount} to spare`,
  }[level];
}

export const cover: RuleKind = defineRuleKind<Params>({
  kind: 'cover',
  title: 'Cover',
  fields: { level: choiceField('Each shift has', LEVELS) },
  example: () => ({ level: 'minimum' }),
  wardSubject: 'Every shift',
  phrase: ({ level }) =>
    level === 'surplus'
      ? 'have few staff to spare, so that any surplus is spread evenly'
      : `have ${level === 'maximum' ? 'no more than' : 'at least'} its ${level} number of staff`,

  *check(applied) {
    const { params, view } = applied;
    for (const { line, slice, day, need, parts, strength } of placesOf(applied)) {
      const count = sliceHeadcount(view, line, slice, day);
      const excess = excessOf(limitsOf(need, params), count);
      if (excess === 0) continue;
      const amount = Math.ceil(excess);
      const when = slice.span ? ` at ${clockText(slice.span.start)}` : '';
      yield {
        days: [day],
        amount,
        units: isSpread(applied) ? squared(excess * parts, parts) : excess * parts,
        message: `${lineName(view.ward, line)} on ${view.label(day)}${when} has ${findingOf(params, need, count, amount)}.`,
        strength,
        lineId: line.id,
        open: params.level === 'minimum',
      };
    }
  },

  compile(applied, emit) {
    const { params, view } = applied;
    for (const { line, slice, day, need, parts, strength } of placesOf(applied)) {
      const offsets = offsetsOf(slice);
      const given = sliceHeadcount(
        view,
        line,
        slice,
        day,
        offsets.filter((offset) => day + offset < 0),
      );
      const { min, max } = limitsOf(need, params);
      const limits = { min: min && min * parts, max: max && max * parts };
      const penalty = penaltyOf(limits, priceOf(strength, cover), given * parts);
      const sum = offsets
        .filter((offset) => view.contains(day + offset))
        .map((offset) => ({
          day: day + offset,
          amountOf: (cell: Cell) => parts * sliceCover(cell, line, slice.contributions, offset),
        }));
      emit.link(sum, isSpread(applied) ? squaredPenalty(penalty, parts) : penalty);
    }
  },
});
