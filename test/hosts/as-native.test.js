// Where we do the browser's work for forms and stylesheets, the result is the browser's.
import { describeCases } from '../support/cases.js';

const OURS = ['page', 'content script', 'private registry'];

/* global invalid, bubbles */
const constants = `const invalid = { setUp: (element, internals) => internals.setValidity({ valueMissing: true }, '<b>Say</b> something') };
  const bubbles = () => [...document.querySelectorAll('[role=alert]')];`;

describeCases('the message of a refused form', {
  'is shown as text at the control, under a strict policy, and goes on input, blur or correction': {
    hosts: OURS,
    constants,
    headers: { 'content-security-policy': "style-src 'none'" },
    expected: [['<b>Say</b> something', 0, true, 'fixed'], [1, 0, 1, 0, 1, 0, 1, 0], ['tabindex']],
    async run({ $, click, defineControl, render }) {
      defineControl('x-c', invalid);
      render('<form><p>Above</p><x-c tabindex=0>Field</x-c><button>Send</button></form>');
      const control = $('x-c');
      await click('button');
      const [bubble] = bubbles();
      const [box, anchor] = [bubble.getBoundingClientRect(), control.getBoundingClientRect()];
      const isAtControl = Math.abs(box.left - anchor.left) < 1 && Math.abs(box.top - anchor.bottom) < 1;
      const shown = [bubble.textContent, bubble.childElementCount, isAtControl, getComputedStyle(bubble).position];
      const endings = [
        () => control.dispatchEvent(new Event('input')),
        () => control.dispatchEvent(new FocusEvent('blur')),
        () => control.internals.setValidity({}),
        () => control.remove(),
      ];
      const counts = endings.flatMap((end) => {
        invalid.setUp(control, control.internals);
        control.internals.reportValidity();
        const before = bubbles().length;
        end();
        return [before, bubbles().length];
      });
      return [shown, counts, control.getAttributeNames()];
    },
  },

  'is above a modal dialog, and inside it, at an anchor in a shadow root': {
    hosts: OURS,
    constants,
    expected: ['dialog', true, 'input', ''],
    run({ $, defineControl, render }) {
      defineControl();
      render('<dialog><x-c></x-c></dialog>');
      const root = $('x-c').attachShadow({ mode: 'closed' });
      root.innerHTML = '<input>';
      $('x-c').internals.setValidity({ badInput: true }, 'No', root.firstChild);
      $('dialog').showModal();
      $('x-c').internals.reportValidity();
      const [bubble] = bubbles();
      return [
        bubble.parentNode.localName,
        bubble.matches(':popover-open'),
        root.activeElement.localName,
        root.firstChild.validationMessage,
      ];
    },
  },

  'is left to the browser if the anchor has it, and is not shown if a listener cancels the event': {
    hosts: OURS,
    constants,
    expected: [0, 0, 1],
    run({ $, defineControl, render }) {
      defineControl();
      render('<x-c><input required></x-c>');
      const { internals } = $('x-c');
      const countWith = (message) => {
        internals.setValidity({ valueMissing: true }, message, $('input'));
        internals.reportValidity();
        return bubbles().length;
      };
      const counts = [countWith($('input').validationMessage)];
      $('x-c').addEventListener('invalid', (event) => event.preventDefault(), { once: true });
      return [...counts, countWith('Our own'), countWith('Our own')];
    },
  },
});

const associations = (html, action, expected) => ({
  constants: `const HTML = ${JSON.stringify(html)}, act = ${action};`,
  expected,
  /* global HTML, act */
  run({ $, defineControl, render }) {
    const log = [];
    defineControl('x-c', {
      formAssociatedCallback(form) {
        log.push(`${this.id} ${form?.title}`);
      },
    });
    render(HTML);
    log.length = 0;
    act($);
    return log;
  },
});

