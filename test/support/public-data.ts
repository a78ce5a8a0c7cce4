import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'vitest';

/** The public benchmarks state no licence, so they are read from beside the repository. */
export const DATA = resolve(
  process.env.WARDPLAN_DATA ?? join(import.meta.dirname, '../../../shared/data'),
);

export function pathsIn(folder: string, pattern = /./): string[] {
  return readdirSync(folder)
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}

/** Without the data, the suite shows as one skipped test that says so; in CI that test fails. */
export function describeWithData(
  set: string,
  title: string,
  suite: (folder: string) => void,
): void {
  const folder = join(DATA, set);
  describe(title, () => {
    if (existsSync(folder)) return suite(folder);
    it.skipIf(process.env.CI !== 'true')(`needs the public data in ${folder}`, () => {
      throw new Error(`${folder} is missing. Set WARDPLAN_DATA to the folder that holds ${set}.`);
    });
  });
}
