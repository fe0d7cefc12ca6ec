// An extension that writes the site's tags beside its own. test/fuzz/host-page.test.js tries the combinations.
import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { WORLDS } from '../../support/browsers.js';
import { bundle, inline } from '../../support/bundles.js';
import { CONTENT_SCRIPTS, describeCases, withoutNullRegistry } from '../../support/cases.js';
import { installExtension } from '../../support/extensions.js';
import { attributeOf, readProjectFile } from '../../support/pages.js';
import { inEachPlace } from '../../support/suites.js';
import { asUserscripts } from '../../support/userscripts.js';

const SITE = `<script>
  var made = 0;
  function defineCard(registry = customElements) {
    registry.define('site-card', class extends HTMLElement { constructor() { super(); made++; this.isSites = true; } });
  }
  var listCards = (root = document) => [...root.querySelectorAll('site-card')].map((card) => !!card.isSites);
</script>`;

/** Seven ways to put an element in the page. */
const WRITE = `function write(tag, parent = document.body) {
  const markup = '<' + tag + '></' + tag + '>';
  const template = () => Object.assign(document.createElement('template'), { innerHTML: markup }).content;
  if (parent.host) parent.innerHTML = markup;
  else parent.insertAdjacentHTML('beforeend', markup);
  parent.append(
    document.createElement(tag),
    template(),
    template().cloneNode(true),
    document.importNode(template(), true),
    new Range().createContextualFragment(markup),
    new DOMParser().parseFromString(markup, 'text/html').body.firstChild,
  );
}
const warnings = [];
console.warn = (format, message) => warnings.push(message);`;

const all = (value) => Array(7).fill(value);
const onSite = (item) => ({ head: SITE, constants: WRITE, ...item });

const lacksScopes = (host, context) => context.name !== WORLDS && withoutNullRegistry(context);

