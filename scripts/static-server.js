// A loopback file server for the demo, the tests and the benchmark.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT = fileURLToPath(new URL('..', import.meta.url));

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.md': 'text/plain; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.xhtml': 'application/xhtml+xml',
  '.xml': 'text/xml',
};

/**
 * Serves `root`. `route(url, request, response)` is asked first: it returns a body, `{ body, headers }`,
 * `true` if it answered by itself, or nothing to fall back to the file.
 */
export async function serve({ root = PROJECT, route = () => {}, port = 0, fileHeaders } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const url = new URL(request.url, 'http://localhost');
      const path = normalize(decodeURIComponent(url.pathname).replace(/\/$/, '/index.html'));
      const answer = (await route(url, request, response)) ?? {
        body: await readFile(join(root, path)),
        headers: fileHeaders,
      };
      if (answer === true) return;
      response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? TYPES['.html'], ...answer.headers });
      response.end(answer.body ?? answer);
    } catch (error) {
      response.writeHead(['ENOENT', 'EISDIR'].includes(error.code) ? 404 : 500).end();
    }
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
