import { expect, it } from 'vitest';
import { RULE_KINDS } from '../../src/rules/rule-kinds';
import { tinyWard } from '../support/tiny-ward';
import { expectUsable } from './accessible';
import { soon, TABLET, useBrowser } from './visit';

const visit = useBrowser();

it('edits staff, contracts and skills, and keeps their text as text', async () => {
  const { app } = await visit({ device: TABLET });
  const name = '<img src=x onerror="document.body.remove()">';
  await app.goTo('Staff');
  await app.enter('Name of the new contract', 'Term time');
  await app.enter('Hours a week for Term time', '18.75');
  await app.enter('Name of the new skill', 'Triage');
  await app.button('Add staff').click();
  await app.field('Staff names, one a line').fill(`Zed\n${name}`);
  await app.field('Contract').selectOption('Term time');
  await expectUsable(app, 'Add staff');
  await app.button('Add').click();
  await app.field('Zed: Triage').check();
  await app.button('Move Zed up').focus();
  for (const key of ['Enter', 'Enter', 'Tab', 'Enter']) await app.page.keyboard.press(key);
  await expectUsable(app, 'Staff');
  await app.button('Change Zed').click();
  await app.button('Change contract or skills from a date').click();
  await expectUsable(app, 'A person');
  await app.enter('Name', 'Zed Ray');
  await app.button('Pay and holidays for Term time').click();
  await expectUsable(app, 'A contract');
  await app.button('Cancel').click();
  await app.enter('Name of Tom Ashby', ' ');
  await app.sees('Give the person a name.');
  await soon(() => app.field('Name of Tom Ashby').inputValue()).toBe('Tom Ashby');
  await app.button('Remove Tom Ashby').click();
  await app.sees('Removed Tom Ashby, along with 3 requests and 1 leave booking.');
  await app.button('Undo').click();

  const { people, contracts, skills } = await app.wardFile();
  expect(people).toHaveLength(27);
  expect(contracts.at(-1)).toMatchObject({ name: 'Term time', weeklyMinutes: 1125 });
  expect(people[24]).toMatchObject({
    name: 'Zed Ray',
    contractId: contracts.at(-1)!.id,
    skillIds: [skills[3].id],
  });
  await app.goTo('Roster');
  // The grid draws only the rows that are in sight.
  await app.cell(0, 0).click();
  for (let row = 0; row < 26; row++) await app.page.keyboard.press('ArrowDown');
  await app.sees(name);
});

it('adds a shift type and its demand, and warns when cover is paused', async () => {
  const { app } = await visit({ device: { ...TABLET, locale: 'en-US' } });
  await app.goTo('Shifts');
  await app.button('Add shift type').click();
  await app.field('Name').fill('Twilight');
  await app.field('Starts').fill('18:00');
  await app.field('Ends').fill('06:00');
  expect(await app.field('Paid hours').inputValue()).toBe('11.5');
  await expectUsable(app, 'A shift type');
  await app.enter('Code', 'n');
  await app.sees('Night already has the code N.');
  await app.enter('Code', 'LT');
  await app.sees('given to nobody until it has');
  await app.sees('18:00 to 06:00 the next day');
  await expectUsable(app, 'Shifts');

  await app.goTo('Rules');
  await app.field('Apply the rule').first().uncheck();
  await app.goTo('Roster');
  await app.sees('Minimum numbers are ignored');
  await app.goTo('Demand');
  await app.sees('Minimum numbers are ignored, because their rule is paused.');
  await app.button('Turn the rule on').click();
  await app.field('Shift').selectOption('Twilight');
  await app.button('Add line').click();
  await app.enter('Maximum for Twilight on Sunday', '2');
  await app.enter('Minimum for Twilight on Sunday', '3');
  await app.button('Copy Sunday to every day for Twilight').click();
  await app.field('Date').fill('2099-12-25');
  await app.field('Shift and skill').selectOption('Twilight');
  await app.button('Add date').click();
  await app.enter('Minimum for Twilight on Fri, Dec 25, 2099', '0');
  await expectUsable(app, 'Demand');
  await app.button('What counts towards Twilight').click();
  await expectUsable(app, 'A demand line');
  await app.button('Cancel').click();

  const { demand, rules } = await app.wardFile();
  expect(rules[0].paused).toBeUndefined();
  expect(demand.at(-1)?.weekly).toEqual(new Array(7).fill({ min: 3, max: 3 }));
  expect(demand.at(-1)?.exceptions).toEqual({ '2099-12-25': { min: 0, max: 3 } });

  await app.goTo('Roster');
  await app.typeAt(0, 0, 'lltle');
  expect(await app.row(0, 4)).toBe('L LT L E');
});

