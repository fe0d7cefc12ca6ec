// Classes that were declared before the polyfill loaded, and are defined afterwards.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { transformSync } from '@babel/core';
import { inline } from '../support/bundles.js';
import { installExtension } from '../support/extensions.js';
import { attributeOf, AUTO, BARE, BUILT_INS, CORE, POLYFILL, readProjectFile } from '../support/pages.js';
import { inEachBrowser, inEachPlace, inEngine } from '../support/suites.js';

const DECLARE = `var log = [];
  var counting = (Base) => class extends Base {
    #count = 0;
    static observedAttributes = ['title'];
    connectedCallback() { log.push(this.id + ' in ' + ++this.#count); }
    attributeChangedCallback(name, from, to) { log.push(this.id + ' ' + to); }
  };
  var Library = counting(HTMLElement), Button = class extends counting(HTMLButtonElement) {}, Saved = HTMLElement;`;

function use() {
  /* global log, Library, Button, Saved, counting */
  class Card extends Library {}
  customElements.define('x-card', Card);
  customElements.define('x-button', Button, { extends: 'button' });
  customElements.define('x-saved', class extends counting(Saved) {});
  document.body.insertAdjacentHTML('beforeend', '<x-card id=card title=a></x-card>');
  document.body.insertAdjacentHTML('beforeend', '<button is=x-button id=button title=b></button>');
  document.body.append(Object.assign(document.createElement('x-saved'), { id: 'saved' }));
  const made = [new Card(), new Button()];
  return [log, made.map(({ localName }) => localName), made.map((element) => element instanceof Library)];
}

const USED = [
  ['card a', 'card in 1', 'button b', 'button in 1', 'saved in 1'],
  ['x-card', 'button'],
  [true, false],
];

const pageOf = (early, entry) => `<!doctype html>${inline(early)}${entry}<body>`;

function declareOnPages({ evaluate }, entries) {
  it('works, with its private fields', async () => {
    for (const entry of entries) assert.deepEqual(await evaluate(pageOf(DECLARE, entry), use), USED, entry);
  });

  it('leaves working an element that has the same base, and that the native registry had', async () => {
    const early = `${DECLARE} class Native extends Library { internals = this.attachInternals() }
      customElements.define('x-native', Native);`;
    const probe = `(customElements.define('x-section', class extends Library {}, { extends: 'section' }),
      document.body.innerHTML = '<x-native id=native></x-native>',
      document.body.insertAdjacentHTML('beforeend', '<section is=x-section id=section></section>'),
      [log, [new Native(), document.createElement('x-native')].map((one) => !!one.internals), customElements.getName(Native)])`;
    for (const entry of entries.filter((one) => !one.includes(BARE))) {
      const expected = [['native in 1', 'section in 1'], [true, true], 'x-native'];
      assert.deepEqual(await evaluate(pageOf(early, entry), probe), expected, entry);
    }
  });
}

inEachBrowser('a class from before us', (context) => {
  const { evaluate } = context;
  declareOnPages(context, ['', POLYFILL, CORE, BARE + POLYFILL, BARE + CORE]);

  it('works in a scoped registry, and keeps the native one working', async () => {
    const early = `${DECLARE} customElements.define('x-native', class extends Library {});`;
    const probe = `(async () => {
      const customElementRegistry = new CustomElementRegistry();
      customElementRegistry.define('x-a', class extends Library {});
      const made = [document.createElement('x-a', { customElementRegistry }), document.createElement('x-native')];
      return made.map((element) => element instanceof Library);
    })()`;
    assert.deepEqual(await evaluate(pageOf(early, POLYFILL), probe), [true, true]);
  });

  const ES5 = transformSync('var Early = class extends HTMLElement {}', { presets: ['@babel/preset-env'] }).code;
  for (const [kind, early] of Object.entries({
    ES5,
    frozen: 'var Early = Object.freeze(class extends HTMLElement {})',
  })) {
    it(`is refused with its cause if it is ${kind}, and no other registry can take it`, async () => {
      const probe = `(() => {
        try { customElements.define('x-a', Early) } catch (error) { return [String(error), !customElements.get('x-a')] }
      })()`;
      const [message, isFree] = await evaluate(pageOf(early, BARE + POLYFILL), probe);
      assert.match(message, new RegExp(`NotSupportedError.*<x-a>.*${kind}.*Load custom-elements-anywhere first`));
      assert.ok(isFree);
    });
  }
});

inEngine('webkit', 'a class from before us', (context) => {
  declareOnPages(context, [BUILT_INS, AUTO, POLYFILL, CORE]);

  it('has its callbacks after those of its built-in parent', async () => {
    const probe = `(customElements.define('x-card', class extends Library {}),
      customElements.define('x-button', Button, { extends: 'button' }),
      document.body.innerHTML = '<button is=x-button id=parent><x-card id=child></x-card></button>', log)`;
    assert.deepEqual(await context.evaluate(pageOf(DECLARE, BUILT_INS), probe), ['parent in 1', 'child in 1']);
  });
});

inEachPlace('a class from before us', (context) => {
  for (const entry of ['extension.core', 'extension', '']) {
    it(`works in a content script with the ${entry || 'plain'} script, and the page does not get it`, async () => {
      const key = `early${entry.replace('.', '')}script`;
      const report = `document.documentElement.setAttribute('used', JSON.stringify((${use})()))`;
      const script = readProjectFile(`dist/custom-elements${entry && '.'}${entry}.min.js`);
      await installExtension(context.browser, { [key]: { sources: [DECLARE, script, report] } });
      const probe = `${attributeOf('used')}.then((used) => [JSON.parse(used), !!customElements.get('x-card')])`;
      const url = `${context.server.publish('<!doctype html><body>')}?${key}`;
      assert.deepEqual(await context.evaluateAt(url, probe), [USED, false]);
    });
  }
});
