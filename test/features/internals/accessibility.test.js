// What assistive technology gets. Only Chromium's driver can read the accessibility tree.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BARE, POLYFILL } from '../../support/pages.js';
import { inEngine, nativeAgrees } from '../../support/suites.js';

inEngine('chromium', 'through DevTools', (context) => {
  it("default semantics reach the accessibility tree, below the author's attributes", async (t) => {
    const tree = async (scripts) => {
      const page = await context.open(`<!doctype html>${scripts}<script>
          customElements.define('x-switch', class extends HTMLElement {
            internals = Object.assign(this.attachInternals(), { role: 'switch', ariaChecked: 'true', ariaLabel: 'Default' });
          })</script><x-switch></x-switch><x-switch role=checkbox aria-label=Own></x-switch>`);
      const { children } = await page.accessibility.snapshot();
      return children.map(({ role, name, checked }) => [role, name, checked]);
    };
    const native = await tree('');
    const expected = [
      ['switch', 'Default', true],
      ['checkbox', 'Own', true],
    ];
    if (!nativeAgrees(t, native, expected)) return;
    assert.deepEqual(await tree(BARE + POLYFILL), native);
  });

  it("a control's labels and states reach the accessibility tree, and follow changes", async (t) => {
    const trees = async (scripts) => {
      const page = await context.open(`<!doctype html>${scripts}<script>
          customElements.define('x-field', class extends HTMLElement {
            static formAssociated = true;
            internals = Object.assign(this.attachInternals(), { role: 'textbox' });
          })</script>
          <label for=a id=first>First</label><x-field id=a></x-field><label for=a>name</label>
          <fieldset id=set disabled><label>Wrapped <x-field id=b></x-field></label></fieldset>
          <label for=c>Outranked</label><x-field id=c aria-label=Own></x-field>`);
      const session = await page.createCDPSession();
      const look = async () => {
        const { nodes } = await session.send('Accessibility.getFullAXTree');
        const fields = nodes
          .filter(({ role }) => role?.value === 'textbox')
          .map(({ name, properties }) => {
            const state = (key) => properties.find((property) => property.name === key)?.value.value;
            return `${name.value.trim()}${state('disabled') ? ', disabled' : ''}${state('invalid') === 'true' ? ', invalid' : ''}`;
          });
        return fields.sort();
      };
      const before = await look();
      await page.evaluate(`a.internals.setValidity({ valueMissing: true }, 'Needed');
          set.disabled = false; first.htmlFor = 'b'; c.removeAttribute('aria-label')`);
      return [before, await look()];
    };
    const native = await trees('');
    const expected = [
      ['First name', 'Own', 'Wrapped, disabled'],
      ['First Wrapped', 'Outranked', 'name, invalid'],
    ];
    if (!nativeAgrees(t, native, expected)) return;
    assert.deepEqual(await trees(BARE + POLYFILL), native);
  });
});