it('has a form for every kind of rule, which shows its sentence as it is filled in', async () => {
  const { app } = await visit();
  await app.goTo('Rules');
  const before = (await app.wardFile()).rules.length;
  await expectUsable(app, 'Rules');
  await app.button('Add rule').click();
  await expectUsable(app, 'Ready-made rules');
  await app.button('Write your own').click();
  await app.page.getByText('Advanced', { exact: true }).click();
  // The forms are made of a few controls, so each is inspected where it first appears.
  const seen = new Set<unknown>();
  for (const { title, fields, hasPartners } of RULE_KINDS) {
    await app.field('About').selectOption(title);
    const controls = [...Object.values(fields).map(({ control }) => control.type), hasPartners];
    if (controls.some((control) => !seen.has(control))) await expectUsable(app, title);
    for (const control of controls) seen.add(control);
    expect(await app.page.locator('.sentence').innerText()).toMatch(
      / should .*\.$|^Choose at least one partner\.$/,
    );
  }

  await app.field('About').selectOption('Days in a row');
  await app.field('Shortest run').fill('9');
  await app.sees('The least is above the most.');
  await app.field('Shortest run').fill('');
  await app.field('Longest run').fill('3');
  await app.field('Runs of').selectOption('Particular shifts');
  await app.field('Late').check();
  await app.field('Applies to').selectOption('Particular people');
  await app.field('Tom Ashby').check();
  await app.field('Priority').selectOption('Must');
  await app.button('Save rule').click();
  const sentence = 'Tom Ashby must have at most 3 Late shifts in a row.';
  await app.page.getByRole('rowheader', { name: sentence }).waitFor();
  expect((await app.wardFile()).rules).toHaveLength(before + 1);
});

it('takes requests and leave by keyboard, and shows the shifts that leave clashes with', async () => {
  const { app } = await visit({ device: TABLET });
  const ward = tinyWard({ ann: 'EEL....' });
  await app.openFile('ward.wardplan.json', JSON.stringify(ward));
  await app.wardNamed(ward.name);

  await app.goTo('Requests');
  await app.field('Show only one person').selectOption('Bob');
  await app.enter('Last day, if more than one', '2027-03-02');
  await app.sees('2 requests in');
  await expectUsable(app, 'Requests');
  await app.button('Remove the request of Ann for Mon 1 Mar 2027').press('Enter');
  expect(await app.page.locator('main tbody :focus').count()).toBe(1);
  await app.page.getByRole('tab', { name: 'For dates' }).press('ArrowRight');
  await app.field('Wed').press('Space');
  await app.field('Wed').press('Enter');
  await app.sees('Wednesday');
  await expectUsable(app, 'Standing preferences');

  await app.goTo('Leave');
  await app.enter('Last day, if more than one', '2027-03-02');
  await app.sees('Still has 2 shifts then');
  await expectUsable(app, 'Leave');
  await app.enter('The first day of leave for Ann', '2027-03-03');
  await app.sees('Still has 1 shift then');
  expect(await app.wardFile()).toMatchObject({
    requests: [{ date: '2027-03-02' }],
    preferences: [{ weekdays: [2] }],
    leave: [{ first: '2027-03-03', last: '2027-03-04' }],
  });

  await app.goTo('Report');
  await app.sees('Refused requests');
  await expectUsable(app, 'Report');
});

it('carries rest over into the next period, and reopens on it', async () => {
  const { app } = await visit();
  await app.newWard('Oak', ['Ann']);
  await app.typeAt(0, 27, 'n');
  await app.choose('Periods', 'New period…');
  await app.field('First day').fill('2027-03-28');
  await app.button('Add period').click();
  await app.sees('Those dates overlap March 2027');
  await app.field('First day').fill('2027-03-29');
  await app.button('Add period').click();
  await app.typeAt(0, 0, 'e');
  await app.sees('Ann has no rest between Night on Sun 28 Mar and Early on Mon 29 Mar');

  await app.choose('Periods', 'March 2027');
  await app.goTo('Settings');
  await app.enter('Ward name', 'Elm');
  await app.field('Time zone').selectOption('Europe/Oslo');
  await app.saved();
  await app.page.reload();
  await app.button('Periods: March 2027').waitFor();
  expect(await app.wardFile()).toMatchObject({ name: 'Elm', timeZone: 'Europe/Oslo' });
});
