// Under `auto` on WebKit, each case must give what Chromium and Firefox give natively.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { AUTO } from '../../support/pages.js';
import { SUBJECTS } from '../../support/subjects.js';
import { inEachBrowser, inEngine, nativeAgrees } from '../../support/suites.js';

/** Runs in the page. Every element logs its id with each reaction, and then runs what `hooks` has for that entry. */
function setUp() {
  window.log = [];
  window.take = () => window.log.splice(0).join();
  window.hooks = {};
  const react = (element, entry) => {
    window.log.push(`${element.id} ${entry}`.trim());
    window.hooks[`${element.id} ${entry}`]?.(element);
  };
  window.logging = (Base) =>
    class extends Base {
      static observedAttributes = ['title'];
      constructor() {
        super();
        react(this, 'new');
      }
      connectedCallback() {
        react(this, 'in');
      }
      disconnectedCallback() {
        react(this, 'out');
      }
      adoptedCallback() {
        react(this, 'adopted');
      }
      attributeChangedCallback(name, from, to) {
        react(this, `${from}>${to}`);
      }
    };
  customElements.define('x-cell', window.logging(HTMLElement));
  customElements.define('x-box', window.logging(HTMLDivElement), { extends: 'div' });
  window.MIXED = '<x-cell id=a><div is=x-box id=b><x-cell id=c></x-cell></div></x-cell><div is=x-box id=d></div>';
  window.order = (element) => Number(getComputedStyle(element).order);
  onerror = () => true;
}
/* global stage, take, hooks, logging, MIXED, order, log */

const each = (...entries) => [...'abcd'].flatMap((id) => entries.map((entry) => `${id} ${entry}`)).join();

