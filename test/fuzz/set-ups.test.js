// Whatever loads or happens first, the result is native's, or a warning says why it is not.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { launch, needs } from '../support/browsers.js';
import { ADD_ONS } from '../support/entries.js';
import { bundle, installExtension, WITH_REAL_EXTENSIONS } from '../support/extensions.js';
import { inEachBrowser, readProjectFile, servePages, visit } from '../support/pages.js';
import { startWebKit } from '../support/webkit.js';
import { RUNS, SEED } from './settings.js';

const INTERPRETER = readProjectFile('test/fuzz/set-ups.js');

/** Each takes a page of its own. */
const SET_UPS = Math.ceil(RUNS / 80);

const STEPS = `load second internals selectors scoped define render style adopt query defineStateful attachInternals
  defineControl open loadThere defineThere move moveControl`.split(/\s+/);

/** The parts of the result that a window cannot get right, by the warning that must say so. */
const EXCUSES = { formThere: /does not serve/, travelled: /upgraded this <x-\w> again/ };

/** An entry is a script's name after "custom-elements", or a module's file. */
const PAGE_ENTRIES = ['.min.js', '.core.min.js', 'index.js', 'core.js', 'core.js'];
const WEBKIT_ENTRIES = ['.auto.min.js', '.builtins.min.js', 'auto.js', 'builtins.js', '.min.js', 'core.js'];
const CONTENT_SCRIPT_ENTRIES = [
  '.extension.min.js',
  '.extension.core.min.js',
  'extension/core',
  'extension/core',
  '.min.js',
];

function featuresOf({ entry, otherEntry, addOns }, { hasNativeScoped, isContentScript }) {
  const keepsNative = /auto|builtins/.test(entry);
  const has = (name) => !/core|builtins/.test(entry) || addOns.includes(name);
  return {
    internals: keepsNative || has('internals'),
    selectors: has('selectors'),
    scoped: keepsNative ? hasNativeScoped : has('scoped'),
    registryThere: !!otherEntry || !(isContentScript || hasNativeScoped === false),
  };
}

function sampleSetUps(entries, otherEntries, traits) {
  const arbitrary = fc.record({
    entry: fc.constantFrom(...entries),
    second: fc.constantFrom(null, ...entries.filter((entry) => entry.endsWith('.min.js'))),
    other: fc.constantFrom('frame', 'frame', 'popup'),
    otherEntry: fc.constantFrom(null, ...otherEntries),
    addOns: fc.oneof(fc.constant(ADD_ONS), fc.subarray(ADD_ONS)),
    order: fc.shuffledSubarray(STEPS, { minLength: STEPS.length }),
  });
  return fc.sample(fc.noBias(arbitrary), { seed: SEED, numRuns: SET_UPS }).map((setUp) => {
    // Only a module can be given add-ons.
    const addOns = setUp.entry.endsWith('.min.js') ? [] : setUp.addOns;
    return { ...setUp, addOns, features: featuresOf({ ...setUp, addOns }, traits) };
  });
}

function loadInPage(name, win) {
  const script = win.document.createElement('script');
  const file = name.startsWith('.') ? `custom-elements${name}` : name.replace(/(\.js)?$/, '.js');
  Object.assign(script, { src: `${location.origin}/dist/${file}` }, name.startsWith('.') ? {} : { type: 'module' });
  return new Promise((onload, onerror) => win.document.head.append(Object.assign(script, { onload, onerror })));
}

const runnerWith = (load) => `${INTERPRETER}
  runSetUp(JSON.parse(document.body.dataset.setUp), ${load})
    .catch((error) => ({ result: { thrown: error + error.stack }, warnings: [] }))
    .then((value) => document.documentElement.setAttribute('result', JSON.stringify(value)));`;

const RESULT = `new Promise(function poll(resolve) {
  const result = document.documentElement.getAttribute('result');
  return result ? resolve(result) : setTimeout(poll, 10, resolve);
})`;

