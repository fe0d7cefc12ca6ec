// Both pages import this, so the build gives it a chunk of its own.
window.log = [];
window.hadPolyfill = Symbol.for('custom-elements-anywhere') in window;

const logging = (Base) =>
  class extends Base {
    static observedAttributes = ['title', 'open'];
    #log = (what) => window.log.push([this.id, what]);
    constructor() {
      super();
      this.#log('constructed');
    }
    connectedCallback() {
      this.#log('connected');
    }
    disconnectedCallback() {
      this.#log('disconnected');
    }
    attributeChangedCallback(name, from, to) {
      this.#log(`${name}: ${from} to ${to}`);
    }
  };

const BASES = {
  a: HTMLAnchorElement,
  button: HTMLButtonElement,
  details: HTMLDetailsElement,
  dialog: HTMLDialogElement,
  form: HTMLFormElement,
  input: HTMLInputElement,
  nav: HTMLElement,
  select: HTMLSelectElement,
  td: HTMLTableCellElement,
  ul: HTMLUListElement,
};
for (const [tag, Base] of Object.entries(BASES)) customElements.define(`shop-${tag}`, logging(Base), { extends: tag });

customElements.define(
  'shop-cart',
  class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = '<button is="shop-button" id="pay">Pay</button>';
    }
  },
);
