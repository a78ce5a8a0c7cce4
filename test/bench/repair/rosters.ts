import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { lastPeriodOf, readWardFiles, withRosterFiles } from '../../../src/formats/read-ward';
import type { Period, Ward } from '../../../src/ward/ward';
import { fileAt, inrc2Paths } from '../../support/data-files';

export interface PublishedRoster {
  readonly name: string;
  readonly ward: Ward;
  readonly period: Period;
}

/** Each INRC-II instance whose name matches, with its cheapest published roster. */
export function publishedRosters(data: string, pattern: RegExp): PublishedRoster[] {
  const solutions = join(data, 'inrc2/solutions');
  return readdirSync(solutions)
    .sort()
    .filter((name) => pattern.test(name))
    .map((name) => {
      const folder = join(
        solutions,
        name,
        String(Math.min(...readdirSync(join(solutions, name)).map(Number))),
      );
      const weeks = readdirSync(folder)
        .filter((file) => file.startsWith('sol-'))
        .sort();
      const instance = readWardFiles(inrc2Paths(data, name).map(fileAt));
      const period = lastPeriodOf(instance);
      return {
        name,
        period,
        ward: withRosterFiles(
          instance,
          period.id,
          weeks.map((file) => fileAt(join(folder, file))),
        ),
      };
    });
}
