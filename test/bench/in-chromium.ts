import { launchBrowser } from '../e2e/browser';
import { serveFolder } from '../e2e/site';
import type { Attempt, Solve } from './job';
import { PAGE_FOLDER } from './page/build-page';

/** The app's own solver and workers, in a page. Starting the browser is not taken from its time. */
export const solveInChromium: Solve = async (...job) => {
  const site = await serveFolder(PAGE_FOLDER);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(site.url);
    const answer = await page.evaluate((text) => window.solveWard(text), JSON.stringify(job));
    return JSON.parse(answer) as Attempt;
  } finally {
    await browser.close();
    site.stop();
  }
};
