// Steps of the standards that are easily missed. Each case runs natively too.
import { describeCases } from '../support/cases.js';

describeCases('a step of the standard', {
  "constructs a copy's children before its shadow tree": {
    expected: Array(2).fill(['host new', 'child new', 'inner new', 'next new']),
    run({ defineLogged }) {
      const log = defineLogged();
      const box = Object.assign(document.createElement('p'), {
        innerHTML: '<x-a id=host><x-a id=child></x-a></x-a><x-a id=next></x-a>',
      });
      box.firstChild.attachShadow({ mode: 'open', clonable: true }).innerHTML = '<x-a id=inner></x-a>';
      const range = new Range();
      range.selectNodeContents(box);
      return [() => box.cloneNode(true), () => range.cloneContents()].map((copy) => {
        log.length = 0;
        copy();
        return [...log];
      });
    },
  },

  "removes a script's children at once when its text is set": {
    expected: Array(3).fill(['new', 'in', 'out']),
    run({ defineLogged }) {
      const log = defineLogged();
      return ['text', 'textContent', 'innerText'].map((name) => {
        const script = document.body.appendChild(Object.assign(document.createElement('script'), { type: 'none' }));
        script.append(document.createElement('x-a'));
        script[name] = '';
        return log.splice(0);
      });
    },
  },

  'puts the entry of an image button that stands before its form first': {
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

  'knows forms, fieldsets, legends and labels by their namespace too': {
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

  'takes no attribute in a namespace for one of HTML': {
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

  "enables a second legend's controls while the first is inserted again": {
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

  'gives an element without a registry the global one when it comes back from another document': {
    nativeIn: ['chromium'],
    expected: [true, true, true, ['new', 'in']],
    run({ defineLogged }) {
      const log = defineLogged();
      const options = { customElementRegistry: null, mode: 'open' };
      const elements = ['p', 'x-a'].map((name) => document.createElement(name, options));
      const root = document.createElement('div').attachShadow(options);
      for (const element of [...elements, root.host]) {
        document.createElement('template').content.append(element);
        document.body.append(element);
      }
      return [...[...elements, root].map((node) => node.customElementRegistry === customElements), log];
    },
  },

  'writes in markup that a shadow root has a scoped registry or none': {
    browsers: ['chromium'],
    hosts: ['native', 'page'],
    expected: [[true, true, false, false], null],
    run() {
      const attach = (customElementRegistry) =>
        document.createElement('div').attachShadow({ mode: 'open', serializable: true, customElementRegistry });
      const roots = [new CustomElementRegistry(), null, null, customElements].map(attach);
      customElements.initialize(roots[2]);
      const markup = roots.map(({ host }) => host.getHTML({ serializableShadowRoots: true }));
      document.body.setHTMLUnsafe(`<div>${markup[0]}</div>`);
      return [
        markup.map((one) => one.includes('shadowrootcustomelementregistry')),
        document.body.firstChild.shadowRoot.customElementRegistry,
      ];
    },
  },

  'keeps the registry of what <selectedcontent> copies': {
    browsers: ['chromium'],
    hosts: ['native', 'page'],
    html: '<select><button><selectedcontent></selectedcontent></button><option>a</option><option></option></select>',
    expected: [true, 'scoped'],
    async run({ $, wait }) {
      const customElementRegistry = new CustomElementRegistry();
      const classOf = (owner) =>
        class extends HTMLElement {
          owner = owner;
        };
      customElementRegistry.define('x-a', classOf('scoped'));
      customElements.define('x-a', classOf('global'));
      $('select').options[1].append(document.createElement('x-a', { customElementRegistry }));
      $('select').selectedIndex = 1;
      await wait();
      const copy = $('selectedcontent x-a');
      return [copy.customElementRegistry === customElementRegistry, copy.owner];
    },
  },
});
