// Values reach FormData and real submissions, whether or not the engine has the `formdata` event.
import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { it } from 'node:test';
import { ENTRIES, inEachEngine, page } from './engines.js';

const TOOLS = `<script>
  customElements.define('x-c', class extends HTMLElement {
    static get formAssociated() { return true; }
    constructor() {
      super();
      this.internals = this.attachInternals();
      this.internals.setFormValue(this.getAttribute('value'));
    }
  });
  var entries = () => Array.from(new FormData(form), (entry) => entry.join('=')).join('&');
  /** What the server got, or null if nothing was sent. */
  var sent = (action) => new Promise((resolve) => {
    frame.onload = () => resolve(frame.contentDocument.body.textContent);
    setTimeout(resolve, 2000, null);
    action();
  });</script>`;

const formFor = (action) => `<iframe id=frame name=target></iframe><x-c name=out value=0 form=form></x-c>
  <form id=form method=post target=target action=${action}>
    <input name=a value=1><x-c id=control name=b value=2></x-c><x-c name=off value=9 disabled></x-c>
    <button id=button name=go value=3></button><x-c name=a value=4></x-c><button id=skip formnovalidate></button>
  </form>`;

const ALL = 'out=0&a=1&b=2&a=4';
const WITH_BUTTON = 'out=0&a=1&b=2&go=3&a=4';

const CASES = {
  'new FormData, without a change to the page': {
    expression: `{ const observer = new MutationObserver(() => {});
      observer.observe(document, { childList: true, attributes: true, subtree: true });
      class Sub extends FormData {}
      return [entries(), observer.takeRecords().length, new Sub(form).get('b'), new Sub() instanceof Sub] }`,
    expected: [ALL, 0, '2', true],
  },
  'a click on the submit button, which leaves nothing behind': {
    expression: `sent(() => button.click()).then((body) => [body, form.querySelectorAll('input').length])`,
    expected: [WITH_BUTTON, 1],
  },
  'submit()': { expression: 'sent(() => form.submit())', expected: ALL },
  'a listener sees the form as it is, and can change a value': {
    expression: `{ let seen;
      form.onsubmit = () => { seen = [form.querySelectorAll('input').length, entries()]; control.internals.setFormValue('new'); };
      return sent(() => button.click()).then((body) => [seen, body]) }`,
    expected: [[1, ALL], WITH_BUTTON.replace('b=2', 'b=new')],
  },
  'a listener that stops the event, and then reads the form': {
    expression: `{ let seen;
      form.onsubmit = (event) => { event.stopImmediatePropagation(); seen = entries(); };
      return sent(() => button.click()).then((body) => [seen, body]) }`,
    expected: [ALL, WITH_BUTTON],
  },
  'a file, and several entries from one control': {
    expression: `{ const value = new FormData(); value.append('file', new File(['content'], 'name.txt')); value.append('c', '5');
      control.internals.setFormValue(value); form.enctype = 'multipart/form-data';
      return sent(() => form.submit()).then((body) => body.match(/name="[\\w.]+"|content$/gm).join(' ')) }`,
    expected: 'name="out" name="a" name="file" name="name.txt" content name="c" name="a"',
  },
  'an invalid control stops a submission, unless the button says not to validate': {
    expression: `{ let submits = 0; form.onsubmit = () => { submits++ };
      control.internals.setValidity({ customError: true }, 'No'); button.click();
      return sent(() => skip.click()).then((body) => [submits, body]) }`,
    expected: [1, ALL],
  },
};

const suite = (context) => {
  for (const [name, { expression, expected }] of Object.entries(CASES)) {
    for (const [entry, script] of Object.entries(ENTRIES)) {
      it(`${name}, with ${entry}`, async () => {
        const headers = { 'content-type': 'text/plain' };
        const echo = context.server.publish(async (url, request) => ({ body: await text(request), headers }));
        assert.deepEqual(
          await context.evaluate(page(script + TOOLS, formFor(echo)), `(() => ${expression})()`),
          expected,
        );
      });
    }
  }
};

inEachEngine('form values', suite, ['Chromium 64', 'Chromium 69', 'Chromium 78']);
