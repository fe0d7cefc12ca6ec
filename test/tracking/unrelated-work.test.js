// Work that involves none of our elements is not looked into, and no callback is lost for that.
import { CONTENT_SCRIPTS, describeCases } from '../support/cases.js';

/** Runs before our script, in its world. It saves a member, and counts the queries that we make. */
function spyOnDOM() {
  let queries = 0;
  for (const { prototype } of [Element, Document, DocumentFragment]) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, 'querySelectorAll');
    const { value: native } = descriptor;
    descriptor.value = function (selector) {
      queries++;
      return native.call(this, selector);
    };
    Object.defineProperty(prototype, 'querySelectorAll', descriptor);
  }
  const { append, remove } = Element.prototype;
  return {
    saved: { append: (parent, node) => append.call(parent, node), remove: (node) => remove.call(node) },
    queries: () => queries,
    count(work) {
      queries = 0;
      work();
      return queries;
    },
  };
}
/* global spy, make, newRoot, runPlain */

const early = `var spy = (${spyOnDOM})();`;

const constants = `
  const make = (name, ...children) => { const element = document.createElement(name); element.append(...children); return element; };
  const newRoot = () => document.body.appendChild(make('section')).attachShadow({ mode: 'open' });
  const runPlain = (parent) => { for (let i = 0; i < 200; i++) parent.append(make('li')); };`;

const OURS = ['page', ...Object.keys(CONTENT_SCRIPTS)];

const withSpy = (cases) =>
  Object.fromEntries(
    Object.entries(cases).map(([name, item]) => [
      name,
      { head: `<script>${early}</script>`, early, constants, ...item },
    ]),
  );

