import { describe, expect, it } from 'vitest';
import { leastBankShifts } from '../../../src/planning/reasons/staffing/days-or-nights';
import { checkStaffing } from '../../../src/planning/reasons/staffing/staffing-check';
import { mustsAndCover } from '../../../src/planning/must-rules';
import { checkPeriod } from '../../../src/rules/check';
import { gridFrom } from '../../../src/rules/compile';
import { solveToProof } from '../../../src/solver/columns/to-proof';
import { PeriodView } from '../../../src/ward/period-view';
import { withGrid } from '../../../src/ward/roster';
import { randomWard } from '../../solver/random-ward';
import { compiled, sessionOn } from '../../solver/support';
import { tinyWard } from '../../support/tiny-ward';
import { line, must, request } from './support';

describe('the days-or-nights test', () => {
  const person = ([days, nights]) => [days, ...Array(nights).fill(0)];
  const [a, b, c, d] = [
    [3, 3],
    [5, 4],
    [4, 3],
    [3, 2],
  ].map(person);
  // Goodman, Dowsland and Thompson's example, with each grade's own nurses.
  const grades = (days, nights) =>
    [
      [b, b, c, c],
      [a, b, d],
      [b, c, d],
    ].map((people, at) => ({ people, days: days[at], nights: nights[at] }));

  it('passes the published example', () => {
    expect(leastBankShifts(grades([6, 19, 26], [7, 8, 12]))).toBe(0);
  });

  it('fails it with one more shift at a grade that has none to spare', () => {
    expect(leastBankShifts(grades([6, 20, 26], [7, 8, 12]))).toBe(1);
    expect(leastBankShifts(grades([6, 19, 27], [7, 8, 12]))).toBe(1);
  });

  it('finds a shortage that counting shifts misses', () => {
    expect(leastBankShifts([{ people: [b, b], days: 6, nights: 2 }])).toBe(1);
  });
});

describe('the staffing check', () => {
  const check = (parts) => checkStaffing(tinyWard(parts), 'now');

  it('finds nothing where there are exactly enough people', () => {
    const { bankShifts, grades } = check({ demand: [line('E', 2)] });
    expect(bankShifts).toBe(0);
    expect(grades[0].shifts).toEqual({ needed: 14, available: 14 });
  });

  it('names the day and grade that leave leaves short', () => {
    const { shortages } = check({
      demand: [line('E', 1, 'rn'), line('L', 1)],
      rules: [must('skills')],
      leave: [{ id: 'l', personId: 'ann', first: '2027-03-03', last: '2027-03-03', shiftId: 'A' }],
    });
    expect(shortages.map(({ message }) => message)).toEqual([
      'Registered nurse on Wed 3 Mar: 1 shift needed, and your staff can work at most 0 shifts.',
    ]);
  });

  it('counts a nurse once when a line for everyone includes them', () => {
    expect(
      check({ demand: [line('E', 1, 'rn'), line('E', 2)], rules: [must('skills')] }).bankShifts,
    ).toBe(0);
  });

  it('holds people to their Must hours and runs, and to nothing softer', () => {
    const demand = [line('E', 2)];
    const hours = must('hours', { max: 40 * 60, per: 'week' });
    expect(check({ demand, rules: [hours] }).bankShifts).toBe(4);
    expect(
      check({ demand, rules: [must('run-length', { of: { type: 'work' }, max: 6 })] }).bankShifts,
    ).toBe(2);
    const requests = [request('ann', 0, 'against', undefined, 'high')];
    expect(
      check({ demand, requests, rules: [{ ...hours, priority: 'high' }, must('requests')] })
        .bankShifts,
    ).toBe(0);
  });

  it('sees that people who work days or nights cannot make up both', () => {
    const weekly = (mins) => mins.map((min) => ({ min }));
    const { shortages } = check({
      demand: [
        { ...line('E', 0), weekly: weekly([1, 1, 1, 1, 1, 1, 0]) },
        { ...line('N', 0), weekly: weekly([1, 1, 0, 0, 0, 0, 0]) },
      ],
      rules: [
        must('hours', { max: 40 * 60, per: 'week' }),
        must('variety', { among: 'days-nights', max: 1 }),
      ],
    });
    expect(shortages).toMatchObject([
      { bankShifts: 1, message: expect.stringContaining('between days and nights') },
    ]);
  });

  it('never asks for more bank shifts than the solver leaves open', async () => {
    let exact = 0;
    for (let seed = 0; seed < 120; seed++) {
      const drawn = randomWard(seed, {
        people: 2,
        days: 5 + (seed % 10),
        mustShare: 0.6,
        ruleCount: 3,
      });
      // One bank shift can fill several lines that overlap, so only plain ones test the bound closely.
      const plain = [line('E', 1), line('N', 1)];
      const ward = seed % 2 === 0 ? drawn : { ...drawn, demand: plain };
      const musts = compiled(mustsAndCover(ward));
      const session = sessionOn(musts, { work: 0.03 });
      await session.drive(
        solveToProof,
        async () => {},
        () => {},
      );
      if (session.clashingRows.length > 0) continue;
      const grid = gridFrom(
        musts.options,
        musts.problem.days,
        session.run.best.board().toSolution(),
      );
      const { openShifts } = checkPeriod(
        new PeriodView(withGrid(mustsAndCover(ward), 'now', grid), 'now'),
      );
      const { bankShifts } = checkStaffing(ward, 'now');
      expect(bankShifts, `seed ${seed}`).toBeLessThanOrEqual(openShifts);
      exact += Number(bankShifts > 0 && bankShifts === openShifts);
    }
    expect(exact).toBeGreaterThan(10);
  });
});
