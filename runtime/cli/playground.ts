import { once } from 'node:events';
import { cpSync, createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { DIST } from '../platform/node/assets.ts';
import { UsageError } from './command.ts';

export const help = `Usage: wasmcrt playground [--port number | --out dir]

Serves the playground, which compiles and runs C inside a web page, to this machine alone.

  --port number  the port, 0 for any free one (8765)
  --out dir      write it as a static site instead; index.js and element.js there are the library

Examples:
  wasmcrt playground
  wasmcrt playground --out site
`;

const SITE = join(DIST, 'browser');
const LOOPBACK = '127.0.0.1';
/** Saved work belongs to an origin, so the port stays the same from one day to the next. */
const DEFAULT_PORT = '8765';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
};
/** An isolated page may share memory with its Workers, which is the fastest way for a program to wait. */
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

export async function main(args: string[]): Promise<number> {
  const { out, port = DEFAULT_PORT } = readOptions(args);
  if (!existsSync(SITE)) throw new UsageError('this build has no playground. Run `npm run build`.');
  if (out === undefined) await serve(port);
  else writeSite(out);
  return 0;
}

function readOptions(args: string[]): { out?: string; port?: string } {
  try {
    return parseArgs({ args, options: { out: { type: 'string' }, port: { type: 'string' } } }).values;
  } catch (error) {
    throw new UsageError(`${(error as Error).message}. See \`wasmcrt playground --help\`.`);
  }
}

function writeSite(folder: string): void {
  const isForeign = existsSync(join(folder, 'index.html')) && !existsSync(join(folder, 'playground.js'));
  if (isForeign) throw new UsageError(`${folder} has an index.html of its own. Name another folder, or one inside it.`);
  try {
    cpSync(SITE, folder, { recursive: true });
  } catch (error) {
    throw new UsageError(`cannot write to ${folder}: ${(error as Error).message}`);
  }
  console.log(`Wrote the playground to ${folder}. Any static host can serve it.`);
}

async function serve(port: string): Promise<void> {
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new UsageError(`--port takes 0 to 65535, not "${port}".`);
  const server = createServer(siteListener()).listen(Number(port), LOOPBACK);
  await once(server, 'listening').catch(({ code }) => {
    const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw new UsageError(`port ${port} ${reason}. Choose another with --port.`);
  });
  console.log(`The playground is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl-C ends it)`);
  await once(server, 'close');
}

/** Answers for the site's files by their exact names, so that no request can reach another. */
function siteListener(): RequestListener {
  const names = readdirSync(SITE, { recursive: true, encoding: 'utf8' });
  const paths = new Map(names.map((name) => [`/${name.replaceAll(sep, '/')}`, join(SITE, name)]));
  paths.set('/', join(SITE, 'index.html'));
  return (request, response) => {
    const path = paths.get(request.url!.split('?')[0]);
    const status = path ? statSync(path, { throwIfNoEntry: false }) : undefined;
    if (!path || !status?.isFile()) return void response.writeHead(404).end('Not found\n');
    const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { ...ISOLATION, 'content-type': type, 'content-length': status.size });
    const file = createReadStream(path).on('error', () => response.destroy());
    file.pipe(response.on('close', () => file.destroy()));
  };
}
