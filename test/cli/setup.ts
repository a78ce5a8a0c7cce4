import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { BUILD } from './build-folder';

/** Builds the command apart from dist/, beside a one-page app for it to serve. */
export default async function setup() {
  await build({ configFile: 'build/cli.config.ts', build: { outDir: join(BUILD, 'cli') } });
  writeFileSync(join(BUILD, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(BUILD, 'app'), { recursive: true });
  writeFileSync(join(BUILD, 'app/index.html'), '<title>Wardplan</title>');
  return () => rmSync(BUILD, { recursive: true });
}
