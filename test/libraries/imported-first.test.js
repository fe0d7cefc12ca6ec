// A library that is imported ahead of us has declared its base class by then.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bundle, importsOf } from '../support/bundles.js';
import { installExtension } from '../support/extensions.js';
import { attributeOf } from '../support/pages.js';
import { inEachPlace } from '../support/suites.js';

inEachPlace('Lit, imported before us,', (context) => {
  it('renders in a content script', async () => {
    const source = await bundle(`import { LitElement, html } from 'lit'; ${importsOf('extension/core')}
      customElements.define('x-a', class extends LitElement { render() { return html\`<b>\${'one'}</b>\`; } });
      const element = document.body.appendChild(document.createElement('x-a'));
      element.updateComplete.then(() => document.documentElement.setAttribute('text', element.shadowRoot.textContent));`);
    await installExtension(context.browser, { lit: { sources: [source] } });
    assert.equal(await context.evaluateAt(`${context.server.publish('<body>')}?lit`, attributeOf('text')), 'one');
  });
});
