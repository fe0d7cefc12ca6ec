// Selectors and stylesheets beside scripts that strip, compare and observe attributes.
import { describeCases } from '../../support/cases.js';

describeCases('selectors and styles', {
  'a query changes nothing, so an observer that makes one settles': {
    expected: [1, [1, 1, 1, 1]],
    async run({ $, defineControl, render, wait }) {
      defineControl('x-c', { setUp: (element, { states }) => states.add('on') });
      render('<form><x-c disabled></x-c><button></button></form>');
      await wait();
      const ask = () =>
        ['button:not(:disabled)', ':disabled', ':state(on) + :defined', ':has(+ :enabled)'].map(
          (selector) => $('form').querySelectorAll(selector).length,
        );
      let runs = 0;
      new MutationObserver(() => ++runs < 100 && ask()).observe($('form'), { attributes: true, subtree: true });
      $('form').className = 'open';
      await wait();
      return [runs, ask()];
    },
  },

  'the nesting selector in a query is its scope': {
    expected: ['a', 'b', '', 'a'],
    run({ $, defineControl, render }) {
      defineControl();
      render('<div><x-c id=a disabled></x-c><p><x-c id=b disabled></x-c></p></div>');
      return ['& > :disabled', ':not(&) > :disabled', '&:disabled', ':is(& > *):disabled'].map((selector) =>
        Array.from($('div').querySelectorAll(selector), ({ id }) => id).join(),
      );
    },
  },

  'a stale or forged marker changes no answer': {
    expected: [false, true, 0, null],
    run({ $, defineWithInternals, render }) {
      defineWithInternals('x-a');
      render('<style>:state(a) { order: 1 }</style><x-a></x-a><p ce-state="--a not-defined"></p>');
      const element = $('x-a');
      element.internals.states.add('a');
      element.remove();
      element.internals.states.delete('a');
      return [
        element.matches(':state(a)'),
        $('p').matches(':defined'),
        document.querySelectorAll(':state(a)').length,
        $('p').closest(':state(a)'),
      ];
    },
  },

  'queries know :scope, :host and the ancestors outside what they search': {
    expected: [['a'], ['b'], ['inner'], true, 'a', true],
    run({ $, defineWithInternals, render }) {
      defineWithInternals('x-a', { setUp: (element, { states }) => states.add(element.id) });
      render('<div><x-a id=a><p><x-a id=b></x-a></p></x-a></div>');
      const root = $('#b').attachShadow({ mode: 'closed' });
      root.innerHTML = '<i id=inner></i>';
      const ids = (parent, selector) => [...parent.querySelectorAll(selector)].map(({ id }) => id);
      return [
        ids($('div'), ':scope > :defined'),
        ids($('p'), ':state(a) x-a'),
        ids(root, ':host(:state(b)) > i'),
        $('#b').matches(':scope:state(b)'),
        $('#b').closest(':state(a):has(:scope)').id,
        document.querySelectorAll(':state(b)') instanceof NodeList,
      ];
    },
  },

  'a defined element has no marker, whenever its tag was defined': {
    expected: [[1, 2, 1], [0, 0, 1], '<x-a></x-a><x-b></x-b>'],
    run({ $, defineLogged, order, render }) {
      render(`<style>:not(:defined) { order: 1 } x-b:not(:defined) { order: 2 }</style>
        <div><x-a></x-a><x-b></x-b><x-never></x-never></div>`);
      const orders = () => [...$('div').children].map(order);
      defineLogged('x-unrelated');
      const before = orders();
      defineLogged('x-a');
      defineLogged('x-b');
      return [before, orders(), $('x-a').outerHTML + $('x-b').outerHTML];
    },
  },

  'a sheet that innerHTML brings before the first definition is rewritten too': {
    html: '<main></main>',
    expected: 0,
    run({ $, defineLogged, order }) {
      $('main').innerHTML = '<style>x-a:not(:defined) { order: 1 }</style><x-a></x-a>';
      defineLogged();
      return order('x-a');
    },
  },

  'a failed element, and one of another registry, stay undefined though their tag is defined': {
    hosts: ['page', 'content script', 'private registry'],
    expected: [1, 1, 0],
    async run({ $, defineWithInternals, order, render, wait }) {
      render('<style>:not(:defined) { order: 1 }</style><x-a id=failed></x-a><x-a id=good></x-a>');
      const customElementRegistry = new CustomElementRegistry();
      const other = document.body.appendChild(document.createElement('x-a', { customElementRegistry }));
      defineWithInternals('x-a', {
        setUp({ id }) {
          if (id === 'failed') throw new Error('Expected');
        },
      });
      for (const element of [$('#failed'), other]) element.removeAttribute('ce-state');
      await wait();
      return [order('#failed'), order(other), order('#good')];
    },
  },

  'markers come back after either side has stripped them': {
    expected: Array(3).fill([1, 2, 3]),
    async run({ $, defineControl, inPage, order, render, wait }) {
      defineControl('x-c', {
        setUp(element, internals) {
          internals.states.add('on');
          internals.setValidity({ badInput: true }, 'Bad');
        },
      });
      render(`<style>x-c:state(on) { order: 1 } form:invalid { order: 2 } ::part(p):state(on):invalid { order: 3 }</style>
        <form><x-c></x-c></form><div></div>`);
      $('div').attachShadow({ mode: 'open' }).innerHTML = '<x-c part=p></x-c>';
      const strip = () => {
        const part = document.querySelector('div').shadowRoot.firstChild;
        for (const element of [part, ...document.querySelectorAll('form, x-c')]) {
          while (element.attributes.length) element.removeAttribute(element.attributes[0].name);
        }
        part.setAttribute('part', 'p q');
      };
      const orders = [];
      for (const action of [() => {}, strip, () => inPage(strip)]) {
        action();
        await wait();
        orders.push([order('x-c'), order('form'), order($('div').shadowRoot.firstChild)]);
      }
      return orders;
    },
  },

  'a script that strips every new attribute comes to rest': {
    expected: true,
    async run({ $, defineWithInternals, inPage, render, wait }) {
      defineWithInternals('x-a');
      render('<style>:state(on) { order: 1 }</style><x-a></x-a>');
      inPage(() => {
        const element = document.querySelector('x-a');
        window.runs = 0;
        new MutationObserver(() => {
          if (++window.runs < 1000) for (const name of element.getAttributeNames()) element.removeAttribute(name);
        }).observe(element, { attributes: true });
      });
      $('x-a').internals.states.add('on');
      $('x-a').internals.role = 'switch';
      await wait(200);
      return inPage(() => window.runs < 100);
    },
  },

  'sheets from before the first control are read, wherever they are': {
    expected: [1, 2, 3],
    async run({ $, defineControl, defineLogged, order, render, wait }) {
      defineLogged();
      const [pushed, onDetachedHost] = [1, 2].map((value) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(`x-c:disabled { order: ${value} }`);
        return sheet;
      });
      const roots = [0, 1].map(() => document.createElement('div').attachShadow({ mode: 'open' }));
      roots[1].adoptedStyleSheets = [onDetachedHost];
      render('<style>/* Empty so far. */</style><x-c disabled></x-c>');
      $('style').sheet.insertRule('x-c:disabled { order: 3 }');
      defineControl();
      roots[0].adoptedStyleSheets.push(pushed);
      for (const root of roots) {
        root.innerHTML = '<x-c disabled></x-c>';
        document.body.append(root.host);
      }
      await wait();
      return [order(roots[0].firstChild), order(roots[1].firstChild), order('x-c')];
    },
  },

  'a CSS module is read when it is pushed': {
    hosts: ['native', 'page'],
    expected: 1,
    async run({ defineWithInternals, order, render, wait }) {
      const url = URL.createObjectURL(new Blob([':state(on) { order: 1 }'], { type: 'text/css' }));
      const { default: sheet } = await import(url, { with: { type: 'css' } });
      defineWithInternals('x-a', { setUp: (element, { states }) => states.add('on') });
      render('<x-a></x-a>');
      document.adoptedStyleSheets.push(sheet);
      await wait();
      return order('x-a');
    },
  },

  'a <style> is read after its text node changes, and when it comes from DOMParser': {
    expected: [1, 2],
    async run({ $, defineWithInternals, order, render, wait }) {
      defineWithInternals('x-a', { setUp: (element, { states }) => states.add('on') });
      render('<style>a {}</style><x-a id=a></x-a><x-a id=b></x-a>');
      $('style').firstChild.data = '#a:state(on) { order: 1 }';
      const parsed = new DOMParser().parseFromString('<style>#b:state(on) { order: 2 }</style>', 'text/html');
      document.body.append(parsed.head.firstChild);
      await wait();
      return [order('#a'), order('#b')];
    },
  },

  "the sheet in an element's declarative root is read": {
    html: '<x-a><template shadowrootmode=open><style>:host(:state(on)) { order: 1 } :host(:not(:defined)) { order: 2 }</style></template></x-a>',
    expected: 1,
    run({ $, defineWithInternals, order }) {
      defineWithInternals('x-a', { setUp: (element, { states }) => states.add('on') });
      customElements.upgrade($('x-a'));
      return order('x-a');
    },
  },

  'a fieldset and a form are :invalid only while they have an invalid control': {
    expected: [
      [1, 1, 1],
      [1, 1, 2],
      [2, 2, 2],
    ],
    run({ $, defineControl, order, render }) {
      defineControl('x-c', { setUp: (element, internals) => internals.setValidity({ badInput: true }, 'Bad') });
      render('<style>:invalid { order: 1 } :valid { order: 2 }</style><form><fieldset><fieldset id=inner><x-c>');
      const control = $('x-c');
      return [() => {}, () => $('#inner').after(control), () => control.remove()].map((action) => {
        action();
        return ['form', 'fieldset', '#inner'].map(order);
      });
    },
  },

  '::part():disabled matches our controls and native ones alike': {
    expected: [1, 1, 0],
    run({ $, defineControl, order, render }) {
      render('<style>::part(p):disabled { order: 1 }</style><div></div>');
      defineControl();
      const root = $('div').attachShadow({ mode: 'open' });
      root.innerHTML = '<x-c part=p disabled></x-c><input part=p disabled><x-c part=p></x-c>';
      return [...root.children].map(order);
    },
  },

  "an author's part name may start with two dashes": {
    expected: [1, '--on', 0, 2],
    run({ $, defineControl, order, render }) {
      defineControl();
      render('<style>div::part(--on) { order: 1 } div::part(other):state(on) { order: 2 }</style><div></div>');
      const root = $('div').attachShadow({ mode: 'open' });
      root.innerHTML = '<x-c part=--on></x-c><x-c part="other --on"></x-c>';
      const [first, second] = root.children;
      const results = [order(first), first.getAttribute('part'), order(second) - 1];
      second.internals.states.add('on');
      return [...results, order(second)];
    },
  },

  'a form or fieldset that is a part has the validity of our controls in it': {
    expected: [
      [2, 2, 2, 2],
      [1, 1, 1, 2],
      [2, 2, 2, 2],
      [1, 1, 2, 1],
    ],
    // It does not restyle a part when a native control's validity changes.
    inWebKit: [
      [2, 2, 2, 2],
      [1, 1, 1, 2],
      [2, 2, 2, 2],
      [2, 2, 2, 2],
    ],
    run({ $, defineControl, order, render }) {
      defineControl();
      render('<style>div::part(p):invalid { order: 1 } div::part(p):valid { order: 2 }</style><div></div>');
      const root = $('div').attachShadow({ mode: 'open' });
      root.innerHTML = '<form part=p><fieldset part=p><x-c part=p></x-c><input part=p></fieldset></form>';
      const { internals } = root.querySelector('x-c');
      const changes = [
        () => {},
        () => internals.setValidity({ badInput: true }, 'No'),
        () => internals.setValidity({}),
        () => (root.querySelector('input').required = true),
      ];
      return changes.map((change) => (change(), [...root.querySelectorAll('[part]')].map(order)));
    },
  },

  'an adopted sheet that no script holds hears of a later definition': {
    expected: [4, 4],
    async run({ defineLogged, order, wait }) {
      defineLogged('x-first');
      const roots = [0, 1].map(() =>
        document.body.appendChild(document.createElement('p')).attachShadow({ mode: 'open' }),
      );
      for (const root of roots) {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync('x-a:defined { order: 4 }');
        root.adoptedStyleSheets = [sheet];
        root.innerHTML = '<x-a></x-a>';
      }
      // Enough garbage for a collection.
      for (let i = 0; i < 20; i++) await wait(new ArrayBuffer(5e7).byteLength && 5);
      defineLogged();
      return roots.map((root) => order(root.firstChild));
    },
  },

  'a definition that no element has restyles nothing': {
    hosts: ['page', 'content script', 'private registry'],
    expected: [true, 0, 1],
    run({ $, order, render }) {
      customElements.define('x-first', class extends HTMLElement {});
      render('<style>:not(:defined) { order: 1 }</style><x-never></x-never>');
      const [rule] = $('style').sheet.cssRules;
      const { selectorText } = rule;
      customElements.define('x-a', class extends HTMLElement {});
      return [
        rule.selectorText === selectorText,
        order(document.body.appendChild(document.createElement('x-a'))),
        order('x-never'),
      ];
    },
  },
});
