// A page's elements and scripts can take nearly any name on its document and window. The names tried are every word of
// the source that the browser has there.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { before, it } from 'node:test';
import globals from 'globals';
import { browserNames } from '../support/browsers.js';
import { inline } from '../support/bundles.js';
import { describeCases } from '../support/cases.js';
import { AUTO, BUILT_INS, POLYFILL, readProjectFile } from '../support/pages.js';
import { inEachBrowser } from '../support/suites.js';

const sources = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
const WORDS = [...new Set(sources.flatMap((file) => readProjectFile(`src/${file}`).match(/[A-Za-z]\w+/g)))];

const USE = readProjectFile('test/platform/taken-names.js');
const DEBUG = '<script src="/dist/custom-elements.debug.js"></script>';

const EXPECTED = [
  ...[true, true, 'in', 'in', 'class', 'style', 'class', 'style', 'in', 'in', 'out', 'style', 'changed'],
  ...['click', 'invalid', false, 1, 1, false, 'value', 1, '1', 'reported', true],
];

const imagesNamed = (names) => names.map((name) => `<img name=${name}>`).join('');
const functionsNamed = (names) => inline(names.map((name) => `function ${name}() {}`).join(''));

/** No script runs without the language's oldest globals, or can define elements without the others. */
const NEVER_TAKEN = [
  ...Object.keys(globals.es5),
  'console',
  'globalThis',
  'customElements',
  'HTMLElement',
  'HTMLButtonElement',
];

/** Runs in a page without our script, whose own names stay as they are. */
async function runInFrames(pages) {
  const results = [];
  for (const url of pages) {
    const frame = Object.assign(document.createElement('iframe'), { src: url });
    window.printed = [];
    await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
    const win = frame.contentWindow;
    const log = await win.useElements(win).catch(String);
    // Development mode looks a little later.
    if (pages.length === 1) await new Promise((resolve) => setTimeout(resolve, 400));
    results.push({ log, printed: window.printed });
    frame.remove();
  }
  return JSON.stringify(results);
}

const LISTEN = inline(`{
  const { printed } = top;
  console.warn = (...texts) => /failed to construct|not focusable/.test(texts) || printed.push(texts.join());
  addEventListener('error', ({ error }) => error && printed.push(String(error.message)));
}`);

inEachBrowser(
  'names that a page takes',
  (context) => {
    const scripts =
      context.name === 'webkit' ? { plain: POLYFILL, auto: AUTO, builtins: BUILT_INS } : { plain: POLYFILL };
    let members, replaceable;
    before(async () => {
      const find = (words) => [
        words.filter((word) => word in document && !Object.hasOwn(document, word)),
        words.filter((word) => Object.getOwnPropertyDescriptor(window, word)?.configurable),
      ];
      [members, replaceable] = await context.evaluate('<!doctype html>', find, WORDS);
      replaceable = replaceable.filter((name) => !NEVER_TAKEN.includes(name));
      assert.ok(members.includes('defaultView') && replaceable.includes('Node') && replaceable.includes('Map'));
    });

    async function resultsOf(...bodies) {
      const pages = bodies.map((body) => context.server.publish(`<!doctype html><body>${LISTEN}${inline(USE)}${body}`));
      return JSON.parse(await context.evaluate('<!doctype html><body>', runInFrames, pages));
    }
    const assertUnharmed = async (body) => assert.deepEqual(await resultsOf(body), [{ log: EXPECTED, printed: [] }]);

    for (const [entry, script] of Object.entries(scripts)) {
      it(`do no harm to ${entry} as images`, () => assertUnharmed(imagesNamed(members) + script + DEBUG));

      it(`do no harm to ${entry} as functions declared after it`, () =>
        assertUnharmed(script + DEBUG + functionsNamed(replaceable)));
    }

    it("do no harm when `parent` is given one of the page's frames", async () => {
      const page = `<!doctype html><iframe></iframe>${inline('var parent = frames[0];')}${POLYFILL}`;
      assert.ok(await context.evaluate(page, () => Symbol.for('custom-elements-anywhere') in window));
    });

    it('do no harm as the ids of elements, where the browser has no such global', () => {
      const ids = [...WORDS, '__zone_symbol__setTimeout', '__zone_symbol__MutationObserver'];
      return assertUnharmed(ids.map((id) => `<i id=${id}></i>`).join('') + POLYFILL + DEBUG);
    });

    it('do no harm as functions declared before us, or are named as the cause', async () => {
      const script = scripts.builtins ?? POLYFILL;
      const results = await resultsOf(...replaceable.map((name) => functionsNamed([name]) + script));
      const harmful = replaceable.filter((_, i) => String(results[i].log) !== String(EXPECTED));
      const isExplained = (name) =>
        results[replaceable.indexOf(name)].printed.some((text) => text.includes(`own ${name},`));
      assert.deepEqual(
        harmful.filter((name) => !isExplained(name)),
        [],
      );
      const usual = 'Node Element Document Range Selection Attr Animation NodeList parent reportError'.split(' ');
      assert.deepEqual(
        harmful.filter((name) => usual.includes(name)),
        [],
      );
    });
  },
  [...browserNames(), 'webkit'],
);

describeCases('names that a page takes', {
  'do no harm to a content script as images': {
    constants: `${USE}; const WORDS = ${JSON.stringify(WORDS)};`,
    hosts: ['native', 'content script', 'private registry'],
    // The page is not told of a content script's exceptions.
    expected: EXPECTED.filter((entry) => entry !== 'reported'),
    /* global useElements */
    async run({ render }) {
      render(WORDS.flatMap((word) => (word in document && word !== 'location' ? `<img name=${word}>` : [])).join(''));
      return (await useElements(globalThis)).filter((entry) => entry !== 'reported');
    },
  },
});
