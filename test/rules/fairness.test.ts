import { describe, expect, test } from 'vitest';
import { fairnessOf } from '../../src/rules/fairness';
import { moneyOf, moneyText, openShiftPrice } from '../../src/rules/money';
import { PeriodView } from '../../src/ward/period-view';
import { tinyWard } from '../support/tiny-ward';
import { ruleCase } from './rule-case';

const SOFT = { scope: { type: 'ward' }, priority: 'low', weight: 1 } as const;
const viewOf = (setting) => new PeriodView(tinyWard(setting), 'now');
const contracts = [
  { id: 'full', name: 'Full', weeklyMinutes: 2400, hourlyRate: 2000 },
  { id: 'half', name: 'Half', weeklyMinutes: 1200, hourlyRate: 2000 },
  { id: 'bank', name: 'Bank', agency: true },
];
const staff = (ann: string, bob: string, ofBob = {}) => ({
  contracts,
  people: [
    { id: 'ann', name: 'Ann', contractId: ann, skillIds: [] },
    { id: 'bob', name: 'Bob', contractId: bob, skillIds: [], ...ofBob },
  ],
});

describe('a fair share of nights', () => {
  const rule = ruleCase('fair-share', { of: 'nights' }, SOFT);
  const demand = [
    { id: 'line', shiftId: 'N', weekly: new Array(7).fill({ min: 1 }), exceptions: {} },
  ];

  test('follows the contract, and costs the square of the difference', () => {
    const setting = { ...staff('full', 'half'), demand };
    expect(rule.amounts({ ...setting, ann: 'NNNN..', bob: '....NN' })).toEqual([]);
    expect(rule.messages({ ...setting, ann: 'NNNNN.', bob: '.....N' })).toEqual([
      'Ann has 5 night shifts; a fair share is 4.',
      'Bob has 1 night shift; a fair share is 2.',
    ]);
    expect(rule.report({ ...setting, ann: 'NNNNNN' }).cost).toBe(8);
  });

  test('evens out the period before', () => {
    const setting = { ...staff('full', 'full'), demand, before: '....NN' };
    expect(rule.amounts({ ...setting, ann: 'NN....', bob: '..NNNN' })).toEqual([]);
    expect(rule.amounts({ ...setting, ann: 'NNN...', bob: '...NNN' })).toEqual([1, 1]);
  });

  test('does not make a new starter catch up', () => {
    const setting = { ...staff('full', 'full', { first: '2027-03-04' }), demand, before: 'NNNNNN' };
    expect(rule.amounts({ ...setting, ann: 'NNNN..', bob: '....NN' })).toEqual([]);
  });
});

describe('requests', () => {
  const daysOff = (personId: string, count: number) =>
    Array.from({ length: count }, (_, day) => ({
      id: `${personId}${day}`,
      personId,
      date: `2027-03-0${day + 1}`,
      wish: 'against',
      priority: 'medium',
    }));
  const requestsRule = (params) => ruleCase('requests', params, { scope: { type: 'ward' } });

  test('beyond the allowance, asking for more adds no weight', () => {
    const rule = requestsRule({ allowance: 2 });
    const costs = [1, 2, 4].map(
      (count) => rule.report({ ann: 'EEEE', requests: daysOff('ann', count) }).cost,
    );
    expect(costs).toEqual([1000, 2000, 2000]);
  });

  test('two refusals for one person cost more than one each for two', () => {
    const rule = requestsRule({ spreadsRefusals: true });
    const requests = [...daysOff('ann', 3), ...daysOff('bob', 3)];
    expect(rule.report({ ann: 'E..', bob: 'E..', requests }).cost).toBe(2000);
    expect(rule.report({ ann: 'EE.', bob: '...', requests }).cost).toBe(3000);
  });

  test('someone who was refused more than their share before is refused last', () => {
    const rule = requestsRule({ spreadsRefusals: true });
    const earlier = ['ann', 'bob'].flatMap((id) =>
      daysOff(id, 2).map((request, day) => ({
        ...request,
        id: `old-${request.id}`,
        date: `2027-02-2${7 + day}`,
      })),
    );
    const setting = {
      before: 'EE',
      requests: [...earlier, ...daysOff('ann', 3), ...daysOff('bob', 3)],
    };
    expect(rule.report({ ...setting, ann: '...', bob: 'E..' }).cost).toBe(1000);
    expect(rule.report({ ...setting, ann: 'E..', bob: '...' }).cost).toBe(2000);
  });

  test('a standing preference gives way to a dated request', () => {
    const preferences = [
      { id: 'p', personId: 'ann', weekdays: [0], wish: 'against', priority: 'low' },
    ];
    const requests = [{ ...daysOff('ann', 1)[0], wish: 'for' }];
    expect(requestsRule({}).marks({ ann: 'EEEEEEE E', preferences, requests })).toEqual([[7]]);
  });
});

test('the fairness figures give each count with its share, and what is carried', () => {
  const view = viewOf({
    ...staff('full', 'half'),
    before: 'NNN....',
    ann: 'EEEENN.',
    bob: '.....NN',
    holidays: { '2027-03-01': 'Feast' },
  });
  const [ann, bob] = fairnessOf(view);
  expect(ann.nights).toEqual({ count: 2, share: 8 / 3, carried: 1 });
  expect(bob.weekends).toEqual({ count: 2, share: 1, carried: 0 });
  expect([ann.holidays.count, ann.overtime.count, ann.balance]).toEqual([1, 720, -600]);
});

describe('money', () => {
  const pay = {
    currency: 'GBP',
    nightPercent: 30,
    weekendPercent: 50,
    overtimePercent: 25,
    agencyRate: 4000,
  };
  const setting = { ...staff('half', 'bank'), pay, ann: 'EE...N.', bob: 'E' };

  test('is split into wages, premiums, overtime and agency', () => {
    const money = moneyOf(viewOf(setting));
    expect(money).toMatchObject({ wages: 52000, premiums: 16000, overtime: 3000, agency: 32000 });
    expect(money.people.map(({ total }) => total)).toEqual([71000, 32000]);
    expect(moneyText(tinyWard(setting), money.total)).toBe('£1,030');
  });

  test('prices an open shift only if there is an agency rate', () => {
    expect(openShiftPrice(viewOf(setting), 'N', 0)).toBe(52000);
    expect(openShiftPrice(viewOf({}), 'N', 0)).toBeUndefined();
  });

  test('as a goal, costs nothing extra up to the contract', () => {
    const rule = ruleCase('pay', { of: 'extras' }, SOFT);
    expect(rule.amounts({ ...setting, ann: 'EE.....', bob: '' })).toEqual([]);
    // Six hours of overtime, at £1.25 a quarter of an hour, rounded.
    expect(rule.amounts(setting)).toEqual([160 + 24, 320]);
    expect(ruleCase('pay', { of: 'all' }, SOFT).amounts({ ...setting, ann: 'EE.....' })).toEqual([
      320, 320,
    ]);
  });
});
