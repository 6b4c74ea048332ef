import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { InputError } from '../project/inputError';
import { print, tell } from './terminal';

const LOOPBACK = '127.0.0.1';
const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const TYPES = new Map(
  Object.entries({
    '.html': 'text/html; charset=utf-8',
    '.js': 'text/javascript; charset=utf-8',
    '.css': 'text/css; charset=utf-8',
    '.txt': 'text/plain; charset=utf-8',
    '.json': 'application/json',
    '.webmanifest': 'application/manifest+json',
    '.wasm': 'application/wasm',
    '.svg': 'image/svg+xml',
    '.png': 'image/png',
    '.woff2': 'font/woff2',
    '.ttf': 'font/ttf',
  }),
);

/** By address. Requests are looked up here and never joined to a path, so none can reach another file. */
function* filesIn(folder: string, address: string): Generator<[string, string]> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* filesIn(path, `${address}${entry.name}/`);
    else if (entry.isFile()) yield [address + entry.name, path];
  }
}

async function answer(
  files: ReadonlyMap<string, string>,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const refuse = (status: number, reason: string): void =>
    void response.writeHead(status, { 'Content-Type': 'text/plain' }).end(reason);
  // Another site can point its own name at this machine, but cannot change the name that the browser sends.
  const host = LOCAL_HOST.exec(request.headers.host ?? '');
  if (!host) return refuse(403, 'Linepool answers only on this machine.');
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return refuse(405, 'Linepool only serves its app.');
  const address = request.url?.split('?')[0] ?? '';
  const path = files.get(address === '/' ? '/index.html' : address);
  const content = path && (await readFile(path).catch(() => undefined));
  if (!path || !content) return refuse(404, 'Not found.');
  response.writeHead(200, {
    'Content-Type': TYPES.get(extname(path)) ?? 'application/octet-stream',
    'Content-Length': content.length,
    'Cache-Control': address.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
    'Content-Security-Policy': "frame-ancestors 'none'",
    'X-Content-Type-Options': 'nosniff',
    // A redirect would hide the projects that a browser has under localhost, so the page decides.
    Link: `<http://${LOOPBACK}${host[2] ?? ''}${address}>; rel="canonical"`,
  });
  response.end(content);
}

/** Gives the address that it listens on. */
export async function serve(appFolder: string, port: number): Promise<string> {
  if (!existsSync(join(appFolder, 'index.html')))
    throw new InputError('The app has not been built. Run npm run build.');
  const files = new Map([...filesIn(appFolder, '/')].map(([address, path]) => [encodeURI(address), path]));
  const server = createServer((request, response) => answer(files, request, response));
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // No other port is tried: a browser keeps its projects by address, and would show none of them there.
    const reason =
      code === 'EADDRINUSE'
        ? `is in use. If Linepool is already running, open http://${LOOPBACK}:${port}/`
        : `cannot be used (${code})`;
    throw new InputError(`Port ${port} ${reason}\nChoose another port with --port.`);
  }
  const bound = server.address() as AddressInfo;
  const url = `http://${bound.address}:${bound.port}/`;
  await print(`${url}\n`);
  tell('Open that address in a browser. Ctrl+C stops Linepool.');
  return url;
}
