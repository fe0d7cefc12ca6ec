// A short ordinary use of each library. `load` starts it, and `use` gives what happened. Each must give something.
/* global $, Alpine, htmx, Sentry, defineCustomElements, spa, loadMicroApp, until, ADDRESSES */

/** Every use has `<x-item>`, which writes to its `title` how often it was connected, and the built-in `x-button`. */
export function defineElements() {
  const counting = (Base) =>
    class extends Base {
      count = 0;
      connectedCallback() {
        this.title = ++this.count;
      }
    };
  customElements.define('x-item', counting(HTMLElement));
  customElements.define('x-button', counting(HTMLButtonElement), { extends: 'button' });
}

const jQuery = (name) => ({
  load: `import jQuery from '${name}'; globalThis.$ = jQuery;`,
  html: '<form><input required><a href=#a>a</a></form>',
  use() {
    const counts = ['input:invalid', 'input:required', 'form > :is(a, input)', 'a:any-link', 'form :first'].map(
      (selector) => $(selector).length,
    );
    const item = $('<x-item><b>text</b></x-item>').appendTo('form').addClass('on');
    let clicks = 0;
    $('form').on('click', 'x-item:not(:empty)', () => clicks++);
    item.find('b').trigger('click');
    item.clone().prependTo('form').wrap('<p>');
    $('form').append('<button is=x-button></button>');
    return [counts, clicks, $('input').is(':invalid'), $('form').html()];
  },
});

/** These come from Debian's packages, as the scripts that old sites have. */
export const OLD_LIBRARIES = {
  'Prototype.js': '/usr/share/javascript/prototype/prototype.js',
  MooTools: '/usr/share/javascript/mootools/mootools.js',
};

const oldLibrary = (file) => ({
  file,
  isForPages: true,
  html: '<main></main><iframe></iframe>',
  async use() {
    class Control extends HTMLElement {
      static formAssociated = true;
      static observedAttributes = ['title'];
      internals = this.attachInternals();
      attributeChangedCallback(name, from, to) {
        this.internals.setFormValue(to);
        this.internals.states.add(to);
        this.internals.setValidity({ badInput: true }, 'Bad');
      }
    }
    customElements.define('x-control', Control);
    const main = document.querySelector('main');
    main.innerHTML = `<style>:state(on) { order: 7 }</style>
      <form><x-control name=a></x-control><x-item></x-item><button is=x-button></button></form>`;
    const form = main.lastChild;
    form.firstChild.title = 'on';
    form.append(document.createElement('x-item'), form.lastChild.cloneNode());
    // This frame's method is not wrapped, so the move takes the backup queue.
    window[0].Node.prototype.appendChild.call(main, form);
    await until(() => form.lastChild.title === '2');
    const results = [new FormData(form).get('a'), form.checkValidity(), getComputedStyle(form.firstChild).order];
    main.removeChild(form);
    return [results, [...form.children].map(({ title }) => title)];
  },
});

