// What a form control is to its form, fieldset and labels.
import { describeCases } from '../../support/cases.js';

/* global invalid */
const constants = `const invalid = { setUp: (element, internals) => internals.setValidity({ valueMissing: true }, 'Missing') };`;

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

  'the entry of an image button that stands before its form comes first': {
    expected: ['go.x', 'go.y', 'a', 'c', 'b'],
    run({ $, defineControl, render }) {
      defineControl();
      render('<input type=image name=go form=f><form id=f><input name=a><x-c name=c></x-c><input name=b></form>');
      $('x-c').internals.setFormValue('1');
      const names = [];
      new FormData($('form'), $('input')).forEach((_, name) => names.push(name));
      return names;
    },
  },

  'forms, fieldsets, legends and labels are known by their namespace too': {
    expected: ['outer', true, 0, 1],
    run({ $, defineControl, render }) {
      defineControl();
      render('<form id=outer></form>');
      const control = ['form', 'fieldset', 'datalist', 'label']
        .map((name) => document.createElementNS('http://www.w3.org/2000/svg', name))
        .reduce((parent, child) => parent.appendChild(child), $('form'))
        .appendChild(document.createElement('x-c'));
      control.closest('fieldset').setAttribute('disabled', '');
      const { form, willValidate, labels } = control.internals;
      return [form.id, willValidate, labels.length, $('form').elements.length];
    },
  },

  'no attribute in a namespace is taken for one of HTML': {
    expected: ['outer', true, []],
    run({ $, defineControl, render }) {
      defineControl();
      render('<form id=outer></form>');
      const control = document.createElement('x-c');
      for (const name of ['disabled', 'readonly', 'form', 'name']) control.setAttributeNS('urn:other', name, 'none');
      const { internals } = $('form').appendChild(control);
      internals.setFormValue('1');
      return [internals.form.id, internals.willValidate, [...new FormData($('form')).keys()]];
    },
  },

  "a second legend's controls are enabled while the first is inserted again": {
    expected: [false, true],
    run({ $, defineControl, render }) {
      const calls = [];
      defineControl('x-c', { formDisabledCallback: (isDisabled) => calls.push(isDisabled) });
      render('<fieldset disabled><legend></legend><legend><x-c></x-c></legend></fieldset>');
      calls.length = 0;
      $('fieldset').prepend($('legend'));
      return calls;
    },
    hosts: ['native', 'page'],
  },
});
