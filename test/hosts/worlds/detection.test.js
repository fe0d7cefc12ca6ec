// In WebKit a content script has the page's registry, so the two must be told apart in another way.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { WORLDS } from '../../support/browsers.js';
import { bundle, bundleOf, inline } from '../../support/bundles.js';
import { installExtension } from '../../support/extensions.js';
import { attributeOf, readProjectFile } from '../../support/pages.js';
import { inEngine } from '../../support/suites.js';
import { asUserscripts } from '../../support/userscripts.js';

const scriptOf = (name) => readProjectFile(`dist/custom-elements.${name}.min.js`);
const installing = (options) =>
  bundle(`import { install } from 'custom-elements-anywhere/install'; install(window, ${JSON.stringify(options)});`);

/** Only the browser's registry makes an element `:defined` to the browser. */
const DEFINE = `{
  class Item extends HTMLElement {}
  customElements.define('x-a', Item);
  const element = document.body.appendChild(document.createElement('x-a'));
  document.documentElement.setAttribute('upgraded', element instanceof Item);
}`;

const WATCH = inline(`var { matches } = Element.prototype, violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));`);

const READ = `${attributeOf('upgraded')}.then((upgraded) => new Promise((resolve) => setTimeout(resolve, 50, upgraded)))
  .then((upgraded) => [upgraded, matches.call(document.querySelector('x-a'), ':defined'), violations])`;

const [NATIVE, OURS] = [true, false].map((isDefined) => ['true', isDefined, []]);

const apiAt = (base) =>
  inline(`var browser = { runtime: { id: 'a', getURL: (path) => ${base} + '/' + path } }, chrome = browser;`);

/** As zone.js does, it keeps handlers to itself. */
const replacingHandlers = (owner) => `Object.defineProperty(${owner}.prototype, 'onclick', {
  get() { return this.handler; },
  set(handler) { this.handler = handler; },
});`;

const PAGES = {
  "an extension's popup": { head: apiAt('location.origin') },
  'a page that imitates the extension API': { head: apiAt("'safari-web-extension://a'") },
  'a page that can message an extension': { head: inline('var browser = { runtime: { sendMessage() {} } };') },
  'a page with elements of such names': { head: '<form id=browser><input name=runtime></form><a id=chrome></a>' },
  'a page that replaces event handlers': {
    head: inline(['HTMLElement', 'MathMLElement'].map(replacingHandlers).join('')),
  },
  'a page with a strict policy, which hears of no violation': {
    headers: { 'content-security-policy': "script-src-attr 'none'; require-trusted-types-for 'script'" },
  },
};

const WITH_BUILT_INS = await bundleOf('extension/core', 'builtins');
const WITHOUT_API = 'delete globalThis.browser; delete globalThis.chrome;';
const UNTELLABLE = replacingHandlers('MathMLElement');

const CONTENT_SCRIPTS = {
  'under extension/core': [[scriptOf('extension.core'), DEFINE], OURS],
  'under extension': [[scriptOf('extension'), DEFINE], OURS],
  'with builtins after it': [[WITH_BUILT_INS, DEFINE], OURS],
  'under auto': [[scriptOf('auto'), DEFINE], OURS],
  'without the extension API': [[WITHOUT_API, scriptOf('extension.core'), DEFINE], OURS],
  'in a userscript': [[WITHOUT_API, asUserscripts(scriptOf('extension.core') + DEFINE)], OURS],
  "after a library has replaced HTML elements' handlers": [
    [replacingHandlers('HTMLElement'), scriptOf('extension.core'), DEFINE],
    OURS,
  ],
  'where nothing tells, by the option': [
    [UNTELLABLE, await installing({ extension: true, contentScript: true }), DEFINE],
    OURS,
  ],
  'by the option alone': [[UNTELLABLE, await installing({ auto: true, contentScript: true }), DEFINE], OURS],
  'but not where nothing tells': [[UNTELLABLE, await installing({ extension: true }), DEFINE], NATIVE],
  "and not under builtins, which keeps the page's": [[scriptOf('builtins'), DEFINE], NATIVE],
};

inEngine(WORLDS, 'the world', (context) => {
  const publish = ({ head = '', headers }, body = '') =>
    context.server.publish({ body: `<!doctype html>${WATCH}${head}<body>${body}`, headers });

  for (const [name, page] of Object.entries(PAGES)) {
    it(`keeps its native registry in ${name}`, async () => {
      for (const entry of ['extension.core', 'extension', 'auto']) {
        const url = publish(page, inline(scriptOf(entry)) + inline(DEFINE));
        assert.deepEqual(await context.evaluateAt(url, READ), NATIVE, entry);
      }
    });
  }

  it('has built-ins in a popup, with builtins after extension/core', async () => {
    const upgrades = `(customElements.define('x-b', class extends HTMLButtonElement {}, { extends: 'button' }),
      document.createElement('button', { is: 'x-b' }) instanceof customElements.get('x-b'))`;
    assert.equal(
      await context.evaluateAt(publish(PAGES["an extension's popup"], inline(WITH_BUILT_INS)), upgrades),
      true,
    );
  });

  describe('of a content script gets a registry of ours', () => {
    const scripts = Object.entries(CONTENT_SCRIPTS);
    before(() =>
      installExtension(
        context.browser,
        Object.fromEntries(scripts.map(([, [sources]], i) => [`world${i}`, { sources }])),
      ),
    );
    scripts.forEach(([name, [, expected]], i) =>
      it(name, async () => assert.deepEqual(await context.evaluateAt(`${publish({})}?world${i}`, READ), expected)),
    );
  });

  it('keeps its registry when the page is written anew, and its scripts run again', async () => {
    const guarded = `if (!customElements.get('x-a')) customElements.define('x-a', class extends HTMLElement {
      connectedCallback() { document.documentElement.setAttribute(document.title, ''); }
    });
    document.body.append(document.createElement('x-a'));`;
    await installExtension(context.browser, { again: { sources: [scriptOf('extension.core'), guarded] } });
    const page = await context.visit(`${publish({ head: '<title>first</title>' })}?again`);
    await page.evaluate(attributeOf('first'));
    await page.evaluate(() => (document.write('<title>second</title><body>'), document.close()));
    await page.evaluate(attributeOf('second'));
    assert.deepEqual([await page.evaluate(`!!customElements.get('x-a')`), page.errors], [false, []]);
  });
});
