// Other people's libraries, loaded before and after us in each host, must do what they do natively.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launch, needs } from '../support/browsers.js';
import { installExtension, WITH_EXTENSIONS } from '../support/extensions.js';
import { inEachBrowser, readProjectFile, servePages, visit } from '../support/pages.js';
import { startWebKit } from '../support/webkit.js';
import { defineElements, RESOURCES, USES } from './uses.js';

const resolveDir = fileURLToPath(new URL('.', import.meta.url));
const scriptOf = (name) => readProjectFile(`dist/custom-elements${name}.min.js`);

async function bundle(contents) {
  const options = { bundle: true, write: false, logLevel: 'error', define: { 'process.env.NODE_ENV': '"production"' } };
  return (await build({ ...options, stdin: { contents, resolveDir } })).outputFiles[0].text;
}

const libraries = await Promise.all(
  Object.entries(USES).map(async ([name, use]) => ({
    name,
    ...use,
    code: use.file ? readFileSync(use.file, 'utf8') : await bundle(use.load),
  })),
);

async function until(condition) {
  for (let tries = 0; tries < 200 && !condition(); tries++) await new Promise((resolve) => setTimeout(resolve, 20));
}

const ORDERS = {
  'before us': (library, ours) => [library.code, ours, runOf(library)],
  'after us': (library, ours) => [ours, library.code, runOf(library)],
};

const runOf = ({ use }) => `var until = ${until}, ADDRESSES = JSON.parse(document.body.dataset.addresses);
  (${defineElements})();
  until(() => document.readyState === 'complete').then({ ${use} }.use).catch((error) => ({ error: error + error.stack }))
    .then((value) => document.documentElement.setAttribute('result', JSON.stringify(value)));`;

const RESULT = `(${until})(() => document.documentElement.hasAttribute('result')).then(() => document.documentElement.getAttribute('result'))`;

function pageFor(server, { html = '' }, sources) {
  server.addresses ??= Object.fromEntries(
    Object.entries(RESOURCES).map(([name, body]) => [name, server.publish(body)]),
  );
  const scripts = sources.map((source) => `<script src="${server.publish(source, 'js')}"></script>`);
  return server.publish(
    `<!doctype html><body data-addresses='${JSON.stringify(server.addresses)}'>${html}${scripts.join('')}`,
  );
}

async function resultIn(browser, url) {
  return JSON.parse(await (await visit(browser, url)).evaluate(RESULT));
}

async function nativeResult(browser, server, library) {
  const result = await resultIn(browser, pageFor(server, library, [library.code, runOf(library)]));
  assert.ok(result?.length, JSON.stringify(result));
  return result;
}

inEachBrowser(
  'a library',
  (context) => {
    const keyOf = (library, order) => `${library.name}${order}.`.replace(/[^\w.]/g, '');
    const forExtensions = libraries.filter(({ isForPages }) => !isForPages);

    before(async () => {
      const entries = forExtensions.flatMap((library) =>
        Object.entries(ORDERS).map(([order, arrange]) => [
          keyOf(library, order),
          { sources: arrange(library, scriptOf('.extension')) },
        ]),
      );
      await installExtension(context.browser, Object.fromEntries(entries));
    });

    for (const library of libraries) {
      describe(library.name, () => {
        let native;
        before(async () => (native = await nativeResult(context.browser, context.server, library)));

        for (const [order, arrange] of Object.entries(ORDERS)) {
          it(`on a page, ${order}`, async () => {
            assert.deepEqual(
              await resultIn(context.browser, pageFor(context.server, library, arrange(library, scriptOf('')))),
              native,
            );
          });
          if (library.isForPages) continue;
          it(`in a content script, ${order}`, async () => {
            const url = `${pageFor(context.server, library, [])}?${keyOf(library, order)}`;
            assert.deepEqual(await resultIn(context.browser, url), native);
          });
        }
      });
    }
  },
  WITH_EXTENSIONS,
);

describe('a library in WebKit with auto, held to Chromium', needs('WebKitWebDriver'), () => {
  let server, webkit, chromium;
  before(async () => {
    [server, webkit, chromium] = await Promise.all([servePages(), startWebKit(), launch('chromium')]);
  });
  after(async () => {
    for (const closable of [webkit, chromium, server]) await closable?.close();
  });

  for (const library of libraries) {
    it(library.name, async () => {
      const native = await nativeResult(chromium, server, library);
      for (const [order, arrange] of Object.entries(ORDERS)) {
        const url = pageFor(server, library, arrange(library, scriptOf('.auto')));
        assert.deepEqual(JSON.parse(await webkit.evaluate(url, RESULT)), native, order);
      }
    });
  }
});
