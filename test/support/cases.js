// Runs small cases natively, on a page with our script, and in a real content script, and expects one result of all.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { loadsExtensions, WORLDS } from './browsers.js';
import { inline } from './bundles.js';
import { installExtension } from './extensions.js';
import { POLYFILL, readProjectFile } from './pages.js';
import { DISPUTED, inEachPlace, inEngine, nativeAgrees, NO_EXTENSIONS } from './suites.js';

const TOOLS = readProjectFile('test/support/case-tools.js');

/** Runs in the page's own world, and relays a case's requests to the driver. */
function relay() {
  // A tab keeps its name from one case to the next.
  window.name = '';
  const requests = [];
  let wake;
  addEventListener('case-request', ({ detail }) => {
    requests.push(detail);
    wake?.();
  });
  addEventListener('case-script', ({ detail }) => {
    const value = (0, eval)(`(${detail})()`);
    dispatchEvent(new CustomEvent('case-value', { detail: JSON.stringify(value ?? null) }));
  });
  window.nextRequest = async () => {
    if (!requests.length) await new Promise((resolve) => (wake = resolve));
    return requests.shift();
  };
}

const ACTIONS = {
  press: (page, key) => page.keyboard.press(key),
  type: (page, text) => page.keyboard.type(text),
  click: (page, [x, y]) => page.mouse.click(x, y),
};

/** Does what a running case asks for, until it gives its result. */
async function drive(page) {
  for (;;) {
    const [action, value] = JSON.parse(await page.evaluate('nextRequest()'));
    if (action === 'result') return value;
    await ACTIONS[action](page, value);
    await page.evaluate(() => dispatchEvent(new CustomEvent('case-done')));
  }
}

/** A method's source is only valid inside an object. */
const sourceOf = ({ run, constants = '' }) => `{ ${TOOLS}${constants}; runCase({ ${run} }.run); }`;

export const CONTENT_SCRIPTS = {
  'content script': 'dist/custom-elements.min.js',
  'private registry': 'dist/custom-elements.extension.min.js',
};

/**
 * A case has `run(tools)` (see case-tools.js), what that is `expected` to return, and optionally the page's `head`,
 * `html` and response `headers`, the source of `constants` for `run`, a content script to run `early`, before ours,
 * and the `hosts` and `browsers` that it is limited to. Where the browsers disagree, `nativeIn` has those that we follow.
 * Where WebKit itself differs, with or without us, `inWebKit` has what is expected there.
 * `skip(host, context)` may give the reason why a browser cannot run it in a host. With `flags`, the cases run only in
 * the engines that it names, each with its list of flags.
 */
export function describeCases(
  title,
  cases,
  { hosts = ['native', 'page', ...Object.keys(CONTENT_SCRIPTS)], flags } = {},
) {
  const keyOf = (host, index) => `host${hosts.indexOf(host)}case${index}`;

  const declare = (suite) =>
    flags ? Object.keys(flags).forEach((name) => inEngine(name, title, suite, flags[name])) : inEachPlace(title, suite);

  declare((context) => {
    // WebKit's pages have their own tests, since its native answers are not the standard's.
    const hostsHere = hosts.filter((host) => context.name !== WORLDS || host in CONTENT_SCRIPTS);

    before(async () => {
      const entries = hosts
        .filter((host) => CONTENT_SCRIPTS[host])
        .flatMap((host) => {
          const script = readProjectFile(CONTENT_SCRIPTS[host]);
          return Object.values(cases).map((item, i) => [
            keyOf(host, i),
            { sources: [item.early ?? '', script, sourceOf(item)] },
          ]);
        });
      if (entries.length) await installExtension(context.browser, Object.fromEntries(entries));
    });

    async function resultOf(item, host, index) {
      const { head = '', html = '', headers } = item;
      const scripts = host in CONTENT_SCRIPTS ? '' : (host === 'page' ? POLYFILL : '') + inline(sourceOf(item));
      const body = `<!doctype html><script>(${relay})()</script>${head}${scripts}<body>${html}`;
      return drive(await context.visit(`${context.server.publish({ body, headers })}?${keyOf(host, index)}`));
    }

    Object.entries(cases).forEach(([name, item], index) => {
      if (item.browsers?.includes(context.name) === false) return;
      describe(name, () => {
        let isDisputed = false;
        for (const host of hostsHere.filter((one) => item.hosts?.includes(one) ?? true)) {
          if (host === 'native' && item.nativeIn?.includes(context.name) === false) continue;
          it(host, { timeout: 30_000 }, async (t) => {
            const reason = isDisputed ? DISPUTED : await item.skip?.(host, context);
            if (reason) return t.skip(reason);
            const result = await resultOf(item, host, index);
            if (host === 'native') isDisputed = !nativeAgrees(t, result, item.expected);
            else assert.deepEqual(result, (context.name === WORLDS && item.inWebKit) || item.expected);
          });
        }
      });
    });
  });
}

/** A `skip` for a case in which an isolated world cannot stand in for an extension. */
export const withoutRealExtension = (host, { name }) => !loadsExtensions(name) && NO_EXTENSIONS;

/** Gives the reason why a browser cannot make an element without a registry, if it cannot. */
export const withoutNullRegistry = (context) =>
  context
    .evaluate('', () => {
      try {
        return document.createElement('p', { customElementRegistry: null }).customElementRegistry !== null;
      } catch {
        return true;
      }
    })
    .then((lacks) => lacks && 'needs a browser that takes `customElementRegistry: null`');
