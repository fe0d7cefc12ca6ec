// Steps of the DOM's members that are easily missed.
import { describeCases } from '../support/cases.js';

describeCases('a member', {
  'that empties a declarative root runs no callback itself': {
    html: '<p><template shadowrootmode=open></template></p>',
    expected: [
      ['new', 'in'],
      ['new', 'in', 'out'],
    ],
    async run({ $, defineLogged }) {
      const log = defineLogged();
      $('p').shadowRoot.append(document.createElement('x-a'));
      $('p').attachShadow({ mode: 'open' });
      const during = [...log];
      await new Promise((resolve) => setTimeout(resolve));
      return [during, log];
    },
  },

  'that empties a declarative root leaves the callbacks to the call around it': {
    html: '<p><template shadowrootmode=open></template></p>',
    expected: ['new', 'in', 'attached', 'out'],
    run({ $, defineLogged }) {
      const log = defineLogged();
      $('p').shadowRoot.append(document.createElement('x-a'));
      class Emptier extends HTMLElement {
        connectedCallback() {
          $('p').attachShadow({ mode: 'open' });
          log.push('attached');
        }
      }
      customElements.define('x-b', Emptier);
      document.body.append(document.createElement('x-b'));
      return [...log];
    },
  },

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
});
