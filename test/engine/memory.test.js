// Nothing that has left the page is kept alive. Only Chromium lets a page force a collection.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BARE, openPage, POLYFILL } from '../support/pages.js';
import { inEngine } from '../support/suites.js';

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
