import { beforeAll, expect, it } from 'vitest';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execFileSync } from 'node:child_process';
import { BUILD } from './build-folder';
import { INRC2, scratch, wardplan, wardplanJson } from './command';

let rostered;
let published;

beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), 'wardplan-'));
  rostered = join(folder, 'rostered.wardplan.json');
  const words = ['solve', ...INRC2, '--work', '0.3', '--workers', '1', '--json', '--out', rostered];
  published = JSON.parse(
    execFileSync(process.execPath, [join(BUILD, 'cli/wardplan.js'), ...words], {
      encoding: 'utf8',
      stdio: 'pipe',
    }),
  );
  return () => rmSync(folder, { recursive: true });
});

const shiftOf = ({ assignments }, person, day) =>
  assignments.find((item) => item.person === person && item.day === day)?.shift ?? null;

it('lists options whose changes are exactly how they differ from the roster', async () => {
  const { person, day, date } = published.assignments.find((item) => item.day === 3);
  const out = scratch('repaired.wardplan.json');
  const answer = await wardplanJson(
    'repair',
    rostered,
    '--absent',
    `${person}:${date}..4`,
    '--work',
    '1',
    '--out',
    out,
  );
  expect(answer.firstOptionSeconds).toBeGreaterThan(0);
  expect(answer.options.some(({ fewestProven }) => fewestProven)).toBe(true);

  const people = [...new Set(published.assignments.map((item) => item.person))];
  for (const option of answer.options) {
    expect([shiftOf(option, person, day), shiftOf(option, person, 4)]).toEqual([null, null]);
    const differences = people
      .flatMap((who) =>
        Array.from({ length: 14 }, (_, at) => ({
          person: who,
          day: at,
          from: shiftOf(published, who, at),
          to: shiftOf(option, who, at),
        })),
      )
      .filter(
        (cell) => cell.from !== cell.to && !(cell.person === person && [3, 4].includes(cell.day)),
      );
    expect(option.changes).toEqual(differences);
    expect(differences.filter((cell) => cell.day < day)).toEqual([]);
  }
  const [{ cost, hardViolations, assignments }] = answer.options;
  expect(await wardplanJson('check', out)).toMatchObject({
    code: answer.code,
    cost,
    hardViolations,
    assignments,
  });
});

it('exits with 1, and names the open shifts, when everyone is absent', async () => {
  const everyone = [...new Set(published.assignments.map(({ person }) => person))].flatMap(
    (person) => ['--absent', `${person}:0`],
  );
  const { code, stdout } = await wardplan('repair', rostered, ...everyone, '--work', '1');
  expect(code).toBe(1);
  expect(stdout).toMatch(/Option 1: 0 changes.*\n.* on Mon 1 Jan has \d open shift/);
});

it.each([
  ['Nobody:1', 'has nobody called "Nobody"'],
  ['x:99', '"99" is not a day of the period'],
  ['x:3..2', 'The last day is before the first'],
  ['x', 'Give PERSON:DAY'],
])('refuses --absent %s', async (text, cause) => {
  const { code, stderr } = await wardplan('repair', rostered, '--absent', text);
  expect([code, stderr]).toEqual([2, expect.stringContaining(`--absent ${text}`)]);
  expect(stderr).toContain(cause);
});

it('refuses an instance that has no roster', async () => {
  const { code, stderr } = await wardplan('repair', ...INRC2, '--absent', 'x:1');
  expect([code, stderr]).toEqual([2, expect.stringContaining('There is no roster to repair')]);
});
