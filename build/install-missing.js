// Lets `npm start` and `npm test` work straight after a clone or a pull. It needs only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const { dependencies, devDependencies } = readJson('package.json');
const { packages } = readJson('package-lock.json');

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return (
    existsSync(join(root, manifest)) && readJson(manifest).version === packages[folder]?.version
  );
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  // Scripts would call this file again, and an outer `npm install --global` passes its flags down.
  const flags =
    '--ignore-scripts --include=dev --no-global --no-dry-run --no-save --no-audit --no-fund';
  const { status } = spawnSync(`npm install --prefix . ${flags}`, {
    cwd: root,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  process.exitCode = status ?? 1;
}