describeCases('form controls', {
  "a label and validation call none of the class's methods, and the click keeps its details": {
    constants,
    expected: [['click true true'], 'x-c', 'x-c'],
    async run({ $, click, defineControl, render, wait }) {
      const log = [];
      defineControl('x-c', { ...invalid, click: () => log.push('click()'), focus: () => log.push('focus()') });
      render('<label for=a>Name</label><x-c id=a tabindex=0></x-c>');
      $('x-c').addEventListener('click', (event) => log.push(`click ${event.clientX > 0} ${event.bubbles}`));
      $('x-c').internals.reportValidity();
      const focused = document.activeElement.localName;
      await click('label');
      await wait();
      return [log, focused, document.activeElement.localName];
    },
  },

  'collections that were taken before the first control are live': {
    expected: [
      [3, 'b', 'b', 'fieldset,a,b', 'b'],
      [2, 'b', 'b', 'a,b', 'b'],
    ],
    run({ $, defineControl, render }) {
      render('<form><fieldset name=fieldset><input name=a><x-c name=b></x-c></fieldset></form>');
      const collections = [$('form').elements, $('fieldset').elements];
      defineControl();
      const nameOf = (element) => element.getAttribute('name');
      return collections.map((all) => [
        all.length,
        nameOf(all.b),
        nameOf(all[all.length - 1]),
        [...all].map(nameOf).join(),
        nameOf(all.namedItem('b')),
      ]);
    },
  },

  "a form keeps its controls' names when it is upgraded": {
    expected: [true, true],
    run({ $, defineControl, render }) {
      defineControl();
      render('<form is=x-form><x-c name=a></x-c></form>');
      class Form extends HTMLFormElement {}
      customElements.define('x-form', Form, { extends: 'form' });
      return [$('form').a === $('x-c'), $('form') instanceof Form];
    },
  },

  'dialogs, popovers and hosts that delegate pass over a disabled control': {
    expected: [['button', 'button', 'button', 'button', 'button'], '0'],
    async run({ $, click, defineControl, render, wait }) {
      defineControl();
      const inner = '<x-c disabled tabindex=0 autofocus>a</x-c><button autofocus>b</button>';
      render(`<dialog>${inner}</dialog><p popover id=p>${inner}</p><input type=button popovertarget=p><div></div>`);
      const root = $('div').attachShadow({ mode: 'open', delegatesFocus: true });
      root.innerHTML = inner;
      const focused = [];
      for (const method of ['show', 'showModal']) {
        $('dialog')[method]();
        focused.push(document.activeElement.localName);
        $('dialog').close();
      }
      const tabIndex = $('x-c').getAttribute('tabindex');
      $('p').showPopover();
      focused.push(document.activeElement.localName);
      $('p').hidePopover();
      $('div').focus();
      focused.push(root.activeElement?.localName);
      await click('input');
      await wait();
      return [[...focused, document.activeElement.localName], tabIndex];
    },
  },

  "our platform objects have no members of their own, but a list's indexes": {
    constants,
    expected: [[], ['0'], ['0'], true, true],
    run({ $, defineControl, render }) {
      defineControl('x-c', invalid);
      render('<label><x-c></x-c></label>');
      const { internals } = $('x-c');
      const names = [];
      for (const name in internals.validity) names.push(name);
      const keys = [internals.validity, internals.labels, $('label').querySelectorAll(':invalid')].map(
        Object.getOwnPropertyNames,
      );
      internals.setValidity({ ...internals.validity, customError: false });
      return [...keys, names.includes('valueMissing'), internals.validity.valid];
    },
  },

  'a default ARIA reference into the shadow root gives its text as the name': {
    hosts: OURS,
    expected: ['Volume', 'Level', 'Own', null],
    async run({ $, defineControl, render, wait }) {
      defineControl();
      render('<x-c></x-c>');
      const { internals } = $('x-c');
      const root = $('x-c').attachShadow({ mode: 'open' });
      root.innerHTML = '<span>Volume</span>';
      const changes = [
        () => Object.assign(internals, { role: 'slider', ariaLabelledByElements: [root.firstChild] }),
        () => (root.firstChild.firstChild.data = 'Level'),
        () => Object.assign(internals, { ariaLabel: 'Own', ariaLabelledByElements: null }),
        () => (internals.ariaLabel = null),
      ];
      const names = [];
      for (const change of changes) {
        change();
        await wait();
        names.push($('x-c').getAttributeNode('aria-label')?.value ?? null);
      }
      return names;
    },
  },

  "a control that loses a form's id hears before one that gains it": associations(
    '<x-c id=a form=g></x-c><x-c id=b form=f></x-c><form id=f title=F></form>',
    ($) => ($('form').id = 'g'),
    ['b undefined', 'a F'],
  ),

  'a control has the second form of an id while the first is removed before it': associations(
    '<x-c id=a form=f></x-c><div><form id=f title=F></form><form id=f title=G></form></div>',
    ($) => $('div').replaceChildren(),
    ['a G', 'a undefined'],
  ),
});

describeCases('stylesheets', {
  "an author's part name may start with two dashes": {
    expected: [1, '--on', 0, 2],
    run({ $, defineControl, order, render }) {
      defineControl();
      render('<style>div::part(--on) { order: 1 } div::part(other):state(on) { order: 2 }</style><div></div>');
      const root = $('div').attachShadow({ mode: 'open' });
      root.innerHTML = '<x-c part=--on></x-c><x-c part="other --on"></x-c>';
      const [first, second] = root.children;
      const results = [order(first), first.getAttribute('part'), order(second) - 1];
      second.internals.states.add('on');
      return [...results, order(second)];
    },
  },

  'a form or fieldset that is a part has the validity of our controls in it': {
    expected: [
      [2, 2, 2, 2],
      [1, 1, 1, 2],
      [2, 2, 2, 2],
      [1, 1, 2, 1],
    ],
    run({ $, defineControl, order, render }) {
      defineControl();
      render('<style>div::part(p):invalid { order: 1 } div::part(p):valid { order: 2 }</style><div></div>');
      const root = $('div').attachShadow({ mode: 'open' });
      root.innerHTML = '<form part=p><fieldset part=p><x-c part=p></x-c><input part=p></fieldset></form>';
      const { internals } = root.querySelector('x-c');
      const changes = [
        () => {},
        () => internals.setValidity({ badInput: true }, 'No'),
        () => internals.setValidity({}),
        () => (root.querySelector('input').required = true),
      ];
      return changes.map((change) => (change(), [...root.querySelectorAll('[part]')].map(order)));
    },
  },

  'a definition that no element has restyles nothing': {
    hosts: OURS,
    expected: [true, 0, 1],
    run({ $, order, render }) {
      customElements.define('x-first', class extends HTMLElement {});
      render('<style>:not(:defined) { order: 1 }</style><x-never></x-never>');
      const [rule] = $('style').sheet.cssRules;
      const { selectorText } = rule;
      customElements.define('x-a', class extends HTMLElement {});
      return [
        rule.selectorText === selectorText,
        order(document.body.appendChild(document.createElement('x-a'))),
        order('x-never'),
      ];
    },
  },
});
