// Finds the browsers to test in, and launches them.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { launchWorlds } from './webkit-worlds.js';

const COMMANDS = {
  chromium: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
  firefox: ['firefox', 'firefox-esr'],
};
const VARIABLES = { chromium: 'CHROME_PATH', firefox: 'FIREFOX_PATH' };

/** Processes that are started ahead of need, or one for each tab, cost the tests more than anything that they test. */
const FIREFOX_PREFERENCES = {
  'dom.ipc.processPrelaunch.enabled': false,
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
};

/** Most of a test's time is its navigation, so these options spare the browsers what they would do around one. */
export const FOR_TESTS = {
  chromium: {
    networkEnabled: false,
    args: ['--disable-features=RenderDocument,BackForwardCache,ProactivelySwapBrowsingInstance'],
  },
  firefox: {
    networkEnabled: false,
    // There is then no toolbar to draw.
    args: ['--kiosk'],
    extraPrefsFirefox: {
      'browser.sessionhistory.max_total_viewers': 0,
      'browser.sessionhistory.max_entries': 2,
      'browser.cache.disk.enable': false,
      'places.history.enabled': false,
      'ui.prefersReducedMotion': 1,
      // Firefox tells a driver nothing of an extension's console, so it is asked to print that.
      'devtools.console.stdout.content': true,
      'browser.dom.window.dump.enabled': true,
    },
  },
};

export function onPath(...commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return commands.flatMap((command) => folders.map((folder) => join(folder, command + suffix))).find(existsSync);
}

export const installedPath = (name) => process.env[VARIABLES[name]] || onPath(...COMMANDS[name]);

/** WebKitGTK with content scripts in isolated worlds, which stands in for Safari with extensions. */
export const WORLDS = 'webkit-worlds';

function findWebKits() {
  if (!onPath('WebKitWebDriver')) return [];
  const { status } = spawnSync('gjs', ['-c', "imports.gi.versions.WebKit2 = '4.1'; imports.gi.WebKit2"]);
  return status === 0 ? ['webkit', WORLDS] : ['webkit'];
}

let webKits;

/** The engines to test in: `BROWSERS`, else those that are installed. The Chromium from npm stands in for the first two. */
export function engineNames() {
  if (process.env.BROWSERS) return process.env.BROWSERS.split(',');
  const installed = Object.keys(COMMANDS).filter(installedPath);
  return [...(installed.length ? installed : ['chromium']), ...(webKits ??= findWebKits())];
}

/** Those of them that Puppeteer drives. */
export const browserNames = () => engineNames().filter((name) => name in COMMANDS);

/** Options for a suite that is skipped unless all these engines are in use. */
export function needs(...names) {
  const missing = names.filter((name) => !engineNames().includes(name));
  return { skip: missing.length > 0 && `needs ${missing.join(' and ')}` };
}

async function packagedChromium() {
  if (process.platform !== 'linux') throw new Error('No browser found. Set CHROME_PATH or FIREFOX_PATH.');
  const { default: chromium } = await import('@sparticuz/chromium');
  // The package unpacks its shared libraries only on AWS Lambda.
  const modules = fileURLToPath(new URL('../../node_modules/', import.meta.url));
  const libraries = join(modules, '.cache/chromium');
  mkdirSync(libraries, { recursive: true });
  const archive = readFileSync(join(modules, '@sparticuz/chromium/bin/al2023.tar.br'));
  // Test files run side by side, and must not unpack it under each other.
  if (!existsSync(join(libraries, 'lib')))
    execFileSync('tar', ['x', '-C', libraries], { input: brotliDecompressSync(archive) });
  return {
    executablePath: await chromium.executablePath(),
    headless: 'shell',
    env: { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib'), FONTCONFIG_PATH: '/tmp/fonts' },
  };
}

export async function launchOptions(name, { args = [], ...options } = {}) {
  const executablePath = installedPath(name);
  if (name === 'firefox') {
    if (!executablePath) throw new Error('Firefox was not found. Set FIREFOX_PATH.');
    return {
      browser: 'firefox',
      executablePath,
      headless: true,
      args,
      ...options,
      extraPrefsFirefox: { ...FIREFOX_PREFERENCES, ...options.extraPrefsFirefox },
    };
  }
  const unsandboxed = process.getuid?.() === 0 || !executablePath;
  return {
    // Extensions can only be installed through a pipe.
    ...(executablePath
      ? { executablePath, headless: true, pipe: true, enableExtensions: true }
      : await packagedChromium()),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      ...(unsandboxed ? ['--no-sandbox'] : []),
      // A private registry's shield needs them, and the Chromium from npm is older than their release.
      ...(executablePath ? [] : ['--enable-blink-features=ScopedCustomElementRegistry']),
      ...args,
    ],
    ...options,
  };
}

export const launch = async (name, options) =>
  name === WORLDS ? launchWorlds(options?.args) : puppeteer.launch(await launchOptions(name, options));

/** Whether an engine loads extensions from their folders. The Chromium from npm does not. */
export const loadsExtensions = (name) => name === WORLDS || !!installedPath(name);
