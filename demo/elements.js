// The demo's custom elements: ordinary classes, which know nothing of the polyfill.
/* global Logged */
/* exported Greeting, CountButton, StarRating, badge */
class Greeting extends Logged(HTMLElement) {
  static observedAttributes = ['name'];
  attributeChangedCallback(name, from, to) {
    super.attributeChangedCallback(name, from, to);
    this.textContent = `Hello, ${to}!`;
  }
}

class CountButton extends Logged(HTMLButtonElement) {
  #count = 0;
  constructor() {
    super();
    this.addEventListener('click', () => (this.textContent = `Clicks: ${++this.#count}`));
  }
  connectedCallback() {
    super.connectedCallback();
    this.textContent = `Clicks: ${this.#count}`;
  }
}

class StarRating extends Logged(HTMLElement) {
  static formAssociated = true;
  #internals = this.attachInternals();
  #stars = [1, 2, 3, 4, 5].map((value) =>
    Object.assign(document.createElement('button'), {
      ariaLabel: `${value} of 5`,
      part: 'star',
      onclick: () => this.#rate(value),
    }),
  );

  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).append(...this.#stars);
    this.#internals.role = 'group';
    this.#internals.ariaLabel = 'Rating';
    this.#rate(0);
  }

  formResetCallback() {
    this.#rate(0);
  }

  #rate(value) {
    this.#stars.forEach((star, index) => (star.textContent = index < value ? '★' : '☆'));
    this.#internals.setFormValue(String(value));
    this.#internals.setValidity({ valueMissing: !value }, 'Pick a rating.', this.#stars[0]);
    this.#internals.states[value === 5 ? 'add' : 'delete']('top');
  }
}

const badge = (text) =>
  class extends Logged(HTMLElement) {
    connectedCallback() {
      super.connectedCallback();
      this.textContent = text;
    }
  };