/* global customElementsAnywhere, defineCard, listCards, made, warnings, write */
describeCases(
  'reserveTags()',
  {
    "gives the site's tags to the site": onSite({
      expected: [all(true), 7, []],
      run({ inPage }) {
        customElementsAnywhere.reserveTags('x-');
        inPage(() => defineCard());
        write('site-card');
        return [inPage(() => listCards()), inPage(() => made), warnings];
      },
    }),

    'also directly in our element, and in its shadow root': onSite({
      expected: [all(true), all(true), 2],
      run({ defineLogged, inPage }) {
        customElementsAnywhere.reserveTags('x-');
        inPage(() => defineCard());
        const log = defineLogged();
        const [parent, host] = [document.createElement('x-a'), document.createElement('x-a')];
        document.body.append(parent, host);
        const count = log.filter((entry) => entry === 'in').length;
        write('site-card', parent);
        write('site-card', host.attachShadow({ mode: 'open' }));
        return [inPage(() => listCards()), inPage(() => listCards(document.body.children[1].shadowRoot)), count];
      },
    }),

    'also in our element in a template, and in its copy': onSite({
      skip: lacksScopes,
      expected: [[true, true], 2],
      run({ defineLogged, inPage }) {
        customElementsAnywhere.reserveTags('x-');
        inPage(() => defineCard());
        const log = defineLogged();
        const { content } = Object.assign(document.createElement('template'), { innerHTML: '<x-a><site-card></x-a>' });
        document.body.append(content.cloneNode(true), content);
        return [inPage(() => listCards()), log.filter((entry) => entry === 'in').length];
      },
    }),

    'also if it defines them later': onSite({
      expected: all(true),
      async run({ inPage, wait }) {
        customElementsAnywhere.reserveTags();
        write('site-card');
        await wait();
        inPage(() => defineCard());
        return inPage(() => listCards());
      },
    }),

    'keeps the tags of every call, and those that are defined': onSite({
      expected: [all(false), 14, 14],
      run({ defineLogged, inPage }) {
        customElementsAnywhere.reserveTags('a-', 'site');
        customElementsAnywhere.reserveTags('b-');
        const early = defineLogged();
        inPage(() => defineCard());
        inPage(() => customElements.define('x-a', class extends HTMLElement {}));
        write('site-card');
        write('x-a');
        return [inPage(() => listCards()), early.length, defineLogged('site-card').length];
      },
    }),

    'upgrades the elements of a tag that the extension defines after all, and only its own': onSite({
      html: '<site-card id=theirs></site-card>',
      expected: [all('new in').join(' '), all('out'), ['kept new', 'kept in'], []],
      async run({ defineLogged, inPage, wait }) {
        customElementsAnywhere.reserveTags();
        write('site-card');
        const kept = Object.assign(document.createElement('site-card'), { id: 'kept' });
        await wait();
        const log = defineLogged('site-card');
        const upgrades = log.splice(0).join(' ');
        inPage(() => document.body.replaceChildren());
        await null;
        const departures = log.splice(0);
        document.body.append(kept);
        return [upgrades, departures, log, warnings];
      },
    }),

    'keeps the copies of a template that is older than that definition': onSite({
      expected: [[false], ['new', 'in']],
      run({ defineLogged, inPage }) {
        customElementsAnywhere.reserveTags();
        const template = Object.assign(document.createElement('template'), { innerHTML: '<site-card></site-card>' });
        inPage(() => defineCard());
        const log = defineLogged('site-card');
        document.body.append(document.importNode(template.content, true));
        return [inPage(() => listCards()), log];
      },
    }),

    "warns once if the site's class has them by then": onSite({
      expected: [all(true), [], [true]],
      run({ defineLogged, inPage }) {
        customElementsAnywhere.reserveTags();
        inPage(() => defineCard());
        write('site-card');
        const log = defineLogged('site-card');
        return [inPage(() => listCards()), log, warnings.map((text) => /also defines <site-card>/.test(text))];
      },
    }),

    'does not take what the site adds during a call for something that the extension wrote': onSite({
      html: '<p></p>',
      expected: ['ours new', 'ours in'],
      run({ $, defineLogged, inPage }) {
        customElementsAnywhere.reserveTags();
        inPage(() =>
          customElements.define(
            'site-trap',
            class extends HTMLElement {
              connectedCallback() {
                this.insertAdjacentHTML('beforebegin', '<x-a id=slipped></x-a>');
              }
            },
          ),
        );
        $('p').innerHTML = '<site-trap></site-trap><x-a id=ours></x-a>';
        return $('#slipped') && defineLogged();
      },
    }),

    'refuses a prefix that no tag can have, and then reserves none': onSite({
      expected: [Array(6).fill('TypeError'), [false]],
      run({ attempt, inPage }) {
        const errors = ['X-', '-', '1', 'a b', ['a-'], undefined].map((prefix) =>
          attempt(() => customElementsAnywhere.reserveTags('x-', prefix)),
        );
        inPage(() => defineCard());
        document.body.append(document.createElement('site-card'));
        return [errors, inPage(() => listCards())];
      },
    }),

    "is named once when the site's component is dead without it, and for no other tag": onSite({
      expected: [[], [true], 0],
      async run({ defineLogged, inPage, wait }) {
        inPage(() => defineCard());
        inPage(() =>
          ['x-a', 'site-scraped'].forEach((tag) => customElements.define(tag, class extends HTMLElement {})),
        );
        for (const tag of ['site-card', 'x-a', 'x-nobodys']) write(tag);
        new DOMParser().parseFromString('<site-scraped>', 'text/html');
        await wait(1000);
        defineLogged();
        const early = warnings.slice();
        await wait(1300);
        write('site-card');
        await wait(2200);
        return [early, warnings.map((text) => /<site-card>.*reserveTags/.test(text)), inPage(() => made)];
      },
    }),
  },
  { hosts: ['private registry'] },
);

