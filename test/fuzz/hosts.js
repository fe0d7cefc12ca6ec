// Hands programs to an interpreter through events, which reach a content script as well as the page.
import { before } from 'node:test';
import { WORLDS } from '../support/browsers.js';
import { CONTENT_SCRIPTS } from '../support/cases.js';
import { installExtension } from '../support/extensions.js';
import { attributeOf, AUTO, BARE, POLYFILL, readProjectFile } from '../support/pages.js';

/** Gives the results of programs at an address, whose interpreter says when it is ready. */
export async function resultsAt(context, url, programs) {
  const ask = (detail) =>
    new Promise((resolve) => {
      addEventListener('results', (event) => resolve(event.detail), { once: true });
      dispatchEvent(new CustomEvent('run', { detail }));
    });
  const page = await context.visit(url);
  await page.evaluate(attributeOf('ready'));
  return JSON.parse(await page.evaluate(ask, JSON.stringify(programs)));
}

/**
 * Gives the hosts that a browser has, and a function that runs programs on a fresh page in one of them, or "native".
 * `scriptFor(host)` starts the interpreter. The page has `head` before our script, and `body` after it.
 * `scripts` has our script for each host that is a content script.
 */
export function useHosts(context, scriptFor, { head = '', body = '', scripts = CONTENT_SCRIPTS } = {}) {
  const extensions = Object.keys(scripts);
  // WebKit's pages have their own tests, and need our built-ins to stand for a whole native registry.
  const onPage = context.name === WORLDS ? { native: AUTO } : { page: BARE + POLYFILL };
  before(() => {
    const sourcesFor = (host) => [readProjectFile(scripts[host]), scriptFor(host)];
    const entries = extensions.map((host, i) => [`host${i}`, { sources: sourcesFor(host) }]);
    return installExtension(context.browser, Object.fromEntries(entries));
  });

  function resultsIn(host, programs) {
    const script = extensions.includes(host) ? '' : `<script>${scriptFor(host)}</script>`;
    const html = `<!doctype html>${head}${onPage[host] ?? ''}<body>${body}${script}`;
    return resultsAt(context, `${context.server.publish(html)}?host${extensions.indexOf(host)}`, programs);
  }
  return { hosts: onPage.page ? ['page', ...extensions] : extensions, resultsIn };
}
