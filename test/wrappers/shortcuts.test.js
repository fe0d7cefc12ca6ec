// What a wrapper tells from a call's arguments must be what the browser goes on to do.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { describeCases } from '../support/cases.js';
import { AUTO, BUILT_INS, POLYFILL, readProjectFile } from '../support/pages.js';
import { inEngine } from '../support/suites.js';

const SAVE = 'var saved = { append: Element.prototype.append, remove: Element.prototype.remove };';
const withSaved = { head: `<script>${SAVE}</script>`, early: SAVE };
/* global saved */

const CASES = {
  'a saved method brings and takes an element after a long run of plain calls': {
    ...withSaved,
    html: '<main></main>',
    expected: ['new', 'in', 'out'],
    async run({ $, defineLogged, wait }) {
      const log = defineLogged('x-b', { base: HTMLButtonElement, extends: 'button' });
      const list = $('main').attachShadow({ mode: 'open' }).appendChild(document.createElement('p'));
      const element = document.createElement('button', { is: 'x-b' });
      for (let i = 0; i < 300; i++) list.append(document.createElement('b'));
      saved.append.call(list, element);
      saved.remove.call(element);
      await wait();
      return log;
    },
  },

  'a default policy turns plain text into our elements': {
    hosts: ['native', 'page'],
    html: '<main><p></p><p></p><p></p></main>',
    headers: { 'content-security-policy': "require-trusted-types-for 'script'" },
    expected: Array(3).fill(['new', 'in', 'inner']),
    run({ $, defineLogged }) {
      trustedTypes.createPolicy('default', { createHTML: () => '<button is=x-b><x-a></x-a></button>' });
      const log = defineLogged('x-b', { base: HTMLButtonElement, extends: 'button' });
      customElements.define(
        'x-a',
        class extends HTMLElement {
          connectedCallback() {
            log.push('inner');
          }
        },
      );
      const [first, second, third] = $('main').children;
      const calls = [
        () => (first.innerHTML = 'text'),
        () => (second.outerHTML = 'text'),
        () => third.insertAdjacentHTML('beforeend', 'text'),
      ];
      return calls.map((call) => (call(), log.splice(0).filter((entry) => entry !== 'out')));
    },
  },

  'a call throws after it has taken a plain node out, which then gains an element': {
    expected: ['new', 'in'],
    async run({ attempt, defineLogged, wait }) {
      const log = defineLogged('x-b', { base: HTMLButtonElement, extends: 'button' });
      const box = document.body.appendChild(document.createElement('div'));
      document.implementation.createHTMLDocument().body.append(box);
      attempt(() => box.prepend(box, 'text'));
      box.innerHTML = '<button is=x-b></button>';
      document.body.append(box);
      await wait();
      return log;
    },
  },

  "a call that throws does not take a saved method's record for its own": {
    ...withSaved,
    html: '<main></main>',
    expected: ['new', 'in'],
    async run({ $, attempt, defineLogged, wait }) {
      const log = defineLogged('x-b', { base: HTMLButtonElement, extends: 'button' });
      const list = $('main').attachShadow({ mode: 'open' }).appendChild(document.createElement('p'));
      saved.append.call(list, document.createElement('button', { is: 'x-b' }));
      attempt(() => list.insertBefore(document.createElement('b'), document.body));
      await wait();
      return log;
    },
  },

  'a copy has its elements upgraded however its depth is given': {
    html: '<template><p><button is=x-b></button></p></template>',
    expected: [],
    run({ $, defineLogged }) {
      defineLogged('x-b', { base: HTMLButtonElement, extends: 'button' });
      const original = $('template').content.firstChild;
      const live = document.importNode(original, true);
      const isWrong = (copy) => !!copy.firstChild && !(copy.firstChild instanceof customElements.get('x-b'));
      return [null, 0, 1, '', 'false', {}, { selfOnly: true }].filter(
        (depth) =>
          isWrong(document.importNode(original, depth)) ||
          isWrong(live.cloneNode(depth)) ||
          live.cloneNode(depth).hasChildNodes() !== !!depth,
      );
    },
  },

  'no spelling of `is` makes a built-in of a plain element': {
    expected: [],
    run({ defineLogged }) {
      const log = defineLogged('x-b', { base: HTMLButtonElement, extends: 'button' });
      for (const name of ['IS', 'iS', ['is'], { toString: () => 'Is' }]) {
        document.body.appendChild(document.createElement('button')).setAttribute(name, 'x-b');
        document.body.append(document.body.lastChild);
      }
      return log;
    },
  },

  "setAttribute() reports what the browser does to another element's attribute": {
    html: '<main></main>',
    expected: ['a null', 'b '],
    async run({ $, wait }) {
      const log = [];
      class Section extends HTMLDetailsElement {
        static observedAttributes = ['open'];
        attributeChangedCallback(name, from, to) {
          log.push(`${this.id} ${to}`);
        }
      }
      customElements.define('x-d', Section, { extends: 'details' });
      $('main').innerHTML = '<details is=x-d id=a name=n open></details><details is=x-d id=b name=n></details>';
      log.length = 0;
      $('#b').setAttribute('open', '');
      await wait();
      return log.sort();
    },
  },

  'outerHTML upgrades nothing beyond the text that it joins': {
    html: '<template><div>a<p></p>b<button is=x-b></button></div></template>',
    expected: [],
    run({ $, defineLogged }) {
      const log = defineLogged('x-b', { base: HTMLButtonElement, extends: 'button' });
      const box = document.adoptNode($('template').content.firstChild);
      box.firstElementChild.outerHTML = '<x-a></x-a>text';
      return log;
    },
  },
};

describeCases('shortcuts', CASES);

inEngine('webkit', 'shortcuts', ({ evaluate }) => {
  const tools = readProjectFile('test/support/case-tools.js');
  for (const [entry, script] of Object.entries({ builtins: BUILT_INS, auto: AUTO, plain: POLYFILL })) {
    for (const [name, { head = '', html = '', headers, run, expected }] of Object.entries(CASES)) {
      it(`${name}, under ${entry}`, async () => {
        const start = `var result = new Promise((done) => addEventListener('case-request', ({ detail }) => done(JSON.parse(detail)[1])));
          ${tools}runCase({ ${run} }.run);`;
        const body = `<!doctype html>${head}${script}<script>${start}</script><body>${html}`;
        assert.deepEqual(await evaluate({ body, headers }, 'result'), expected);
      });
    }
  }
});
