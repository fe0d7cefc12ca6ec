// Changes that reach our elements from other windows, other scripts and the user.
import { CONTENT_SCRIPTS, describeCases } from '../support/cases.js';

/** Defined before our script loads, so that the engine runs its callbacks in the middle of our calls. */
const head = `<script>
  var when = {};
  var react = (type, element) => { const action = when[type]; when[type] = null; action?.(element); };
  customElements.define('page-box', class extends HTMLElement {
    connectedCallback() { react('connected', this); }
    disconnectedCallback() { react('disconnected', this); }
  });
  var { append, remove } = Element.prototype;
</script>`;

const inContentScripts = Object.keys(CONTENT_SCRIPTS);

describeCases('tracking', {
  'an element put in a popup connects': {
    expected: ['new', 'adopted', 'in'],
    async run({ defineLogged, inPage, until }) {
      const log = defineLogged();
      // Firefox gives a blank popup that a content script opens an origin of its own.
      inPage(() => !!window.open('', 'popup'));
      const popup = window.open('', 'popup');
      popup.document.body.append(document.createElement('x-a'));
      await until(() => log.includes('in'));
      const result = [...log];
      popup.close();
      return result;
    },
  },

  'so does one put in a popup that was opened first, and has loaded two pages since': {
    expected: ['new', 'adopted', 'in'],
    async run({ attempt, defineLogged, until, wait }) {
      const popup = window.open(`${location.origin}/test/support/blank.html?1`);
      const hasLoaded = (search) =>
        attempt(() => popup.location.search) === search && popup.document.readyState === 'complete';
      await until(() => hasLoaded('?1'));
      const log = defineLogged();
      popup.location.href = `${location.origin}/test/support/blank.html?2`;
      await until(() => hasLoaded('?2'));
      await wait();
      popup.document.body.append(document.createElement('x-a'));
      await until(() => log.includes('in'));
      const result = [...log];
      popup.close();
      return result;
    },
  },

  'an element put in a frame of a frame connects, whenever that frame came': {
    html: '<iframe srcdoc="<iframe srcdoc></iframe>"></iframe>',
    expected: ['new', 'adopted', 'in', 'new', 'adopted', 'in'],
    async run({ defineLogged, until }) {
      const log = defineLogged();
      const outer = window[0].document;
      window[0][0].document.body.append(document.createElement('x-a'));
      await until(() => log.length === 3);
      const late = outer.body.appendChild(outer.createElement('iframe'));
      late.contentDocument.body.append(document.createElement('x-a'));
      await until(() => log.length === 6);
      return log;
    },
  },

  'an element put in a frame inside a shadow root connects, after the frame has navigated too': {
    html: '<div></div>',
    expected: ['new', 'adopted', 'in'],
    async run({ $, defineLogged, until }) {
      const frame = $('div').attachShadow({ mode: 'closed' }).appendChild(document.createElement('iframe'));
      const win = frame.contentWindow;
      const log = defineLogged();
      frame.src = `${location.origin}/test/support/blank.html`;
      await new Promise((resolve) => frame.addEventListener('load', resolve));
      win.document.body.append(document.createElement('x-a'));
      await until(() => log.includes('in'));
      return log;
    },
  },

  'a visit to a frame that lacks the script is told in order': {
    html: '<iframe srcdoc></iframe>',
    expected: Array(2).fill(['out', 'adopted', 'in', 'out', 'adopted', 'in']),
    async run({ defineLogged, wait }) {
      const log = defineLogged();
      const element = document.body.appendChild(document.createElement('x-a'));
      const visit = async (comeBack) => {
        await wait();
        log.length = 0;
        window[0].document.body.append(element);
        comeBack();
        await wait();
        return [...log];
      };
      return [
        await visit(() => document.body.append(element)),
        await visit(() => window[0].Element.prototype.append.call(document.body, element)),
      ];
    },
  },

  'a visit to such a frame is told however much else happens there': {
    html: '<iframe srcdoc></iframe>',
    // A private registry watches no document whole.
    hosts: ['native', 'page', 'content script'],
    expected: Array(2).fill(['out', 'adopted', 'in', 'out', 'adopted', 'in']),
    async run({ defineLogged, wait }) {
      const log = defineLogged();
      const element = document.body.appendChild(document.createElement('x-a'));
      await wait();
      const { body } = window[0].document;
      const { append, replaceChildren } = window[0].Element.prototype;
      const texts = Array(100).fill('text');
      const logs = [];
      for (const stay of [
        () => [element, ...texts].forEach((node) => append.call(body, node)),
        () => [append.call(body, element, ...texts), replaceChildren.call(body)],
      ]) {
        await wait();
        log.length = 0;
        stay();
        append.call(document.body, element);
        await wait();
        logs.push([...log]);
      }
      return logs;
    },
  },

  'our own calls in a frame that lacks the script are told once': {
    html: '<iframe srcdoc></iframe>',
    expected: [
      ['out', 'adopted', 'in'],
      ['out', 'in'],
      ['out', 'in'],
      ['out', 'in'],
      ['out', 'adopted', 'in'],
      ['out', 'in'],
    ],
    async run({ defineLogged, wait }) {
      const log = defineLogged();
      const element = document.body.appendChild(document.createElement('x-a'));
      const [first, second, third, fourth, box] = Array.from({ length: 5 }, () => document.createElement('p'));
      await wait();
      window[0].document.body.append(first, second, third, fourth);
      const logs = [];
      for (const change of [
        () => first.append(element),
        () => second.append(element),
        () => [element.remove(), third.append(element)],
        () => first.replaceChildren('text', third),
        () => document.body.append(element),
        // The box has left the frame again before it holds the element.
        () => [fourth.append(box), document.body.append(box), box.append(element)],
      ]) {
        await wait();
        log.length = 0;
        change();
        await wait();
        logs.push([...log]);
      }
      return logs;
    },
  },

  'the page removes what we are inserting': {
    head,
    html: '<page-box></page-box>',
    expected: ['new', 'in', 'out', 'detached', 'in'],
    async run({ $, defineLogged, inPage, wait }) {
      const log = defineLogged();
      const box = document.body.removeChild($('page-box'));
      const element = box.appendChild(document.createElement('x-a'));
      inPage(() => (window.when.connected = (self) => window.remove.call(self)));
      document.body.append(box);
      await wait();
      log.push(element.isConnected ? 'connected' : 'detached');
      document.body.append(element);
      return log;
    },
  },

  'the page removes the parent that we are inserting into': {
    head,
    html: '<page-box></page-box><section><p></p></section>',
    expected: ['new', 'in', 'out', 'in'],
    async run({ $, defineLogged, inPage, wait }) {
      const log = defineLogged();
      const box = document.body.removeChild($('page-box'));
      const element = box.appendChild(document.createElement('x-a'));
      inPage(() => (window.when.connected = () => window.remove.call(document.querySelector('section'))));
      $('p').append('text', box);
      await wait();
      document.body.append(element);
      return log;
    },
  },

  'the page puts back what we are removing': {
    head,
    html: '<page-box></page-box><section><p></p></section>',
    expected: ['new', 'in', 'out', 'in', 'out'],
    async run({ $, defineLogged, inPage, wait }) {
      const log = defineLogged();
      const box = document.body.removeChild($('page-box'));
      const element = box.appendChild(document.createElement('x-a'));
      document.body.append(box);
      inPage(() => (window.when.disconnected = (self) => window.append.call(document.querySelector('p'), self)));
      box.remove();
      await wait();
      element.remove();
      return log;
    },
  },

  'a key press that deletes an element disconnects it': {
    html: '<div contenteditable></div>',
    expected: ['new', 'in', 'out'],
    async run({ $, defineLogged, press }) {
      const log = defineLogged();
      $('div').innerHTML = 'a<x-a>b</x-a>c';
      $('div').focus();
      getSelection().selectAllChildren($('div'));
      await press('Backspace');
      return log;
    },
  },

  'the page moves an ancestor, through its own closed shadow root and back later': {
    html: '<main><section><div></div></section></main><aside><p></p></aside>',
    expected: [
      ['a out', 'a in', 'b out', 'b in'],
      ['a out', 'b out'],
      ['a in', 'b in'],
    ],
    async run({ $, defineLogged, inPage, until, wait }) {
      const log = defineLogged();
      $('div').attachShadow({ mode: 'closed' }).innerHTML = '<x-a id=b></x-a>';
      $('section').insertAdjacentHTML('afterbegin', '<x-a id=a></x-a>');
      const after = async (script) => {
        await wait();
        log.length = 0;
        inPage(script);
        await until(() => log.length);
        return [...log];
      };
      return [
        await after(() => {
          window.section = document.querySelector('section');
          window.host = document.body.appendChild(document.createElement('div'));
          window.host.attachShadow({ mode: 'closed' }).append(window.section);
        }),
        await after(() => window.host.remove()),
        await after(() => document.querySelector('p').attachShadow({ mode: 'closed' }).append(window.host)),
      ];
    },
  },

  'the page replaces many children at once': {
    html: `<main>${'<p></p>'.repeat(50)}</main>`,
    expected: ['new', 'in', 'out', 'in', 'out'],
    async run({ $, defineLogged, inPage, wait }) {
      const log = defineLogged();
      $('p').append(document.createElement('x-a'));
      inPage(() => document.querySelector('main').replaceChildren(...document.querySelectorAll('p')));
      await wait();
      inPage(() => (document.querySelector('main').textContent = ''));
      await wait();
      return log;
    },
  },

  "the page's own elements are upgraded, in a small batch, a large one and a shadow root": {
    hosts: ['native', 'page', 'content script'],
    expected: ['a new', 'a in', 'b new', 'b in', 'c new', 'c in', 'd new', 'd in'],
    async run({ defineLogged, inPage, wait }) {
      const log = defineLogged();
      for (const script of [
        () => document.body.insertAdjacentHTML('beforeend', '<p><x-a id=a></x-a></p>'),
        () => {
          for (let i = 0; i < 500; i++) document.body.append(document.createElement('p'));
          document.body.lastChild.innerHTML = '<x-a id=b></x-a>';
        },
        () => {
          window.root = document.createElement('div').attachShadow({ mode: 'open' });
          window.root.innerHTML = '<x-a id=c></x-a>';
          document.body.appendChild(document.createElement('section')).append(window.root.host);
        },
        () => window.root.firstChild.insertAdjacentHTML('afterend', '<x-a id=d></x-a>'),
      ]) {
        inPage(script);
        await wait();
      }
      return log;
    },
  },

  'a definition finds what the page inserted since the last one, in tree order': {
    hosts: ['native', 'page', 'content script'],
    html: '<x-b id=second></x-b>',
    expected: ['first new', 'first in', 'second new', 'second in'],
    run({ defineLogged, inPage }) {
      defineLogged();
      inPage(() => document.body.insertAdjacentHTML('afterbegin', '<x-b id=first></x-b>'));
      return defineLogged('x-b');
    },
  },

  'a change by the page makes us touch few of its nodes, however many there are': {
    hosts: inContentScripts,
    html: '<main></main>',
    expected: [['out', 'in'], 'few'],
    async run({ $, defineLogged, inPage, wait }) {
      const log = defineLogged();
      $('main').append(document.createElement('x-a'));
      await wait();
      log.length = 0;
      // The engine cannot use a node without asking one of its weak maps about it.
      const touched = new Set();
      const { get } = WeakMap.prototype;
      WeakMap.prototype.get = function (key) {
        touched.add(key);
        return get.call(this, key);
      };
      inPage(() => {
        const main = document.querySelector('main');
        main.appendChild(document.createElement('div')).innerHTML = '<p><b></b></p>'.repeat(2000);
        document.body.append(main);
      });
      await wait();
      return [log, touched.size > 0 && touched.size < 50 ? 'few' : touched.size];
    },
  },
});
