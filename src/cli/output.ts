import { extname, join } from 'node:path';
import { InputError } from '../formats/input-error';
import { solutionExports, type SolutionExport } from '../formats/solution-exports';
import { WARD_FILE_EXTENSION, writeWardFile } from '../formats/ward-file';
import type { Ward } from '../ward/ward';
import { prepareToWrite, replaceFile } from './files';
import type { Input } from './input';
import { note } from './terminal';

export const OUT_HELP = `save as ${WARD_FILE_EXTENSION}, .roster, .xml, or a folder of INRC-II weeks`;
const WEEK_MARK = '{week}';

interface OutputFile {
  readonly path: string;
  text(): string;
}

function pathFor(out: string, { fileName, week }: SolutionExport): string {
  if (week === undefined) return out;
  if (out.includes(WEEK_MARK)) return out.replaceAll(WEEK_MARK, String(week));
  return /\.txt$/i.test(out) ? out.replace(/\.txt$/i, `-week${week}$&`) : join(out, fileName);
}

function filesFor(out: string, { ward, periodId }: Input): OutputFile[] {
  const extension = /[\\/]$/.test(out) ? '' : extname(out).toLowerCase();
  if (extension === '.json' && !out.includes(WEEK_MARK))
    return [{ path: out, text: () => writeWardFile(ward) }];
  const exports = solutionExports(ward, periodId);
  const chosen = exports.filter(({ fileName }) => extname(fileName) === (extension || '.txt'));
  if (chosen.length > 0)
    return chosen.map((file) => ({ path: pathFor(out, file), text: file.text }));
  const choices = [
    WARD_FILE_EXTENSION,
    ...exports.slice(0, 1).map(({ fileName }) => extname(fileName)),
  ];
  throw new InputError(
    out,
    undefined,
    `The extension picks the format. For ${ward.name}, use ${choices.join(' or ')}.`,
  );
}

/** Checks `--out` now, and returns what saves a ward there later. */
export function planOutput(out: string | undefined, input: Input): (ward: Ward) => void {
  if (out === undefined) return () => {};
  for (const { path } of filesFor(out, input)) prepareToWrite(path);
  return (ward) => {
    for (const { path, text } of filesFor(out, { ...input, ward })) {
      replaceFile(path, text());
      note(`Saved ${path}`);
    }
  };
}
