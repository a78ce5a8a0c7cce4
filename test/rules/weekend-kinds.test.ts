import { describe, expect, it } from 'vitest';
import { ruleCase } from './rule-case';

const weekend = 'sat-sun';
const SUNDAY = '2027-03-07';

describe('weekend-count', () => {
  const rule = ruleCase('weekend-count', { max: 1, weekend });

  it('counts a weekend once, whichever of its days are worked', () => {
    expect(rule.amounts('.....EE EEEEE..')).toEqual([]);
    expect(rule.marks('.....E. ......E')).toEqual([[13]]);
  });

  it('has a least too', () => {
    expect(ruleCase('weekend-count', { min: 1, weekend }).amounts('EEEEE..')).toEqual([1]);
  });

  it('leaves another person alone', () => {
    expect(rule.amounts({ ann: '.....E. .......', bob: '.....E. .....E.' })).toEqual([]);
  });

  it('leaves a weekend to the last period if its last night began it', () => {
    expect(rule.amounts({ start: SUNDAY, before: '.N', ann: 'N .....EE' })).toEqual([]);
    expect(rule.amounts({ start: SUNDAY, before: 'N.', ann: 'N .....EE' })).toEqual([1]);
  });

  it('puts the rule and its breaches in words', () => {
    const long = ruleCase('weekend-count', { max: 1, weekend: 'fri-sun' });
    expect(long.sentence).toBe('Ann must work at most 1 weekend (Friday to Sunday) in the period.');
    expect(long.messages('....E.. ....E..')).toEqual(['Ann works 2 weekends; the most is 1.']);
  });
});

describe('weekend-run', () => {
  const [on, off] = ['.....E.', '.......'];
  const rule = ruleCase('weekend-run', { max: 2, weekend });

  it('allows the most, and not one more', () => {
    expect(rule.amounts(on + on + off + on)).toEqual([]);
    expect(rule.amounts(on + on + on + off)).toEqual([1]);
  });

  it('charges a short run only where both its ends are seen, unless the ends are closed', () => {
    const row = on + off + on + off + on;
    expect(ruleCase('weekend-run', { min: 2, weekend }).marks(row)).toEqual([[19, 20]]);
    expect(ruleCase('weekend-run', { min: 2, weekend, closedEnds: true }).amounts(row)).toEqual([
      1, 1, 1,
    ]);
  });

  it('leaves another person alone', () => {
    expect(rule.amounts({ ann: on + on + off, bob: on + on + on })).toEqual([]);
  });

  it("continues from the last period's last night", () => {
    expect(rule.amounts({ before: '......N', ann: on + on })).toEqual([1]);
  });

  it('puts the rule and its breaches in words', () => {
    expect(rule.sentence).toBe('Ann must work at most 2 weekends in a row.');
    expect(rule.messages(on + on + on)).toEqual([
      'Ann works 3 weekends in a row from Sat 6 Mar; the most is 2.',
    ]);
  });
});

describe('whole-weekend', () => {
  const rule = ruleCase('whole-weekend', { weekend });

  it('allows both days or neither, and charges one', () => {
    expect(rule.amounts('.....EL EEEEE..')).toEqual([]);
    expect(rule.marks('.....E. ......E')).toEqual([
      [5, 6],
      [12, 13],
    ]);
  });

  it('charges each stretch of a long weekend for the days that it lacks', () => {
    const long = ruleCase('whole-weekend', { weekend: 'fri-sun' });
    expect(long.amounts('....EEE ....EE. ....E.. ....E.E')).toEqual([1, 2, 4]);
  });

  it('leaves another person alone', () => {
    expect(rule.amounts({ bob: '.....E.' })).toEqual([]);
  });

  it("judges a split weekend in the period where it ends, by the last one's last night", () => {
    expect(rule.amounts('.....N')).toEqual([]);
    expect(rule.amounts({ start: SUNDAY, before: 'N', ann: '..' })).toEqual([1]);
    expect(rule.amounts({ start: SUNDAY, before: 'N', ann: 'N.' })).toEqual([]);
    expect(rule.amounts({ start: SUNDAY, ann: 'N.' })).toEqual([]);
  });

  it('puts the rule and its breaches in words', () => {
    expect(rule.sentence).toBe('Ann must work all of a weekend or none of it.');
    expect(rule.messages('.....E.')).toEqual(['Ann works only part of the weekend of Sat 6 Mar.']);
  });
});

describe('same-shift-weekend', () => {
  const rule = ruleCase('same-shift-weekend', { weekend });

  it('allows one shift, and charges each day of two', () => {
    expect(rule.amounts('....LEE .....E.')).toEqual([]);
    expect(rule.amounts('.....EL')).toEqual([2]);
  });

  it('can count a day off as another shift', () => {
    const strict = ruleCase('same-shift-weekend', { weekend: 'fri-sun', daysOffDiffer: true });
    expect(strict.amounts('....EE. ....EEL ....ELN .......')).toEqual([1, 3, 6]);
  });

  it('leaves another person alone', () => {
    expect(rule.amounts({ bob: '.....EL' })).toEqual([]);
  });

  it("compares with the last period's last night", () => {
    expect(rule.marks({ start: SUNDAY, before: 'N', ann: 'L.' })).toEqual([[0]]);
  });

  it('puts the rule and its breaches in words', () => {
    expect(rule.sentence).toBe('Ann must keep to one shift through a weekend.');
    expect(rule.messages('.....EL')).toEqual([
      'Ann does not keep to one shift on the weekend of Sat 6 Mar.',
    ]);
  });
});
