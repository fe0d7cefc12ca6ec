// The extension entry in a content script: whose elements are whose, and what the page is spared.
import { describeCases, withoutRealExtension } from '../../support/cases.js';

/** Each way in which an extension can make an element. It gets the element's markup, and a container in the page. */
const MAKERS_SOURCE = `{
  new: (box) => box.append(new (customElements.get('x-a') ?? Text)()),
  createElement: (box) => box.append(document.createElement('x-a')),
  createElementNS: (box) => box.append(document.createElementNS('http://www.w3.org/1999/xhtml', 'x-a')),
  innerHTML: (box, markup) => (box.innerHTML = markup),
  outerHTML: (box, markup) => (box.appendChild(document.createElement('p')).outerHTML = markup),
  insertAdjacentHTML: (box, markup) => box.insertAdjacentHTML('beforeend', markup),
  setHTMLUnsafe: (box, markup) => box.setHTMLUnsafe('<p><template shadowrootmode=open>' + markup + '</template></p>'),
  shadowRoot: (box, markup) => (box.attachShadow({ mode: 'open' }).innerHTML = markup),
  createContextualFragment: (box, markup) => box.append(new Range().createContextualFragment(markup)),
  DOMParser: (box, markup) => box.append(new DOMParser().parseFromString(markup, 'text/html').body.firstChild),
  content: (box, markup) => box.append(Object.assign(document.createElement('template'), { innerHTML: markup }).content),
  clonedContent: (box, markup) =>
    box.append(Object.assign(document.createElement('template'), { innerHTML: markup }).content.cloneNode(true)),
  importedTemplate: (box) => box.append(document.importNode(document.querySelector('template').content, true)),
  cloneNode: (box, markup) => box.append(Object.assign(document.createElement('p'), { innerHTML: markup }).cloneNode(true)),
}`;

const sharedName = (order) => ({
  html: '<template><x-a></x-a></template><x-a id=theirs></x-a>',
  constants: `const ORDER = ${JSON.stringify(order)}, MAKERS = ${MAKERS_SOURCE};`,
  expected: { ours: [], theirs: [], pageElement: [null, 'page', true] },
  /* global MAKERS, ORDER */
  async run({ $, inPage, wait }) {
    const steps = {
      page: () =>
        inPage(() =>
          customElements.define(
            'x-a',
            class extends HTMLElement {
              owner = 'page';
            },
          ),
        ),
      extension: () =>
        customElements.define(
          'x-a',
          class extends HTMLElement {
            owner = 'extension';
          },
        ),
      make() {
        for (const [id, make] of Object.entries(MAKERS)) {
          make(document.body.appendChild(Object.assign(document.createElement('div'), { id })), '<x-a></x-a>');
        }
      },
    };
    for (const step of ORDER) {
      steps[step]();
      await wait();
    }
    // Both sides list the makers whose element is not as they should see it.
    const listWrong = (isRight) =>
      [...document.querySelectorAll('body > div:not(#new:empty)')]
        .filter((box) => !isRight(((box.firstChild ?? box).shadowRoot ?? box).querySelector('x-a')))
        .map(({ id }) => id);
    return {
      ours: listWrong((element) => element.owner === 'extension'),
      theirs: inPage(`() => (${listWrong})((element) => Object.getPrototypeOf(element) === HTMLElement.prototype)`),
      pageElement: [
        $('#theirs').owner ?? null,
        inPage(() => window.theirs.owner),
        inPage(() => document.createElement('x-a').owner === 'page'),
      ],
    };
  },
});

const TRUSTED_TYPES = { 'content-security-policy': "require-trusted-types-for 'script'; trusted-types other lit-html" };

