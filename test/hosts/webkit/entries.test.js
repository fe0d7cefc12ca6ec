// The full scripts on WebKit, beside its registry or in its place.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { EXPECTED, SCENARIOS } from '../../support/expected.js';
import { AUTO, POLYFILL } from '../../support/pages.js';
import { inEngine } from '../../support/suites.js';

const page = (scripts, scenario = '') => `<!doctype html>${scripts}<body><script>${scenario}</script>`;
const REMEMBER = '<script>var before = [window.customElements, HTMLElement, Node.prototype.appendChild]</script>';
const UNCHANGED = '[customElements, HTMLElement, Node.prototype.appendChild].map((item, i) => item === before[i])';

inEngine('webkit', 'the built scripts', (context) => {
  const { evaluate } = context;

  for (const [entry, scripts] of Object.entries({ default: POLYFILL, auto: AUTO })) {
    for (const [style, scenario] of Object.entries(SCENARIOS)) {
      it(`run classes in ${style} with the ${entry} script`, async () => {
        assert.deepEqual(await evaluate(page(scripts, scenario), 'runScenario()'), EXPECTED);
      });
    }
  }

  it('leave autonomous elements native under auto, and upgrade built-ins inside them', async () => {
    const script = `customElements.define('x-link', class extends HTMLAnchorElement { upgraded = true }, { extends: 'a' });
      customElements.define('x-host', class extends HTMLElement {
        internals = this.attachInternals();
        root = this.attachShadow({ mode: 'closed' });
        connectedCallback() { this.root.innerHTML = '<a is="x-link"></a>'; this.internals.states.add('on'); }
      });`;
    const html = `${page(REMEMBER + AUTO, script)}<style>x-host:defined:state(on) { order: 1 }</style><x-host id=host></x-host>`;
    const probe = `[${UNCHANGED}[0], getComputedStyle(host).order, host.getAttributeNames(), host.root.firstChild.upgraded]`;
    assert.deepEqual(await evaluate(html, probe), [true, '1', ['id'], true]);
  });

  it('observe and query nothing under auto until a built-in is defined, and then only where one can be', async () => {
    const spies = `<script>var calls = { observe: 0, querySelectorAll: 0 };
      for (const { prototype } of [MutationObserver, Element, Document, DocumentFragment]) {
        for (const name in calls) {
          const native = prototype[name];
          if (native) prototype[name] = function (...args) { calls[name]++; return native.apply(this, args); };
        }
      }
      var callsIn = (action) => { calls.observe = calls.querySelectorAll = 0; action(); return { ...calls }; };</script>`;
    const script = `var log = [];
      var defineHost = (name) => customElements.define(name, class extends HTMLElement {
        root = this.attachShadow({ mode: 'closed' });
        constructor() { super(); this.root.innerHTML = '<p></p>'; }
      });
      var idle = callsIn(() => { defineHost('x-early'); document.body.innerHTML = '<div><x-early></x-early></div>'; });
      customElements.define('x-link', class extends HTMLAnchorElement {
        connectedCallback() { log.push('in'); }
        disconnectedCallback() { log.push('out'); }
      }, { extends: 'a' });
      defineHost('x-late');
      var list = document.createElement('div');
      list.innerHTML = '<x-late></x-late>'.repeat(100);
      var active = callsIn(() => document.body.append(list));
      list.remove();
      list.lastChild.root.append(document.createElement('x-early'));
      list.lastChild.root.lastChild.root.append(document.createElement('a', { is: 'x-link' }));
      document.body.append(list);
      list.remove();`;
    assert.deepEqual(await evaluate(page(spies + AUTO, script), '[idle, active, log]'), [
      { observe: 0, querySelectorAll: 0 },
      { observe: 0, querySelectorAll: 1 },
      ['in', 'out'],
    ]);
  });

  it('keep nothing for a removal until a built-in is defined, and look at the parsed document once', async () => {
    const spies = `<script>var calls = { references: 0, queries: 0 };
      WeakRef = class extends WeakRef { constructor(target) { super(target); calls.references++; } };
      for (const { prototype } of [Element, Document, DocumentFragment]) {
        const native = prototype.querySelectorAll;
        prototype.querySelectorAll = function (selector) { calls.queries++; return native.call(this, selector); };
      }</script>`;
    function churn() {
      window.calls.references = 0;
      for (let i = 0; i < 50; i++) {
        document.body.innerHTML = '<p><b></b></p>'.repeat(10);
        document.body.firstChild.cloneNode(true);
        document.body.firstChild.remove();
      }
      return window.calls;
    }
    // The look asks for every element, and then for the templates and shadow hosts.
    assert.deepEqual(await evaluate(page(spies + AUTO), churn), { references: 0, queries: 2 });
  });

  it("give a child no callbacks for its parent's moves before its own upgrade", async () => {
    function moveEarly() {
      const log = [];
      let moves = 3;
      customElements.define('x-b', class extends HTMLButtonElement {}, { extends: 'button' });
      customElements.define(
        'x-parent',
        class extends HTMLElement {
          connectedCallback() {
            if (moves-- > 0) document.body.append(this);
          }
        },
      );
      customElements.define(
        'x-child',
        class extends HTMLElement {
          connectedCallback() {
            log.push('in');
          }
          disconnectedCallback() {
            log.push('out');
          }
        },
      );
      document.body.innerHTML = '<x-parent><x-child></x-child></x-parent><button is=x-b></button>';
      return log;
    }
    assert.deepEqual(await evaluate(page(AUTO), moveEarly), ['in']);
  });

  it('give forms, states and scoped registries under the default script', async () => {
    const script = `const registry = new CustomElementRegistry();
      registry.define('x-field', class extends HTMLElement {
        static formAssociated = true;
        connectedCallback() { const internals = this.attachInternals(); internals.setFormValue('1'); internals.states.add('on'); }
      });
      var field = document.createElement('x-field', { customElementRegistry: registry });
      field.setAttribute('name', 'a');`;
    const html = `${page(POLYFILL, script)}<style>:defined:state(on) { order: 1 }</style><form id=form></form>`;
    const probe = `[getComputedStyle(form.appendChild(field)).order, new FormData(form).get('a')]`;
    assert.deepEqual(await evaluate(html, probe), ['1', '1']);
  });
});
