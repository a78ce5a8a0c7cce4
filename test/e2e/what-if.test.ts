import { expect, it } from 'vitest';
import { sickCallWard } from '../support/sick-call-ward';
import { expectUsable } from './accessible';
import { soon, TABLET, useBrowser } from './visit';

const visit = useBrowser();

it('changes, solves, compares, stresses and adopts a scenario', async () => {
  const { app } = await visit({ device: TABLET });
  const ward = sickCallWard({ start: '2990-03-01' });
  await app.openFile('ward.wardplan.json', JSON.stringify(ward));
  await app.wardNamed('Tiny ward');
  await app.goTo('What if');
  await app.enter('Scenario name', 'Ann leaves');
  await app.sees('You are in the scenario “Ann leaves”');
  await app.goTo('Staff');
  await app.button('Remove Ann').click();

  await app.button('Compare').click();
  const figures = (name: string) =>
    app.page.getByRole('row', { name }).locator('.figure').allTextContents();
  await soon(() => figures('Open shifts')).toEqual(['0', '4']);
  await app.button('Make roster').click();
  await soon(() => figures('Open shifts')).toEqual(['0', '0']);
  await app.button('Make roster').waitFor();
  await app.page.getByRole('table', { name: 'Differences' }).getByText('Ann').waitFor();

  await app.saved();
  await app.page.reload();
  await app.sees('Removes Ann.');
  expect(await app.wardFile()).toMatchObject({ ...ward, scenarios: [{ name: 'Ann leaves' }] });

  await app.field('Trials').selectOption('20');
  await app.button('Run the test').click();
  await app.sees('percentage of 20 trials');

  await expectUsable(app, 'comparison');

  // What the ward is given after the copy outlives the adoption.
  await app.goTo('Staff');
  await app.enter('Name of the new skill', 'Triage');
  await app.goTo('What if');
  await app.sees('The ward has changed since this copy was made.');
  await app.button('Adopt…').click();
  await expectUsable(app, 'adopt');
  await app.button('Adopt').click();
  await app.sees('No scenarios yet');
  const { people, skills } = await app.wardFile();
  expect(people.map(({ name }) => name)).not.toContain('Ann');
  expect(skills.at(-1)?.name).toBe('Triage');
  await app.button('Undo adopt a scenario').click();
  await app.button('Bring up to date').click();
  expect((await app.wardFile()).scenarios).toMatchObject([
    { ward: { people, skills }, original: { skills } },
  ]);
  await app.button('Discard Ann leaves').click();
  expect(await app.wardFile()).toEqual({ ...ward, skills, scenarios: [] });
});
