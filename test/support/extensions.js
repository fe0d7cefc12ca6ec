// Builds Manifest V3 extensions in a temporary folder, and installs them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { PROJECT } from '../../scripts/static-server.js';
import { browserNames, installedPath } from './browsers.js';
import { simulateExtension } from './isolated-worlds.js';

/** For `inEachBrowser`. The Chromium from npm is a headless shell, where isolated worlds stand in for extensions. */
export const WITH_EXTENSIONS = {
  options: (name) => (name === 'chromium' && installedPath(name) ? { pipe: true, enableExtensions: true } : {}),
};

/** For `inEachBrowser`, where nothing but a real extension will do. */
export const WITH_REAL_EXTENSIONS = { ...WITH_EXTENSIONS, names: browserNames().filter(installedPath) };

export async function bundle(contents, mode = 'production') {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: PROJECT },
    bundle: true,
    write: false,
    logLevel: 'error',
    conditions: mode === 'development' ? [mode, 'module'] : undefined,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode), __VUE_PROD_DEVTOOLS__: 'false' },
  });
  return outputFiles[0].text;
}

/** `entries` maps a key to `{ sources, runAt }`. Those scripts run in pages whose address ends in `?key`. */
export async function installExtension(browser, entries) {
  if (!installedPath('chromium') && /chrom/i.test(await browser.version())) return simulateExtension(browser, entries);
  const files = {};
  const scripts = Object.entries(entries).map(([key, { sources, runAt = 'document_idle' }], entry) => ({
    matches: [`http://127.0.0.1/*?${key}`],
    run_at: runAt,
    js: sources.map((source, i) => {
      files[`${entry}-${i}.js`] = source;
      return `${entry}-${i}.js`;
    }),
  }));
  await installFiles(browser, { content_scripts: scripts }, files);
}

/** Installs a real extension, and returns its id. `files` has the contents by name. */
export function installFiles(browser, manifest, files) {
  const folder = mkdtempSync(join(tmpdir(), 'extension-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  const json = JSON.stringify({ manifest_version: 3, name: 'Test', version: '1', ...manifest });
  for (const [name, contents] of Object.entries({ ...files, 'manifest.json': json }))
    writeFileSync(join(folder, name), contents);
  return browser.installExtension(folder);
}
