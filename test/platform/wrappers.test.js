// What other scripts may rely on of the members that we replace.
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
