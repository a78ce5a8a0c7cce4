import { Command } from 'commander';
import { InputError, quoted } from '../formats/input-error';
import { lastPeriodOf, readWardFiles, withRosterFiles } from '../formats/read-ward';
import { datesOf } from '../ward/calendar';
import type { Period, Ward } from '../ward/ward';
import { readInputFile } from './files';

export interface InputOptions {
  readonly sce?: string;
  readonly his?: string;
  readonly weeks?: readonly string[];
  readonly roster?: readonly string[];
  readonly period?: string;
  readonly json?: boolean;
}

export interface Input {
  readonly ward: Ward;
  readonly periodId: string;
}

/** A command with the arguments that `readInput` understands. */
export function inputCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .argument('[input]', 'a ward file, or a Curtois & Qu or INRC-I instance')
    .option('--sce <file>', 'an INRC-II scenario, in place of the input')
    .option('--his <file>', 'its history')
    .option('--weeks <files...>', 'its weeks, in order')
    .option('--roster <files...>', 'take the roster from a solution or another ward file')
    .option('--period <period>', 'its name, its id or a date in it (default: the last)')
    .option('--json', 'print one JSON object');
}

function pathsOf(input: string | undefined, { sce, his, weeks }: InputOptions): string[] {
  if (input !== undefined && !(sce ?? his ?? weeks)) return [input];
  if (input === undefined && sce && his && weeks) return [sce, his, ...weeks];
  throw new InputError(
    'input',
    undefined,
    'Give either one file, or all of --sce, --his and --weeks.',
  );
}

function periodNamed(ward: Ward, wanted: string, source: string): Period {
  const byId = ward.periods.filter(({ id }) => id === wanted);
  const matches =
    byId.length > 0
      ? byId
      : ward.periods.filter((period) => period.name === wanted || datesOf(period).includes(wanted));
  if (matches.length === 1) return matches[0];
  const fault = matches.length === 0 ? 'There is no period' : 'More than one period is called';
  const choices = ward.periods.map(({ name, start }) => `${quoted(name)} from ${start}`).join(', ');
  throw new InputError(source, 'periods', `${fault} ${quoted(wanted)}. It has ${choices}.`);
}

export function readInput(input: string | undefined, options: InputOptions): Input {
  const paths = pathsOf(input, options);
  const ward = readWardFiles(paths.map(readInputFile));
  const { period, roster } = options;
  const periodId = (period === undefined ? lastPeriodOf(ward) : periodNamed(ward, period, paths[0]))
    .id;
  return {
    ward: roster ? withRosterFiles(ward, periodId, roster.map(readInputFile)) : ward,
    periodId,
  };
}
