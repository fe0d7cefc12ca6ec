// Built-ins that WebKit's registry was given before we loaded. Chromium says what each case gives natively.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needs, WORLDS } from '../../support/browsers.js';
import { inline } from '../../support/bundles.js';
import { installExtension } from '../../support/extensions.js';
import { attributeOf, AUTO, BUILT_INS, CORE, POLYFILL, readProjectFile } from '../../support/pages.js';
import { SUBJECTS } from '../../support/subjects.js';
import { inEngine, nativeAgrees, useEngine } from '../../support/suites.js';

/* global log, Early, define, MARKUP, $, kept */
const EARLY = `var log = [], kept, MARKUP = '<button is=x-early title=t></button>';
  var $ = (selector) => document.querySelector(selector);
  addEventListener('error', ({ message }) => log.push(message));
  function define(name, Base, tag) {
    const Logged = class extends Base {
      static observedAttributes = ['title'];
      #name = name.slice(2);
      connectedCallback() { log.push(this.#name + ' in'); }
      disconnectedCallback() { log.push(this.#name + ' out'); }
      attributeChangedCallback(attribute, from, to) { log.push(this.#name + ' ' + to); }
    };
    customElements.define(name, Logged, { extends: tag });
    return Logged;
  }
  var Early = define('x-early', HTMLButtonElement, 'button');`;

const BUTTON = '<button is=x-early title=t></button>';
const CONNECTED = ['early t', 'early in'];

/** Each brings the page's first built-in, after we have loaded. */
const ROUTES = {
  innerHTML: () => (document.body.innerHTML = MARKUP),
  outerHTML: () => (document.body.appendChild(document.createElement('p')).outerHTML = MARKUP),
  insertAdjacentHTML: () => document.body.insertAdjacentHTML('beforeend', '<button title="t" IS = "x-early"></button>'),
  setHTMLUnsafe: () => document.body.setHTMLUnsafe(`<p><template shadowrootmode=open>${MARKUP}</template></p>`),
  'a closed shadow root': () => (document.body.attachShadow({ mode: 'closed' }).innerHTML = MARKUP),
  'a contextual fragment': () => document.body.append(document.createRange().createContextualFragment(MARKUP)),
  "a router's swap": () => document.body.replaceWith(new DOMParser().parseFromString(MARKUP, 'text/html').body),
  parseHTMLUnsafe: () => (document.body = Document.parseHTMLUnsafe(MARKUP).body),
  createElement: () =>
    document.body.append(Object.assign(document.createElement('button', { is: 'x-early' }), { title: 't' })),
  'new, of the class that get() gave': () =>
    document.body.append(Object.assign(new (customElements.get('x-early'))(), { title: 't' })),
  'new, of the class that whenDefined() gave': async () =>
    document.body.append(Object.assign(new (await customElements.whenDefined('x-early'))(), { title: 't' })),
  async 'a response'() {
    const request = Object.assign(new XMLHttpRequest(), { responseType: 'document' });
    request.open('GET', URL.createObjectURL(new Blob([MARKUP], { type: 'text/html' })));
    await new Promise((onload) => Object.assign(request, { onload }).send());
    document.body.append(request.response.body.firstChild);
  },
  async "a frame's element"() {
    const frame = Object.assign(document.createElement('iframe'), { srcdoc: MARKUP });
    await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
    document.body.append(document.importNode(frame.contentDocument.body.firstChild));
  },
};

const TEMPLATE = `kept = Object.assign(document.createElement('template'), { innerHTML: MARKUP }).content`;

