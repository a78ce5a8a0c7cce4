import { expect, it } from 'vitest';
import { line, MINIMUM, must, REST } from '../planning/reasons/support';
import { tinyWard } from '../support/tiny-ward';
import { useBrowser } from './visit';

const visit = useBrowser();

it('ranks staff, takes availability, allocates, and audits a later change', async () => {
  const ward = tinyWard({
    ann: '.'.repeat(14),
    demand: [line('E', 1)],
    rules: [MINIMUM, REST, must('requests')],
  });
  const { app } = await visit();
  await app.openFile('tiny.wardplan.json', JSON.stringify(ward));
  await app.wardNamed('Tiny ward');
  await app.page.evaluate(() => (location.hash = '#seniority'));

  await app.field('Add to the list').selectOption({ label: 'Ann' });
  await app.field('Add to the list').selectOption({ label: 'Bob' });
  await app.field('Tier of Ann').selectOption({ index: 0 });
  await app.enter('Shifts for tier 1', '11');
  await app.button('Availability').click();
  await app.button('Early on Mondays: first choice').press('0');
  await app.button('Early on Mon 8 Mar: not available').waitFor();

  await app.button('Allocate shifts').click();
  await app.sees('The roster passes the audit.');
  const { roster } = await app.wardFile();
  expect(Object.keys(roster.ann)).toHaveLength(11);
  expect(Object.keys(roster.bob)).toEqual(expect.arrayContaining(['2027-03-01', '2027-03-08']));

  await app.button('Ranks and tiers').click();
  await app.button('Move Bob up').click();
  await app.button('Audit').click();
  await app.sees('The roster fails the audit.');
  await app.sees(/Rule 1A: Bob should have Early on .*, which went to Ann\./);
});
