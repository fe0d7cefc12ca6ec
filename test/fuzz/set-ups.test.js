// Whatever loads or happens first, the result is native's, or a warning says why it is not.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { needs, WORLDS } from '../support/browsers.js';
import { ADD_ONS, bundle, inline } from '../support/bundles.js';
import { installExtension } from '../support/extensions.js';
import { attributeOf, readProjectFile } from '../support/pages.js';
import { inEngine, useEngine, withRealExtensions } from '../support/suites.js';
import { compare, RUNS } from './compare.js';

const INTERPRETER = readProjectFile('test/fuzz/set-ups.js');

/** Each takes a page of its own. */
const SET_UPS = RUNS / 80;

const STEPS = `load second internals selectors scoped define render style adopt query defineStateful attachInternals
  defineControl open loadThere defineThere move moveControl declareEarly defineEarly renderEarly`.split(/\s+/);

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
    isContentScript,
    registryThere: !!otherEntry || !(isContentScript || hasNativeScoped === false),
  };
}

function setUpOf(entries, otherEntries, traits) {
  const arbitrary = fc.record({
    entry: fc.constantFrom(...entries),
    second: fc.constantFrom(null, ...entries.filter((entry) => entry.endsWith('.min.js'))),
    other: fc.constantFrom('frame', 'frame', 'popup'),
    otherEntry: fc.constantFrom(null, ...otherEntries),
    addOns: fc.oneof(fc.constant(ADD_ONS), fc.subarray(ADD_ONS)),
    order: fc.shuffledSubarray(STEPS, { minLength: STEPS.length }),
  });
  return fc.noBias(arbitrary).map((setUp) => {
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

const pageOf = (setUp, runner = '') => `<!doctype html><body data-set-up='${JSON.stringify(setUp)}'>${inline(runner)}`;

const outcomeAt = async (engine, url) => JSON.parse(await engine.evaluateAt(url, attributeOf('result')));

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

describe('a random set-up', needs('chromium'), () => {
  const chromium = useEngine('chromium');
  const nativeResults = new Map();

  /** Chromium has every feature natively. There the order is of no account, so one run serves all like it. */
  async function nativeResultOf(setUp) {
    const key = JSON.stringify(setUp.features);
    if (!nativeResults.has(key)) {
      const { result } = await outcomeAt(chromium, chromium.server.publish(pageOf(setUp, runnerWith('() => {}'))));
      assert.equal(result.thrown, undefined);
      nativeResults.set(key, result);
    }
    return nativeResults.get(key);
  }

  async function compareSetUps(t, engine, arbitrary, addressOf) {
    async function verdictOf(setUp) {
      const expected = await nativeResultOf(setUp);
      const { result, warnings } = await outcomeAt(engine, addressOf(setUp));
      const excused = Object.keys(EXCUSES).filter((key) => warnings.some((warning) => EXCUSES[key].test(warning)));
      const unexcused = (parts) => Object.entries(parts).filter(([key]) => !excused.includes(key));
      return { expected: unexcused(expected), actual: unexcused(result) };
    }
    await compare(t, { arbitrary, count: SET_UPS, batch: 1, run: async ([setUp]) => [await verdictOf(setUp)] });
  }

  const onPages = (t, context, arbitrary) =>
    compareSetUps(t, context, arbitrary, (setUp) => context.server.publish(pageOf(setUp, runnerWith(loadInPage))));

  withRealExtensions("gives native's result", (context) => {
    if (context.name !== WORLDS)
      it('on a page', (t) => onPages(t, context, setUpOf(PAGE_ENTRIES, [...PAGE_ENTRIES, '.auto.min.js'], {})));

    it('in a content script', async (t) => {
      await installExtension(context.browser, { content: { sources: await contentScript() } });
      const arbitrary = setUpOf(CONTENT_SCRIPT_ENTRIES, ['install'], { isContentScript: true });
      await compareSetUps(t, context, arbitrary, (setUp) => `${context.server.publish(pageOf(setUp))}?content`);
    });
  });

  inEngine('webkit', "gives Chromium's native result", (context) => {
    it('on a page', (t) => onPages(t, context, setUpOf(WEBKIT_ENTRIES, WEBKIT_ENTRIES, { hasNativeScoped: false })));
  });
});
