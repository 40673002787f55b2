// A static host on loopback, as plain as the plainest: no special headers, and the site in a sub-folder.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
};
const BLANK =
  '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,"><title>Blank</title><body>';

/** `folders` maps URL prefixes to folders. `pages` can be given `path → { body, headers }` at any time. */
export async function serve(folders = { '/some/folder/': 'dist' }) {
  const pages = new Map([['/blank.html', { body: BLANK }]]);
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url, 'http://x').pathname).replace(/\/$/, '/index.html');
    const [prefix, folder] = Object.entries(folders).find(([prefix]) => path.startsWith(prefix)) ?? [];
    const body =
      pages.get(path)?.body ?? (folder && (await readFile(join(folder, path.slice(prefix.length))).catch(() => {})));
    response.writeHead(body ? 200 : 404, {
      'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
      // As a CDN does. A module from another origin needs it.
      'access-control-allow-origin': '*',
      ...pages.get(path)?.headers,
    });
    response.end(body || 'Not found');
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin, site: `${origin}/some/folder/`, blank: `${origin}/blank.html`, pages, close };
}
