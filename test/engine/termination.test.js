// The browser can terminate a script in the middle of our work. Only Chromium's driver can bring that about.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { BARE, POLYFILL } from '../support/pages.js';
import { inEngine } from '../support/suites.js';

const HANGING = `<!doctype html>${BARE}${POLYFILL}<body><iframe></iframe><script>
  var log = [], hangs = true;
  var unwrapped = (html) => frames[0].Element.prototype.insertAdjacentHTML.call(document.body, 'beforeend', html);
  var hang = () => { if (hangs) { hangs = false; console.log('hanging'); for (;;); } };
  class Slow extends HTMLElement {
    constructor() { super(); hang(); }
    connectedCallback() { log.push(this.id); }
  }
  customElements.define('x-slow', Slow);
</script>`;

const TWO = `'<x-slow id=stuck></x-slow><x-slow id=next></x-slow>'`;

const TERMINATIONS = {
  createElement: [`document.createElement('x-slow')`, []],
  'an upgrade': [`document.body.insertAdjacentHTML('beforeend', ${TWO})`, ['next']],
  'the backup queue': [`unwrapped(${TWO})`, ['next']],
  'a microtask': [`queueMicrotask(() => document.createElement('x-slow'))`, []],
  define: [`customElements.define('x-b', class extends HTMLElement { static get disabledFeatures() { hang(); } })`, []],
};

inEngine('chromium', 'through DevTools', (context) => {
  for (const [place, [script, survivors]] of Object.entries(TERMINATIONS)) {
    it(`reactions recover from a script terminated in ${place}`, async () => {
      const page = await context.open(HANGING);
      const session = await page.createCDPSession();
      const hanging = new Promise((resolve) => page.once('console', resolve));
      await page.evaluate(`void setTimeout(() => { ${script} })`);
      await hanging;
      await session.send('Runtime.terminateExecution');
      await sleep(100);
      const log = await page.evaluate(`(async () => {
          document.body.append(...document.querySelectorAll('#stuck'), Object.assign(new Slow(), { id: 'new' }));
          customElements.define('x-b', class extends Slow {});
          unwrapped('<x-b id=backup></x-b>');
          log.push('returned');
          await null;
          return log;
        })()`);
      assert.deepEqual(log, [...survivors, 'new', 'returned', 'backup']);
    });
  }
});
