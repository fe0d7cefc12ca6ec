// Finds the browsers to test in, and launches them with Puppeteer.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';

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

export function onPath(...commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return commands.flatMap((command) => folders.map((folder) => join(folder, command + suffix))).find(existsSync);
}

/** Options for a suite that needs a command. CI has them all, so there it is never skipped. */
export const needs = (command) => ({ skip: !process.env.CI && !onPath(command) && `${command} is not installed` });

export const installedPath = (name) => process.env[VARIABLES[name]] || onPath(...COMMANDS[name]);

/** Names of the browsers to use: `BROWSERS`, else those installed, else the Chromium from npm. */
export function browserNames() {
  if (process.env.BROWSERS) return process.env.BROWSERS.split(',');
  const installed = Object.keys(COMMANDS).filter(installedPath);
  return installed.length ? installed : ['chromium'];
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
    ...(executablePath ? { executablePath, headless: true } : await packagedChromium()),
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

export const launch = async (name, options) => puppeteer.launch(await launchOptions(name, options));
