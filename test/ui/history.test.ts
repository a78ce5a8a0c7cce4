import { expect, it } from 'vitest';
import { recorded, redone, startHistory, undone } from '../../src/ui/state/history';
import { example } from '../ward/edits/example';

const renamed = { ...example, name: 'Oak' };
const start = startHistory(example);
const edited = recorded(start, 'rename', renamed);

it('undoes and redoes to the very same wards', () => {
  expect(undone(edited).present).toBe(example);
  expect(redone(undone(edited)).present).toBe(renamed);
  expect(redone(undone(edited)).past[0].label).toBe('rename');
});

it('forgets what could be redone once something else is done', () => {
  expect(recorded(undone(edited), 'other', { ...example }).future).toEqual([]);
});

it('stays put at either end', () => {
  expect(undone(start)).toBe(start);
  expect(redone(edited)).toBe(edited);
});
