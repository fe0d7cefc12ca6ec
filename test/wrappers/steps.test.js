// Steps of the DOM's members that are easily missed.
import { WORLDS } from '../support/browsers.js';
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

  'constructs the shadow trees of the copies that a range cuts out': {
    // Firefox itself throws an unexpected error here.
    browsers: ['chromium', WORLDS],
    expected: Array(2).fill('b,b-inner,a-inner,d,d-inner,c,c-inner'),
    run({ defineLogged }) {
      const log = defineLogged();
      return ['extractContents', 'cloneContents'].map((method) => {
        const box = Object.assign(document.createElement('p'), {
          innerHTML: '<span id=a><x-a id=b></x-a></span><x-a id=c><x-a id=d></x-a></x-a>',
        });
        for (const host of box.querySelectorAll('*'))
          host.attachShadow({ mode: 'open', clonable: true }).innerHTML = `<x-a id=${host.id}-inner></x-a>`;
        const range = new Range();
        range.setStart(box.querySelector('#b'), 0);
        range.setEnd(box.querySelector('#d'), 0);
        log.length = 0;
        range[method]();
        return log.map((entry) => entry.replace(' new', '')).join();
      });
    },
  },

  'constructs those in the order of any copy, and connects them later': {
    expected: ['host new,child new,inner new', 'host in,inner in,child in'],
    run({ defineLogged }) {
      const log = defineLogged();
      const box = Object.assign(document.createElement('p'), { innerHTML: '<span></span>' });
      const root = box.firstChild.attachShadow({ mode: 'open', clonable: true });
      root.innerHTML = '<x-a id=host><x-a id=child></x-a></x-a>';
      root.firstChild.attachShadow({ mode: 'open', clonable: true }).innerHTML = '<x-a id=inner></x-a>';
      const range = new Range();
      range.setStart(box, 0);
      range.setEnd(box.firstChild, 0);
      log.length = 0;
      const fragment = range.extractContents();
      const made = log.splice(0).join();
      document.body.append(fragment);
      return [made, log.join()];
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