describeCases(
  "the site's components, without reserveTags(),",
  {
    "come alive in a copy of the site's template, and no more of them are made": onSite({
      html: '<template><site-card></site-card></template>',
      expected: [[true, true], 2],
      run({ $, inPage }) {
        inPage(() => defineCard());
        document.body.append($('template').content.cloneNode(true), document.importNode($('template').content, true));
        return [inPage(() => listCards()), inPage(() => made)];
      },
    }),

    "are named in a warning if they are a frame's": onSite({
      html: '<iframe></iframe>',
      expected: [true],
      async run({ $, inPage, wait }) {
        inPage(() => window[0].customElements.define('site-card', class extends window[0].HTMLElement {}));
        $('iframe').contentDocument.body.innerHTML = '<site-card></site-card>';
        await wait(2200);
        return warnings.map((text) => /<site-card>.*reserveTags/.test(text));
      },
    }),

    'keep their scoped registry when markup gains one of our elements': onSite({
      html: '<main></main>',
      skip: lacksScopes,
      expected: [[true], ['new', 'in'], [true, true]],
      run({ $, defineLogged, inPage }) {
        inPage(() => {
          const customElementRegistry = new CustomElementRegistry();
          defineCard(customElementRegistry);
          const root = document.querySelector('main').attachShadow({ mode: 'open', customElementRegistry });
          root.innerHTML = '<p><site-card></site-card></p>';
        });
        const log = defineLogged();
        const root = $('main').shadowRoot;
        root.firstChild.innerHTML += '<x-a></x-a>';
        const inElement = [inPage(() => listCards(document.querySelector('main').shadowRoot)), log.splice(0)];
        root.innerHTML = root.innerHTML + root.innerHTML;
        return [...inElement, inPage(() => listCards(document.querySelector('main').shadowRoot))];
      },
    }),

    "stay the site's when markup that was read long ago is written back": onSite({
      html: '<main><site-card time=0 id=a></site-card></main><nav></nav>',
      expected: [true, true, false],
      run({ $, inPage }) {
        inPage(() => defineCard());
        const reads = Array.from({ length: 50 }, (_, i) => ($('#a').setAttribute('time', i), $('main').innerHTML));
        $('main').remove();
        $('nav').innerHTML = `${reads[0]}${reads[20]}<site-card time=0 id=ours></site-card>`;
        return inPage(() => listCards());
      },
    }),
  },
  { hosts: ['private registry'] },
);

const USE_SITE_CARD = `document.body.append(document.createElement('site-card')); document.documentElement.setAttribute('done', '');`;
const CALL = "customElementsAnywhere.reserveTags('x-');";
const FULL = readProjectFile(CONTENT_SCRIPTS['private registry']);
const LEAN = readProjectFile('dist/custom-elements.extension.core.min.js');
const importing = (path, code = '', mode) =>
  bundle(`import * as polyfill from 'custom-elements-anywhere/${path}'; polyfill.reserveTags('x-'); ${code}`, mode);

const WAYS_IN = {
  'the lean script': [LEAN, CALL],
  'a second script': [FULL, LEAN, CALL],
  'a userscript': [asUserscripts(LEAN + CALL)],
  extension: [await importing('extension')],
  'extension/core': [await importing('extension/core')],
  'extension/core in development': [await importing('extension/core', '', 'development')],
  'a module after a script': [FULL, await importing('extension/core')],
  'install, before installing': [await importing('install', 'polyfill.install(window, { extension: true });')],
  CommonJS: [await bundle("require('custom-elements-anywhere/extension/core').reserveTags();")],
};

inEachPlace('reserveTags() comes with', (context) => {
  const ways = Object.entries(WAYS_IN);
  const site = `<!doctype html>${SITE}<script>defineCard()</script><body>`;
  const cardsAt = (url) => context.evaluateAt(url, `${attributeOf('done')}.then(() => listCards())`);

  before(() => {
    const entries = ways.map(([, sources], i) => [`way${i}`, { sources: [...sources, USE_SITE_CARD] }]);
    return installExtension(context.browser, Object.fromEntries(entries));
  });

  ways.forEach(([name], i) =>
    it(name, async () => assert.deepEqual(await cardsAt(`${context.server.publish(site)}?way${i}`), [true])),
  );

  it('the script on a page, where it changes nothing', async () => {
    const html = `${site}${inline(LEAN + CALL + USE_SITE_CARD)}`;
    assert.deepEqual(await cardsAt(context.server.publish(html)), [true]);
  });
});
