// What Firefox's Xray wrappers break in a content script. Everywhere else it works by itself.
import { CONTENT_SCRIPTS, describeCases } from '../../support/cases.js';

describeCases('the DOM', {
  'gives iterators that can be iterated': {
    expected: Array(3).fill([[['a', '1']], ['a'], ['1']]),
    run() {
      const formData = new FormData();
      formData.append('a', '1');
      const lists = [formData, new URL('http://localhost/?a=1').searchParams, new Headers({ a: '1' })];
      return lists.map((list) => [[...list.entries()], [...list.keys()], [...list.values()]]);
    },
  },

  'gives streams that can be iterated': {
    // WebKit has no such streams on a page either.
    browsers: ['chromium', 'firefox'],
    expected: 1,
    async run() {
      const chunks = [];
      for await (const chunk of new Blob(['a']).stream()) chunks.push(chunk);
      return chunks.length;
    },
  },

  'has interfaces that can be subclassed': {
    expected: [],
    run() {
      const callback = () => {};
      const bases = [
        [ResizeObserver, callback],
        [window.MutationObserver, callback],
        [window.IntersectionObserver, callback],
        [AbortController],
        [CSSStyleSheet],
        [window.CustomEvent, 'type'],
        [URL, 'http://localhost/'],
        [TextEncoder],
        [FormData],
        [DOMException],
        [Range],
        [globalThis.DocumentFragment],
        [Text],
      ];
      const isBroken = ([Base, ...args]) => {
        class Subclass extends Base {
          answer() {
            return 42;
          }
        }
        const [instance, plain] = [new Subclass(...args), new Base(...args)];
        return !(instance.answer?.() === 42 && instance instanceof Base && plain.constructor === Base && !plain.answer);
      };
      return bases.filter(isBroken).map(([{ name }]) => name);
    },
  },

  'keeps its statics, and one value for each name': {
    expected: [1, 'function', true, true, true],
    run() {
      return [
        Node.ELEMENT_NODE,
        typeof CSS.escape,
        URL.canParse('a:b'),
        Blob === window.Blob,
        document.body instanceof Element,
      ];
    },
  },

  'keeps the outer window as it is after an installation in a frame': {
    hosts: Object.keys(CONTENT_SCRIPTS),
    html: '<iframe srcdoc></iframe>',
    expected: [true, ['new', 'in'], 'inner'],
    run({ defineLogged }) {
      const before = [customElements, HTMLElement, Event];
      const frame = window[0];
      window[Symbol.for('custom-elements-anywhere')].install(frame);
      const log = defineLogged();
      frame.customElements.define(
        'x-a',
        class extends frame.HTMLElement {
          owner = 'inner';
        },
      );
      document.body.append(document.createElement('x-a'));
      frame.document.body.innerHTML = '<x-a></x-a>';
      return [
        [customElements, HTMLElement, Event].every((item, i) => item === before[i]),
        log,
        frame.document.body.firstChild.owner,
      ];
    },
  },
});

describeCases('a frame that has closed', {
  'leaves elements, forms and styles working': {
    expected: [['new', 'in'], [['a', '1']], 'rgb(255, 0, 0)', true],
    async run({ defineLogged }) {
      const sleep = () => new Promise((resolve) => setTimeout(resolve, 20));
      class Field extends HTMLElement {
        static formAssociated = true;
        constructor() {
          super();
          this.attachInternals().setFormValue('1');
          this.attachShadow({ mode: 'open' }).innerHTML = '<style>x-a:defined { color: red }</style>';
        }
      }
      customElements.define('x-field', Field);
      const frame = document.body.appendChild(document.createElement('iframe'));
      await sleep();
      const field = frame.contentDocument.body.appendChild(document.createElement('x-field'));
      await sleep();
      frame.remove();
      // Firefox soon cuts a content script off from the frame's objects.
      for (let i = 0; i < 25; i++) await sleep();

      const log = defineLogged();
      const form = document.body.appendChild(document.createElement('form'));
      field.setAttribute('name', 'a');
      form.append(field);
      await sleep();
      const child = field.shadowRoot.appendChild(document.createElement('x-a'));
      await sleep();
      return [log, [...new FormData(form)], getComputedStyle(child).color, child.matches(':defined')];
    },
  },
});

describeCases(
  'a frame that a content script reaches into',
  {
    "gives an element its callbacks at once, through the frame's own methods": {
      browsers: ['firefox'],
      html: '<iframe srcdoc></iframe>',
      expected: ['new', 'adopted', 'in', 'out'],
      run({ $, defineLogged }) {
        const log = defineLogged();
        const { body } = $('iframe').contentDocument;
        body.append(document.createElement('x-a'));
        body.replaceChildren();
        return [...log];
      },
    },
  },
  { hosts: ['native', 'content script', 'private registry'] },
);
