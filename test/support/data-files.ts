import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import type { InputFile } from '../../src/formats/decode';

export function fileAt(path: string): InputFile {
  return { name: path, bytes: readFileSync(path) };
}

export function readTable(path: string): Record<string, string>[] {
  const text = readFileSync(path, 'utf8');
  return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
}

/** The scenario, history and weeks that a name such as `n030w4_1_6-2-9-1` stands for. */
export function inrc2Paths(data: string, instance: string, syntax = 'txt'): string[] {
  const [scenario, history, weeks] = instance.split('_');
  return [
    `Sc-${scenario}`,
    `H0-${scenario}-${history}`,
    ...weeks.split('-').map((week) => `WD-${scenario}-${week}`),
  ].map((stem) => join(data, 'inrc2', syntax, scenario, `${stem}.${syntax}`));
}
