import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { EngineChoice } from '../../src/planning/solve-job';
import { inrc2Paths, readTable } from '../support/data-files';

export interface Instance {
  readonly name: string;
  readonly paths: readonly string[];
  readonly bestKnown: number;
}

/** Gaps are in percent. Every set must also end with no Must broken. */
export interface Target {
  readonly meanGap?: number;
  readonly summedGap?: number;
  readonly shareAtBest?: number;
  readonly firstLegalSeconds?: number;
  readonly megabytes?: number;
}

export interface BenchSet {
  readonly name: string;
  readonly seconds: number;
  readonly engine?: EngineChoice;
  readonly target: Target;
  /** Its instances are in another set too. */
  readonly repeatsInstances?: boolean;
  /** The instances that `--quick` keeps. */
  readonly quick: readonly string[];
  instances(data: string): Instance[];
}

function listed(table: string, pathsOf: (name: string) => string[]): Instance[] {
  return readTable(table)
    .map(({ instance, best_known }) => ({
      name: instance,
      paths: pathsOf(instance),
      bestKnown: Number(best_known),
    }))
    .filter(({ paths }) => paths.every((path) => existsSync(path)));
}

function curtois(isWanted: (number: number) => boolean): BenchSet['instances'] {
  return (data) =>
    listed(join(data, 'curtois/best-known.csv'), (name) => [
      join(data, `curtois/txt/${name}.txt`),
    ]).filter(({ name }) => isWanted(Number(name.replace('Instance', ''))));
}

function inrc1(pattern: RegExp): BenchSet['instances'] {
  return (data) =>
    listed(join(data, 'inrc1/costs.csv'), (name) => [join(data, `inrc1/xml/${name}.xml`)]).filter(
      ({ name }) => pattern.test(name),
    );
}

function inrc2(isWanted: (name: string) => boolean): BenchSet['instances'] {
  return (data) =>
    listed(join(data, 'inrc2/best-whole-period.csv'), (name) => inrc2Paths(data, name)).filter(
      ({ name }) => isWanted(name),
    );
}

/** The first instance at four sizes, from the smallest to the largest. */
const EIGHT_WEEK_SAMPLE = [
  'n030w8_1_2-7-0-9-3-6-0-6',
  'n050w8_1_1-7-8-5-7-4-1-8',
  'n080w8_1_4-4-9-9-3-6-0-5',
  'n120w8_0_0-9-9-4-5-1-0-3',
];

export const SETS: readonly BenchSet[] = [
  {
    name: 'ten-seconds',
    seconds: 10,
    repeatsInstances: true,
    target: { meanGap: 5 },
    quick: ['Instance2', 'Instance5', 'Instance7', 'Instance8'],
    instances: curtois((number) => [2, 5, 7, 8].includes(number)),
  },
  {
    name: 'search-alone',
    seconds: 5,
    engine: 'search',
    repeatsInstances: true,
    target: { meanGap: 15 },
    quick: ['Instance7'],
    instances: curtois((number) => number === 7),
  },
  {
    name: 'curtois-small',
    seconds: 30,
    target: { meanGap: 0.3, shareAtBest: 9 / 12 },
    quick: ['Instance10'],
    instances: curtois((number) => number <= 12),
  },
  {
    name: 'curtois-medium',
    seconds: 60,
    target: { meanGap: 4 },
    quick: ['Instance16'],
    instances: curtois((number) => number >= 13 && number <= 19),
  },
  {
    name: 'curtois-large',
    seconds: 120,
    target: { meanGap: 25, firstLegalSeconds: 10, megabytes: 2000 },
    quick: ['Instance20'],
    instances: curtois((number) => number >= 20),
  },
  {
    name: 'inrc1-sprint',
    seconds: 10,
    target: { shareAtBest: 0.9 },
    quick: ['sprint01', 'sprint_late01'],
    instances: inrc1(/^sprint/),
  },
  {
    name: 'inrc1-medium-long',
    seconds: 30,
    target: { summedGap: 2 },
    quick: ['medium_late01'],
    instances: inrc1(/^(medium|long)/),
  },
  {
    name: 'inrc2-four',
    seconds: 60,
    target: { meanGap: 3 },
    quick: ['n030w4_1_6-2-9-1'],
    instances: inrc2((name) => name.includes('w4_')),
  },
  {
    name: 'inrc2-eight',
    seconds: 120,
    target: { meanGap: 6 },
    quick: [EIGHT_WEEK_SAMPLE[0]],
    instances: inrc2((name) => EIGHT_WEEK_SAMPLE.includes(name)),
  },
  {
    name: 'nottingham',
    seconds: 60,
    target: { shareAtBest: 1 },
    quick: ['GPost'],
    instances: (data) =>
      listed(join(data, 'nottingham/best-known.csv'), (name) => [
        join(data, `nottingham/hyflex/${name}.ros`),
      ]).filter(({ name }) => /^(GPost|Millar|ORTEC01)/.test(name)),
  },
];
