import { resolve } from 'node:path';

/** Like every path here, relative to the project's root, where npm runs its scripts. */
export const PAGE_FOLDER = resolve('dist/bench-page');

export async function buildPage(): Promise<void> {
  const { build } = await import('vite');
  await build({ configFile: 'build/bench-page.config.ts', build: { outDir: PAGE_FOLDER } });
}
