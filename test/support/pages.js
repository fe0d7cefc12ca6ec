// Serves pages, and opens them in a browser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT, serve } from '../../scripts/static-server.js';
import { navigate } from './isolated-worlds.js';

export const readProjectFile = (path) => readFileSync(join(PROJECT, path), 'utf8');

export const BARE = '<script src="/test/support/bare.js"></script>';
export const POLYFILL = '<script src="/dist/custom-elements.min.js"></script>';
export const AUTO = '<script src="/dist/custom-elements.auto.min.js"></script>';

export const CORE = '<script src="/dist/custom-elements.core.min.js"></script>';
export const BUILT_INS = '<script src="/dist/custom-elements.builtins.min.js"></script>';

/**
 * An expression for the value of an attribute of the root element, once it has one. That is how a content script
 * answers. Puppeteer's own waiting would inject a large script into every page.
 */
export const attributeOf = (name) => `new Promise(function poll(resolve, reject, tries = 0) {
  const value = document.documentElement.getAttribute('${name}');
  if (value !== null) resolve(value);
  else if (tries < 3000) setTimeout(poll, 10, resolve, reject, tries + 1);
  else reject(new Error('The page did not set "${name}".'));
})`;

/** Serves the project, and whatever a test publishes. `publish` takes what a route may return, or a route. */
export async function servePages() {
  const published = new Map([['/favicon.ico', '']]);
  const server = await serve({
    // A browser then compiles our scripts once, not for every page. Its cache ends with it.
    fileHeaders: { 'cache-control': 'max-age=3600' },
    route(url, ...rest) {
      const answer = published.get(url.pathname);
      return typeof answer === 'function' ? answer(url, ...rest) : answer;
    },
  });
  function publish(answer, extension = 'html') {
    const path = `/published/${published.size}.${extension}`;
    published.set(path, answer);
    return server.origin + path;
  }
  return { ...server, publish };
}

/** Opens an address, and collects the page's uncaught errors and console messages. */
export async function openPage(browser, url) {
  const page = await browser.newPage();
  page.errors = [];
  page.messages = [];
  page.on('pageerror', (error) => page.errors.push(error));
  page.on('console', (message) => page.messages.push({ type: message.type(), text: message.text() }));
  await navigate(page, url);
  return page;
}

const tabs = new WeakMap();

/** As `openPage`, in a tab that the next call uses again. A new tab takes longer than most tests do. */
export async function visit(browser, url) {
  const page = tabs.get(browser);
  if (!page || page.isClosed()) return tabs.set(browser, await openPage(browser, url)).get(browser);
  await page.bringToFront();
  page.errors.length = page.messages.length = 0;
  await navigate(page, url);
  return page;
}

/** Closes every tab but the one that `visit` uses. A browser ends with its last tab, so one always stays. */
export async function closeOtherPages(browser) {
  const kept = await visit(browser, 'about:blank');
  for (const page of await browser.pages()) if (page !== kept) await page.close();
}
