// Other scripts, other windows and late add-ons. test/fuzz/set-ups.test.js tries them in every order.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inline } from '../support/bundles.js';
import { AUTO, BARE, CORE, POLYFILL, readProjectFile } from '../support/pages.js';
import { inEachBrowser, inEngine, nativeAgrees } from '../support/suites.js';

const PUBLISHED_ADAPTER = inline(
  readProjectFile('node_modules/@webcomponents/webcomponentsjs/custom-elements-es5-adapter.js'),
);

/** The earlier kind of adapter gives the registry a class of its own, and has the page's class initialize its instances. */
const WRAPPING_ADAPTER = inline(`{
  const [Native, define] = [HTMLElement, customElements.define.bind(customElements)];
  let current;
  window.HTMLElement = Object.assign(function () { return current; }, { prototype: Native.prototype });
  customElements.define = (name, Own) => define(name, class extends Native {
    constructor() {
      super();
      current = Object.setPrototypeOf(this, Own.prototype);
      Own.call(this);
    }
  });
}`);

const DEFINE_ES5 = inline(`function defineES5(name) {
  function Old() { return Object.assign(HTMLElement.call(this) || this, { isBuilt: true }); }
  Old.prototype = Object.create(HTMLElement.prototype, { constructor: { value: Old } });
  customElements.define(name, Old);
}
defineES5('x-early');`);

function useAfterAdapter() {
  /* global defineES5 */
  const errors = [];
  addEventListener('error', ({ message }) => errors.push(message));
  defineES5('x-late');
  customElements.define(
    'x-button',
    class extends HTMLButtonElement {
      isBuilt = true;
    },
    { extends: 'button' },
  );
  document.body.innerHTML = '<x-early></x-early><x-late></x-late><button is=x-button></button>';
  document.body.append(document.createElement('x-early'), document.createElement('x-late'));
  return [[...document.body.children].map((element) => element.isBuilt), errors];
}

function adapterTests(evaluate, entries) {
  for (const [kind, adapter] of Object.entries({ published: PUBLISHED_ADAPTER, wrapping: WRAPPING_ADAPTER })) {
    it(`keeps classes working behind a ${kind} ES5 adapter`, async () => {
      for (const entry of entries) {
        const result = await evaluate(adapter + DEFINE_ES5 + entry, useAfterAdapter);
        assert.deepEqual(result, [Array(5).fill(true), []], entry);
      }
    });
  }
}

inEachBrowser('a set-up', (context) => {
  const evaluate = (head, script) => context.evaluate(`<!doctype html>${head}<body>`, script);
  adapterTests(evaluate, [POLYFILL, CORE]);

  it('has no attachInternals() under core if the browser has none', async () => {
    const withoutInternals = inline('delete HTMLElement.prototype.attachInternals');
    const result = await evaluate(BARE + withoutInternals + CORE, () => {
      class Careful extends HTMLElement {
        static formAssociated = true;
        internals = this.attachInternals?.();
      }
      customElements.define('x-a', Careful);
      return ['attachInternals' in HTMLElement.prototype, document.createElement('x-a') instanceof Careful];
    });
    assert.deepEqual(result, [false, true]);
  });

  it("shows and takes core's global registry, as far as the browser has such members", async (t) => {
    function use() {
      class Item extends HTMLElement {}
      customElements.define('x-a', Item);
      const options = { customElementRegistry: customElements, mode: 'open' };
      const root = document.body.attachShadow(options);
      const { content } = Object.assign(document.createElement('template'), { innerHTML: '<x-a></x-a>' });
      const made = [document.createElement('x-a', options), document.importNode(content, options).firstChild];
      return [
        [document, root, document.body, content.firstChild].map(
          (node) => node.customElementRegistry === customElements,
        ),
        made.map((element) => element instanceof Item),
      ];
    }
    const native = await evaluate('', use);
    if (!nativeAgrees(t, native[1], [true, true])) return;
    assert.deepEqual(await evaluate(CORE, use), native);
    assert.deepEqual(await evaluate(BARE + CORE, use), native);
  });

  it('has wrappers that cannot be constructed', async () => {
    const found = await evaluate(POLYFILL, () => {
      customElements.define(
        'x-a',
        class extends HTMLElement {
          static formAssociated = true;
        },
      );
      const prototypes = [Node, Element, HTMLElement, Document, Range, HTMLFormElement, Function].map(
        (one) => one.prototype,
      );
      return prototypes
        .flatMap((prototype) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
        .filter(
          ([name, { get, set, value }]) => name !== 'constructor' && [get, set, value].some((one) => one?.prototype),
        )
        .map(([name]) => name);
    });
    assert.deepEqual(found, []);
  });
});

inEngine('webkit', 'a set-up', (context) => {
  const evaluate = (head, script) => context.evaluate(`<!doctype html>${head}<body>`, script);
  adapterTests(evaluate, [AUTO, POLYFILL]);

  it('upgrades a native element beside a built-in, though a frame with our registry has its tag too', async () => {
    const result = await evaluate(AUTO, async () => {
      const { install } = await import('/dist/install.js');
      const frame = document.body.appendChild(document.createElement('iframe')).contentWindow;
      install(frame);
      frame.customElements.define('x-a', class extends frame.HTMLElement {});
      customElements.define('x-a', class extends HTMLElement {});
      customElements.define('x-b', class extends HTMLButtonElement {}, { extends: 'button' });
      document.body.insertAdjacentHTML('beforeend', '<x-a></x-a><button is=x-b></button>');
      return document.querySelector('x-a') instanceof customElements.get('x-a');
    });
    assert.equal(result, true);
  });

  it("tells a frame's own support, and has it share the engine", async () => {
    const result = await evaluate(AUTO, async () => {
      const { install, nativeSupport } = await import('/dist/install.js');
      const calls = [];
      class Button extends HTMLButtonElement {
        adoptedCallback() {
          calls.push('adopted');
        }
      }
      customElements.define('x-b', Button, { extends: 'button' });
      const frame = document.body.appendChild(document.createElement('iframe')).contentWindow;
      calls.push(nativeSupport(frame));
      install(frame, { auto: true });
      frame.document.body.append(new Button());
      return [...calls];
    });
    assert.deepEqual(result, ['autonomous', 'adopted']);
  });
});
