// Libraries that make an element's attributes match markup from a server, or compare them with it.
import { bundle } from '../support/bundles.js';
import { describeCases } from '../support/cases.js';

/* global loadBadge */
const BADGE = `function loadBadge() { ${await bundle(`import '@shoelace-style/shoelace/dist/components/badge/badge.js';`)} }`;

/** The page morphs, whichever side the components are on. */
const morphing = async (source) => ({
  head: `<script src="data:text/javascript,${encodeURIComponent(await bundle(source))}"></script>`,
  constants: BADGE,
  expected: ['new', 'visible', 1, 2],
  async run({ $, defineControl, inPage, order, render, wait }) {
    loadBadge();
    defineControl('x-c', {
      setUp(element, internals) {
        internals.states.add('on');
        internals.setValidity({ badInput: true }, 'Bad');
      },
    });
    render(`<style>:not(:defined) { visibility: hidden } :state(on) { order: 1 } form:invalid { order: 2 }</style>
      <main><sl-badge id=badge>old</sl-badge><form id=form><x-c id=control></x-c></form></main>`);
    await wait();
    inPage(() => {
      const main = document.querySelector('main');
      const next = main.cloneNode();
      next.innerHTML = '<sl-badge id=badge>new</sl-badge><form id=form><x-c id=control></x-c></form>';
      window.morph(main, next);
    });
    await wait();
    return [$('sl-badge').textContent, getComputedStyle($('sl-badge')).visibility, order('x-c'), order('form')];
  },
});

/* global hydrate */
const REACT = await bundle(
  `import { createElement } from 'react';
  import { hydrateRoot } from 'react-dom/client';
  window.hydrate = (container, props) => hydrateRoot(container, createElement('x-a', props));`,
  'development',
);

describeCases('after a morph or hydration', {
  'components keep their styles with morphdom': await morphing(
    `import morphdom from 'morphdom'; window.morph = morphdom;`,
  ),
  'components keep their styles with Turbo': await morphing(
    `import { morphElements } from '@hotwired/turbo'; window.morph = morphElements;`,
  ),

  'React finds no difference in a defined element or a default role, and can be told to ignore a marker': {
    hosts: ['native', 'page'],
    constants: REACT,
    html: '<style>:not(:defined) { visibility: hidden } :state(on) { order: 1 }</style><div><x-a></x-a></div><div><x-a id=on></x-a></div>',
    expected: [[], 'visible', 1],
    async run({ $, defineWithInternals, wait }) {
      const errors = [];
      console.error = (message) => errors.push(message);
      defineWithInternals('x-a', {
        setUp({ id }, internals) {
          internals.role = 'switch';
          if (id) internals.states.add(id);
        },
      });
      const [plain, withState] = document.querySelectorAll('div');
      hydrate(plain, {});
      hydrate(withState, { id: 'on', suppressHydrationWarning: true });
      await wait(200);
      const beforeMismatch = [...errors];
      // This shows that React would have spoken up.
      hydrate(Object.assign(document.createElement('div'), { innerHTML: '<x-a title=extra></x-a>' }), {});
      await wait(200);
      return [beforeMismatch, getComputedStyle($('x-a')).visibility, errors.length];
    },
  },
});
