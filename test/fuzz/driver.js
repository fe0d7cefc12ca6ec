// Hands programs to an interpreter through events, which reach a content script as well as the page.
import { before } from 'node:test';
import { CONTENT_SCRIPTS } from '../support/cases.js';
import { installExtension } from '../support/extensions.js';
import { BARE, openPage, POLYFILL, readProjectFile } from '../support/pages.js';

export async function run(page, programs) {
  const ask = (detail) =>
    new Promise((resolve) => {
      addEventListener('results', (event) => resolve(event.detail), { once: true });
      dispatchEvent(new CustomEvent('run', { detail }));
    });
  return JSON.parse(await page.evaluate(ask, JSON.stringify(programs)));
}

/**
 * Gives the hosts that a browser has, and a function that opens one of them, or "native".
 * `scriptFor(host)` starts the interpreter. The page has `head` before our script, and `body` after it.
 * `scripts` has our script for each host that is a content script.
 */
export function useHosts(context, scriptFor, { head = '', body = '', scripts = CONTENT_SCRIPTS } = {}) {
  const extensions = Object.keys(scripts);
  before(async () => {
    const sourcesFor = (host) => [readProjectFile(scripts[host]), scriptFor(host)];
    const entries = extensions.map((host, i) => [`host${i}`, { sources: sourcesFor(host) }]);
    if (entries.length) await installExtension(context.browser, Object.fromEntries(entries));
  });

  async function open(host) {
    const script = extensions.includes(host) ? '' : `<script>${scriptFor(host)}</script>`;
    const html = `<!doctype html>${head}${host === 'page' ? BARE + POLYFILL : ''}<body>${body}${script}`;
    const page = await openPage(context.browser, `${context.server.publish(html)}?host${extensions.indexOf(host)}`);
    await page.waitForSelector('html[ready]');
    return page;
  }
  return { hosts: ['page', ...extensions], open };
}
