// ShadyDOM beside the polyfill, in both orders.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ENTRIES, inEachEngine, page } from './engines.js';

const SHADY = `<script>ShadyDOM = { force: true }</script>
  <script src="/test/old-engines/node_modules/@webcomponents/shadydom/shadydom.min.js"></script>`;

const TOOLS = `<script>
  var log = [];
  onerror = (message) => log.push(message);
  var logging = (Base) => class extends Base {
    static get observedAttributes() { return ['title']; }
    connectedCallback() { log.push(this.id + ' in'); }
    disconnectedCallback() { log.push(this.id + ' out'); }
    attributeChangedCallback(name, from, to) { log.push(this.id + ' ' + to); }
  };
  customElements.define('x-item', logging(HTMLElement));
  customElements.define('x-host', class extends logging(HTMLElement) {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = '<p><slot></slot></p><x-item id=inner></x-item>';
    }
  });
  var item = (id) => Object.assign(document.createElement('x-item'), { id: id });
  /** Runs the steps, and gives what was logged during each, and then while ShadyDOM rendered. */
  var run = (steps) => steps.reduce((promise, step) => promise.then((logs) => {
    step();
    const atOnce = log.splice(0).join();
    return new Promise((resolve) => setTimeout(() => resolve(logs.concat([[atOnce, log.splice(0).join()]])), 20));
  }), Promise.resolve([]));</script>`;

const LIFE = `run([
  () => { stage.innerHTML = '<x-host id=host><x-item id=light></x-item></x-host>'; window.host = stage.firstChild; },
  () => { host.shadowRoot.querySelector('#inner').title = 'changed'; },
  () => host.shadowRoot.append(item('added')),
  () => host.appendChild(item('slotted')),
  () => host.removeChild(host.lastChild),
  () => log.push(ShadyDOM.isShadyRoot(host.shadowRoot), host.shadowRoot.querySelectorAll('x-item:defined').length),
  () => stage.removeChild(host),
  () => stage.appendChild(host),
])`;

/** What a browser with real shadow DOM logs. */
const EXPECTED = [
  'inner in,host in,light in',
  'inner changed',
  'added in',
  'slotted in',
  'slotted out',
  'true,2',
  'host out,inner out,added out,light out',
  'host in,inner in,added in,light in',
];

const sorted = (entries) => entries.split(',').filter(Boolean).sort().join();

inEachEngine('ShadyDOM', ({ evaluate }) => {
  for (const [entry, script] of Object.entries(ENTRIES)) {
    const first = (scripts) => page(scripts + TOOLS, '<div id=stage></div>');

    it(`loaded before ${entry} leaves the callbacks as they are natively`, async () => {
      assert.deepEqual(
        await evaluate(first(SHADY + script), LIFE),
        EXPECTED.map((entries) => [entries, '']),
      );
    });

    it(`loaded before ${entry} keeps unslotted children and built-ins working`, async () => {
      const steps = `run([
        () => { customElements.define('x-link', logging(HTMLAnchorElement), { extends: 'a' }); stage.innerHTML = '<div><x-item id=a></x-item></div>'; },
        () => { stage.firstChild.attachShadow({ mode: 'closed' }).innerHTML = '<a is=x-link id=b></a>'; },
        () => stage.firstChild.append(item('c'), stage.firstChild.firstChild.cloneNode()),
        () => { stage.textContent = ''; },
      ])`;
      const expected = ['a in', 'b in', 'c in,a in', 'b out,a out,c out,a out'].map((entries) => [entries, '']);
      assert.deepEqual(await evaluate(first(SHADY + script), steps), expected);
    });

    it(`loaded before ${entry} loses no element that moves and then leaves before it renders`, async () => {
      const steps = `run([
        () => { (window.root = stage.attachShadow({ mode: 'open' })).innerHTML = '<i></i><nav><p><u></u></p></nav><b></b>'; },
        () => { root.querySelector('nav').attachShadow({ mode: 'open' }); },
        () => {
          root.removeChild(root.firstChild);
          root.lastChild.appendChild(item('a'));
          const unslotted = root.querySelector('p');
          unslotted.replaceChild(root.lastChild, unslotted.firstChild);
          unslotted.parentNode.removeChild(unslotted);
        },
      ])`;
      const expected = ['', '', 'a in,a out,a in,a out'].map((entries) => [entries, '']);
      assert.deepEqual(await evaluate(first(SHADY + script), steps), expected);
    });

    it(`loaded after ${entry} gives each callback once, some of them when it renders`, async () => {
      const logs = await evaluate(first(script + SHADY), LIFE);
      assert.deepEqual(
        logs.map((pair) => sorted(pair.join())),
        EXPECTED.map(sorted),
      );
    });
  }
});