/** `before` is markup that precedes our script, `early` a script that does, and `after` markup that follows it. */
const CASES = {
  ...Object.fromEntries(
    Object.entries(ROUTES).map(([route, run]) => [`comes by ${route}`, { run, expected: CONNECTED }]),
  ),
  'is upgraded as we load': {
    before: BUTTON,
    after: inline(`log.push('next script')`),
    expected: [...CONNECTED, 'next script'],
  },
  'is upgraded before the modules run, if the parser makes it later': {
    after: `${BUTTON}<script type=module>log.push('module')</script>`,
    expected: [...CONNECTED, 'module'],
  },
  'is found in open shadow roots': {
    before: '<p></p>',
    early: `$('p').attachShadow({ mode: 'open' }).innerHTML = MARKUP`,
    expected: CONNECTED,
  },
  'is found in a declarative root': {
    after: `<p><template shadowrootmode=open>${BUTTON}</template></p>`,
    expected: CONNECTED,
  },
  'is taken out of a template of the page': {
    after: `<template>${BUTTON}</template>`,
    run: () => document.body.append($('template').content),
    expected: CONNECTED,
  },
  'is imported from an older template, and upgraded before it is connected': {
    early: TEMPLATE,
    run: () => log.push(document.importNode(kept, true).firstChild instanceof Early),
    expected: ['early t', true],
  },
  'is cloned from an older template': {
    early: TEMPLATE,
    run: () => document.body.append(kept.cloneNode(true)),
    expected: CONNECTED,
  },
  'is parsed in a detached tree': {
    run: () => log.push(Object.assign(document.createElement('p'), { innerHTML: MARKUP }).firstChild instanceof Early),
    expected: ['early t', true],
  },
  'is in an older detached tree that is given to upgrade()': {
    early: `kept = Object.assign(document.createElement('p'), { innerHTML: MARKUP })`,
    run() {
      customElements.upgrade(kept);
      document.body.append(kept);
    },
    expected: CONNECTED,
  },
  'has its callbacks and its place in the registry from then on': {
    before: BUTTON,
    async run() {
      $('button').title = 'u';
      $('button').remove();
      log.push(customElements.get('x-early') === Early, (await customElements.whenDefined('x-early')) === Early);
      log.push(customElements.getName(Early), new Early().localName);
      for (const [name, Class] of Object.entries({ 'x-early': class extends HTMLElement {}, 'x-other': Early })) {
        try {
          customElements.define(name, Class);
        } catch (error) {
          log.push(error.name);
        }
      }
    },
    expected: [
      ...CONNECTED,
      'early u',
      'early out',
      true,
      true,
      'x-early',
      'button',
      ...Array(2).fill('NotSupportedError'),
    ],
  },
  'comes in tree order with other early ones, and with one that was defined in time': {
    early: `define('x-link', HTMLAnchorElement, 'a'); define('x-nav', HTMLElement, 'nav')`,
    run() {
      define('x-late', HTMLParagraphElement, 'p');
      document.body.innerHTML = `<nav is=x-nav><p is=x-late><a is=x-link></a>${MARKUP}</p></nav>`;
    },
    expected: ['nav in', 'late in', 'link in', ...CONNECTED],
  },
  'is made by new, though its tag is not the name of its interface': {
    early: `define('x-link', HTMLAnchorElement, 'a')`,
    run: () => log.push(new (customElements.get('x-link'))().localName),
    expected: ['a'],
  },
  'comes with a frame that joins us': {
    async run() {
      const scripts = [...document.scripts].map((script) => script.outerHTML);
      const frame = Object.assign(document.createElement('iframe'), { srcdoc: MARKUP + scripts.join('') });
      await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
      log.push(...frame.contentWindow.log);
    },
    expected: CONNECTED,
  },
  'is no hindrance to a later name that only the newer standard allows': {
    run() {
      define('x-©', HTMLParagraphElement, 'p');
      document.body.innerHTML = '<p is=x-©></p>';
    },
    expected: ['© in'],
  },
  'leaves alone an element of another interface': {
    before: `<div is=x-early title=t></div>${BUTTON}`,
    run: () => log.push($('div') instanceof Early),
    expected: [...CONNECTED, false],
  },
  'is not taken for an autonomous element that was defined in time': {
    run() {
      define('x-card', HTMLElement);
      document.body.innerHTML = '<section is=x-card></section>';
    },
    expected: [],
  },
  'does no harm to an early autonomous element whose name is used as an is value': {
    early: `kept = define('x-card', HTMLElement)`,
    after: '<div is=x-card></div><template><section is=x-card></section></template>',
    run() {
      document.importNode($('template').content, true);
      document.body.innerHTML = '<x-card></x-card>';
      log.push(...[document.createElement('x-card'), new kept()].map(({ localName }) => localName));
    },
    expected: ['card in', 'x-card', 'x-card'],
  },
};

/** Only beside the native registry can a promise of its own be kept. */
const EARLY_PROMISES = {
  early: `kept = ['x-late', 'x-card'].map((name) => customElements.whenDefined(name))`,
  async run() {
    const classes = [define('x-late', HTMLParagraphElement, 'p'), define('x-card', HTMLElement)];
    log.push(...(await Promise.all(kept)).map((given, i) => given === classes[i]));
    log.push(document.createElement('x-late').constructor === HTMLElement);
  },
  expected: [true, true, true],
};

