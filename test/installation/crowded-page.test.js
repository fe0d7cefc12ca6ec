// The script among other scripts, policies and kinds of document.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { EXPECTED, SCENARIOS } from '../support/expected.js';
import { BARE, POLYFILL } from '../support/pages.js';
import { inEachBrowser } from '../support/suites.js';

const ZONE = '<script src="/node_modules/zone.js/bundles/zone.umd.js"></script>';
const SCENARIO = '<script src="/test/support/scenario.js"></script>';
const OTHER_WRAPPERS = `<script>var wrapped = 0;
  for (const [{ prototype }, name] of [[Node, 'appendChild'], [Element, 'setAttribute'], [Document, 'createElement']]) {
    const inner = prototype[name];
    prototype[name] = function (...args) { wrapped++; return inner.apply(this, args); };
  }</script>`;

/** Ordinary DOM code, with what it returns or throws and how often each argument is converted. */
function ordinaryCode() {
  let conversions = 0;
  const text = (value) => ({ toString: () => (conversions++, value) });
  const p = document.body.appendChild(document.createElement('p'));
  return [
    () => document.createElement(text('b'), { is: text('a-b') }).outerHTML,
    () => document.createElement('b', 'ignored').outerHTML,
    () => document.createElement('not valid'),
    () => document.createElement(),
    () => document.createElementNS(text('urn:x'), text('a:b')).tagName,
    () => p.setAttribute(text('title'), text('1')),
    () => p.setAttribute('title'),
    () => p.insertAdjacentHTML(text('afterBegin'), text('<i></i>')),
    () => p.insertAdjacentHTML('nowhere', ''),
    () => p.append(text('a'), 1, null),
    () => (p.lastChild.textContent = text('b')) && p.outerHTML,
    () => p.appendChild(null),
    () => p.appendChild(document.body),
    () => p.insertBefore(new Text()),
    () => p.removeChild(document.head),
    () => p.moveBefore(p.firstChild),
    () => p.matches(text(':defined')),
    () => p.querySelector(':defined('),
    () => p.querySelector(),
    () => p.attachShadow({}),
    () => p.attachShadow({ mode: text('open') }).mode,
    () => p.attachInternals(),
    () => p.classList.add('a b'),
    () => document.importNode(document),
    () => document.cloneNode(true).body.lastChild.outerHTML,
    () => new Range().cloneContents().childNodes.length,
    ...['appendChild', 'cloneNode', 'remove', 'setAttribute', 'matches'].map((name) => () => p[name].call({}, p, '')),
    () => Range.prototype.deleteContents.call(p),
  ].map((action) => {
    conversions = 0;
    try {
      return `${action} gives ${action()} after ${conversions}`;
    } catch (error) {
      return `${action} throws ${error.name}: ${error.message}`;
    }
  });
}

