// However wrapped and unwrapped calls mix, an element's callbacks alternate and end in its true state.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { BARE, inEachBrowser, POLYFILL, readProjectFile } from '../support/pages.js';
import { RUNS, SEED } from './settings.js';

const OPERATIONS =
  'append append append prepend replaceChildren replaceWith remove setAttribute removeAttribute insertAdjacentHTML cloneNode microtask';
const index = fc.noBias(fc.nat(63));
const step = fc.tuple(fc.noBias(fc.constantFrom(...OPERATIONS.split(' '))), index, index, fc.boolean());
const programs = fc.array(step, { maxLength: 40, size: 'max' });

const PAGE = `<!doctype html>${BARE}${POLYFILL}<body><iframe></iframe><script>
  var faults = [];
  customElements.define('x-item', class extends HTMLElement {
    static observedAttributes = ['a'];
    told = { connected: false, a: null, document: this.ownerDocument };
    tell(key, from, to) {
      if (this.told[key] !== from) faults.push(key + ' was not ' + from);
      this.told[key] = to;
    }
    connectedCallback() { this.tell('connected', false, true); }
    disconnectedCallback() { this.tell('connected', true, false); }
    attributeChangedCallback(name, from, to) { this.tell(name, from, to); }
    adoptedCallback(from, to) { this.tell('document', from, to); }
  });</script>`;

async function runProgram(steps) {
  const pristine = frames[0].Element.prototype;
  const add = (parent, name) => parent.appendChild(document.createElement(name));
  const stages = [add(document.body, 'div'), add(frames[0].document.body, 'div')];
  const items = [0, 1, 2, 3].map((i) => add(i % 2 ? stages[0] : new DocumentFragment(), 'x-item'));
  const inShadows = items.slice(0, 2).map((host) => add(host.attachShadow({ mode: 'closed' }), 'div'));
  const faults = (window.faults = []);

  for (const [operation, a, b, isWrapped] of steps) {
    const parents = [...stages, ...inShadows, ...items];
    const [parent, item] = [parents[a % parents.length], items[b % items.length]];
    const call = (target, ...args) => (isWrapped ? Element.prototype : pristine)[operation].apply(target, args);
    try {
      if (operation === 'microtask') await null;
      else if (operation === 'cloneNode') items.push(item.cloneNode());
      else if (operation === 'insertAdjacentHTML')
        items.push((call(parent, 'beforeend', '<x-item a=p></x-item>'), parent.lastChild));
      else if (operation.endsWith('Attribute')) call(item, 'a', String(a % 3));
      else if (operation === 'remove' || operation === 'replaceWith') call(item, items[a % items.length]);
      else call(parent, item);
    } catch (error) {
      if (error.name !== 'HierarchyRequestError') throw error;
    }
  }
  await null;
  items.forEach((item, i) => {
    const { told } = item;
    if (told && told.connected !== item.isConnected) faults.push(`${i} is wrong about being connected`);
    if (told && told.a !== item.getAttribute('a')) faults.push(`${i} is wrong about its attribute`);
    if (told && item.isConnected && told.document !== item.ownerDocument)
      faults.push(`${i} is wrong about its document`);
    if (!told && item.getRootNode({ composed: true }) === document) faults.push(`${i} was not upgraded`);
  });
  for (const stage of stages) stage.remove();
  return faults;
}

inEachBrowser('random unwrapped mutations', (context) => {
  it('leave every element knowing its true state after a microtask', async () => {
    const page = await context.open(PAGE);
    const property = fc.asyncProperty(programs, async (steps) =>
      assert.deepEqual(await page.evaluate(runProgram, steps), []),
    );
    await fc.assert(property, { seed: SEED, numRuns: RUNS / 2, includeErrorInReport: true });
  });

  for (const [fault, steps] of Object.entries(JSON.parse(readProjectFile('test/fuzz/unwrapped-regressions.json')))) {
    it(`that once failed do too: ${fault}`, async () => {
      const page = await context.open(PAGE);
      // Repeating it fills the first observers, so that the shadow roots get later ones.
      for (let i = 0; i < 100; i++) assert.deepEqual(await page.evaluate(runProgram, steps), []);
    });
  }
});
