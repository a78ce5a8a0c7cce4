import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export interface SiteOptions {
  /** The path that the app sits under, with a slash at each end. */
  base?: string;
  headers?: Record<string, string>;
}

/** A plain static host on loopback. Nothing is left in the HTTP cache to pass for offline use. */
export async function serveFolder(folder: string, { base = '/', headers = {} }: SiteOptions = {}) {
  const files = sirv(folder, { dev: true });
  const outsideBase: string[] = [];
  const server = createServer((request, response) => {
    response.setHeaders(new Map(Object.entries({ 'Cache-Control': 'no-store', ...headers })));
    if (request.url?.startsWith(base)) {
      request.url = request.url.slice(base.length - 1);
      files(request, response);
    } else {
      outsideBase.push(request.url ?? '');
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    outsideBase,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
