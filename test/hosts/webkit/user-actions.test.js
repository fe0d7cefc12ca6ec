// Attributes that a real click or key changes. Their callbacks come before the event that tells of the change.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inline } from '../../support/bundles.js';
import { BUILT_INS, POLYFILL } from '../../support/pages.js';
import { runningEngine } from '../../support/running-engines.js';
import { inEngine } from '../../support/suites.js';

const DEFINE = inline(`var log = [];
  for (const [tag, Base] of Object.entries({ details: HTMLDetailsElement, dialog: HTMLDialogElement })) {
    customElements.define('x-' + tag, class extends Base {
      static observedAttributes = ['open'];
      attributeChangedCallback() { log.push(this.id + ' callback'); }
    }, { extends: tag });
  }`);

const SPACE = { type: 'key', id: 'keys', actions: ['keyDown', 'keyUp'].map((type) => ({ type, value: ' ' })) };

const clickAt = ([x, y]) => ({
  type: 'pointer',
  id: 'mouse',
  actions: [{ type: 'pointerMove', x, y }, ...['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }))],
});

const DETAILS = '<details is=x-details id=a name=group><summary id=target>a</summary></details>';

const CASES = {
  'a click on a summary': [DETAILS, clickAt, ['a callback', 'a toggle']],
  'the space bar on a summary': [DETAILS, () => SPACE, ['a callback', 'a toggle']],
  'a click that closes another of the group': [
    `${DETAILS}<details is=x-details id=b name=group open></details>`,
    clickAt,
    ['a callback', 'b callback', 'a toggle', 'b toggle'],
  ],
  "a click on a dialog's form": [
    '<dialog is=x-dialog id=a open><form method=dialog><button id=target>a</button></form></dialog>',
    clickAt,
    ['a callback', 'a close'],
  ],
};

/** Runs in the page. Gives the middle of what the user acts on. */
async function prepare(markup, isInShadowTree) {
  const root = isInShadowTree ? document.body.attachShadow({ mode: 'open' }) : document.body;
  root.innerHTML = markup;
  const target = root.querySelector('#target');
  target.focus();
  await new Promise((resolve) => setTimeout(resolve, 50));
  for (const element of root.children) {
    const type = element.localName === 'dialog' ? 'close' : 'toggle';
    const listener = (event) => event.target === element && window.log.push(`${element.id} ${type}`);
    (isInShadowTree ? element : window).addEventListener(type, listener, true);
  }
  window.log.length = 0;
  const { x, y, width, height } = target.getBoundingClientRect();
  return [x + width / 2, y + height / 2].map(Math.round);
}

inEngine('webkit', 'a callback comes before the event', ({ evaluate }) => {
  for (const [name, [markup, actionAt, expected]] of Object.entries(CASES)) {
    for (const isInShadowTree of [false, true]) {
      it(`of ${name}${isInShadowTree ? ', in a shadow tree' : ''}`, async () => {
        for (const entry of [BUILT_INS, POLYFILL]) {
          const point = await evaluate(`<!doctype html>${entry}${DEFINE}<body>`, prepare, markup, isInShadowTree);
          const webkit = await runningEngine('webkit');
          await webkit.command('POST', '/actions', { actions: [actionAt(point)] });
          const logged = `new Promise(function poll(resolve, reject, tries = 0) {
            log.length >= ${expected.length} || tries > 150 ? resolve(log) : setTimeout(poll, 20, resolve, reject, tries + 1);
          })`;
          assert.deepEqual(await webkit.run(logged), expected, entry);
        }
      });
    }
  }
});
