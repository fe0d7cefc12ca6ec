// The default script and `auto`, which must install in full on each of these.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ADD_ONS, bundle, importsOf, inline } from '../support/bundles.js';
import { EXPECTED, EXPECTED_OF_LEAN, SCENARIOS } from '../support/expected.js';
import { CORE } from '../support/pages.js';
import { ENTRIES, inEachEngine, page } from './engines.js';

inEachEngine('the built scripts', ({ name, evaluate }) => {
  for (const [entry, script] of Object.entries(ENTRIES)) {
    for (const [style, scenario] of Object.entries(SCENARIOS)) {
      it(`run classes in ${style} with ${entry}`, async () => {
        const html = page(`<script>var before = window.customElements</script>${script}`, '', scenario);
        const report = await evaluate(html, 'runScenario().then((report) => [report, customElements === before])');
        assert.deepEqual(report, [EXPECTED, false]);
      });
    }

    it(`upgrade what the parser makes, and report errors, with ${entry}`, async () => {
      const definitions = `<script>var seen = [];
        onerror = function (message) { seen.push(/ReferenceError/.test(message)) };
        customElements.define('x-good', class extends HTMLElement { connectedCallback() { seen.push('connected') } });
        customElements.define('x-bad', class extends HTMLElement { constructor() { missing() } });</script>`;
      const html = page(script + definitions, '<x-bad></x-bad><x-good></x-good>', `seen.push('script')`);
      assert.deepEqual(await evaluate(html, 'seen'), [true, 'connected', 'script']);
    });
  }

  for (const [style, scenario] of Object.entries(SCENARIOS)) {
    it(`run classes in ${style} with core`, async () => {
      assert.deepEqual(await evaluate(page(CORE, '', scenario), 'runScenario(true)'), EXPECTED_OF_LEAN);
    });
  }

  for (const [entry, script] of Object.entries({ ...ENTRIES, core: CORE })) {
    it(`keep a built-in that script made through its own markup, with ${entry}`, async () => {
      const source = `class Button extends HTMLButtonElement {}
        customElements.define('x-b', Button, { extends: 'button' });
        box.appendChild(document.createElement('button', { is: 'x-b' }));
        box.appendChild(new Button());
        box.innerHTML += '<hr>';
        var result = [box.innerHTML, box.firstChild instanceof Button, box.children[1] instanceof Button];`;
      const markup = '<button is="x-b"></button><button is="x-b"></button><hr>';
      assert.deepEqual(await evaluate(page(script, '<div id=box></div>', source), 'result'), [markup, true, true]);
    });
  }

  it('run classes with core and its add-ons', async () => {
    const script = inline(await bundle(importsOf('core', ...ADD_ONS)));
    assert.deepEqual(await evaluate(page(script, '', SCENARIOS.ES2015), 'runScenario()'), EXPECTED);
  });

  it('let a form go that a control names', async () => {
    const definition = `<script>var seen = [];
      customElements.define('x-c', class extends HTMLElement {
        static get formAssociated() { return true; }
        formAssociatedCallback(form) { seen.push(form && form.id) }
      });</script>`;
    const html = page(Object.values(ENTRIES)[0] + definition, '<form id=f></form><x-c form=f></x-c>');
    assert.deepEqual(await evaluate(html, '(document.body.removeChild(f), seen)'), ['f', null]);
  });

  it('run in the engine that they are said to', async () => {
    const agent = name === 'QtWebKit' ? /wkhtmltopdf/ : new RegExp(`Chrome/${name.split(' ')[1]}\\.`);
    assert.match(await evaluate('', 'navigator.userAgent'), agent);
  });
});