describeCases(
  'a private registry',
  {
    'shares a name that the page defined first': sharedName(['page', 'extension', 'make']),
    'shares a name that the page defines later': sharedName(['extension', 'make', 'page']),
    'shares a name that the page defines before we do, but after we made our elements': sharedName([
      'make',
      'page',
      'extension',
    ]),

    'shares the name of a customized built-in': {
      html: '<button is=x-a id=theirs></button>',
      expected: [['new', 'in', 'new', 'in', 'new', 'in', 'new', 'in'], ['theirs']],
      // The page has no customized built-ins.
      inWebKit: [['new', 'in', 'new', 'in', 'new', 'in', 'new', 'in'], []],
      run({ defineLogged, inPage }) {
        inPage(() => customElements.define('x-a', class extends HTMLButtonElement {}, { extends: 'button' }));
        const log = defineLogged('x-a', { base: HTMLButtonElement, extends: 'button' });
        const first = document.body.appendChild(document.createElement('button', { is: 'x-a' }));
        document.body.append(first.cloneNode());
        document.body.append(new (customElements.get('x-a'))());
        document.body.insertAdjacentHTML('beforeend', '<button is=x-a></button>');
        const upgradedByPage = () =>
          [...document.body.children].filter((child) => child instanceof customElements.get('x-a')).map(({ id }) => id);
        return [log, inPage(upgradedByPage)];
      },
    },

    "never runs for the page's elements, or for its copies of ours": {
      html: '<x-a id=parsed></x-a><div></div>',
      expected: ['new', 'in'],
      async run({ $, defineLogged, inPage, wait }) {
        const log = defineLogged();
        $('div').attachShadow({ mode: 'open' }).append(document.createElement('x-a'));
        inPage(() => {
          const root = document.querySelector('div').shadowRoot;
          for (const parent of [document.body, root, root.firstChild]) {
            parent.append(root.firstChild.cloneNode(), document.createElement('x-a'));
            parent.lastChild.insertAdjacentHTML('afterend', '<x-a title=attack></x-a>');
          }
        });
        await wait();
        document.body.append($('#parsed'));
        defineLogged('x-b');
        await wait();
        return log;
      },
    },

    'nor for what the page slips in while we set markup': {
      html: '<div><page-trap></page-trap></div>',
      expected: ['ours new', 'ours in'],
      async run({ $, defineLogged, inPage, wait }) {
        inPage(() =>
          customElements.define(
            'page-trap',
            class extends HTMLElement {
              disconnectedCallback() {
                document.querySelector('div').insertAdjacentHTML('beforeend', '<x-a id=slipped></x-a>');
              }
            },
          ),
        );
        const log = defineLogged();
        $('div').innerHTML = '<x-a id=ours></x-a>';
        await wait();
        return $('#slipped') && log;
      },
    },

    'takes over what it is handed, defined yet or not': {
      html: '<div><x-a id=a></x-a><x-b id=b></x-b></div><x-b id=kept></x-b>',
      expected: [
        ['a new', 'a in', 'a null>page', 'a out'],
        ['b new', 'b in', 'b out'],
      ],
      async run({ $, defineLogged, inPage, wait }) {
        const first = defineLogged();
        customElements.upgrade($('div'));
        const second = defineLogged('x-b');
        inPage(() => {
          window.a.title = 'page';
          document.querySelector('div').remove();
        });
        await wait();
        return [first, second];
      },
    },

    'parses markup as the browser would in each context': {
      html: '<table><tbody></tbody></table><form><p></p></form><svg></svg>',
      expected: [
        '<tr><td><x-a></x-a></td></tr>',
        '<x-a></x-a>',
        'http://www.w3.org/2000/svg',
        'NoModificationAllowedError',
        'SyntaxError',
      ],
      run({ $, attempt }) {
        $('tbody').innerHTML = '<td><x-a></x-a>';
        $('p').innerHTML = '<form><x-a></x-a></form>';
        $('svg').insertAdjacentHTML('afterbegin', '<x-a></x-a>');
        return [
          $('tbody').innerHTML,
          $('p').innerHTML,
          $('svg').firstChild.namespaceURI,
          attempt(() => (document.documentElement.outerHTML = '<x-a></x-a>')),
          attempt(() => $('p').insertAdjacentHTML('nowhere', '<x-a></x-a>')),
        ];
      },
    },

    'makes the elements that an XHTML or SVG document would': {
      head: `<script>function addFrame(type) {
        const src = URL.createObjectURL(new Blob(['<html xmlns="http://www.w3.org/1999/xhtml"/>'], { type }));
        document.body.append(Object.assign(document.createElement('iframe'), { src }));
      }</script>`,
      expected: ['http://www.w3.org/1999/xhtml', null],
      async run({ inPage }) {
        inPage(() => ['application/xhtml+xml', 'image/svg+xml'].forEach(window.addFrame));
        const frames = [...document.querySelectorAll('iframe')];
        await Promise.all(frames.map((frame) => new Promise((resolve) => frame.addEventListener('load', resolve))));
        return frames.map((frame) => frame.contentDocument.createElement('x-a').namespaceURI);
      },
    },

    'loads nothing from markup that stays inert': {
      expected: null,
      async run({ inPage, wait }) {
        const image = '<img src=/missing onerror="window.ran = true"';
        new DOMParser().parseFromString(`<x-a>${image}></x-a>${image} is=x-b>`, 'text/html');
        document.createElement('template').innerHTML = `<x-a>${image}></x-a>${image} is=x-b>`;
        await wait(200);
        return inPage(() => window.ran);
      },
    },

    "leaves a tag that only the page defines undefined, and a copy of the page's element the page's": {
      html: '<x-page></x-page>',
      expected: [true, false, true],
      run({ $, inPage }) {
        inPage(() => customElements.define('x-page', class extends HTMLElement {}));
        document.body.append(document.createElement('x-page'), $('x-page').cloneNode());
        return inPage(() => [...document.body.children].map((child) => child instanceof customElements.get('x-page')));
      },
    },

    'never has two classes on an element that it could not shield': {
      browsers: ['firefox'],
      expected: [[], true, 1],
      run({ defineLogged, inPage }) {
        const warnings = [];
        console.warn = (format, message) => warnings.push(message);
        inPage(() => customElements.define('x-a', class extends HTMLElement {}));
        const log = defineLogged();
        // No frame is made in a window of this name.
        window.name = 'custom-elements-anywhere';
        document.body.append(document.createElement('x-a'), document.createElement('x-a'));
        return [
          log,
          inPage(() => document.body.lastChild instanceof customElements.get('x-a')),
          warnings.filter((message) => /<x-a>.*another name/.test(message)).length,
        ];
      },
    },

    'leaves nothing in the page but its elements': {
      expected: [true, 0],
      async run({ defineLogged, inPage, until }) {
        const before = document.head.innerHTML;
        defineLogged();
        document.body.append(document.createElement('x-a'));
        const frames = inPage(() => window.length);
        await until(() => document.head.innerHTML === before);
        return [document.head.innerHTML === before, frames];
      },
    },

    "observes no subtree of the page's, and runs no query on its document": {
      html: '<main><p></p></main>',
      // The shadow root and the <style> here are the extension's own.
      early: `var SEEN = [];
        for (const [{ prototype }, name, isBad] of [
          [MutationObserver, 'observe', (target, options) => options.subtree && !target.host && target.localName !== 'style'],
          [Document, 'querySelectorAll', () => true],
        ]) {
          const native = prototype[name];
          const value = function (...args) {
            SEEN.push(isBad(...args) ? name : 'fine');
            return native.apply(this, args);
          };
          Object.defineProperty(prototype, name, { value, writable: true, enumerable: true, configurable: true });
        }`,
      expected: ['fine'],
      /* global SEEN */
      async run({ $, inPage, wait }) {
        customElements.define(
          'x-a',
          class extends HTMLElement {
            static formAssociated = true;
            root = this.attachShadow({ mode: 'closed' });
          },
        );
        $('p').innerHTML = '<style>x-a:defined { order: 1 }</style><x-a></x-a>';
        inPage(() => document.body.append(document.querySelector('p')));
        await wait();
        return [...new Set(SEEN)];
      },
    },

    "keeps its Trusted Types policies to itself, and the page's enforcement as it is": {
      skip: withoutRealExtension,
      headers: TRUSTED_TYPES,
      head: `<script>addEventListener('probe', () => {
        const attempt = (action) => { try { return action() && 'allowed'; } catch (error) { return error.name; } };
        document.title = [
          () => trustedTypes.createPolicy('lit-html', {}),
          () => trustedTypes.createPolicy('unlisted', {}),
          () => (document.body.innerHTML = 'text'),
        ].map(attempt);
      })</script>`,
      expected: ['<b>ruled</b>', true, 'TypeError', 'allowed,TypeError,TypeError'],
      run({ attempt }) {
        const createHTML = (text, tag) => `<${tag}>${text.replace('raw', 'ruled')}</${tag}>`;
        const [policy] = ['unlisted', 'lit-html', 'default'].map((name) =>
          window.trustedTypes.createPolicy(name, { createHTML }),
        );
        const value = policy.createHTML('raw', 'b');
        document.body.innerHTML = value;
        window.dispatchEvent(new Event('probe'));
        return [
          document.body.innerHTML,
          value instanceof window.TrustedHTML && window.trustedTypes.isHTML(value),
          attempt(() => policy.createScript('')),
          document.title,
        ];
      },
    },
  },
  { hosts: ['private registry'] },
);
