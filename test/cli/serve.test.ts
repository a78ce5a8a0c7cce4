import { once } from 'node:events';
import { get } from 'node:http';
import { expect, it } from 'vitest';
import { start, wardplan } from './command';

async function serve(): Promise<URL> {
  const [line] = await once(start('serve', '--port', '0').child.stdout, 'data');
  return new URL(/http\S+/.exec(line)![0]);
}

it('serves the app on 127.0.0.1, and nothing beside it', async () => {
  const address = await serve();
  expect(address.hostname).toBe('127.0.0.1');
  expect(await (await fetch(address)).text()).toContain('<title>Wardplan</title>');
  for (const path of ['/cli/wardplan.js', '/../package.json', '/%2e%2e/package.json']) {
    const [response] = await once(
      get({ host: address.hostname, port: address.port, path }),
      'response',
    );
    expect(response.resume().statusCode).toBe(404);
  }
});

it('says so when its port is taken', async () => {
  const { port } = await serve();
  expect(await wardplan('serve', '--port', port)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`port ${port}: It is in use.`),
  });
});
