import { expect, it } from 'vitest';
import { readWardFiles } from '../../src/formats/read-ward';
import { scoreOf } from '../../src/formats/score';
import { fixture, INRC2_FIXTURES } from '../support/fixtures';
import { solveWithHighs } from './peers/highs';

it.each([[['small.txt']], [['small.xml']], [INRC2_FIXTURES]])(
  "gives the peers a model of %j whose optimum is the checker's cost",
  async (names) => {
    const settings = { seconds: 100, seed: 1, workers: 1, engine: 'auto' } as const;
    const { ward, bound, optimal } = await solveWithHighs(
      readWardFiles(names.map(fixture)),
      'horizon',
      settings,
    );
    expect(optimal).toBe(true);
    expect(scoreOf(ward!, 'horizon')).toMatchObject({ cost: bound, hardViolations: 0 });
  },
);
