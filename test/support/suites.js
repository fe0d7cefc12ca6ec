// Declares suites that drive a browser from Node.
import assert from 'node:assert/strict';
import { after, before, describe } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { browserNames, launch, loadsExtensions, needs, WORLDS } from './browsers.js';
import { uninstallExtensions } from './extensions.js';
import { closeOtherPages, servePages, visit } from './pages.js';
import { holdEngines, runningEngine } from './running-engines.js';

/**
 * Gives the enclosing suite an engine and a `server`, which are ready in its tests. `evaluate` takes what the server
 * publishes, and `evaluateAt` an address. All but `webkit` also have a `browser` like Puppeteer's, and `open` and `visit`,
 * which give the page. All of these use one tab. The suite's other tabs and its extensions end with it. With `flags`, it
 * gets a browser of its own.
 */
export function useEngine(name, { flags } = {}) {
  const context = {
    name,
    visit: (url) => visit(context.browser, url),
    open: (html, extension) => context.visit(context.server.publish(html, extension)),
    evaluate: (html, ...args) => context.evaluateAt(context.server.publish(html), ...args),
    evaluateAt: async (url, ...args) =>
      name === 'webkit'
        ? (await runningEngine(name)).evaluate(url, ...args)
        : (await context.visit(url)).evaluate(...args),
  };
  let release;
  before(async () => {
    release = holdEngines();
    context.server = await servePages();
    if (name !== 'webkit') context.browser = await (flags ? launch(name, { args: flags }) : runningEngine(name));
  });
  after(async () => {
    try {
      if (!context.browser?.connected) return;
      if (flags) return await context.browser.close();
      await closeOtherPages(context.browser);
      await uninstallExtensions(context.browser);
    } finally {
      context.server?.close();
      await release?.();
    }
  });
  return context;
}

/** `suite` gets the context of `useEngine`. */
export const inEngine = (name, title, suite, flags) =>
  describe(`${title} in ${name}`, needs(name), () => suite(useEngine(name, { flags })));

export function inEachBrowser(title, suite, names = browserNames()) {
  for (const name of names) inEngine(name, title, suite);
}

/** The places of a content script. On a machine without WebKit's, its suites are skipped. */
export const EXTENSION_PLACES = [...browserNames(), WORLDS];

export const inEachPlace = (title, suite) => inEachBrowser(title, suite, EXTENSION_PLACES);

export const NO_EXTENSIONS = 'needs a browser that loads extensions';

/** For a suite where the stand-in of the Chromium from npm will not do. */
export function withRealExtensions(title, suite, names = EXTENSION_PLACES) {
  for (const name of names) {
    if (loadsExtensions(name)) inEngine(name, title, suite);
    else describe(`${title} in ${name}`, { skip: NO_EXTENSIONS });
  }
}

export const DISPUTED = "the browser's own answer is not the expected one";

/**
 * Whether the browser by itself gives the answer that a test expects of us. In CI it must. Elsewhere the browser may be
 * newer than ours, so its answer is reported, and the test skipped.
 */
export function nativeAgrees(t, answer, expected) {
  if (process.env.CI) assert.deepEqual(answer, expected);
  if (isDeepStrictEqual(answer, expected)) return true;
  t.diagnostic(`Natively this browser gives ${JSON.stringify(answer)}, not ${JSON.stringify(expected)}.`);
  t.skip(DISPUTED);
  return false;
}
