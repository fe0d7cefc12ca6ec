// What other scripts, and the page beside a content script, may rely on.
import { describeCases } from '../support/cases.js';

/** Lists how each function of the DOM turns into a string, by both ways of asking. */
const STRINGS = `var strings = () => {
  const { toString } = Function.prototype;
  const names = ['Node', 'Element', 'Document', 'EventTarget', 'HTMLElement', 'HTMLButtonElement', 'HTMLFormElement', 'DOMTokenList',
    'CSSStyleSheet', 'CustomElementRegistry', 'ElementInternals', 'CustomStateSet', 'ShadowRoot', 'Range', 'Event'];
  const functions = new Map([['toString', toString], ['open', window.open]]);
  for (const name of names) {
    functions.set(name, globalThis[name]);
    for (const [key, parts] of Object.entries(Object.getOwnPropertyDescriptors(globalThis[name].prototype)))
      for (const part in parts) if (typeof parts[part] === 'function') functions.set([name, key, part].join(), parts[part]);
  }
  return new Map([...functions].map(([key, member]) => [key, member + toString.call(member)]));
};
var earlier = strings(), appendChild = Node.prototype.appendChild;`;

const OWN_CREATE = {
  'that calls the one it found': (name) => `{ const found = document.${name};
    document.${name} = function () { const made = found.apply(this, arguments); made.title = 'seen'; return made; }; }`,
  "that calls the prototype's": (name) =>
    `document.${name} = (...args) => Document.prototype.${name}.apply(document, args);`,
};

const first = (source) => ({ head: `<script>${source}</script>`, early: source });

const withOwnCreate = (source, isFirst) => ({
  ...(isFirst ? first(source) : { constants: source }),
  expected: [['new', 'new'], ['new'], true, 2],
  run({ defineLogged }) {
    const [log, builtInLog] = [defineLogged(), defineLogged('x-b', { base: HTMLButtonElement, extends: 'button' })];
    const made = [
      document.createElement('x-a'),
      document.createElementNS('http://www.w3.org/1999/xhtml', 'x-a'),
      document.createElement('button', { is: 'x-b' }),
    ];
    const only = (entries, wanted) => entries.filter((entry) => entry === wanted);
    const atOnce = [only(log, 'new'), only(builtInLog, 'new'), made[2] instanceof customElements.get('x-b')];
    document.body.append(...made);
    return [...atOnce, only(log, 'in').length];
  },
});

describeCases('beside other scripts', {
  'what we replace turns into the string of what it replaced': {
    ...first(STRINGS),
    hosts: ['page', 'content script', 'private registry'],
    expected: [[], true, true],
    /* global strings, earlier, appendChild */
    run({ defineControl, defineLogged }) {
      defineLogged('x-b', { base: HTMLButtonElement, extends: 'button' });
      defineControl('x-c', { setUp: (element, internals) => (internals.role = 'button') });
      document.createElement('x-c');
      const changed = [...strings()].filter(([key, text]) => earlier.has(key) && earlier.get(key) !== text);
      return [changed.map(([key]) => key), appendChild !== Node.prototype.appendChild, `${() => 1}` === '() => 1'];
    },
  },

  ...Object.fromEntries(
    Object.entries(OWN_CREATE).flatMap(([kind, sourceFor]) =>
      [true, false].map((isFirst) => [
        `creation works through a document's own method ${kind}, put there ${isFirst ? 'before' : 'after'} us`,
        withOwnCreate(sourceFor('createElement') + sourceFor('createElementNS'), isFirst),
      ]),
    ),
  ),

  'a script that is joined to ours does not become strict': {
    hosts: ['page'],
    constants: `const joined = () => fetch('/dist/custom-elements.min.js').then((response) => response.text());`,
    expected: true,
    /* global joined */
    async run() {
      return Function(`${await joined()}\nreturn (function () { return !!this })()`)();
    },
  },

  'every kind of invalid listener gets one trusted event': {
    html: '<form></form>',
    expected: [Array(5).fill('true x-c'), 1, true],
    run({ $, defineControl }) {
      defineControl();
      const control = $('form').appendChild(document.createElement('x-c'));
      control.internals.setValidity({ valueMissing: true }, 'Required');
      const log = [];
      const events = new Set();
      const note = (event) => events.add(event) && log.push(`${event.isTrusted} ${event.target.localName}`);
      const wrapped = (event) => note(event);
      $('form').addEventListener('invalid', wrapped, true);
      control.addEventListener('invalid', note);
      control.addEventListener('invalid', note);
      control.addEventListener('invalid', { handleEvent: note });
      control.oninvalid = wrapped;
      control.addEventListener('invalid', (event) => note(event) && event.stopImmediatePropagation());
      control.addEventListener('invalid', wrapped);
      control.internals.checkValidity();
      return [log, events.size, control.oninvalid === wrapped];
    },
  },
});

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

describeCases(
  'a frame that a content script reaches into',
  {
    "gives an element its callbacks at once, through the frame's own methods": {
      browsers: ['firefox'],
      html: '<iframe srcdoc></iframe>',
      expected: ['new', 'adopted', 'in', 'out'],
      run({ $, defineLogged }) {
        const log = defineLogged();
        const { body } = $('iframe').contentDocument;
        body.append(document.createElement('x-a'));
        body.replaceChildren();
        return [...log];
      },
    },
  },
  { hosts: ['native', 'content script', 'private registry'] },
);
