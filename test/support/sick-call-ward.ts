import { addDays } from '../../src/ward/calendar';
import { withGrid } from '../../src/ward/roster';
import type { Rule, Ward } from '../../src/ward/ward';
import { MONDAY, tinyWard } from './tiny-ward';

const rule = (kind: string, params = {}): Rule => ({
  id: kind,
  kind,
  scope: { type: 'ward' },
  priority: 'must',
  params,
});

const ROWS = {
  Ann: 'EEEE...',
  Bob: 'NNN....',
  Cat: '...NNNN',
  Dee: '....EEE',
  Eve: '.......',
};

/** One Early and one Night a day. Eve is spare, but has asked for Tuesday off. */
export function sickCallWard({ start = MONDAY, ...rest }: Partial<Ward> & { start?: string } = {}) {
  const ward = tinyWard({
    start,
    people: Object.keys(ROWS).map((name) => ({ id: name.toLowerCase(), name, skillIds: [] })),
    demand: ['E', 'N'].map((shiftId) => ({
      id: shiftId,
      shiftId,
      weekly: new Array(7).fill({ min: 1 }),
      exceptions: {},
    })),
    requests: [
      { id: 'off', personId: 'eve', date: addDays(start, 1), wish: 'against', priority: 'medium' },
    ],
    rules: [rule('cover', { level: 'minimum' }), rule('rest', { minutes: 660 }), rule('requests')],
    ...rest,
  });
  const cellsOf = (row: string) =>
    [...row].map((code) => (code === '.' ? [] : [{ shiftId: code }]));
  return withGrid(ward, 'now', Object.values(ROWS).map(cellsOf));
}
