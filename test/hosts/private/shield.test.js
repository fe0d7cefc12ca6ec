// What the page beside a private registry sees of our elements, and that its registry never gets them.
import { describeCases } from '../../support/cases.js';

const WATCH = `<script>var records = [], watch = () => new MutationObserver((list) => records.push(...list))
  .observe(document, { childList: true, subtree: true, attributes: true });</script>`;

/* global records, watch */
describeCases(
  'the page beside a private registry',
  {
    'sees nothing of elements that are not connected': {
      head: WATCH,
      expected: [0, 4],
      async run({ defineLogged, inPage, wait }) {
        inPage(() => watch());
        const log = defineLogged();
        const box = document.createElement('div');
        box.innerHTML = '<x-a></x-a><x-later></x-later>';
        box.attachShadow({ mode: 'open' }).append(document.createElement('x-a'), new (customElements.get('x-a'))());
        box.cloneNode(true);
        await wait();
        return [inPage(() => records.length), log.length];
      },
    },

    'has only those elements in its next task': {
      head: `<script>var seen = new Promise((resolve) => new MutationObserver(() => document.querySelector('x-a') && setTimeout(() =>
        resolve(document.body.dataset.seen = document.querySelectorAll('span').length))).observe(document, { childList: true, subtree: true }))</script>`,
      expected: '0',
      async run({ defineLogged, until }) {
        defineLogged();
        document.body.append(document.createElement('x-a'));
        await until(() => document.body.dataset.seen);
        return document.body.dataset.seen;
      },
    },

    'cannot upgrade an element that it connects itself, before or after it defines the tag': {
      expected: [
        [false, false],
        ['in', 'in'],
      ],
      async run({ defineLogged, inPage, wait }) {
        const logs = [defineLogged('x-a'), defineLogged('x-b')];
        inPage(() => void addEventListener('give', (event) => (window.given = [...event.relatedTarget.children])));
        const box = document.createElement('div');
        box.innerHTML = '<x-a></x-a><x-b></x-b>';
        window.dispatchEvent(new FocusEvent('give', { relatedTarget: box }));
        inPage(() => void document.body.append(window.given[0]));
        await wait(200);
        inPage(() =>
          ['x-a', 'x-b'].forEach((name) =>
            customElements.define(
              name,
              class extends HTMLElement {
                isPages = true;
              },
            ),
          ),
        );
        await wait();
        inPage(() => void document.body.append(window.given[1]));
        await wait(300);
        return [inPage(() => window.given.map((element) => !!element.isPages)), logs.map((log) => log.slice(1).join())];
      },
    },

    "gets nothing of the extension's world from its registry, or from an element's": {
      expected: [true, true, [false, false]],
      async run({ defineLogged, inPage, wait }) {
        defineLogged();
        document.body.append(document.createElement('x-a'), document.createElement('x-later'));
        // By then we have asked the page about the tag that nobody defines.
        await wait(2200);
        return inPage(() => [
          ...['x-a', 'x-later'].map((name) => customElements.whenDefined(name) instanceof Promise),
          [customElements, document.body.firstChild.customElementRegistry].map((registry) => !!registry?.get('x-a')),
        ]);
      },
    },

    'runs none of its constructors for our elements when it defines their tag': {
      head: '<script>var entered = 0, errors = []; onerror = (message) => errors.push(message.split(":")[0]);</script>',
      expected: [true, 0, []],
      // Its `define()` overlooks an element's own registry, and then `super()` refuses the element.
      inWebKit: [true, 1, ['TypeError']],
      run({ defineLogged, inPage }) {
        defineLogged();
        const element = document.body.appendChild(document.createElement('x-a'));
        inPage(() =>
          customElements.define(
            'x-a',
            class extends HTMLElement {
              constructor() {
                window.entered++;
                super();
              }
            },
          ),
        );
        return [element instanceof customElements.get('x-a'), ...inPage(() => [window.entered, window.errors])];
      },
    },

    'leaves a tree its state and sheets as that is first connected': {
      expected: ['b', 7, true, [false, true]],
      run({ $, inPage, order }) {
        inPage(() => document.body.append(document.createElement('x-a')));
        class Styled extends HTMLElement {
          constructor() {
            super();
            const sheet = new CSSStyleSheet();
            sheet.replaceSync(':host { order: 7 }');
            this.attachShadow({ mode: 'closed' }).adoptedStyleSheets = [sheet];
          }
        }
        customElements.define('x-a', Styled);
        const element = new Styled();
        element.innerHTML = '<select><option>a<option>b<option>c</select>';
        element.firstChild.value = 'b';
        element.append($('x-a'));
        document.body.append(element);
        inPage(() =>
          customElements.define(
            'x-a',
            class extends HTMLElement {
              isPages = true;
            },
          ),
        );
        const pages = inPage(() => [...document.querySelectorAll('x-a')].map((one) => !!one.isPages));
        return [element.firstChild.value, order(element), element instanceof Styled, pages];
      },
    },
  },
  { hosts: ['private registry'] },
);
