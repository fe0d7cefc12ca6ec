// Helpers for the tests that drive a browser from Node.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe } from 'node:test';
import { PROJECT, serve } from '../../scripts/static-server.js';
import { browserNames, launch } from './browsers.js';
import { navigate } from './isolated-worlds.js';

export const readProjectFile = (path) => readFileSync(join(PROJECT, path), 'utf8');

export const BARE = '<script src="/test/support/bare.js"></script>';
export const POLYFILL = '<script src="/dist/custom-elements.min.js"></script>';
export const AUTO = '<script src="/dist/custom-elements.auto.min.js"></script>';

export const CORE = '<script src="/dist/custom-elements.core.min.js"></script>';
export const BUILT_INS = '<script src="/dist/custom-elements.builtins.min.js"></script>';

/** Serves the project, and whatever a test publishes. `publish` takes what a route may return, or a route. */
export async function servePages() {
  const published = new Map([['/favicon.ico', '']]);
  const server = await serve({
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

/** Declares a suite for each browser. `suite` gets a context whose `browser` and `server` are ready in its tests. */
export function inEachBrowser(title, suite, { names = browserNames(), options = () => ({}) } = {}) {
  for (const name of names) {
    describe(`${title} in ${name}`, () => {
      const context = {
        name,
        open: (html, extension) => openPage(context.browser, context.server.publish(html, extension)),
      };
      before(async () => {
        context.server = await servePages();
        context.browser = await launch(name, options(name));
      });
      after(async () => {
        await context.browser?.close();
        context.server.close();
      });
      suite(context);
    });
  }
}
