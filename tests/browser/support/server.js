// A static file server on loopback. Like a basic web host, it sends no cross-origin isolation headers, and it serves
// the site from a subfolder.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

export const SITE_PATH = '/some/folder/';

const CONTENT_TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
};
const BLANK_PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,"><title>Blank</title><body>';

/** The contents of the file at a URL path, or undefined if there is none. */
async function readStaticFile(folders, path) {
  for (const [prefix, folder] of Object.entries(folders)) {
    if (!path.startsWith(prefix)) continue;
    const file = join(folder, path.slice(prefix.length));
    return readFile(file).catch(() => undefined);
  }
  return undefined;
}

/**
 * Starts a server. `folders` maps URL prefixes to folders on disk. The result's `pages` maps a URL path to
 * `{ body, headers }`, and can be added to at any time.
 */
export async function serve(folders = { [SITE_PATH]: 'dist' }) {
  const pages = new Map([['/blank.html', { body: BLANK_PAGE }]]);

  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const path = normalize(pathname).replace(/\/$/, '/index.html');
    const page = pages.get(path);
    const body = page?.body ?? (await readStaticFile(folders, path));
    response.writeHead(body ? 200 : 404, {
      'content-type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
      // A CDN sends this too. Without it, a page on another origin could not import the script.
      'access-control-allow-origin': '*',
      ...page?.headers,
    });
    response.end(body || 'Not found');
  });
  server.listen(0, '127.0.0.1');
  await once(server, 'listening');

  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    site: `${origin}${SITE_PATH}`,
    blank: `${origin}/blank.html`,
    pages,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** A loopback port for another program's server. */
export async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  server.close();
  await once(server, 'close');
  return port;
}
