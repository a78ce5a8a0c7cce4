import { Command } from 'commander';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { InputError } from '../formats/input-error';
import { wholeArgument } from './arguments';
import { print } from './terminal';

const HOST = '127.0.0.1';
/** A browser keeps wards by address, so the port never changes by itself. */
const USUAL_PORT = 4173;

async function serve({ port }: { port: number }): Promise<void> {
  const app = join(import.meta.dirname, '../app');
  if (!existsSync(join(app, 'index.html')))
    throw new Error('The app is not built. Run "npm run build".');
  // "dev" looks each file up when it is asked for, so a rebuild does not need a restart.
  const server = createServer(sirv(app, { dev: true, etag: true }));
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'It is in use. Is Wardplan already running?' : message;
    throw new InputError(`port ${port}`, undefined, `${cause} --port chooses another.`);
  }
  print([
    `Wardplan is at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)`,
  ]);
}

export function serveCommand(): Command {
  return new Command('serve')
    .description(`serve the app on ${HOST}`)
    .option('--port <n>', 'the port; 0 takes any free one', wholeArgument(0, 65_535), USUAL_PORT)
    .action(serve);
}
