// The examples of the README and the API page, as they are written. test/toolchains/ has the recipes for extensions.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { engineNames } from '../support/browsers.js';
import { bundle, inline } from '../support/bundles.js';
import { installExtension } from '../support/extensions.js';
import { blockOf } from '../support/manual.js';
import { attributeOf, BARE } from '../support/pages.js';
import { inEachBrowser, inEachPlace } from '../support/suites.js';

inEachBrowser(
  "the README's first example",
  (context) => {
    it('counts clicks', async () => {
      const html = `<base href="/">${blockOf('README.md', 'Use it', 'html')}`;
      const click = `(document.body.firstChild.click(), document.body.firstChild.textContent)`;
      assert.equal(await context.evaluate(html, click), '1');
    });
  },
  engineNames(),
);

inEachBrowser('an example of the API', (context) => {
  it('installs in the window and a frame', async () => {
    const script = inline(await bundle(blockOf('docs/api.md', 'API', 'js')));
    const probe = `[window, frames[0]].map((win) => Symbol.for('custom-elements-anywhere') in win && !!win.customElements)`;
    assert.deepEqual(await context.evaluate(`${BARE}<body>${script}`, probe), [true, true]);
  });
});

inEachPlace('an example of the add-ons', (context) => {
  it('gives a content script internals', async () => {
    const source = await bundle(`${blockOf('docs/api.md', 'Add-ons', 'js')}
      customElements.define('x-a', class extends HTMLElement {});
      document.documentElement.setAttribute('size', document.createElement('x-a').attachInternals().states.add('on').size);`);
    await installExtension(context.browser, { example: { sources: [source] } });
    assert.equal(await context.evaluateAt(`${context.server.publish('<body>')}?example`, attributeOf('size')), '1');
  });
});
