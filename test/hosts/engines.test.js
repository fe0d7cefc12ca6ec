// The built scripts on each engine. WebKit is skipped where it is not installed, except in CI.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { needs } from '../support/browsers.js';
import { AUTO, BARE, inEachBrowser, POLYFILL, servePages } from '../support/pages.js';
import { EXPECTED, SCENARIOS } from './expected.js';
import { startWebKit } from '../support/webkit.js';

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
  const evaluate = async (html, expression) => (await context.open(html)).evaluate(expression);

  it('are held to what the browser does natively', async () => {
    assert.deepEqual(await evaluate(page('', SCENARIOS.ES2015), 'runScenario()'), EXPECTED);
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

describe('the built scripts in WebKit', needs('WebKitWebDriver'), () => {
  let server, webkit;
  before(async () => {
    server = await servePages();
    webkit = await startWebKit();
  });
  after(async () => {
    await webkit?.close();
    server.close();
  });
  const evaluate = (html, expression) => webkit.evaluate(server.publish(html), expression);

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
