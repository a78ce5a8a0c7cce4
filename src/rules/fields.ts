import * as v from 'valibot';
import type { ShiftId, SkillId } from '../ward/ward';
import type { DaySet } from './day-set';

/** Which input a form shows for a parameter. */
export type Control =
  | { readonly type: 'count'; readonly most: number; readonly optional: boolean }
  /** Stored in minutes, and shown in hours. */
  | { readonly type: 'duration'; readonly most: number; readonly optional: boolean }
  | { readonly type: 'choice'; readonly choices: Readonly<Record<string, string>> }
  /** `weekday` is 0 for Monday, or absent for any day. `pattern` is a list of day sets. */
  | { readonly type: 'flag' | 'weekday' | 'shifts' | 'skills' | 'daySet' | 'pattern' };

/** One parameter of a rule kind: how it is checked in a file, and how it is edited. */
export interface Field<Value = unknown> {
  readonly label: string;
  readonly control: Control;
  readonly schema: v.GenericSchema<unknown, Value>;
  /** Shown only among the advanced settings. */
  readonly advanced?: boolean;
}

export type Fields<Params> = { readonly [Name in keyof Params]-?: Field<Params[Name]> };

export const LONGEST_PATTERN = 14;

function wholeNumber(most: number, outOfRange: string): v.GenericSchema<unknown, number> {
  return v.pipe(
    v.number('Give a number.'),
    v.integer('Give a whole number.'),
    v.minValue(0, outOfRange),
    v.maxValue(most, outOfRange),
  );
}

const minutes = (most: number): v.GenericSchema<unknown, number> =>
  wholeNumber(most, `Give from 0 to ${most / 60} hours.`);

const idList = (noun: string): v.GenericSchema<unknown, string[]> =>
  v.pipe(v.array(v.string()), v.minLength(1, `Choose at least one ${noun}.`));

const daySet: v.GenericSchema<unknown, DaySet> = v.variant('type', [
  v.strictObject({ type: v.picklist(['work', 'off', 'any']) }),
  v.strictObject({
    type: v.literal('shifts'),
    ids: idList('shift'),
    orOff: v.optional(v.boolean()),
  }),
]);

export function optionalCountField(label: string, most = 1000): Field<number | undefined> {
  const schema = v.optional(wholeNumber(most, `Give a number from 0 to ${most}.`));
  return { label, control: { type: 'count', most, optional: true }, schema };
}

export function durationField(label: string, most: number): Field<number> {
  return { label, control: { type: 'duration', most, optional: false }, schema: minutes(most) };
}

export function optionalDurationField(label: string, most = 1_200_000): Field<number | undefined> {
  return {
    label,
    control: { type: 'duration', most, optional: true },
    schema: v.optional(minutes(most)),
  };
}

export function choiceField<Key extends string>(
  label: string,
  choices: Readonly<Record<Key, string>>,
): Field<Key> {
  return {
    label,
    control: { type: 'choice', choices },
    schema: v.picklist(Object.keys(choices) as Key[]),
  };
}

export function advancedFlagField(label: string): Field<boolean | undefined> {
  return { label, control: { type: 'flag' }, schema: v.optional(v.boolean()), advanced: true };
}

export function weekdayField(label: string): Field<number | undefined> {
  const schema = v.optional(wholeNumber(6, 'Give a weekday from 0 (Monday) to 6 (Sunday).'));
  return { label, control: { type: 'weekday' }, schema };
}

export function shiftsField(label: string): Field<readonly ShiftId[]> {
  return { label, control: { type: 'shifts' }, schema: idList('shift') };
}

export function skillsField(label: string): Field<readonly SkillId[]> {
  return { label, control: { type: 'skills' }, schema: idList('skill') };
}

export function daySetField(label: string): Field<DaySet> {
  return { label, control: { type: 'daySet' }, schema: daySet };
}

export function patternField(label: string): Field<readonly DaySet[]> {
  const length = `A pattern has 1 to ${LONGEST_PATTERN} days.`;
  const schema = v.pipe(
    v.array(daySet),
    v.minLength(1, length),
    v.maxLength(LONGEST_PATTERN, length),
  );
  return { label, control: { type: 'pattern' }, schema };
}
