// What only the DevTools protocol can do or see: terminating a script, and reading the accessibility tree.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { browserNames } from '../support/browsers.js';
import { BARE, inEachBrowser, POLYFILL } from '../support/pages.js';

const HANGING = `<!doctype html>${BARE}${POLYFILL}<body><iframe></iframe><script>
  var log = [], hangs = true;
  var unwrapped = (html) => frames[0].Element.prototype.insertAdjacentHTML.call(document.body, 'beforeend', html);
  var hang = () => { if (hangs) { hangs = false; console.log('hanging'); for (;;); } };
  class Slow extends HTMLElement {
    constructor() { super(); hang(); }
    connectedCallback() { log.push(this.id); }
  }
  customElements.define('x-slow', Slow);
</script>`;

const TWO = `'<x-slow id=stuck></x-slow><x-slow id=next></x-slow>'`;

const TERMINATIONS = {
  createElement: [`document.createElement('x-slow')`, []],
  'an upgrade': [`document.body.insertAdjacentHTML('beforeend', ${TWO})`, ['next']],
  'the backup queue': [`unwrapped(${TWO})`, ['next']],
  'a microtask': [`queueMicrotask(() => document.createElement('x-slow'))`, []],
  define: [`customElements.define('x-b', class extends HTMLElement { static get disabledFeatures() { hang(); } })`, []],
};

inEachBrowser(
  'through DevTools',
  (context) => {
    for (const [place, [script, survivors]] of Object.entries(TERMINATIONS)) {
      it(`reactions recover from a script terminated in ${place}`, async () => {
        const page = await context.open(HANGING);
        const session = await page.createCDPSession();
        const hanging = new Promise((resolve) => page.once('console', resolve));
        await page.evaluate(`void setTimeout(() => { ${script} })`);
        await hanging;
        await session.send('Runtime.terminateExecution');
        await sleep(100);
        const log = await page.evaluate(`(async () => {
          document.body.append(...document.querySelectorAll('#stuck'), Object.assign(new Slow(), { id: 'new' }));
          customElements.define('x-b', class extends Slow {});
          unwrapped('<x-b id=backup></x-b>');
          log.push('returned');
          await null;
          return log;
        })()`);
        assert.deepEqual(log, [...survivors, 'new', 'returned', 'backup']);
      });
    }

    it("default semantics reach the accessibility tree, below the author's attributes", async () => {
      const tree = async (scripts) => {
        const page = await context.open(`<!doctype html>${scripts}<script>
          customElements.define('x-switch', class extends HTMLElement {
            internals = Object.assign(this.attachInternals(), { role: 'switch', ariaChecked: 'true', ariaLabel: 'Default' });
          })</script><x-switch></x-switch><x-switch role=checkbox aria-label=Own></x-switch>`);
        const { children } = await page.accessibility.snapshot();
        return children.map(({ role, name, checked }) => [role, name, checked]);
      };
      const native = await tree('');
      assert.deepEqual(native, [
        ['switch', 'Default', true],
        ['checkbox', 'Own', true],
      ]);
      assert.deepEqual(await tree(BARE + POLYFILL), native);
    });

    it("a control's labels and states reach the accessibility tree, and follow changes", async () => {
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
      assert.deepEqual(native, [
        ['First name', 'Own', 'Wrapped, disabled'],
        ['First Wrapped', 'Outranked', 'name, invalid'],
      ]);
      assert.deepEqual(await trees(BARE + POLYFILL), native);
    });
  },
  { names: browserNames().filter((name) => name === 'chromium') },
);
