import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { writeWardFile } from '../../src/formats/ward-file';
import type { Ward } from '../../src/ward/ward';
import { fixtureText } from '../support/fixtures';
import { tinyWard } from '../support/tiny-ward';
import { CURTOIS, INRC2, scratch, WARD, wardplan, wardplanJson } from './command';

function saved(ward: Ward): string {
  const path = scratch('ward.wardplan.json');
  writeFileSync(path, writeWardFile(ward));
  return path;
}

describe('check', () => {
  it('prints the grid, what is broken and the cost', async () => {
    const { code, stdout } = await wardplan('check', WARD);
    expect(code).toBe(1);
    expect(stdout).toContain('Zoë Šimek    N  .  AL AL .  .  .\n');
    expect(stdout).toContain('Must  Night (Registered nurse) on Tue 2 Mar has 1 open shift');
    expect(stdout).toContain('Cost 0. Must rules are broken in 3 places, with 3 open shifts.');
  });

  it('gives the seven terms of an INRC-II cost', async () => {
    const { terms, cost, violations } = await wardplanJson('check', ...INRC2);
    expect(Object.keys(terms)).toHaveLength(7);
    expect(Object.values<number>(terms).reduce((a, b) => a + b)).toBe(cost);
    expect(violations[0]).toMatchObject({ rule: 'cover', message: expect.any(String), cost: 0 });
  });

  it('takes the last period, or one chosen by name or date', async () => {
    const path = saved(tinyWard({ before: 'N', ann: 'E' }));
    const shiftIn = async (...period: string[]) =>
      (await wardplanJson('check', path, ...period)).assignments[0].shift;
    expect(await shiftIn()).toBe('E');
    expect(await shiftIn('--period', 'before')).toBe('N');
    expect(await shiftIn('--period', '2027-02-28')).toBe('N');
  });

  it('gets a long answer through a pipe whole', async () => {
    const path = saved(tinyWard({ ann: 'E'.repeat(1100), bob: 'L'.repeat(1100) }));
    expect((await wardplanJson('check', path)).assignments).toHaveLength(2200);
  });

  it('reads back the JSON that it printed', async () => {
    const path = scratch('answer.json');
    const { stdout } = await wardplan('check', WARD, '--json');
    writeFileSync(path, stdout);
    expect((await wardplan('check', WARD, '--roster', path, '--json')).stdout).toBe(stdout);
  });

  it('does not let a name control the terminal', async () => {
    const { stdout } = await wardplan('check', saved(tinyWard({ name: 'A\x1b[2J\nB' })));
    expect(stdout.split('\n')[0]).toBe('A [2J B, now');
  });
});

describe('convert', () => {
  it('prints the people and assignments as read', async () => {
    expect(await wardplanJson('convert', WARD)).toEqual({
      code: 0,
      people: ['Zoë Šimek', 'Bob O’Neill'],
      assignments: [{ person: 'zoe', day: 0, date: '2027-03-01', shift: 'night', skill: 'rn' }],
      warnings: [],
    });
  });

  it('dates an instance from --start, and leaves its cost as it was', async () => {
    const out = scratch('dated.wardplan.json');
    expect(
      (await wardplan('convert', CURTOIS, '--start', '2027-03-01', '--out', out)).stdout,
    ).toContain('2027-03-01 to 2027-03-07');
    expect((await wardplanJson('check', out)).cost).toBe(
      (await wardplanJson('check', CURTOIS)).cost,
    );
  });

  it('writes INRC-II weeks into a folder', async () => {
    const out = scratch('weeks');
    await wardplan('convert', ...INRC2, '--out', out);
    expect(readdirSync(out).sort()).toEqual(['sol-week0.txt', 'sol-week1.txt']);
  });

  it('gives one message for a damaged file, and writes nothing', async () => {
    const [path, out] = [scratch('bad.txt'), scratch('out.wardplan.json')];
    writeFileSync(path, fixtureText('small.txt').replace('Bob,2,E', 'Bob,2,X'));
    expect(await wardplan('convert', path, '--out', out)).toEqual({
      code: 2,
      stdout: '',
      stderr: `wardplan: ${path}, line 18: There is no shift type "X".\n`,
    });
    expect(existsSync(out)).toBe(false);
  });
});

it.each([
  [['check', 'absent.txt'], 'absent.txt: There is no such file.'],
  [['check'], 'Give either one file, or all of --sce, --his and --weeks.'],
  [['check', WARD, '--period', 'May'], 'There is no period "May".'],
  [
    ['convert', CURTOIS, '--start', '2027-03-02'],
    'starts on a Monday, but 2027-03-02 is a Tuesday.',
  ],
  [['solve', WARD, '--time', 'soon'], 'Give a number above 0'],
  [['solve', WARD, '--engine', 'magic'], 'Allowed choices are auto, search, columns, mip.'],
  [['shuffle'], "unknown command 'shuffle'"],
])('exits with 2 on bad arguments (%#)', async (words, message) => {
  expect(await wardplan(...words)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
