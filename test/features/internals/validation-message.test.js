// The message that we show in the browser's place when a control is invalid.
import { describeCases } from '../../support/cases.js';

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
