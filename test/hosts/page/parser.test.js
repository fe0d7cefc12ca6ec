import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { BARE, POLYFILL } from '../../support/pages.js';
import { inEachBrowser } from '../../support/suites.js';

const HEAD = `<!doctype html>${BARE}${POLYFILL}<script>
  var log = [];
  customElements.define('x-item', class extends HTMLElement {
    connectedCallback() { log.push(this.id); }
  });
  customElements.define('x-bad', class extends HTMLElement {
    constructor() { missingFunction(); }
  });
  addEventListener('error', ({ error }) => log.push(error.name));
</script><body>`;

const streamed = (chunks) => async (url, request, response) => {
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
  for (const chunk of chunks) {
    response.write(chunk);
    await sleep(200);
  }
  response.end();
  return true;
};

inEachBrowser('the parser', (context) => {
  it('has its elements upgraded before the next inline script', async () => {
    const page = await context.open(`${HEAD}<x-item id=a><x-item id=b></x-item></x-item>
      <div><template shadowrootmode=open><x-item id=c></x-item></template></div>
      <template><x-item id=inert></x-item></template><script>log.push('script')</script>`);
    assert.deepEqual(await page.evaluate('log'), ['a', 'b', 'c', 'script']);
  });

  it('is followed while it streams, into shadow roots that come after their hosts', async () => {
    const page = await context.open(
      streamed([
        `${HEAD}<x-item id=a><div>`,
        '<template shadowrootmode=open><x-item id=b></x-item>',
        '<x-item id=c></x-item></template></div></x-item><script>log.push("script")</script><p>',
        '<template shadowrootmode=open><x-item id=d></x-item></template>',
      ]),
    );
    assert.deepEqual(await page.evaluate('log'), ['a', 'b', 'c', 'script', 'd']);
  });

  it("shows a constructor's error once in the console, with its stack, and goes on", async () => {
    const page = await context.open(`${HEAD}<x-bad></x-bad><x-item id=a></x-item>`);
    assert.deepEqual(await page.evaluate('log'), ['ReferenceError', 'a']);
    assert.equal(page.errors.length, 1);
    assert.match(page.errors[0].message, /missingFunction/);
    assert.equal(page.messages.filter(({ type, text }) => type === 'warn' && text.includes('<x-bad>')).length, 1);
  });

  it('leaves no marker where no stylesheet needs one', async () => {
    const page = await context.open(`${HEAD}<style>x-item:hover { color: red }</style><x-item></x-item>`);
    assert.deepEqual(await page.$eval('x-item', (element) => element.getAttributeNames()), []);
  });

  it('has its :not(:defined) rules lifted, in linked sheets too', async () => {
    const sheet = context.server.publish('x-item:not(:defined) { display: none }', 'css');
    const page = await context.open(`${HEAD}<link rel=stylesheet href="${sheet}"><x-item></x-item>`);
    assert.equal(await page.$eval('x-item', (element) => getComputedStyle(element).display), 'inline');
  });
});
