import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { fixturePath, INRC2_FIXTURES, WARD_FIXTURE } from '../support/fixtures';
import { BUILD } from './build-folder';

const [scenario, history, ...weeks] = INRC2_FIXTURES.map(fixturePath);
export const INRC2 = ['--sce', scenario, '--his', history, '--weeks', ...weeks];
export const CURTOIS = fixturePath('small.txt');
export const INRC1 = fixturePath('small.xml');
export const WARD = fixturePath(WARD_FIXTURE);

export function start(...words: string[]) {
  const child = spawn(process.execPath, [join(BUILD, 'cli/wardplan.js'), ...words]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const)
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  return { child, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
}

export const wardplan = (...words: string[]) => start(...words).ended;

export async function wardplanJson(...words: string[]) {
  const { code, stdout } = await wardplan(...words, '--json');
  return { code, ...JSON.parse(stdout) };
}

/** A path in a folder that lasts as long as the test. */
export function scratch(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'wardplan-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}
