// What a private registry does to the page that it runs in. test/fuzz/host-page.test.js tries the combinations.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { CONTENT_SCRIPTS, describeCases } from '../../support/cases.js';
import { installFiles } from '../../support/extensions.js';
import { attributeOf, readProjectFile } from '../../support/pages.js';
import { withRealExtensions } from '../../support/suites.js';

/** A component of the page's, with a constructed sheet. The page logs its callbacks, and every change to its head. */
const CARD = `<script>{
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':host { order: 7 }');
  window.calls = [];
  window.Card = class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).adoptedStyleSheets = [sheet];
      if (this.hasAttribute('styled')) this.append(document.createElement('style'), document.createElement('template'));
    }
    adoptedCallback() { calls.push('adopted'); }
  };
  customElements.define('page-card', Card);
  addEventListener('load', () =>
    new MutationObserver(() => calls.push('head changed')).observe(document.head, { childList: true }));
}</script>`;

const withCard = (item) => ({ head: CARD, ...item });

/* global calls, Card */
describeCases(
  "the page's nodes",
  {
    'take markup with a <noscript>, whether or not it has one of our elements': {
      html: '<p></p><p></p>',
      expected: [['<noscript><b></b></noscript>', '<noscript><b></b></noscript><x-a></x-a>'], 3, ['new', 'in']],
      run({ defineLogged }) {
        const log = defineLogged();
        const boxes = [...document.querySelectorAll('p')];
        boxes[0].innerHTML = '<noscript><b></b></noscript>';
        boxes[1].innerHTML = '<noscript><b></b></noscript><x-a></x-a>';
        return [boxes.map((box) => box.innerHTML), boxes[0].firstChild.firstChild.nodeType, log];
      },
    },

    'take markup with a <noscript> and a template that only setHTMLUnsafe() would make a shadow root': {
      html: '<p></p>',
      expected: 3,
      run({ $ }) {
        $('p').innerHTML = '<noscript><b></b></noscript><x-a></x-a><template shadowrootmode=open>';
        return $('noscript').firstChild.nodeType;
      },
    },

    'leave our element its shield beside a <noscript>': {
      html: '<main></main>',
      expected: [['new', 'in'], 3],
      run({ $, defineLogged, inPage }) {
        inPage(() => customElements.define('x-a', class extends HTMLElement {}));
        const log = defineLogged();
        $('main').innerHTML = '<template><b></b></template><noscript><img src=/pixel></noscript><x-a></x-a>';
        return [log, $('noscript').firstChild.nodeType];
      },
    },

    'load their images from markup that stays detached': {
      expected: 'error',
      run({ defineLogged }) {
        defineLogged();
        const box = Object.assign(document.createElement('div'), { innerHTML: '<img src=/missing><x-a></x-a>' });
        return new Promise((resolve) => box.firstChild.addEventListener('error', ({ type }) => resolve(type)));
      },
    },

    'keep their styles and hear nothing when our element takes them in': withCard({
      html: '<p>one <page-card>two</page-card></p>',
      expected: [7, ['new', 'in'], false],
      run({ $, defineLogged, inPage, order }) {
        const log = defineLogged();
        const [range, mark] = [new Range(), document.createElement('x-a')];
        range.selectNodeContents($('p'));
        mark.append(range.extractContents());
        range.insertNode(mark);
        return [order('page-card'), log, inPage(() => calls.includes('adopted'))];
      },
    }),

    "nor when they share the extension's first tree with it": withCard({
      html: '<page-card></page-card>',
      expected: [7, false],
      run({ $, defineLogged, inPage, order }) {
        defineLogged();
        const [mark, copy] = [document.createElement('x-a'), $('page-card').cloneNode()];
        mark.append(copy);
        document.body.append(mark);
        return [order(copy), inPage(() => calls.includes('adopted'))];
      },
    }),

    'are left alone by a script that shows nothing': withCard({
      expected: [],
      async run({ defineLogged, inPage, wait }) {
        defineLogged();
        const element = document.createElement('x-a');
        element.attachShadow({ mode: 'open' }).innerHTML = '<p><x-a></x-a></p>';
        element.append(element.cloneNode(), new (customElements.get('x-a'))());
        new DOMParser().parseFromString('<x-a></x-a>', 'text/html').body.append(document.createElement('x-a'));
        await wait();
        return inPage(() => calls);
      },
    }),

    "stay the page's when their markup is rewritten, whoever else has their tag": withCard({
      html: '<p>one <page-card>two</page-card></p>',
      expected: [[true, false], ['new', 'in'], 7],
      run({ $, defineLogged, inPage, order }) {
        const log = defineLogged('page-card');
        $('p').innerHTML = $('p').innerHTML.replace('two</page-card>', '$&<page-card>ours</page-card>');
        const arePages = inPage(() => [...document.querySelectorAll('page-card')].map((one) => one instanceof Card));
        return [arePages, log, order('page-card')];
      },
    }),

    'and when a translation changes their attributes': withCard({
      html: '<p><page-card title=one></page-card></p>',
      expected: 7,
      run({ $, order }) {
        $('p').innerHTML = '<page-card title=eins></page-card>';
        return order('page-card');
      },
    }),

    "and in the page's templates": withCard({
      html: '<template><page-card>one</page-card></template>',
      expected: [true, true],
      run({ $, inPage }) {
        $('template').innerHTML = $('template').innerHTML.replace('one', 'eins');
        const copy = document.importNode($('template').content, true);
        const importInPage = () =>
          document.importNode(document.querySelector('template').content, true).firstChild instanceof Card;
        return [!!copy.firstChild.shadowRoot, inPage(importInPage)];
      },
    }),

    'do not run our constructors by being rewritten or copied': {
      html: '<p>one <x-a id=planted></x-a></p>',
      expected: ['ours new', 'ours in'],
      run({ $, defineLogged }) {
        const log = defineLogged();
        document.body.append($('p').cloneNode(true));
        $('p').innerHTML = $('p').innerHTML.replace('one', '<x-a id=ours>one</x-a>');
        return log;
      },
    },

    'do not keep us from replacing an element that an earlier version left': {
      html: '<div><x-a></x-a></div>',
      expected: ['new', 'in'],
      run({ $, defineLogged }) {
        const log = defineLogged();
        $('div').innerHTML = '<x-a></x-a>';
        return log;
      },
    },

    'leave our own markup waiting for our definition of their tag': withCard({
      html: '<p><page-card id=theirs></page-card><page-card></page-card></p><div></div>',
      expected: ['body new', 'body in', 'new', 'in', 'new', 'in'].sort(),
      run({ $, defineLogged, render }) {
        $('p').innerHTML += 'read';
        const root = $('div').attachShadow({ mode: 'closed' });
        const template = Object.assign(document.createElement('template'), { innerHTML: '<page-card></page-card>' });
        root.innerHTML = '<page-card></page-card>';
        root.append(document.importNode(template.content, true));
        render('<page-card id=body></page-card>');
        return defineLogged('page-card').sort();
      },
    }),

    'are upgraded in a copy at once, beside our elements, even if they add children': withCard({
      html: '<main><page-card styled></page-card><template></template><input value=a></main>',
      expected: [true, 'b', ['new', 'in', 'new']],
      run({ $, defineLogged }) {
        const log = defineLogged();
        $('input').value = 'b';
        $('main').append(document.createElement('x-a'));
        const copy = $('main').cloneNode(true);
        return [!!copy.firstChild.shadowRoot, copy.querySelector('input').value, log];
      },
    }),

    'have the text that the browser would leave around outerHTML': {
      html: '<p>a<b></b>b</p><p>a<b></b>b</p>',
      expected: true,
      run() {
        const [plain, ours] = [...document.querySelectorAll('p')].map((parent, i) => {
          const { firstChild } = parent;
          parent.children[0].outerHTML = i ? 'c<x-a></x-a>d' : 'c<i></i>d';
          return [firstChild.data, ...[...parent.childNodes].map((node) => node.data)].join();
        });
        return plain === ours || [plain, ours];
      },
    },

    'take markup in the mode that document.open() has given them': {
      html: '<iframe src=/test/support/blank.html></iframe>',
      expected: ['BackCompat', '<p><x-a></x-a><table></table></p>'],
      run({ $, inPage }) {
        const inner = $('iframe').contentDocument;
        inner.body.innerHTML = '<x-a></x-a>';
        inPage(() => {
          window[0].document.write('<body>');
          window[0].document.close();
        });
        inner.body.innerHTML = '<p><x-a></x-a><table></table>';
        return [inner.compatMode, inner.body.innerHTML];
      },
    },

    'take several of our nodes at once from a parsed document': {
      html: '<div></div>',
      expected: ['new', 'in'],
      run({ $, defineLogged }) {
        const log = defineLogged();
        const { body } = new DOMParser().parseFromString('one <x-a></x-a>', 'text/html');
        $('div').append(...body.childNodes);
        return log;
      },
    },
  },
  { hosts: ['private registry'] },
);

