// Nothing that has left the page is kept alive. Only Chromium lets a page force a collection.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { installExtension } from '../support/extensions.js';
import { attributeOf, BARE, openPage, POLYFILL, readProjectFile } from '../support/pages.js';
import { inEngine } from '../support/suites.js';

const EXTENSION = readProjectFile('dist/custom-elements.extension.core.min.js');

const PAGE = `<!doctype html>${BARE}${POLYFILL}<style>:defined:state(on), :invalid { order: 1 }</style><form id=form></form><script>
  console.warn = () => {}; // The console would keep a failed element.
  onerror = () => true;
  var scoped = new CustomElementRegistry(), references = [];
  class Item extends HTMLElement { static observedAttributes = ['title']; attributeChangedCallback() {} connectedCallback() {} }
  customElements.define('x-item', Item);
  customElements.define('x-bad', class extends HTMLElement { constructor() { throw 1; } });
  customElements.define('x-host', class extends HTMLElement {
    constructor() { super(); this.attachShadow({ mode: 'closed' }).innerHTML = '<style>a {}</style><x-item></x-item><x-never></x-never>'; }
  });
  customElements.define('x-field', class extends HTMLElement {
    static formAssociated = true;
    constructor() {
      super();
      const internals = Object.assign(this.attachInternals(), { role: 'switch' });
      internals.states.add('on');
      internals.setValidity({ badInput: true }, 'Bad');
    }
  });
</script>`;

async function collect(page) {
  const session = await page.createCDPSession();
  for (let i = 0; i < 4; i++) {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 20))));
    await session.send('HeapProfiler.collectGarbage');
  }
  const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
  return usedSize + embedderHeapUsedSize;
}

async function survivors(page) {
  await collect(page);
  return page.evaluate('[references.length, references.filter((reference) => reference.deref()).length]');
}

inEngine('chromium', 'garbage collection', (context) => {
  // In the shared tab, the pages before it would count as part of the heap.
  const openAlone = () => openPage(context.browser, context.server.publish(PAGE));

  for (const tag of ['x-item', 'x-bad', 'x-never', 'x-host', 'x-field']) {
    it(`takes a removed <${tag}>`, async () => {
      const page = await openAlone();
      await page.evaluate(`{
          form.innerHTML = '<${tag} title=a></${tag}>'.repeat(50);
          customElements.define('x-unrelated', class extends HTMLElement {});
          for (const element of form.children) references.push(new WeakRef(element));
          form.elements.length;
        }`);
      assert.deepEqual(await survivors(page), [50, 50]);
      await page.evaluate('form.replaceChildren()');
      assert.deepEqual(await survivors(page), [50, 0]);
    });
  }

  for (const [kind, script] of Object.entries({ with: POLYFILL, without: '' })) {
    it(`takes a closed frame ${kind} the script`, async () => {
      const page = await openAlone();
      const src = context.server.publish(`<!doctype html>${script}<x-own></x-own><script>
          customElements.define('x-own', class extends HTMLElement { static formAssociated = true })</script>`);
      await page.evaluate(`(async () => {
          for (let i = 0; i < 5; i++) {
            const frame = Object.assign(document.createElement('iframe'), { src: '${src}' });
            await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
            frame.contentDocument.body.append(new Item(), document.createElement('x-a', { customElementRegistry: scoped }));
            references.push(new WeakRef(frame.contentDocument));
            frame.remove();
          }
        })()`);
      assert.deepEqual(await survivors(page), [5, 0]);
    });
  }

  /** Gives a page whose content script runs `steps` at each event, with our script before it. */
  async function besideExtension(key, html, steps) {
    const script = `customElements.define('x-a', class extends HTMLElement {}); addEventListener('run', ${steps});
      document.documentElement.setAttribute('ready', '');`;
    await installExtension(context.browser, { [key]: { sources: [EXTENSION, script] } });
    const page = await openPage(context.browser, `${context.server.publish(html)}?${key}`);
    await page.evaluate(attributeOf('ready'));
    return page;
  }

  for (const tag of ['site-time', 'x-a']) {
    it(`leaves the heap flat while an extension reads a changing feed of <${tag}>`, async () => {
      const feed = `<${tag}></${tag}>`.repeat(200);
      const html = `<script>customElements.define('${tag}', class extends HTMLElement {})</script><main>${feed}`;
      const page = await besideExtension(tag, html, () => document.querySelector('main').innerHTML);
      const read = async (times) => {
        await page.evaluate((count) => {
          for (let i = 0; i < count; i++) {
            for (const item of document.querySelector('main').children) item.title = Math.random();
            dispatchEvent(new Event('run'));
          }
        }, times);
        return collect(page);
      };
      const warm = await read(50);
      // Keeping each start tag would take five times this.
      const growth = (await read(500)) - warm;
      assert.ok(growth < 1_000_000, `the heap grew by ${growth} bytes`);
    });
  }

  it("takes an extension's elements that were never connected, and the site's that it made", async () => {
    const page = await besideExtension('unseen', '<body>', () => {
      globalThis.customElementsAnywhere.reserveTags();
      globalThis.references ??= ['x-a', 'site-card'].map((tag) => new WeakRef(document.createElement(tag)));
      document.title = globalThis.references.map((reference) => !!reference.deref());
    });
    const look = () => page.evaluate(() => (dispatchEvent(new Event('run')), document.title));
    assert.equal(await look(), 'true,true');
    await collect(page);
    assert.equal(await look(), 'false,false');
  });

  it('leaves the heap flat over a million cycles of creation and removal', async () => {
    const page = await openAlone();
    const cycle = async (times) => {
      for (let done = 0; done < times; done += 10_000) {
        await page.evaluate(
          `for (let i = 0; i < 10000; i++) form.appendChild(document.createElement('x-item')).remove()`,
        );
      }
      return collect(page);
    };
    const warm = await cycle(100_000);
    // Keeping even four bytes a cycle would be more than this.
    const growth = (await cycle(1_000_000)) - warm;
    assert.ok(growth < 4_000_000, `the heap grew by ${growth} bytes`);
  });
});