describeCases(
  'unrelated work',
  withSpy({
    'takes no query in the hot members, beside one of our elements': {
      hosts: OURS,
      expected: { queries: {}, log: ['new', 'in'] },
      run({ defineLogged }) {
        const log = defineLogged();
        const list = newRoot().appendChild(make('ul', make('x-a')));
        const rows = Array.from({ length: 12 }, () => list.appendChild(make('li', make('b', make('i')))));
        // The first removal in a tree marks its holders.
        rows.pop().remove();
        const calls = {
          build: () => make('p', make('b', make('i'))),
          text: () => rows.pop().append('text'),
          leaf: () => list.appendChild(make('li')),
          move: () => list.insertBefore(rows[0], null),
          before: () => rows[0].before(rows[1], rows[2]),
          adjacent: () => rows[0].insertAdjacentElement('afterend', rows[1]),
          removeChild: () => list.removeChild(rows.pop()),
          replaceWith: () => rows.pop().replaceWith('text'),
          replaceChildren: () => rows.pop().replaceChildren(),
          textContent: () => (rows.pop().textContent = ''),
          innerText: () => (rows.pop().innerText = 'text'),
          shallowCopy: () => list.cloneNode(),
        };
        const counts = Object.entries(calls).map(([name, call]) => [name, spy.count(call)]);
        return { queries: Object.fromEntries(counts.filter(([, count]) => count > 0)), log };
      },
    },

    'takes as many queries for the twentieth frame that joins as for the third': {
      hosts: ['page'],
      expected: [0, true],
      async run({ $, defineLogged, defineControl }) {
        defineLogged();
        defineControl();
        const script = `${$('script[src*=custom-elements]').outerHTML}<script>customElements.define('x-a', class extends HTMLElement {})</`;
        const counts = [];
        for (let i = 0; i < 20; i++) {
          const frame = Object.assign(make('iframe'), {
            srcdoc: `<style>:state(on) {}</style><x-a></x-a>${script}script>`,
          });
          spy.count(() => {});
          await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
          counts.push(spy.queries());
          frame.remove();
        }
        return [counts.at(-1) - counts[2], counts[2] > 0];
      },
    },

    'takes one query to move a large tree of ours, and marks nothing for that': {
      hosts: OURS,
      expected: [1, 1],
      run({ defineLogged }) {
        defineLogged();
        const root = newRoot();
        const list = root.appendChild(make('ul', ...Array.from({ length: 300 }, () => make('li', make('x-a')))));
        return [() => list.remove(), () => root.append(list)].map((work) => spy.count(work));
      },
    },

    'takes one query to connect a tree, and none for a template that was copied before': {
      hosts: OURS,
      expected: [1, 0],
      run({ defineLogged }) {
        defineLogged();
        const root = newRoot();
        const { content } = Object.assign(make('template'), { innerHTML: '<p><b></b></p>' });
        const row = make('li', make('b'));
        const copy = () => document.importNode(content, true);
        copy();
        return [() => root.append(row), copy].map((work) => spy.count(work));
      },
    },

    'hides no element that a saved method brings during a long run of plain calls, or after it': {
      hosts: OURS,
      expected: [['in'], ['out'], ['in']],
      async run({ defineLogged, wait }) {
        const log = defineLogged();
        const [during, later] = [make('x-a'), make('x-a')];
        const lists = [newRoot(), newRoot()].map((root) => root.appendChild(make('ul')));
        await wait();
        log.length = 0;
        lists.forEach(runPlain);
        spy.saved.append(lists[1].lastChild, during);
        runPlain(lists[1]);
        await null;
        const results = [log.splice(0)];
        during.parentNode.remove();
        results.push(log.splice(0));
        spy.saved.append(lists[0], later);
        await null;
        return [...results, log];
      },
    },

    'hides no element that a saved method has put in a plain tree': {
      expected: [['in'], ['in', 'out']],
      run({ defineLogged }) {
        const log = defineLogged();
        const root = newRoot();
        const [detached, connected] = [make('p', make('b')), root.appendChild(make('p', make('b')))];
        const elements = [make('x-a'), make('x-a')];
        root.appendChild(make('p')).remove();
        log.length = 0;
        spy.saved.append(detached.firstChild, elements[0]);
        root.append(detached);
        const first = log.splice(0);
        spy.saved.append(connected.firstChild, elements[1]);
        connected.remove();
        return [first, log];
      },
    },

    'hides no element below a node that held one in another place': {
      expected: ['new', 'in', 'out'],
      run({ defineLogged }) {
        const log = defineLogged();
        const root = newRoot();
        const inner = root.appendChild(make('b', make('x-a')));
        root.appendChild(make('p')).remove();
        inner.firstChild.remove();
        inner.remove();
        const outer = root.appendChild(make('p', inner));
        log.length = 0;
        inner.append(make('x-a'));
        outer.remove();
        return log;
      },
    },

    'nor below one that a saved method has just taken from another tree': {
      expected: ['in out', 'in out'],
      run({ defineLogged }) {
        const log = defineLogged();
        const markedRoot = (parent) => {
          const root = parent.appendChild(make('section')).attachShadow({ mode: 'open' });
          root.appendChild(make('p')).remove();
          return root;
        };
        // The second time, the old tree comes into the new with its host, so one insertion marks both.
        return [document.body, make('div')].map((parent) => {
          const from = markedRoot(parent);
          // These fill its watcher, so the other tree gets one that has no record of the removals.
          Array.from({ length: 300 }, newRoot);
          const to = markedRoot(document.body);
          const inner = from.appendChild(make('b', make('x-a')));
          const outer = to.appendChild(make('p'));
          if (!parent.isConnected) to.append(parent);
          [inner.firstChild, inner].forEach(spy.saved.remove);
          outer.append(inner);
          inner.append(Object.assign(make('x-a'), { id: 'last' }));
          outer.remove();
          return log
            .splice(0)
            .flatMap((entry) => /^last (.*)/.exec(entry)?.[1] ?? [])
            .join(' ');
        });
      },
    },

    'hides no element that a plain template has gained since its last copy': {
      expected: [[], ['new']],
      run({ defineLogged }) {
        const log = defineLogged();
        const { content } = Object.assign(make('template'), { innerHTML: '<p><b></b></p>' });
        const copy = () => (document.importNode(content, true), log.splice(0));
        const before = copy();
        content.firstChild.innerHTML = '<x-a></x-a>';
        return [before, copy()];
      },
    },

    'nor one in a shadow root that it has gained': {
      // In Chromium such a root has no registry.
      browsers: ['firefox'],
      expected: ['new'],
      run({ defineLogged }) {
        const log = defineLogged();
        newRoot();
        const { content } = Object.assign(make('template'), { innerHTML: '<section></section>' });
        document.importNode(content, true);
        content.firstChild.attachShadow({ mode: 'open', clonable: true }).innerHTML = '<x-a></x-a>';
        document.importNode(content, true);
        return log;
      },
    },

    'nor one in a root that it gained during a stay in the document': {
      browsers: ['firefox'],
      expected: ['new'],
      run({ defineLogged }) {
        const log = defineLogged();
        newRoot();
        const row = Object.assign(make('template'), { innerHTML: '<section></section>' }).content.firstChild;
        [1, 2].forEach(() => document.importNode(row, true));
        document.adoptNode(row).attachShadow({ mode: 'open', clonable: true }).innerHTML = '<x-a></x-a>';
        log.length = 0;
        row.cloneNode(true);
        return log;
      },
    },

    'hides no element that leaves with its shadow root for a detached tree': {
      expected: ['new', 'in', 'out'],
      run({ defineLogged }) {
        const log = defineLogged();
        const root = newRoot();
        root.append(make('x-a'));
        make('p', root);
        return [...log];
      },
    },

    'hides no element of a large insertion, or of a small one after it': {
      expected: [['out'], ['out']],
      run({ defineLogged }) {
        const log = defineLogged();
        const root = newRoot();
        root.appendChild(make('p')).remove();
        const list = root.appendChild(make('ul', ...Array.from({ length: 300 }, () => make('li', make('x-a')))));
        const last = root.appendChild(make('p', make('x-a')));
        return [list.children[150], last].map((node) => {
          log.length = 0;
          node.remove();
          return [...log];
        });
      },
    },

    'hides no form that was marked plain before the first control': {
      expected: ['f', null],
      run({ defineLogged, defineControl }) {
        defineLogged();
        const root = newRoot();
        const box = root.appendChild(make('p', Object.assign(make('form'), { id: 'f' })));
        root.appendChild(make('p')).remove();
        const owners = [];
        defineControl('x-c', { formAssociatedCallback: (form) => owners.push(form && form.id) });
        const control = make('x-c');
        control.setAttribute('form', 'f');
        root.append(control);
        box.remove();
        return owners;
      },
    },

    "upgrades the copy of an element that another window's registry has defined, from a template too": {
      hosts: ['native', 'page'],
      html: '<iframe></iframe>',
      expected: ['new', 'new', 'new'],
      run({ defineLogged }) {
        const log = defineLogged();
        const frame = window[0];
        frame.customElements.define('x-a', class extends frame.HTMLElement {});
        frame.document.body.innerHTML = '<p><x-a></x-a></p>';
        document.importNode(frame.document.body.firstChild, true);
        const { content } = make('template');
        content.append(frame.document.body.firstChild);
        [1, 2].forEach(() => document.importNode(content, true));
        return log;
      },
    },
  }),
);
