// Form controls under real clicks and keys, and beside other scripts' listeners.
import { describeCases } from '../../support/cases.js';

const constants = `
  const invalid = { setUp: (element, internals) => internals.setValidity({ valueMissing: true }, 'Needed') };
  const valued = { setUp: (element, internals) => internals.setFormValue(element.getAttribute('value')) };
  function query(...args) {
    return [...new FormData(...args)].map((entry) => entry.join('=')).join('&');
  }
  function record(target, types, capture) {
    const log = [];
    for (const type of types) target.addEventListener(type, (event) => log.push(type + ' ' + event.target.id), capture);
    return log;
  }`;
/* global invalid, valued, query, record */

const withConstants = (cases) =>
  Object.fromEntries(Object.entries(cases).map(([name, item]) => [name, { constants, ...item }]));

const MIXED = `'<form onsubmit="return false"><x-c id=box></x-c><input id=a required><x-c id=b tabindex=0>b</x-c><input id=c required><button>Go</button></form>'`;

describeCases(
  'forms',
  withConstants({
    "validation leaves an anchor's own validity alone": {
      expected: ['', [true, ''], ['From the server', false]],
      run({ $, defineControl, render }) {
        defineControl();
        render('<form><x-c><input></x-c></form>');
        const [{ internals }, input] = [$('x-c'), $('input')];
        internals.setValidity({ customError: true }, 'Taken', input);
        $('form').reportValidity();
        const whileInvalid = input.validationMessage;
        internals.setValidity(input.validity, input.validationMessage, input);
        const corrected = [$('form').checkValidity(), internals.validationMessage];
        internals.setValidity({ customError: true }, 'Taken', input);
        $('form').reportValidity();
        input.setCustomValidity('From the server');
        internals.setValidity({});
        return [whileInvalid, corrected, [input.validationMessage, $('form').checkValidity()]];
      },
    },

    'a control that is barred blocks nothing, though it was reported before': {
      expected: true,
      run({ $, defineControl, render }) {
        defineControl();
        render('<form><x-c><input></x-c></form>');
        $('x-c').internals.setValidity({ customError: true }, 'Taken', $('input'));
        $('form').reportValidity();
        $('x-c').setAttribute('readonly', '');
        return $('form').checkValidity();
      },
    },

    'native and custom controls each get one invalid event in tree order, however validation starts': {
      constants: `${constants}; const MARKUP = ${MIXED};`,
      expected: Array(4).fill(['box a b c', 'a']),
      /* global MARKUP */
      async run({ $, click, defineControl, press, render, wait }) {
        defineControl('x-c', invalid);
        render(MARKUP);
        const log = record($('form'), ['invalid', 'submit'], true);
        const results = [];
        for (const start of [
          () => click('button'),
          () => press('Enter'),
          () => $('form').requestSubmit(),
          () => $('form').reportValidity(),
        ]) {
          $('#c').focus();
          await start();
          await wait();
          results.push([log.splice(0).join(' ').replaceAll('invalid ', ''), document.activeElement.id]);
        }
        return results;
      },
    },

    'a control that comes first gets the focus, and checking one input is not taken for a submission': {
      expected: [['invalid a', 'invalid b'], 'a', ['invalid b']],
      async run({ $, click, defineControl, render, wait }) {
        defineControl('x-c', invalid);
        render('<form><x-c id=a tabindex=0>a</x-c><input id=b required><button>Go</button></form>');
        const log = record($('form'), ['invalid'], true);
        await click('button');
        await wait();
        const submission = [log.splice(0), document.activeElement.id];
        $('#b').checkValidity();
        return [...submission, log];
      },
    },

    'listeners from before the definition see no submit for an invalid form, and our values in formdata': {
      expected: [[], 'a=edited', ['own']],
      async run({ $, defineControl, press, render }) {
        const submits = record(window, ['submit'], true);
        const seen = [];
        const edit = ({ formData }) => {
          seen.push(formData.get('a'));
          formData.set('a', 'edited');
        };
        window.addEventListener('formdata', edit, true);
        defineControl('x-c', invalid);
        render('<form onsubmit="return false"><x-c name=a></x-c><input><button>Go</button></form>');
        $('x-c').internals.setFormValue('own');
        $('input').focus();
        await press('Enter');
        return [submits, query($('form')), seen];
      },
    },

    'a submit button without a value moves no entry': {
      expected: ['a=1&a=2', 'a=&a=1&a=2', 'a=1&a=2&b=3&b='],
      run({ $, defineControl, render }) {
        render(`<form><button name=a></button><x-c name=a value=1></x-c><input name=a value=2></form>
          <form id=other><x-c name=a value=1></x-c><input name=a value=2><x-c name=b value=3></x-c><button name=b></button></form>`);
        defineControl('x-c', valued);
        return [query($('form')), query($('form'), $('button')), query($('#other'), $('#other button'))];
      },
    },

    'fields in a datalist are submitted in their places': {
      expected: 'a=1&a=2&a=3&a=4',
      run({ $, defineControl, render }) {
        render(`<form><datalist><input name=a value=1><x-c name=a value=2></x-c></datalist>
          <x-c name=a value=3></x-c><input name=a value=4></form>`);
        defineControl('x-c', valued);
        return query($('form'));
      },
    },

    'one click in a label activates our control once, and nothing beside it': {
      // Firefox itself clicks the control a second time when the click began on it.
      nativeIn: ['chromium'],
      expected: [['click c'], ['click text', 'click c'], false, 0, []],
      async run({ $, click, defineControl, render, wait }) {
        defineControl();
        render('<label><x-c id=c tabindex=0>Slider</x-c> <b id=text>Volume</b> <input id=box type=checkbox></label>');
        const log = record(document, ['click']);
        const after = async (target) => {
          await click(target);
          await wait();
          return log.splice(0);
        };
        return [
          await after('x-c'),
          await after('b'),
          $('input').checked,
          $('input').labels.length,
          $('label').getAttributeNames(),
        ];
      },
    },

    'a dispatched click on a label activates before it returns': {
      expected: ['click c'],
      run({ $, defineControl, render }) {
        defineControl();
        render('<label for=c>Name</label><x-c id=c></x-c>');
        const log = record($('x-c'), ['click']);
        $('label').dispatchEvent(new Event('click', { bubbles: true }));
        $('label').dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
        return [...log];
      },
    },

    'a disabled control is passed by Tab, and gets no press of the mouse, focus or key': {
      expected: ['after', [], '0'],
      async run({ $, click, defineControl, press, render, wait }) {
        defineControl();
        render(
          '<input id=before><fieldset disabled><x-c id=c tabindex=0>Switch</x-c></fieldset><x-c id=d tabindex=0 disabled>Switch</x-c><input id=after>',
        );
        const log = record($('#d'), ['mousedown', 'mouseup', 'click', 'focus', 'keydown']);
        $('#before').focus();
        await press('Tab');
        const focused = document.activeElement.id;
        await click('#d');
        await press(' ');
        await wait();
        return [focused, log, $('#d').getAttribute('tabindex')];
      },
    },

    'a control loses the focus when it becomes disabled': {
      expected: 'body',
      async run({ $, defineControl, render, until }) {
        defineControl();
        render('<x-c tabindex=0>Switch</x-c>');
        $('x-c').focus();
        $('x-c').toggleAttribute('disabled');
        await until(() => document.activeElement === document.body);
        return document.activeElement.localName;
      },
    },

    'a link inside a disabled control keeps its listeners': {
      expected: [['click link'], [], ''],
      async run({ $, click, defineControl, render, wait }) {
        defineControl();
        render('<x-c disabled><a id=link href=#gone>Terms</a></x-c>');
        const [inner, outer] = [record($('a'), ['click']), record($('x-c'), ['click'])];
        $('a').addEventListener('click', (event) => event.preventDefault());
        await click('a');
        await wait();
        return [inner, outer, location.hash];
      },
    },

    'a form finds its controls by index and by name': {
      expected: [['a', 'b', 'title'], 'x-c', 'x-c', ['0', '1', '2', 'a', 'b', 'title'], ['b', 'x-c', 'x-c']],
      run({ $, defineControl, render }) {
        defineControl();
        render('<form><x-c name=a></x-c><input name=b><x-c name=title></x-c></form>');
        const form = $('form');
        const names = [];
        for (let i = 0; i < form.length; i++) names.push(form[i].getAttribute('name'));
        const found = [
          names.sort(),
          form.a.localName,
          form.title.localName,
          Object.getOwnPropertyNames(form.elements).sort(),
        ];
        form.a.setAttribute('name', 'c');
        form.prepend($('input'));
        return [...found, [form.elements[0].name, form.a.localName, form.elements.c.localName]];
      },
    },

    'controls that share a name make a live list with a value': {
      expected: ['1', '2', 3, 2],
      run({ $, defineControl, render }) {
        defineControl();
        render(
          '<form><input type=radio name=a value=1 checked><x-c name=a></x-c><input type=radio name=a value=2></form>',
        );
        const list = $('form').elements.a;
        const before = list.value;
        list.value = '2';
        const { length } = list;
        $('x-c').remove();
        return [before, $(':checked').value, length, list.length];
      },
    },

    'form callbacks follow connectedCallback, and every change of owner or legend': {
      expected: [
        ['constructed in null', 'connected', 'form f', 'disabled true'],
        ['form null', 'disabled false', 'form f'],
        ['disabled true'],
      ],
      run({ $, defineControl, render }) {
        const log = [];
        render('<form id=f><fieldset disabled><x-c></x-c><legend></legend></fieldset></form>');
        defineControl('x-c', {
          setUp: (element, internals) => log.push(`constructed in ${internals.form}`),
          connectedCallback: () => log.push('connected'),
          formAssociatedCallback: (form) => log.push(`form ${form && form.id}`),
          formDisabledCallback: (disabled) => log.push(`disabled ${disabled}`),
        });
        const [form, control, legend] = [$('form'), $('x-c'), $('legend')];
        form.remove();
        return [() => {}, () => legend.append(control), () => legend.before(document.createElement('legend'))].map(
          (action) => {
            action();
            return log.splice(0);
          },
        );
      },
    },

    'invalid listeners get a real event, and can be removed whenever they were added': {
      expected: [['kept true', 'kept true'], false],
      run({ $, defineControl, render }) {
        render('<x-c></x-c>');
        const log = [];
        const removed = (event) => log.push(`removed ${event.isTrusted}`);
        $('x-c').addEventListener('invalid', removed);
        defineControl('x-c', invalid);
        $('x-c').removeEventListener('invalid', removed);
        let seen;
        $('x-c').addEventListener('invalid', (event) => {
          event.note = `kept ${event.isTrusted}`;
          event.returnValue = false;
        });
        $('x-c').addEventListener('invalid', (event) => log.push((seen = event).note));
        $('x-c').internals.checkValidity();
        $('x-c').internals.checkValidity();
        return [log, Object.getOwnPropertyDescriptor(Event.prototype, 'returnValue').get.call(seen)];
      },
    },

    'states refuse bad arguments': {
      expected: Array(3).fill('TypeError'),
      run({ attempt, defineControl }) {
        defineControl();
        const { states } = document.createElement('x-c').internals;
        return [() => states.add(), () => states.delete(), () => states.forEach(1)].map(attempt);
      },
    },
  }),
);
