// Rules that the engine drops, because it lacks :state() or :defined.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ENTRIES, inEachEngine, page } from './engines.js';

const TOOLS = `<script>
  var order = (element) => Number(getComputedStyle(element).order);
  var define = () => customElements.define('x-a', class extends HTMLElement {
    constructor() {
      super();
      this.states = this.attachInternals().states;
      if (this.id === 'bad') throw new Error('on purpose');
    }
  });
  /** The element's order without the state, with it, and without it again. */
  var toggle = (element, target) => [0, 1, 0].map((isOn) => {
    element.states[isOn ? 'add' : 'delete']('on');
    return order(target || element);
  });</script>`;

const CASES = {
  'a <style> keeps its text, its order of rules, and what script put in it': {
    html: `<style id=style>@import url(data:text/css,);
      x-a:state(on) { order: 1; z-index: 1; position: relative }
      p:unknown { order: 9 } /* x-a:state(on) { order: 9 } */
      p::after { content: "} :state(on) {"; background: url(data:text/plain;charset=utf-8,{) }
      #a { z-index: 2 } x-a.late { opacity: 0.5 } x-a:state(on) { opacity: 0.25 }</style><x-a id=a class=late></x-a><p id=p></p>`,
    script: `var text = style.textContent; style.sheet.insertRule('p { order: 5 }', 1); define();`,
    expression: `[toggle(a), (a.states.add('on'), getComputedStyle(a).opacity), order(p), style.textContent === text,
      style.sheet.cssRules.length]`,
    expected: [[0, 1, 0], '0.25', 5, true, 7],
  },
  'in @media, in a list, in :not() and on an ancestor': {
    html: `<style>@media all { b { order: 7 } #none, x-a:state(on) { order: 1 } } @media not all { x-a:state(on) { order: 9 } }
      x-a:not(:state(on)) > i { order: 2 }</style><x-a id=a><i id=i></i></x-a><b id=b></b>`,
    script: 'define();',
    expression: '[toggle(a), toggle(a, i), order(b)]',
    expected: [[0, 1, 0], [2, 0, 2], 7],
  },
  'a <style> that is added, edited and moved': {
    html: '<x-a id=a></x-a>',
    script: `define(); var style = document.createElement('style'); var seen = [];
      style.textContent = ':state(on) { order: 1 }'; document.head.appendChild(style); seen.push(toggle(a));
      style.textContent = ':state(on) { order: 2 }'; seen.push(toggle(a));
      document.body.appendChild(style); seen.push(toggle(a), style.sheet.cssRules.length);`,
    expression: 'seen',
    expected: [[0, 1, 0], [0, 2, 0], [0, 2, 0], 1],
  },
  'insertRule, on a sheet and in @media': {
    html: '<style id=style>@media all {}</style><x-a id=a></x-a><x-a id=b></x-a>',
    script: `style.sheet.insertRule('#a:state(on) { order: 1 }', 1); define();
      style.sheet.cssRules[0].insertRule('#b:state(on) { order: 2 }', 0);`,
    expression: '[toggle(a), toggle(b)]',
    expected: [
      [0, 1, 0],
      [0, 2, 0],
    ],
  },
  ':host(:state()) in a shadow root': {
    engines: /Chromium/,
    html: '<x-a id=a></x-a>',
    script: `define(); a.attachShadow({ mode: 'closed' }).innerHTML = '<style>:host(:state(on)) { order: 1 }</style>';`,
    expression: 'toggle(a)',
    expected: [0, 1, 0],
  },
  'replaceSync and replace': {
    engines: /78/,
    html: '<x-a id=a></x-a><x-a id=b></x-a>',
    script: `var sheets = [new CSSStyleSheet(), new CSSStyleSheet()]; document.adoptedStyleSheets = sheets;
      sheets[0].replaceSync('#a:state(on) { order: 1 }'); define();`,
    expression: `sheets[1].replace('#b:state(on) { order: 2 }').then(() => [toggle(a), toggle(b)])`,
    expected: [
      [0, 1, 0],
      [0, 2, 0],
    ],
  },
  ':defined and :not(:defined)': {
    html: `<style>:not(:defined) { order: 1 } x-a:defined { order: 2 }</style>
      <x-a id=a></x-a><x-a id=bad></x-a><x-b id=b></x-b><p id=p></p>`,
    script: `define(); var before = [a, bad, b, p].map(order); customElements.define('x-b', class extends HTMLElement {});`,
    expression: '[before, order(b)]',
    expected: [[2, 1, 1, 0], 0],
  },
  'a <style> that script adds before the first definition': {
    html: '<x-a id=a></x-a><x-b id=b></x-b>',
    script: `var addStyle = () => (document.head.appendChild(document.createElement('style')).textContent =
      'x-a:defined { order: 2 } :not(:defined) { order: 1 }');`,
    expression: '(addStyle(), define(), [a, b].map(order))',
    expected: [2, 1],
  },
  queries: {
    html: '<x-a id=a></x-a><x-a id=b></x-a>',
    script: `define(); b.states.add('on');`,
    expression: `[document.querySelector('x-a:state(on)').id, a.matches(':not(:state(on))'), b.attributes.length]`,
    expected: ['b', true, 1],
  },
};

inEachEngine('dropped rules', ({ name: engine, evaluate }) => {
  for (const [name, { engines = /./, html, script, expression, expected }] of Object.entries(CASES)) {
    for (const entry of engines.test(engine) ? Object.keys(ENTRIES) : []) {
      it(`${name}, with ${entry}`, async () => {
        assert.deepEqual(await evaluate(page(ENTRIES[entry] + TOOLS, html, script), expression), expected);
      });
    }
  }
});
