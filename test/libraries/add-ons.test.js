// An add-on may come after a library has loaded.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bundle, importsOf } from '../support/bundles.js';
import { installExtension } from '../support/extensions.js';
import { attributeOf } from '../support/pages.js';
import { inEachPlace } from '../support/suites.js';

inEachPlace('an add-on', (context) => {
  it('is taken after Lit in a content script', async () => {
    const source =
      await bundle(`${importsOf('extension/core')} import { LitElement } from 'lit'; ${importsOf('internals')}
      class Control extends LitElement { static formAssociated = true; internals = this.attachInternals(); }
      customElements.define('x-c', Control);
      document.documentElement.setAttribute('owner', document.forms[0].appendChild(new Control()).internals.form.id);`);
    await installExtension(context.browser, { lit: { sources: [source] } });
    const url = context.server.publish('<!doctype html><form id=found></form>');
    assert.equal(await context.evaluateAt(`${url}?lit`, attributeOf('owner')), 'found');
  });
});
