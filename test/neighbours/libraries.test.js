// Other people's libraries, loaded before and after us in each host, must do what they do natively.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { needs, WORLDS } from '../support/browsers.js';
import { installExtension } from '../support/extensions.js';
import { attributeOf, readProjectFile } from '../support/pages.js';
import { inEachPlace, useEngine } from '../support/suites.js';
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

function pageFor(server, { html = '' }, sources) {
  server.addresses ??= Object.fromEntries(
    Object.entries(RESOURCES).map(([name, body]) => [name, server.publish(body)]),
  );
  const scripts = sources.map((source) => `<script src="${server.publish(source, 'js')}"></script>`);
  return server.publish(
    `<!doctype html><body data-addresses='${JSON.stringify(server.addresses)}'>${html}${scripts.join('')}`,
  );
}

const resultIn = async (engine, url) => JSON.parse(await engine.evaluateAt(url, attributeOf('result')));

async function nativeResult(engine, library) {
  const result = await resultIn(engine, pageFor(engine.server, library, [library.code, runOf(library)]));
  assert.ok(result?.length, JSON.stringify(result));
  return result;
}

inEachPlace('a library', (context) => {
  // WebKit's pages are held to Chromium below, and so are its content scripts.
  const reference = context.name === WORLDS ? useEngine('chromium') : context;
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
      before(async () => (native = await nativeResult(reference, library)));

      for (const [order, arrange] of Object.entries(ORDERS)) {
        if (reference === context)
          it(`on a page, ${order}`, async () => {
            assert.deepEqual(
              await resultIn(context, pageFor(context.server, library, arrange(library, scriptOf('')))),
              native,
            );
          });
        if (library.isForPages) continue;
        it(`in a content script, ${order}`, async () => {
          const url = `${pageFor(context.server, library, [])}?${keyOf(library, order)}`;
          assert.deepEqual(await resultIn(context, url), native);
        });
      }
    });
  }
});

describe('a library in WebKit with auto, held to Chromium', needs('chromium', 'webkit'), () => {
  const [chromium, webkit] = ['chromium', 'webkit'].map(useEngine);

  for (const library of libraries) {
    it(library.name, async () => {
      const native = await nativeResult(chromium, library);
      for (const [order, arrange] of Object.entries(ORDERS)) {
        const url = pageFor(webkit.server, library, arrange(library, scriptOf('.auto')));
        assert.deepEqual(await resultIn(webkit, url), native, order);
      }
    });
  }
});
