import { expect, it } from 'vitest';
import { ALL_WELL, type App } from './app';
import { soon, useBrowser } from './visit';

const visit = useBrowser();

it('carries on, and says so, where WebAssembly is blocked', async () => {
  const { app } = await visit({ headers: { 'Content-Security-Policy': "script-src 'self'" } });
  await app.makeRosterUntil('WebAssembly is blocked', ALL_WELL);
  expect(await app.page.locator('.notice').innerText()).toContain('carried on');
  await app.sees(ALL_WELL);
});

it('gives too few staff a roster with open shifts, and a sentence about each', async () => {
  const { app } = await visit();
  await app.newWard('Tiny', ['Ann', 'Ben'], 'Two 12-hour shifts');
  await app.makeRosterUntil(/^\d+ open shifts\. No Must rule broken\.$/);
  expect(await app.row(0, 28)).toMatch(/[DN]/);

  const group = app.page.getByRole('group', { name: 'Open shifts' });
  const sentences = await group.getByRole('listitem').allTextContents();
  expect(sentences.length).toBeGreaterThan(0);
  for (const sentence of sentences) expect(sentence).toMatch(/(Day|Night) on .* has 1 open shift/);
  const marked = await app.page.locator('.cover[data-severity=must]').count();
  expect(await group.locator('summary').textContent()).toBe(`Open shifts${marked}`);
});

/** Acts in the very moment that the first roster shows, before a proof can end the run. */
async function onFirstRoster(app: App, action: 'stop' | 'type SL') {
  await app.page.evaluate((action) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('[aria-label=Result]')) return;
      observer.disconnect();
      if (action === 'stop') return document.querySelector<HTMLElement>('aside button')!.click();
      const grid = document.querySelector('[role=grid]')!;
      for (const key of 'sl')
        grid.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    });
    observer.observe(document.body, { childList: true, subtree: true });
  }, action);
  await app.button('Make roster').click();
}

it('keeps the roster so far when it is stopped', async () => {
  const { app } = await visit();
  await onFirstRoster(app, 'stop');
  await app.button('Undo make roster').waitFor();
  await app.button('Make roster').waitFor();
  await soon(async () => app.page.workers().length).toBe(0);
  expect(await app.row(0, 28)).toMatch(/[ELN]/);
  expect(await app.page.getByText('Best possible', { exact: true }).count()).toBe(0);
});

it('stops for an edit, and never overwrites it', async () => {
  const { app } = await visit();
  await onFirstRoster(app, 'type SL');
  await app.sees('Stopped making the roster');
  await soon(async () => app.page.workers().length).toBe(0);
  expect(await app.row(0, 1)).toBe('SL');
  await app.button('Undo enter Sick leave').click();
  await app.button('Undo make roster').click();
  await app.sees('No roster yet');
});
