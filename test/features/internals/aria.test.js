// ARIA defaults, which we can only write as attributes, beside scripts that read, copy and strip those.
import { describeCases } from '../../support/cases.js';

/** What assistive technology gets. Natively a default is not among the attributes. */
const constants = `const effective = (element, name, property) => element.attributes[name]?.value ?? element.internals[property];`;
/* global effective */

describeCases('an ARIA default', {
  'is not met by a loop that removes attributes, and goes on updating after the page has stripped it': {
    constants,
    expected: [[['title'], 1, false], 'switch', 'false'],
    async run({ $, defineWithInternals, inPage, render, wait }) {
      defineWithInternals('x-a', {
        setUp: (element, internals) => Object.assign(internals, { role: 'switch', ariaChecked: 'true' }),
      });
      render('<x-a title=a></x-a>');
      const element = $('x-a');
      const names = element.getAttributeNames();
      let turns = 0;
      while (element.attributes.length && turns++ < 100) element.removeAttribute(element.attributes[0].name);
      const seen = [names, turns, element.hasAttributes()];
      inPage(() =>
        ['role', 'aria-checked', 'ce-aria'].forEach((name) => document.querySelector('x-a').removeAttribute(name)),
      );
      await wait();
      element.internals.ariaChecked = 'false';
      return [seen, effective(element, 'role', 'role'), effective(element, 'aria-checked', 'ariaChecked')];
    },
  },

  'is not passed to a copy, which keeps what its author set': {
    constants,
    expected: Array(2).fill(['button', null, 'Own', 'true']),
    async run({ $, defineWithInternals, render, wait }) {
      defineWithInternals('x-a', { setUp: (element, internals) => (internals.role = 'button') });
      render('<x-a></x-a>');
      const original = $('x-a');
      Object.assign(original.internals, { ariaDisabled: 'true', ariaLabel: 'A 100% default', ariaPressed: 'true' });
      original.setAttribute('aria-label', 'Own');
      original.setAttribute('aria-pressed', 'true');
      document.body.append(original.cloneNode());
      render(original.outerHTML);
      await wait();
      return [...document.querySelectorAll('x-a')]
        .slice(1)
        .map((copy) => [
          effective(copy, 'role', 'role'),
          effective(copy, 'aria-disabled', 'ariaDisabled'),
          copy.getAttribute('aria-label'),
          copy.getAttribute('aria-pressed'),
        ]);
    },
  },

  'leaves no gap among the keys of attributes': {
    expected: [['0'], ['title'], true, false],
    run({ $, defineWithInternals, render }) {
      defineWithInternals('x-a', { setUp: (element, internals) => (internals.role = 'button') });
      render('<x-a></x-a>');
      $('x-a').title = 'a';
      const { attributes } = $('x-a');
      return [
        Object.keys(attributes),
        Object.values(attributes).map(({ name }) => name),
        0 in attributes,
        1 in attributes,
      ];
    },
  },

  'counts as absent for toggleAttribute, and however its name is spelt': {
    constants,
    expected: [[null, false, true, '', false, true, ''], 'true', ['null>', '>null', 'null>', '>null']],
    async run({ $, defineWithInternals, render, wait }) {
      const log = [];
      defineWithInternals('x-a', {
        statics: { observedAttributes: ['aria-busy'] },
        setUp: (element, internals) => (internals.ariaBusy = 'true'),
        attributeChangedCallback: (name, from, to) => log.push(`${from}>${to}`),
      });
      render('<x-a></x-a>');
      const element = $('x-a');
      const toggle = (...force) => element.toggleAttribute('aria-busy', ...force);
      const read = () => element.getAttribute('aria-Busy');
      const seen = [read(), toggle(false), toggle(), read(), toggle()];
      await wait();
      seen.push(toggle(true), read());
      toggle(false);
      await wait();
      return [seen, effective(element, 'aria-busy', 'ariaBusy'), log];
    },
  },

  'is not read back as an attribute, or told to attributeChangedCallback': {
    constants,
    expected: ['Pause', [null, false, null], ['title null>Play', 'title Play>Pause', 'aria-label null>Own']],
    async run({ $, defineWithInternals, render, wait }) {
      const log = [];
      defineWithInternals('x-a', {
        statics: { observedAttributes: ['title', 'aria-label'] },
        attributeChangedCallback(name, from, to) {
          log.push(`${name} ${from}>${to}`);
          this.internals.ariaLabel = this.getAttribute('aria-label') || this.title;
        },
      });
      render('<x-a title=Play></x-a>');
      const element = $('x-a');
      element.title = 'Pause';
      element.removeAttribute('aria-label');
      await wait();
      const label = effective(element, 'aria-label', 'ariaLabel');
      const reads = [element.getAttribute('aria-label'), element.hasAttribute('aria-label'), element.ariaLabel];
      element.ariaLabel = 'Own';
      return [label, reads, log];
    },
  },

  'can refer to elements, and be changed and cleared, without a callback': {
    html: '<p id=a></p><p id=b></p>',
    expected: [[], false, 'TypeError', 0],
    run({ $, attempt, defineWithInternals, render }) {
      const log = [];
      defineWithInternals('x-a', {
        statics: { observedAttributes: ['aria-labelledby', 'aria-describedby'] },
        attributeChangedCallback: (name) => log.push(name),
      });
      render('<x-a></x-a>');
      const { internals, attributes } = $('x-a');
      internals.ariaLabelledByElements = [$('#a')];
      internals.ariaDescribedByElements = [$('#a')];
      internals.ariaDescribedByElements = [$('#b')];
      internals.ariaDescribedByElements = null;
      const isStillDescribed = !!attributes['aria-describedby'];
      const refusal = attempt(() => (internals.ariaLabelledByElements = ['text']));
      internals.ariaLabelledByElements = null;
      return [log, isStillDescribed, refusal, attributes.length];
    },
  },

  'that refers into the shadow root gives its text as the name': {
    hosts: ['page', 'content script', 'private registry'],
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
});
