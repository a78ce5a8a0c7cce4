import { describe, expect, it } from 'vitest';
import { assignShifts, swapCells } from '../../../src/ward/edits/assign';
import { cellAt, setPins, setWorksAs } from '../../../src/ward/edits/cells';
import type { Ward } from '../../../src/ward/ward';
import { example } from './example';

const date = '2027-03-01';
const on = (personId: string) => ({ personId, date });
const give = (ward: Ward, shiftId: string, ...people: string[]) =>
  assignShifts(
    ward,
    people.map((personId) => ({ personId, date, duties: [{ shiftId }] })),
  );
const skillsOf = (ward: Ward, ...people: string[]) =>
  people.map((personId) => cellAt(ward, on(personId))[0].skillId);

describe('entering a shift', () => {
  it('chooses the held skill that the shift lacks most', () => {
    expect(skillsOf(give(example, 'early', 'amara'), 'amara')).toEqual(['nurse']);
    const nursesFound = give(example, 'early', 'priya', 'tom');
    expect(skillsOf(give(nursesFound, 'early', 'amara'), 'amara')).toEqual(['charge']);
  });

  it('leaves those with several skills to fill the gaps in a range', () => {
    const ward = give(example, 'early', 'amara', 'priya', 'tom', 'fatima');
    expect(skillsOf(ward, 'amara', 'priya', 'fatima')).toEqual(['charge', 'nurse', 'assistant']);
  });

  it('gives no skill where the shift asks for none of those held', () => {
    expect(cellAt(give(example, 'study', 'amara'), on('amara'))).toEqual([{ shiftId: 'study' }]);
  });

  it('keeps a skill chosen by hand when the same shift is entered again', () => {
    const ward = setWorksAs(give(example, 'early', 'amara'), on('amara'), 0, 'charge');
    expect(skillsOf(ward, 'amara')).toEqual(['charge']);
    expect(give(ward, 'early', 'amara')).toBe(ward);
  });

  it('stores nothing for a day off', () => {
    const ward = assignShifts(give(example, 'late', 'tom'), [{ ...on('tom'), duties: [] }]);
    expect(ward.roster.tom).toEqual({});
  });

  it('works for ids that objects inherit', () => {
    const people = ['constructor', '__proto__'].map((id) => ({ id, name: id, skillIds: [] }));
    const ward = give({ ...example, people, roster: {} }, 'late', 'constructor', '__proto__');
    expect(Object.keys(ward.roster)).toEqual(['constructor', '__proto__']);
    expect(Object.keys(setPins(ward, [on('__proto__')], true).pins)).toEqual(['__proto__']);
  });
});

describe('swapping', () => {
  const ward = setWorksAs(give(example, 'late', 'amara'), on('amara'), 0, 'charge');

  it('passes the skill on to someone who holds it', () => {
    const swapped = swapCells(ward, [[on('amara'), on('helen')]]);
    expect(cellAt(swapped, on('helen'))).toEqual([{ shiftId: 'late', skillId: 'charge' }]);
    expect(cellAt(swapped, on('amara'))).toEqual([]);
  });

  it('gives anyone else a skill of their own', () => {
    expect(skillsOf(swapCells(ward, [[on('amara'), on('ana')]]), 'ana')).toEqual(['assistant']);
  });
});

it('pins a cell once, and leaves no trace when it is unpinned', () => {
  const pinned = setPins(example, [on('tom'), on('tom')], true);
  expect(pinned.pins).toEqual({ tom: [date] });
  expect(setPins(pinned, [on('tom')], false).pins).toEqual({});
});