function logOf({ evaluate }, { before = '', early = '', after = '', run = () => {} }, entry) {
  const html = `<!doctype html>${inline(EARLY)}<body>${before}${inline(early)}${entry}${after}`;
  const source = /^(async )?(\(|function)/.test(run) ? run : `Object.values({ ${run} })[0]`;
  // A case that is not async gets no microtask in which to be late.
  return evaluate(html, `((result) => (result?.then ? result.then(() => log) : [...log]))((${source})())`);
}

// It vouches for what is expected of WebKit, and so runs only beside that.
describe('an early built-in, natively in chromium', needs('chromium', 'webkit'), () => {
  const context = useEngine('chromium');
  for (const [name, item] of Object.entries({ ...CASES, 'fulfils older promises': EARLY_PROMISES }))
    it(name, async (t) => nativeAgrees(t, await logOf(context, item, ''), item.expected));
});

inEngine('webkit', 'a built-in that was defined before us', (context) => {
  const holds = (item, entries) => async () => {
    for (const entry of entries) assert.deepEqual(await logOf(context, item, entry), item.expected, entry);
  };
  for (const [name, item] of Object.entries(CASES)) it(name, holds(item, [BUILT_INS, AUTO, POLYFILL, CORE]));

  it('fulfils older promises with the class of a later definition', holds(EARLY_PROMISES, [BUILT_INS, AUTO]));

  it('is upgraded if we load after the page has', async () => {
    const run = () => import('/dist/builtins.js');
    assert.deepEqual(await logOf(context, { before: BUTTON, run }, ''), CONNECTED);
  });

  it('is left to another polyfill that is serving it', async () => {
    const other = inline(readProjectFile(SUBJECTS.ungap));
    const probe = `(customElements.get('x-early'), document.body.innerHTML = MARKUP,
      new Promise((resolve) => setTimeout(() => resolve(log), 50)))`;
    const seen = await context.evaluate(`${other}${inline(EARLY)}${BUILT_INS}<body>`, probe);
    assert.deepEqual(seen.toSorted(), CONNECTED.toSorted());
  });

  it('says so, once, if its class cannot be served', async () => {
    const early = `customElements.define('x-frozen', Object.freeze(class extends HTMLDivElement {}), { extends: 'div' })`;
    const seen = await logOf(context, { early, after: `${'<div is=x-frozen></div>'.repeat(2)}${BUTTON}` }, BUILT_INS);
    assert.match(seen[0], /<x-frozen>.*frozen.*Load custom-elements-anywhere first/);
    assert.deepEqual(seen.slice(1), CONNECTED);
  });

  it('warns if new cannot tell it from an autonomous element', async () => {
    const early = `kept = define('x-nav', HTMLElement, 'nav'); console.warn = (format, text) => log.push(text)`;
    const seen = await logOf(context, { early, after: '<nav is=x-nav></nav>', run: () => new kept() }, BUILT_INS);
    assert.equal(seen.length, 2);
    assert.match(seen[1], /<x-nav> was defined before.*createElement/);
  });

  it('has a site without one observe nothing, and search each template once', async () => {
    const early = `for (const [{ prototype }, name] of [[MutationObserver, 'observe'], [Element, 'querySelectorAll'],
        [Document, 'querySelectorAll'], [DocumentFragment, 'querySelectorAll']]) {
        const native = prototype[name];
        prototype[name] = function (...args) { log.push(name); return native.apply(this, args); };
      }`;
    function run() {
      const { content } = Object.assign(document.createElement('template'), { innerHTML: '<p><b is=x-none></b></p>' });
      const observed = log.includes('observe');
      content.cloneNode(true);
      log.splice(0, log.length, observed);
      for (let i = 0; i < 10; i++) {
        document.body.innerHTML = '<p>This is = <i is=x-none></i></p>';
        document.body.append(content.cloneNode(true), document.importNode(content, true));
        document.body.append(document.body.firstChild.cloneNode(true), document.createElement('p'));
      }
    }
    assert.deepEqual(await logOf(context, { early, run }, BUILT_INS), [false]);
  });
});

inEngine(WORLDS, "a built-in of the page's", (context) => {
  it('is left alone by a content script that shares its registry', async () => {
    const report = `setTimeout(() => document.documentElement.setAttribute('done', ''), 50)`;
    const sources = [readProjectFile(SUBJECTS.builtins), report];
    await installExtension(context.browser, { sharing: { sources } });
    const url = context.server.publish(`<!doctype html>${inline(EARLY)}<body>${BUTTON}`);
    assert.deepEqual(await context.evaluateAt(`${url}?sharing`, `${attributeOf('done')}.then(() => log)`), []);
  });
});
