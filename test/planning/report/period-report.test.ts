import { expect, it } from 'vitest';
import { periodReport } from '../../../src/planning/report/period-report';
import { checkPeriod } from '../../../src/rules/check';
import { PeriodView } from '../../../src/ward/period-view';
import { randomWard } from '../../solver/random-ward';
import { tinyWard } from '../../support/tiny-ward';
import { line, MINIMUM, must, request } from '../reasons/support';

function reportOn(ward) {
  const view = new PeriodView(ward, 'now');
  return periodReport(view, checkPeriod(view));
}

it('gives cover, hours, requests, money and cost by rule', () => {
  const { cover, people, refusals, money, rules } = reportOn(
    tinyWard({
      ann: 'EEE.N..',
      bob: '...EEE.',
      contracts: [{ id: 'part', name: 'Part', weeklyMinutes: 40 * 60, hourlyRate: 1000 }],
      pay: { currency: 'GBP', agencyRate: 3000 },
      demand: [line('E', 1)],
      requests: [request('ann', 0, 'against', undefined, 'low'), request('ann', 3, 'against')],
      rules: [must('requests'), MINIMUM],
    }),
  );
  expect(cover).toMatchObject([{ name: 'Early', shortDays: 1 }]);
  expect(people[0]).toMatchObject({
    minutes: 34 * 60,
    contractMinutes: 40 * 60,
    nights: { count: 1 },
    requests: { count: 1, asked: 2 },
  });
  expect(refusals).toMatchObject([{ personId: 'ann', day: 0 }]);
  expect(money).toMatchObject({ total: 34_000, openShifts: 24_000 });
  expect(rules.map(({ priority, cost }) => [priority, cost])).toEqual([
    ['must', 0],
    ['low', 200],
  ]);
});

it("has costs by rule that add up to the roster's cost", () => {
  for (let seed = 0; seed < 20; seed++) {
    const ward = randomWard(seed);
    const total = reportOn(ward).rules.reduce((sum, { cost }) => sum + cost, 0);
    expect(total).toBe(checkPeriod(new PeriodView(ward, 'now')).cost);
  }
});
