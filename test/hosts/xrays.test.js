// What Firefox's Xray wrappers break in a content script. Everywhere else it works by itself.
import { CONTENT_SCRIPTS, describeCases } from '../support/cases.js';

describeCases('the DOM', {
  'gives iterators that can be iterated': {
    expected: [Array(3).fill([[['a', '1']], ['a'], ['1']]), 1],
    async run() {
      const formData = new FormData();
      formData.append('a', '1');
      const lists = [formData, new URL('http://localhost/?a=1').searchParams, new Headers({ a: '1' })];
      const chunks = [];
      for await (const chunk of new Blob(['a']).stream()) chunks.push(chunk);
      return [lists.map((list) => [[...list.entries()], [...list.keys()], [...list.values()]]), chunks.length];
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
