import { describe, expect, it } from 'vitest';
import { ruleCase } from './rule-case';

describe('rest', () => {
  const rest = (minutes: number) => ruleCase('rest', { minutes });

  it('allows exactly enough, and not a minute less', () => {
    expect(rest(9 * 60).amounts('LE')).toEqual([]);
    expect(rest(9 * 60 + 1).amounts('LE')).toEqual([1]);
  });

  it('leaves another person alone', () => {
    expect(rest(660).amounts({ ann: 'L.', bob: 'LE' })).toEqual([]);
  });

  it("counts from the last period's last night, but not breaches within that period", () => {
    expect(rest(660).marks({ before: 'LEN', ann: 'L.' })).toEqual([[0]]);
    expect(rest(660).amounts({ before: 'LEN', ann: 'N.' })).toEqual([]);
  });

  it('loses an hour when the clocks go forward, and gains one when they go back', () => {
    expect(rest(9 * 60).amounts({ start: '2027-03-27', ann: 'LE' })).toEqual([1]);
    expect(rest(8 * 60).amounts({ start: '2027-03-27', ann: 'LE' })).toEqual([]);
    expect(rest(10 * 60).amounts({ start: '2027-10-30', ann: 'LE' })).toEqual([]);
    expect(rest(10 * 60 + 1).amounts({ start: '2027-10-30', ann: 'LE' })).toEqual([1]);
  });

  it('reaches across a day off', () => {
    expect(rest(24 * 60).amounts('N.E')).toEqual([]);
    expect(rest(24 * 60 + 1).amounts('N.E')).toEqual([1]);
  });

  it('needs none around leave, or a duty with no times', () => {
    expect(rest(660).amounts('NANS')).toEqual([]);
  });

  it('puts the rule and its breaches in words', () => {
    expect(rest(660).sentence).toBe('Ann must have at least 11 hours of rest between shifts.');
    expect(rest(660).messages('LE.NE')).toEqual([
      'Ann has only 9 hours of rest between Late on Mon 1 Mar and Early on Tue 2 Mar; the least is 11 hours.',
      'Ann has no rest between Night on Thu 4 Mar and Early on Fri 5 Mar; the least is 11 hours.',
    ]);
  });
});

describe('succession', () => {
  const rule = ruleCase('succession', { after: ['N'], banned: ['E', 'L'] });

  it('bans the next day only, in that order only', () => {
    expect(rule.marks('NENL')).toEqual([
      [0, 1],
      [2, 3],
    ]);
    expect(rule.amounts('ENN.E')).toEqual([]);
  });

  it('leaves another person alone', () => {
    expect(rule.amounts({ ann: 'N.', bob: 'NE' })).toEqual([]);
  });

  it("follows the last period's last night", () => {
    expect(rule.marks({ before: 'NEN', ann: 'E.' })).toEqual([[0]]);
  });

  it('puts the rule and its breaches in words', () => {
    expect(rule.sentence).toBe('Ann must avoid Early and Late on the day after Night.');
    expect(rule.messages('NE')).toEqual(['Ann has Early on Tue 2 Mar, the day after Night.']);
  });
});

describe('run-length', () => {
  const params = { of: { type: 'work' }, min: 2, max: 3 };
  const rule = ruleCase('run-length', params);

  it('allows runs at both limits, and charges each day beyond them', () => {
    expect(rule.amounts('.EL.ELN.')).toEqual([]);
    expect(rule.amounts('.E.EEEE.EEEEE.')).toEqual([1, 1, 2]);
  });

  it('leaves another person alone', () => {
    expect(rule.amounts({ ann: '.......', bob: '.E.EEEE' })).toEqual([]);
  });

  it('counts another duty as work, and leave as a day off', () => {
    expect(rule.amounts('EESE')).toEqual([1]);
    expect(rule.amounts('EEAEE')).toEqual([]);
  });

  it('excuses a short run that may go on out of sight, unless the ends are closed', () => {
    expect(rule.amounts('E..E')).toEqual([]);
    expect(ruleCase('run-length', { ...params, closedEnds: true }).amounts('E..E')).toEqual([1, 1]);
  });

  it("continues the last period's run, and charges only this period's days", () => {
    expect(rule.amounts({ before: '.NN', ann: 'N..' })).toEqual([]);
    expect(rule.amounts({ before: '.NN', ann: 'NN.' })).toEqual([1]);
    expect(rule.amounts({ before: 'NNNNN', ann: 'N..' })).toEqual([1]);
    expect(rule.amounts({ before: 'NNNNN', ann: '...' })).toEqual([]);
  });

  it("marks the day that cuts short the last period's run", () => {
    expect(rule.marks({ before: '..N', ann: '...' })).toEqual([[0]]);
  });

  it('applies to days off, and to one shift', () => {
    expect(ruleCase('run-length', { of: { type: 'off' }, min: 2 }).marks('E.E.AE')).toEqual([[1]]);
    const nights = ruleCase('run-length', { of: { type: 'shifts', ids: ['N'] }, max: 2 });
    expect(nights.marks('NNLNNN')).toEqual([[3, 4, 5]]);
  });

  it('puts the rule and its breaches in words', () => {
    expect(rule.sentence).toBe('Ann must have 2 to 3 working days in a row.');
    expect(rule.messages('.E.EEEE')).toEqual([
      'Ann has 1 working day alone on Tue 2 Mar; the least is 2.',
      'Ann has 4 working days in a row from Thu 4 Mar to Sun 7 Mar; the most is 3.',
    ]);
  });
});

describe('pattern', () => {
  const night = { type: 'shifts', ids: ['N'] };
  const days = [night, { type: 'off' }, night];
  const rule = ruleCase('pattern', { days });

  it('charges each whole match, overlaps included', () => {
    expect(rule.marks('N.N.N')).toEqual([
      [0, 1, 2],
      [2, 3, 4],
    ]);
    expect(rule.amounts('N..NEN.')).toEqual([]);
  });

  it('leaves another person alone', () => {
    expect(rule.amounts({ ann: 'N..', bob: 'N.N' })).toEqual([]);
  });

  it("can start on the last period's last night", () => {
    expect(rule.marks({ before: 'N.N', ann: '.N' })).toEqual([[0, 1]]);
  });

  it('can be tied to a weekday', () => {
    expect(ruleCase('pattern', { days, firstWeekday: 2 }).marks('N.N.N.N')).toEqual([[2, 3, 4]]);
  });

  it('puts the rule and its breaches in words', () => {
    expect(ruleCase('pattern', { days, firstWeekday: 4 }).sentence).toBe(
      'Ann must avoid Night, then a day off, then Night, starting on a Friday.',
    );
    expect(rule.messages('N.N')).toEqual([
      'Ann has Night, then a day off, then Night from Mon 1 Mar to Wed 3 Mar.',
    ]);
  });
});
