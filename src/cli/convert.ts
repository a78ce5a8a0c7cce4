import { InvalidArgumentError, type Command } from 'commander';
import { assignmentsOf } from '../formats/assignments';
import { InputError } from '../formats/input-error';
import { isWardDate } from '../formats/value-schemas';
import { daysBetween, WEEKDAY_NAMES, weekdayOf } from '../ward/calendar';
import { moveByWeeks } from '../ward/edits/move-dates';
import { periodById } from '../ward/roster';
import type { IsoDate, Ward } from '../ward/ward';
import { gridLines } from './grid-text';
import { inputCommand, readInput, type Input, type InputOptions } from './input';
import { OUT_HELP, planOutput } from './output';
import { note, print, printJson } from './terminal';

interface ConvertOptions extends InputOptions {
  readonly start?: IsoDate;
  readonly out?: string;
}

function dateArgument(text: string): IsoDate {
  if (isWardDate(text)) return text;
  throw new InvalidArgumentError('Give a date such as 2027-03-01.');
}

function startingOn(
  start: IsoDate | undefined,
  { ward, periodId }: Input,
): { ward: Ward; warnings: string[] } {
  if (start === undefined) return { ward, warnings: [] };
  if (!ward.benchmark || ward.benchmark.family === 'inrc1')
    return { ward, warnings: ['--start was not used, because the file gives its own dates.'] };
  const present = periodById(ward, periodId).start;
  if (weekdayOf(start) !== weekdayOf(present)) {
    const cause = `${ward.name} starts on a ${WEEKDAY_NAMES[weekdayOf(present)]}, but ${start} is a ${WEEKDAY_NAMES[weekdayOf(start)]}.`;
    throw new InputError('--start', undefined, cause);
  }
  return { ward: moveByWeeks(ward, daysBetween(present, start) / 7), warnings: [] };
}

function convert(path: string | undefined, options: ConvertOptions): void {
  const input = readInput(path, options);
  const { periodId } = input;
  const { ward, warnings } = startingOn(options.start, input);
  planOutput(options.out, input)(ward);
  warnings.forEach(note);
  if (!options.json) return print(gridLines({ ward, periodId }));
  const people = ward.people.map(({ name }) => name);
  printJson({ people, assignments: assignmentsOf(ward, periodId), warnings });
}

export function convertCommand(): Command {
  return inputCommand('convert', 'read a file, and show it or save it in another format')
    .option('--start <date>', 'the first date, where the file gives none', dateArgument)
    .option('--out <file>', OUT_HELP)
    .action(convert);
}