const CASES = {
  'markup upgrades parents before children, of either kind': {
    async run() {
      stage.innerHTML = MIXED;
      const first = take();
      stage.textContent = '';
      const removed = take();
      stage.insertAdjacentHTML('beforeend', MIXED);
      const adjacent = take();
      stage.setHTMLUnsafe('<x-cell id=e></x-cell>');
      // Firefox leaves these reactions to the backup queue.
      await null;
      return [first, removed, adjacent, take().split(',').sort().join()];
    },
    expected: [each('new', 'in'), each('out'), each('new', 'in'), `${each('out')},e in,e new`],
  },

  'a cell finds the methods of its built-in rows': {
    run() {
      const enrolled = [];
      class Rows extends HTMLTableSectionElement {
        enrol = (cell) => enrolled.push(cell.id);
      }
      customElements.define('x-rows', Rows, { extends: 'tbody' });
      hooks['a in'] = (cell) => cell.closest('tbody').enrol(cell);
      const table = stage.appendChild(document.createElement('table'));
      table.innerHTML = '<tbody is=x-rows><tr><td><x-cell id=a></x-cell></td></tr></tbody>';
      return enrolled;
    },
    expected: ['a'],
  },

  'templates, clones and imports': {
    run() {
      const template = Object.assign(document.createElement('template'), { innerHTML: MIXED });
      stage.append(template.content.cloneNode(true));
      const appended = take();
      document.importNode(template.content, true);
      const imported = take();
      stage.cloneNode(true);
      const cloned = take();
      const range = document.createRange();
      range.selectNodeContents(stage);
      range.cloneContents();
      return [appended, imported, cloned, take()];
    },
    expected: [each('new', 'in'), each('new'), each('new'), each('new')],
  },

  'a parsed document, adopted and then upgraded by hand': {
    run() {
      const { body } = new DOMParser().parseFromString(`<p></p><section>${MIXED}</section>${MIXED}`, 'text/html');
      customElements.upgrade(document.adoptNode(body.querySelector('section')));
      const upgraded = take();
      stage.append(...body.childNodes);
      return [upgraded, take()];
    },
    expected: [each('new'), each('new', 'in')],
  },

  "the document's own parser, and document.write()": {
    html: `<div is=x-box id=a><x-cell></x-cell></div>
      <script>var parsed = take(); document.write('<div is=x-box id=b><x-cell></x-cell></div>'); var written = take();</script>`,
    run: () => [window.parsed, window.written].map((entries) => entries.replace(/[ab] new/, 'new')),
    expected: ['new,a in,new,in', 'new,b in,new,in'],
  },

  'moves, within a document, to another, and through shadow roots': {
    run() {
      const host = stage.appendChild(document.createElement('span'));
      host.attachShadow({ mode: 'closed' }).innerHTML = MIXED;
      take();
      document.body.append(host);
      const moved = take();
      document.implementation.createHTMLDocument('').adoptNode(host);
      return [moved, take()];
    },
    expected: [each('out', 'in'), each('out', 'adopted')],
  },

  'what a callback does in its removed element is told once': {
    async run() {
      const { body } = document.implementation.createHTMLDocument('');
      hooks['a out'] = (cell) => {
        cell.innerHTML = '<div is=x-box id=b></div>';
        body.append(cell.firstChild);
      };
      const removals = [
        (cell) => cell.remove(),
        (cell) => new DocumentFragment().append(cell),
        () => (stage.innerHTML = ''),
      ];
      const logs = [];
      for (const remove of removals) {
        stage.innerHTML = '<x-cell id=a></x-cell>';
        take();
        remove(stage.firstChild);
        await null;
        logs.push(take());
      }
      return logs;
    },
    expected: Array(3).fill('a out,b new,b adopted,b in'),
  },

  'a replacement tells the old element before the new': {
    run() {
      stage.innerHTML = '<x-cell id=a></x-cell><div is=x-box id=b></div>';
      const [cell, box] = stage.children;
      box.remove();
      take();
      stage.replaceChild(box, cell);
      stage.replaceChild(cell, box);
      return take();
    },
    expected: 'a out,b in,b out,a in',
  },

  'a child is not custom while its parent runs, and sees what the parent did to it': {
    run() {
      hooks['a in'] = ({ firstChild: child }) => {
        log.push(child.matches(':defined'), stage.querySelectorAll(':not(:defined)').length);
        log.push(child instanceof customElements.get('x-cell'));
        child.title = 'given';
        child.nextSibling.remove();
      };
      stage.innerHTML = '<div is=x-box id=a><x-cell id=b></x-cell><x-cell id=c></x-cell></div>';
      return take();
    },
    expected: 'a new,a in,false,2,false,b new,b null>given,b in,c new',
  },

  'a child that fails in its turn is failed for good': {
    html: '<style>:not(:defined) { order: 1 }</style>',
    run() {
      hooks['b new'] = () => {
        throw new Error('on purpose');
      };
      stage.innerHTML = '<div is=x-box id=a><x-cell id=b></x-cell></div>';
      const child = stage.querySelector('#b');
      stage.append(child);
      child.title = 'unheard';
      return [take(), child.matches(':defined'), order(child)];
    },
    expected: ['a new,a in,b new', false, 1],
  },

  'a control in a built-in form has native internals, and its form callbacks last': {
    run() {
      customElements.define('x-form', logging(HTMLFormElement), { extends: 'form' });
      class Field extends logging(HTMLElement) {
        static formAssociated = true;
        internals = this.attachInternals();
        formAssociatedCallback(form) {
          log.push(`of ${form.id}`);
          this.internals.setFormValue('1');
          this.internals.states.add('on');
        }
      }
      customElements.define('x-field', Field);
      stage.innerHTML = '<form is=x-form id=a><x-field id=b name=n></x-field></form>';
      const form = stage.firstChild;
      return [take(), new FormData(form).get('n'), form.firstChild.matches(':defined:state(on)')];
    },
    expected: ['a new,a in,b new,b in,of a', '1', true],
  },

  'a script inside the inserted nodes gets its own reactions at once': {
    run() {
      window.inScript = () => {
        const cell = document.createElement('x-cell');
        cell.id = 'z';
        cell.title = 't';
        document.body.append(cell);
        log.push('script ends');
      };
      const range = document.createRange();
      const fragment = range.createContextualFragment(`${MIXED}<script>inScript()</${'script'}>`);
      take();
      stage.append(fragment);
      return take();
    },
    expected: `new,z null>t,z in,script ends,${each('in')}`,
  },

  'the registry gives back the class itself': {
    async run() {
      const Cell = customElements.get('x-cell');
      const made = [new Cell(), document.createElement('x-cell')];
      return [
        made.map((cell) => Object.getPrototypeOf(cell) === Cell.prototype && cell.constructor === Cell),
        customElements.getName(Cell),
        (await customElements.whenDefined('x-cell')) === Cell,
      ];
    },
    expected: [[true, true], 'x-cell', true],
  },

  ':defined leaves out a built-in that is undefined or failed': {
    html: `<script>
        var sheet = new CSSStyleSheet();
        sheet.replaceSync('p:defined { z-index: 2 }');
        document.adoptedStyleSheets = [sheet];
      </script><style>:not(:defined) { order: 1 }</style>`,
    run() {
      const look = (p) => [p.matches(':defined'), order(p), getComputedStyle(p).zIndex].join();
      stage.innerHTML = '<p is=x-late></p><p is=x-late id=bad></p><p></p>';
      stage.append(document.createElement('p', { is: 'x-never' }));
      const before = [...stage.children].map(look);
      hooks['bad new'] = () => {
        throw new Error('on purpose');
      };
      customElements.define('x-late', logging(HTMLParagraphElement), { extends: 'p' });
      return [before, [...stage.children].map(look), stage.querySelectorAll(':not(:defined)').length];
    },
    expected: [
      ['false,1,auto', 'false,1,auto', 'true,0,2', 'false,1,auto'],
      ['true,0,2', 'false,1,auto', 'true,0,2', 'false,1,auto'],
      2,
    ],
  },

  'before any built-in is defined, queries know, and sheets are read at the first definition': {
    isBlank: true,
    html: '<p is=x-late></p>',
    run() {
      const p = document.querySelector('p');
      const sheet = new CSSStyleSheet();
      sheet.replaceSync('p:not(:defined) { order: 1 } :state(on) { order: 2 }');
      document.adoptedStyleSheets = [sheet];
      const before = [p.matches(':defined'), p.closest(':not(:defined)') === p, p.getAttributeNames()];
      customElements.define('x-other', class extends HTMLDivElement {}, { extends: 'div' });
      return [before, getComputedStyle(p).order, sheet.cssRules[1].selectorText];
    },
    expected: [[false, true, ['is']], '1', ':state(on)'],
  },

  'a built-in that script made survives its own markup': {
    run() {
      const Box = customElements.get('x-box');
      stage.append(document.createElement('div', { is: 'x-box' }), new Box(), new Box().cloneNode());
      stage.append(document.createElementNS('http://www.w3.org/1999/xhtml', 'div', { is: 'x-later' }));
      stage.innerHTML += '<hr>';
      return [stage.innerHTML, [...stage.children].map((element) => element instanceof Box)];
    },
    expected: [`${'<div is="x-box"></div>'.repeat(3)}<div is="x-later"></div><hr>`, [true, true, true, false, false]],
  },

  'its `is` causes no callback, and is back in its markup after someone has removed it': {
    async run() {
      class Watching extends logging(HTMLDivElement) {
        static observedAttributes = ['is'];
      }
      customElements.define('x-watching', Watching, { extends: 'div' });
      const element = document.createElement('div', { is: 'x-watching' }).cloneNode();
      const made = take();
      element.removeAttribute('IS');
      await null;
      const removed = [take(), element.outerHTML];
      element.setAttribute('is', 'x-other');
      return [made, removed, take()];
    },
    expected: ['new,new', ['', '<div is="x-watching"></div>'], 'null>x-other'],
  },

  'it hears of a move though its `is` was removed, by any script': {
    html: '<iframe></iframe>',
    async run() {
      const results = [];
      for (const { removeAttribute } of [window[0].Element.prototype, Element.prototype]) {
        const parent = stage.appendChild(document.createElement('p'));
        removeAttribute.call(parent.appendChild(document.createElement('div', { is: 'x-box' })), 'is');
        take();
        parent.remove();
        await new Promise((resolve) => setTimeout(resolve));
        results.push(take(), parent.innerHTML);
      }
      return results;
    },
    expected: ['out', '<div is="x-box"></div>', 'out', '<div is="x-box"></div>'],
  },

  'a copy of @ungap/custom-elements that loads later finds nothing to do': {
    html: `<script>var define = customElements.define</script><script src="/${SUBJECTS.ungap}"></script>`,
    run() {
      stage.append(document.createElement('div', { is: 'x-box' }));
      return [customElements.define === window.define, take()];
    },
    expected: [true, 'new,in'],
  },
};