const pageOf = (setUp, runner = '') =>
  `<!doctype html><body data-set-up='${JSON.stringify(setUp)}'><script>${runner.replaceAll('</script', '<\\/script')}</script>`;

/** Its scripts wait in functions, since a content script cannot load any. */
async function contentScript() {
  const scripts = CONTENT_SCRIPT_ENTRIES.filter((entry) => entry.startsWith('.')).map(
    (entry) => `'${entry}'() { ${readProjectFile(`dist/custom-elements${entry}`)}\n}`,
  );
  const modules = ['extension/core', ...ADD_ONS].map(
    (path) => `'${path}': () => import('custom-elements-anywhere/${path}')`,
  );
  const install = `install: (win) => window[Symbol.for('custom-elements-anywhere')].install(win, { extension: true })`;
  return [
    await bundle(`globalThis.MODULES = { ${modules} };`),
    runnerWith(`(name, win) => ({ ...MODULES, ${scripts}, ${install} })[name](win)`),
  ];
}

/** Chromium has every feature natively. There the order is of no account, so one run serves all like it. */
function useNative() {
  const results = new Map();
  let browser, server;
  before(async () => ([browser, server] = await Promise.all([launch('chromium'), servePages()])));
  after(() => Promise.all([browser?.close(), server?.close()]));
  return async (setUp) => {
    const key = JSON.stringify(setUp.features);
    if (!results.has(key)) {
      const page = await visit(browser, server.publish(pageOf(setUp, runnerWith('() => {}'))));
      results.set(key, JSON.parse(await page.evaluate(RESULT)).result);
    }
    assert.equal(results.get(key).thrown, undefined);
    return results.get(key);
  };
}

async function check(setUps, nativeResultOf, run) {
  const failures = [];
  for (const setUp of setUps) {
    const expected = await nativeResultOf(setUp);
    const { result, warnings } = JSON.parse(await run(setUp));
    const isExcused = (key) => warnings.some((warning) => EXCUSES[key]?.test(warning));
    const keys = result.thrown ? ['thrown'] : Object.keys(expected);
    const key = keys.find((one) => !isDeepStrictEqual(result[one], expected[one]) && !isExcused(one));
    if (key) failures.push(JSON.stringify({ key, actual: result[key], expected: expected[key], ...setUp }));
  }
  assert.equal(
    failures.length,
    0,
    `${failures.length} of ${setUps.length} differ:\n${failures.slice(0, 10).join('\n')}`,
  );
}

inEachBrowser(
  'a random set-up',
  (context) => {
    const nativeResultOf = useNative();
    const resultOf = async (url) => (await visit(context.browser, url)).evaluate(RESULT);

    it("gives native's result on a page", () =>
      check(sampleSetUps(PAGE_ENTRIES, [...PAGE_ENTRIES, '.auto.min.js'], {}), nativeResultOf, (setUp) =>
        resultOf(context.server.publish(pageOf(setUp, runnerWith(loadInPage)))),
      ));

    it("gives native's result in a content script", async () => {
      await installExtension(context.browser, { content: { sources: await contentScript() } });
      await check(
        sampleSetUps(CONTENT_SCRIPT_ENTRIES, ['install'], { isContentScript: true }),
        nativeResultOf,
        (setUp) => resultOf(`${context.server.publish(pageOf(setUp))}?content`),
      );
    });
  },
  WITH_REAL_EXTENSIONS,
);

describe('a random set-up in WebKit', needs('WebKitWebDriver'), () => {
  const nativeResultOf = useNative();
  let webkit, server;
  before(async () => ([webkit, server] = await Promise.all([startWebKit(), servePages()])));
  after(() => Promise.all([webkit?.close(), server?.close()]));

  it("gives Chromium's native result", () =>
    check(sampleSetUps(WEBKIT_ENTRIES, WEBKIT_ENTRIES, { hasNativeScoped: false }), nativeResultOf, (setUp) =>
      webkit.evaluate(server.publish(pageOf(setUp, runnerWith(loadInPage))), RESULT),
    ));
});
