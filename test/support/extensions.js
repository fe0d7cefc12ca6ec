// Builds Manifest V3 extensions in a temporary folder, and installs them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installedPath } from './browsers.js';
import { endSimulation, simulateExtension } from './isolated-worlds.js';

/** The ids of each browser's extensions. */
const installed = new WeakMap();

/**
 * `entries` maps a key to `{ sources, runAt }`. Those scripts run in pages whose address ends in `?key`.
 * The Chromium from npm is a headless shell, where isolated worlds stand in for extensions.
 */
export async function installExtension(browser, entries) {
  if (!installedPath('chromium') && /chrom/i.test(await browser.version())) return simulateExtension(browser, entries);
  const sources = [...new Set(Object.values(entries).flatMap((entry) => entry.sources))];
  const nameOf = (source) => `${sources.indexOf(source)}.js`;
  const scripts = Object.entries(entries).map(([key, entry]) => ({
    matches: [`http://127.0.0.1/*?${key}`],
    run_at: entry.runAt ?? 'document_idle',
    js: entry.sources.map(nameOf),
  }));
  const files = Object.fromEntries(sources.map((source) => [nameOf(source), source]));
  await installFiles(browser, { content_scripts: scripts }, files);
}

let folders;

/** Installs a real extension, and returns its id. `files` has the contents by name. */
export function installFiles(browser, manifest, files) {
  if (!folders) process.once('exit', () => rmSync(folders, { recursive: true }));
  folders ??= mkdtempSync(join(tmpdir(), 'extensions-'));
  const folder = mkdtempSync(join(folders, 'extension-'));
  const json = JSON.stringify({ manifest_version: 3, name: 'Test', version: '1', ...manifest });
  for (const [name, contents] of Object.entries({ ...files, 'manifest.json': json }))
    writeFileSync(join(folder, name), contents);
  return installFolder(browser, folder);
}

export async function installFolder(browser, folder) {
  const id = await browser.installExtension(folder);
  installed.set(browser, [...(installed.get(browser) ?? []), id]);
  return id;
}

export async function uninstallExtensions(browser) {
  endSimulation(browser);
  for (const id of installed.get(browser)?.splice(0) ?? []) await browser.uninstallExtension(id);
}