export const USES = {
  ...Object.fromEntries(Object.entries(OLD_LIBRARIES).map(([name, file]) => [name, oldLibrary(file)])),
  'jQuery 1': jQuery('jquery-1'),
  'jQuery 2': jQuery('jquery-2'),
  'jQuery 3.6': jQuery('jquery-3'),

  SES: {
    load: `'use strict'; import 'ses'; new TextEncoder(); lockdown({ errorTaming: 'unsafe', evalTaming: 'no-eval' });`,
    async use() {
      const bytes = new TextEncoder().encode('a').length;
      class Control extends HTMLElement {
        static formAssociated = true;
        internals = this.attachInternals();
        connectedCallback() {
          this.internals.setFormValue('value');
          this.internals.states.add('on');
        }
      }
      customElements.define('x-control', Control);
      const form = document.body.appendChild(document.createElement('form'));
      form.innerHTML = '<style>:state(on) { order: 7 }</style><x-item></x-item><x-control name=a></x-control>';
      const order = () => getComputedStyle(form.lastChild).order;
      await until(() => order() === '7');
      return [Object.isFrozen(Function.prototype), bytes, new FormData(form).get('a'), order(), form.children[1].title];
    },
  },

  Alpine: {
    load: `import Alpine from 'alpinejs'; globalThis.Alpine = Alpine;`,
    async use() {
      const box = document.body.appendChild(document.createElement('div'));
      box.innerHTML = '<button is=x-button></button><x-item></x-item><template><x-item></x-item></template>';
      const state = Alpine.reactive({ count: 0 });
      Alpine.start();
      Alpine.bind(box, { 'x-data': () => state });
      Alpine.bind(box.children[0], { '@click': () => state.count++ });
      Alpine.bind(box.children[1], { 'x-text': () => state.count, ':class': () => ({ on: state.count > 0 }) });
      Alpine.bind(box.children[2], { 'x-if': () => state.count > 0 });
      box.firstChild.click();
      await until(() => box.children.length > 3);
      return box.innerHTML;
    },
  },

  htmx: {
    load: `import htmx from 'htmx.org'; globalThis.htmx = htmx;`,
    async use() {
      const box = document.body.appendChild(document.createElement('div'));
      box.innerHTML = `<x-item hx-get="${ADDRESSES.fragment}" hx-target="next p"></x-item><p></p>`;
      htmx.process(box);
      box.firstChild.click();
      await until(() => box.lastChild.querySelector('[title]'));
      return [...box.lastChild.children].map((child) => `${child.localName} ${child.title}`);
    },
  },

  "Sentry's browser SDK": {
    load: `import * as Sentry from '@sentry/browser'; globalThis.Sentry = Sentry; globalThis.reports = [];
      Sentry.init({ dsn: 'http://key@127.0.0.1/1', skipBrowserExtensionCheck: true,
        transport: () => ({ send: async () => ({}), flush: async () => true }), beforeSend: (event) => (reports.push(event), null) });`,
    async use() {
      const item = document.body.appendChild(document.createElement('x-item'));
      const listener = () => Sentry.captureException(new RangeError('from a listener'));
      item.addEventListener('click', listener);
      item.click();
      item.removeEventListener('click', listener);
      item.click();
      await Sentry.flush(1000);
      return globalThis.reports.map(({ exception }) => exception.values[0].value);
    },
  },

  rrweb: {
    load: `import { record } from 'rrweb'; globalThis.events = []; record({ emit: (event) => events.push(event) });`,
    async use() {
      const sheet = document.head.appendChild(document.createElement('style')).sheet;
      await until(() => globalThis.events.length > 2);
      const before = globalThis.events.length;
      sheet.insertRule('p { order: 1 }');
      const item = document.body.appendChild(document.createElement('x-item'));
      item.attachShadow({ mode: 'open' }).innerHTML = '<button is=x-button></button>';
      const added = () => globalThis.events.slice(before).flatMap(({ data }) => data.adds ?? []);
      await until(() => added().some(({ node }) => node?.tagName === 'button'));
      // rrweb adds frames of its own in WebKit, and in Firefox it also sees the shield's frame come and go.
      const lasting = added().filter(({ node }) => !/^(iframe|span)$/.test(node?.tagName));
      return lasting.map(({ rule, node }) => rule ?? [node.tagName, node.attributes, !!node.isShadow, !!node.isCustom]);
    },
  },

  'core-js': {
    load: `import 'core-js/full';`,
    async use() {
      const box = document.body.appendChild(document.createElement('div'));
      box.innerHTML = '<x-item></x-item><button is=x-button></button>';
      const error = await customElements.whenDefined('plain').catch((reason) => reason);
      const browsers = await (async () => box.matches('!'))().catch((reason) => reason);
      const titles = Iterator.from(box.querySelectorAll(':defined'))
        .map((child) => child.title)
        .toArray();
      return [
        titles,
        error.name,
        error instanceof DOMException === browsers instanceof DOMException,
        /native code/.test(box.append),
        `${() => 1}`,
      ];
    },
  },

  'Ionic 5, as Stencil builds it': {
    load: `import { defineCustomElements } from 'ionic-5/dist/esm/loader.js'; globalThis.defineCustomElements = defineCustomElements;`,
    async use() {
      await defineCustomElements();
      const box = document.body.appendChild(document.createElement('div'));
      box.innerHTML = '<ion-badge color=danger>3</ion-badge>';
      await box.firstChild.componentOnReady();
      return [!!box.firstChild.shadowRoot, box.firstChild.className, box.firstChild.childNodes.length];
    },
  },

  'single-spa': {
    load: `import * as spa from 'single-spa'; globalThis.spa = spa;`,
    async use() {
      const box = document.body.appendChild(document.createElement('div'));
      const mount = async () => void (box.innerHTML = '<x-item></x-item>');
      const app = { bootstrap: async () => {}, mount, unmount: async () => box.replaceChildren() };
      const parcel = spa.mountRootParcel(app, { domElement: box });
      await parcel.mountPromise;
      const mounted = box.innerHTML;
      await parcel.unmount();
      return [mounted, box.innerHTML];
    },
  },

  qiankun: {
    // It evaluates an application's scripts, which a content script may not do.
    isForPages: true,
    load: `import { loadMicroApp } from 'qiankun'; globalThis.loadMicroApp = loadMicroApp;`,
    async use() {
      const container = document.body.appendChild(document.createElement('div'));
      const app = loadMicroApp({ name: 'micro', entry: ADDRESSES.application, container });
      await app.mountPromise;
      const mounted = [...container.querySelectorAll('[title]')].map(
        (one) => `${one.localName} ${one.title} ${getComputedStyle(one).order}`,
      );
      await app.unmount();
      return [mounted, container.children.length];
    },
  },
};

/** What the uses fetch. */
export const RESOURCES = {
  fragment: '<x-item></x-item><button is=x-button></button>',
  application: `<div id=root></div><script>
    window.micro = { bootstrap: async () => {}, unmount: async () => {}, async mount({ container }) {
      customElements.define('micro-item', class extends HTMLElement { connectedCallback() { this.title = 'own' } });
      document.head.appendChild(document.createElement('style')).textContent = 'x-item { order: 2 }';
      container.querySelector('#root').append(document.createElement('x-item'), document.createElement('micro-item'),
        document.createElement('button', { is: 'x-button' }));
    } }</script>`,
};