inEachBrowser('a crowded page', (context) => {
  const { evaluate } = context;

  for (const [situation, scripts] of Object.entries({
    'zone.js loaded before': ZONE + POLYFILL,
    'zone.js loaded after': POLYFILL + ZONE,
    'wrappers added before': OTHER_WRAPPERS + POLYFILL,
    'wrappers added after': POLYFILL + OTHER_WRAPPERS,
  })) {
    it(`works with ${situation}`, async () => {
      const page = await context.open(`<!doctype html>${scripts}${SCENARIO}<body>`);
      assert.deepEqual(await page.evaluate(async () => await window.runScenario()), EXPECTED);
      assert.ok(await page.evaluate('!!window.Zone || wrapped > 0'));
    });
  }

  it('works in quirks mode', async () => {
    assert.deepEqual(await evaluate(`${BARE}${POLYFILL}${SCENARIO}<body>`, 'runScenario()'), EXPECTED);
  });

  it('works in XHTML', async () => {
    const html = `<html xmlns="http://www.w3.org/1999/xhtml"><head>${BARE}${POLYFILL}${SCENARIO}</head><body/></html>`;
    assert.deepEqual(await (await context.open(html, 'xhtml')).evaluate('runScenario()'), EXPECTED);
  });

  it('works under a strict CSP with Trusted Types', async () => {
    const source = SCENARIOS.ES2015.replace(/innerHTML = (.*);/g, 'innerHTML = policy.createHTML($1);');
    const script = `const policy = trustedTypes.createPolicy('test', { createHTML: (html) => html });
      var violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
      ${source}; var report = runScenario();`;
    const page = await context.open({
      headers: {
        'content-security-policy':
          "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types test",
      },
      body: `<!doctype html><link rel=icon href="data:,">${BARE}${POLYFILL}<body><script src="${context.server.publish(script, 'js')}"></script>`,
    });
    assert.deepEqual(await page.evaluate(() => window.report), EXPECTED);
    assert.deepEqual(await page.evaluate(() => window.violations.filter((name) => name !== 'img-src')), []);
  });

  it('installs once when loaded as a script twice and as a module', async () => {
    const define = `<script>var count = 0, first = customElements;
      customElements.define('x-a', class extends HTMLElement { connectedCallback() { count++ } })</script>`;
    const html = `${POLYFILL}${define}${POLYFILL}<script type=module src="/dist/index.js"></script><body>`;
    const probe = `document.body.append(document.createElement('x-a')), [count, first === customElements]`;
    assert.deepEqual(await evaluate(html, probe), [1, true]);
  });

  it('keeps what the native registry was given before it loaded', async () => {
    const html = `<script>var log = [];
      class Early extends HTMLElement { internals = this.attachInternals(); connectedCallback() { log.push(this.localName) } }
      class Waiting extends Early {}
      customElements.define('x-early', Early);</script>${POLYFILL}<body><x-early></x-early><x-waiting></x-waiting>`;
    const probe = `(async () => {
      const promise = customElements.whenDefined('x-waiting');
      customElements.define('x-waiting', Waiting);
      let error;
      try { customElements.define('x-early', class extends HTMLElement {}) } catch ({ name }) { error = name }
      return [log, error, customElements.get('x-early') === Early, customElements.getName(Early), await promise === Waiting,
        await customElements.whenDefined('x-early') === Early, new Early().internals instanceof ElementInternals];
    })()`;
    assert.deepEqual(await evaluate(html, probe), [
      ['x-early', 'x-waiting'],
      'NotSupportedError',
      true,
      'x-early',
      true,
      true,
      true,
    ]);
  });

  it('shows ordinary DOM code no difference', async () => {
    const active = `<script>customElements.define('x-a', class extends HTMLElement { static formAssociated = true })</script>`;
    const native = await evaluate(`<!doctype html>${active}<body>`, ordinaryCode);
    assert.deepEqual(await evaluate(`<!doctype html>${POLYFILL}${active}<body>`, ordinaryCode), native);
  });

  it('installs in a frame alone, and follows it from about:blank to its page', async () => {
    const inner = context.server.publish('<!doctype html><x-a></x-a>');
    const result = await evaluate(
      '<body>',
      async (src) => {
        const { install, isInstalled } = await import('/dist/install.js');
        const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { src }));
        const win = frame.contentWindow;
        install(win);
        class Inner extends win.HTMLElement {}
        win.customElements.define('x-a', Inner);
        await new Promise((resolve) => (frame.onload = resolve));
        return [isInstalled(), isInstalled(win), win.document.body.firstChild instanceof Inner];
      },
      inner,
    );
    assert.deepEqual(result, [false, true, true]);
  });

  it('refuses to install in a cross-origin frame', async () => {
    const probe = `import('/dist/install.js').then(({ install }) => install(frames[0])).catch((error) => error.name)`;
    assert.equal(await evaluate('<iframe sandbox srcdoc=""></iframe>', probe), 'SecurityError');
  });
});
