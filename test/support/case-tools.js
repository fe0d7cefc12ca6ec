// What a case gets to work with. It runs beside the case, on the page or in the content script. See cases.js.
/* exported runCase */
async function runCase(run) {
  const send = (type, detail) => window.dispatchEvent(new CustomEvent(type, { detail }));
  const request = (...message) =>
    new Promise((resolve) => {
      window.addEventListener('case-done', () => resolve(), { once: true });
      send('case-request', JSON.stringify(message));
    });
  const $ = (selector) => document.querySelector(selector);
  const wait = (time = 50) => new Promise((resolve) => setTimeout(resolve, time));

  const tools = {
    $,
    wait,
    press: (key) => request('press', key),
    type: (text) => request('type', text),

    /** A real click in the middle of an element, or of a selector's. */
    click(target) {
      const { x, y, width, height } = (typeof target === 'string' ? $(target) : target).getBoundingClientRect();
      return request('click', [x + width / 2, y + height / 2]);
    },

    /** Runs a function in the page's own world, at once, and returns a copy of its result. */
    inPage(script) {
      let value;
      window.addEventListener('case-value', ({ detail }) => (value = JSON.parse(detail)), { once: true });
      send('case-script', String(script));
      return value;
    },

    /** Waits up to three seconds for a condition. */
    async until(condition) {
      for (let tries = 0; tries < 150 && !condition(); tries++) await wait(20);
    },

    /** The name of what an action throws, or else its result. */
    attempt(action) {
      try {
        return action();
      } catch (error) {
        return error.name;
      }
    },

    /** Defines an element whose instances have `internals`. `setUp` runs in its constructor. */
    defineWithInternals(name, { setUp, statics, ...members } = {}) {
      class WithInternals extends HTMLElement {
        internals = this.attachInternals();
        constructor() {
          super();
          setUp?.(this, this.internals);
        }
      }
      Object.assign(WithInternals.prototype, members);
      customElements.define(name, Object.assign(WithInternals, statics));
    },

    defineControl: (name = 'x-c', options = {}) =>
      tools.defineWithInternals(name, { ...options, statics: { formAssociated: true } }),

    /** Adds markup as this script's own, which matters to a private registry and for whose sheets are rewritten. */
    render: (markup) => document.body.insertAdjacentHTML('beforeend', markup),

    /** The computed `order`, which the cases' rules set to show that they match. */
    order: (target) => Number(getComputedStyle(typeof target === 'string' ? $(target) : target).order),

    /** Defines an element that logs its reactions, each after the element's id if it has one. */
    defineLogged(name = 'x-a', { base = HTMLElement, ...options } = {}) {
      const log = [];
      const record = (element, entry) => log.push(`${element.id} ${entry}`.trim());
      class Logged extends base {
        static observedAttributes = ['title'];
        constructor() {
          super();
          record(this, 'new');
        }
        connectedCallback() {
          record(this, 'in');
        }
        disconnectedCallback() {
          record(this, 'out');
        }
        adoptedCallback() {
          record(this, 'adopted');
        }
        attributeChangedCallback(attribute, from, to) {
          record(this, `${from}>${to}`);
        }
      }
      customElements.define(name, Logged, options);
      return log;
    },
  };

  // The walk at the end of parsing would hide some faults.
  if (document.readyState !== 'complete') await new Promise((resolve) => window.addEventListener('load', resolve));
  await wait(0);
  const result = await (async () => run(tools))().catch((error) => `${error}\n${error.stack}`);
  request('result', result ?? null);
}