function declareCases({ evaluate }, scripts, check) {
  for (const [name, { html = '', run, expected, isBlank }] of Object.entries(CASES)) {
    it(name, async (t) => {
      const page = `<!doctype html>${scripts}<script>${isBlank ? '' : `(${setUp})()`}</script><body><div id=stage></div>${html}`;
      // A method's source is only valid inside an object.
      const source = String(run).startsWith('(') ? `run: ${run}` : run;
      check(t, await evaluate(page, `({ ${source} }).run()`), expected);
    });
  }
}

inEachBrowser('natively, the cases for WebKit', (context) => declareCases(context, '', nativeAgrees));

inEngine('webkit', 'auto', (context) => declareCases(context, AUTO, (t, ...results) => assert.deepEqual(...results)));

inEngine('chromium', 'auto beside native scoped registries', (context) => {
  it('lets one class serve both kinds of registry', async () => {
    // WebKitGTK has no such registries, so Chromium is made to look as if it ignored `is`.
    const page = await context.open(`<script>{ const { createElementNS } = Document.prototype;
        Document.prototype.createElementNS = function (namespace, name) { return createElementNS.call(this, namespace, name) };
        window.original = HTMLElement }</script>${AUTO}<body>`);
    const names = await page.evaluate(() => {
      class Shared extends HTMLElement {}
      const registry = new CustomElementRegistry();
      customElements.define('x-global', Shared);
      registry.define('x-scoped', Shared);
      const scoped = document.createElement('x-scoped', { customElementRegistry: registry });
      const made = [scoped, document.createElement('x-global'), new Shared()];
      return [
        HTMLElement === window.original,
        ...made.map((element) => element instanceof Shared && element.localName),
      ];
    });
    assert.deepEqual(names, [false, 'x-scoped', 'x-global', 'x-global']);
  });
});
