// Builds Manifest V3 extensions in a temporary folder, and installs them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { PROJECT } from '../../scripts/static-server.js';
import { browserNames, installedPath } from './browsers.js';

/** For `inEachBrowser`. The Chromium from npm is a headless shell, which has no extensions. */
export const WITH_EXTENSIONS = {
  names: browserNames().filter(installedPath),
  options: (name) => (name === 'chromium' ? { pipe: true, enableExtensions: true } : {}),
};

/** For `inEachBrowser`, where only some tests need extensions. */
export const EXTENSIONS_IF_POSSIBLE = {
  options: (name) => (WITH_EXTENSIONS.names.includes(name) ? WITH_EXTENSIONS.options(name) : {}),
};

export async function bundle(contents, mode = 'production') {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: PROJECT },
    bundle: true,
    write: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode), __VUE_PROD_DEVTOOLS__: 'false' },
  });
  return outputFiles[0].text;
}

/** `entries` maps a key to `{ sources, runAt }`. Those scripts run in pages whose address ends in `?key`. */
export async function installExtension(browser, entries) {
  const folder = mkdtempSync(join(tmpdir(), 'extension-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  const scripts = Object.entries(entries).map(([key, { sources, runAt = 'document_idle' }], entry) => ({
    matches: [`http://127.0.0.1/*?${key}`],
    run_at: runAt,
    js: sources.map((source, i) => {
      writeFileSync(join(folder, `${entry}-${i}.js`), source);
      return `${entry}-${i}.js`;
    }),
  }));
  const manifest = { manifest_version: 3, name: 'Test', version: '1', content_scripts: scripts };
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
  await browser.installExtension(folder);
}