describeCases(
  'our elements',
  {
    'load their images once, and keep their sheets': {
      expected: [1, 'decoded', 3],
      async run({ defineLogged, order, wait }) {
        defineLogged();
        const [element, image, sheet] = [document.createElement('x-a'), new Image(), new CSSStyleSheet()];
        let loads = 0;
        image.addEventListener('load', () => loads++);
        image.src = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
        sheet.replaceSync(':host { order: 3 }');
        Object.assign(element.attachShadow({ mode: 'open' }), { adoptedStyleSheets: [sheet] }).append(image);
        await wait();
        const decoding = image.decode().then(() => 'decoded', String);
        document.body.append(element);
        await wait();
        return [loads, await decoding, order(element)];
      },
    },

    'have no internals before they are defined': {
      expected: 'NotSupportedError',
      run({ attempt }) {
        return attempt(() => document.body.appendChild(document.createElement('x-a')).attachInternals());
      },
    },

    'can still be made after a frame that had some has closed': {
      html: '<iframe></iframe>',
      expected: ['new', 'in'],
      async run({ $, defineLogged, wait }) {
        const inner = $('iframe').contentDocument;
        for (let i = 0; i < 4; i++) {
          inner.body.append(inner.createElement('x-a'));
          await wait(0);
        }
        $('iframe').remove();
        await wait(600);
        const log = defineLogged();
        document.body.append(document.createElement('x-a'));
        return log;
      },
    },

    'are kept from the page in each of many tasks, and need few frames': withCard({
      expected: [60, false, true],
      async run({ defineLogged, inPage, wait }) {
        const logs = [defineLogged(), defineLogged('x-b', { base: HTMLButtonElement, extends: 'button' })];
        for (let i = 0; i < 15; i++) {
          document.body.append(document.createElement('x-a'), new (customElements.get('x-b'))());
          await wait(0);
        }
        const pageTakesAny = inPage(() => {
          customElements.define(
            'x-a',
            class extends HTMLElement {
              taken = true;
            },
          );
          customElements.define(
            'x-b',
            class extends HTMLButtonElement {
              taken = true;
            },
            { extends: 'button' },
          );
          return [...document.body.children].some((child) => child.taken);
        });
        return [logs.flat().length, pageTakesAny, inPage(() => calls.length <= 6)];
      },
    }),
  },
  { hosts: ['private registry'] },
);

withRealExtensions('a content script for all frames', (context) => {
  it('runs once, however many elements it connects', async () => {
    async function content() {
      if (window !== top) return void (top.document.title += 'again');
      customElements.define('x-a', class extends HTMLElement {});
      for (let i = 0; i < 5; i++) {
        document.body.insertAdjacentHTML('beforeend', '<x-a></x-a>');
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
      document.documentElement.setAttribute('done', '');
    }
    const files = {
      'polyfill.js': readProjectFile(CONTENT_SCRIPTS['private registry']),
      'content.js': `(${content})()`,
    };
    const script = {
      matches: ['http://127.0.0.1/*'],
      js: Object.keys(files),
      all_frames: true,
      match_about_blank: true,
    };
    await installFiles(context.browser, { content_scripts: [script] }, files);
    const page = await context.open('<!doctype html><body>');
    await page.evaluate(attributeOf('done'));
    assert.equal(await page.title(), '');
  });
});
