// Where each full script installs, and which classes it runs.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { EXPECTED, SCENARIOS } from '../support/expected.js';
import { AUTO, BARE, POLYFILL } from '../support/pages.js';
import { inEachBrowser, nativeAgrees } from '../support/suites.js';

const page = (scripts, scenario = '') => `<!doctype html>${scripts}<body><script>${scenario}</script>`;
const REMEMBER = '<script>var before = [window.customElements, HTMLElement, Node.prototype.appendChild]</script>';
const UNCHANGED = '[customElements, HTMLElement, Node.prototype.appendChild].map((item, i) => item === before[i])';

const LACKS = {
  registry: BARE,
  getName: '<script>delete CustomElementRegistry.prototype.getName</script>',
  states: '<script>delete ElementInternals.prototype.states</script>',
  ':state()': `<script>{ const { matches } = Element.prototype;
    Element.prototype.matches = function (selector) { return matches.call(this, selector.replace(':state(', ':unknown(')) } }</script>`,
};

inEachBrowser('the built scripts', (context) => {
  const { evaluate } = context;

  it('are held to what the browser does natively', async (t) => {
    nativeAgrees(t, await evaluate(page('', SCENARIOS.ES2015), 'runScenario()'), EXPECTED);
  });

  for (const [style, scenario] of Object.entries(SCENARIOS)) {
    it(`run classes in ${style}`, async () => {
      assert.deepEqual(await evaluate(page(BARE + POLYFILL, scenario), 'runScenario()'), EXPECTED);
    });
  }

  it('change nothing under auto, where native is complete', async () => {
    assert.deepEqual(await evaluate(page(REMEMBER + AUTO), UNCHANGED), [true, true, true]);
  });

  it('act as auto under the extension entry, outside a content script', async () => {
    const script = '<script src="/dist/custom-elements.extension.min.js"></script>';
    assert.deepEqual(await evaluate(page(REMEMBER + script), UNCHANGED), [true, true, true]);
    const parsed = `${page(BARE + script, `customElements.define('x-a', class extends HTMLElement { upgraded = true })`)}<x-a>`;
    assert.equal(await evaluate(parsed, 'document.body.lastChild.upgraded'), true);
  });

  it('install in full under auto, where native is missing or partial', async () => {
    for (const prelude of Object.values(LACKS)) {
      const html = page(prelude + REMEMBER + AUTO, SCENARIOS.ES2015);
      assert.deepEqual(await evaluate(html, `runScenario().then((report) => [report, ${UNCHANGED}])`), [
        EXPECTED,
        [false, false, false],
      ]);
    }
  });
});
