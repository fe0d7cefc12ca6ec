// The old engines: three Chromium builds from npm, and QtWebKit.
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe } from 'node:test';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { AUTO, POLYFILL, servePages } from '../support/pages.js';
import { evaluateByPost } from './posted.js';

function unpack(version) {
  const folder = fileURLToPath(new URL(`node_modules/chromium-${version}/bin`, import.meta.url));
  const binary = join(folder, 'unpacked');
  if (!existsSync(binary)) {
    const archive = readdirSync(folder).find((file) => /^chromium.*\.br$/.test(file));
    // Another lane may be unpacking or running it.
    const draft = `${binary}-${process.pid}`;
    writeFileSync(draft, brotliDecompressSync(readFileSync(join(folder, archive))), { mode: 0o755 });
    renameSync(draft, binary);
  }
  return binary;
}

// These builds were made for one process without a sandbox. They only ever open our own pages.
const FLAGS = ['--headless', '--no-sandbox', '--disable-gpu', '--single-process', '--no-zygote'];

/** The debugging port, on loopback, is what keeps it open after the page has loaded. */
const chromium = (version) => (url) => [unpack(version), [...FLAGS, '--remote-debugging-port=0', url]];

/** No page ever sets this status, so it stays open and writes no PDF. */
const qtWebKit = (url) => ['wkhtmltopdf', ['--window-status', 'never', url, '-'], { QT_QPA_PLATFORM: 'offscreen' }];

export const ENTRIES = { 'the default script': POLYFILL, auto: AUTO };

export const page = (head, body, script = '') => `<!doctype html>${head}<body>${body}<script>${script}</script>`;

export const ENGINES = {
  'Chromium 64': chromium(64),
  'Chromium 69': chromium(69),
  'Chromium 78': chromium(78),
  QtWebKit: qtWebKit,
};

/** Declares a suite for each engine. Its context has the engine's `name`, a `server` and `evaluate(html, expression)`. */
export function inEachEngine(title, suite, names = Object.keys(ENGINES)) {
  for (const name of names) {
    describe(`${title} in ${name}`, () => {
      const context = { name, evaluate: (...args) => evaluateByPost(context.server, ENGINES[name], ...args) };
      before(async () => (context.server = await servePages()));
      after(() => context.server.close());
      suite(context);
    });
  }
}
