// The demo's custom elements: ordinary classes, which know nothing of the polyfill.
/* global Logged, functionThatDoesNotExist */
/* exported Greeting, BrokenCard, CountButton, StarRating, Showing */
class Greeting extends Logged(HTMLElement) {
  static observedAttributes = ['name'];
  attributeChangedCallback(name, from, to) {
    super.attributeChangedCallback(name, from, to);
    this.textContent = to ? `Hello, ${to}!` : 'Hello!';
  }
}

class BrokenCard extends Logged(HTMLElement) {
  constructor() {
    super();
    functionThatDoesNotExist();
  }
}

class CountButton extends Logged(HTMLButtonElement) {
  static observedAttributes = ['count'];
  attributeChangedCallback(name, from, to) {
    super.attributeChangedCallback(name, from, to);
    this.textContent = `Clicks: ${to ?? 0}`;
  }
}

/** Radio buttons bring the arrow keys and the checked state with them. */
class StarRating extends Logged(HTMLElement) {
  static formAssociated = true;
  #internals = this.attachInternals();
  #stars = [1, 2, 3, 4, 5].map((value) =>
    Object.assign(document.createElement('input'), { type: 'radio', name: 'star', value, ariaLabel: `${value} of 5` }),
  );

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open', delegatesFocus: true });
    root.append(...this.#stars);
    root.addEventListener('input', ({ target }) => this.#rate(Number(target.value)));
    // The stars are in a shadow tree, and so have no form of their own to submit.
    root.addEventListener('keydown', ({ key }) => key === 'Enter' && this.#internals.form?.requestSubmit());
    this.#internals.role = 'radiogroup';
    this.#internals.ariaLabel = 'Rating';
    this.#internals.ariaRequired = 'true';
    this.#rate(0);
  }

  formDisabledCallback(isDisabled) {
    super.formDisabledCallback(isDisabled);
    for (const star of this.#stars) star.disabled = isDisabled;
  }

  formResetCallback() {
    super.formResetCallback();
    this.#rate(0);
  }

  #rate(value) {
    this.#stars.forEach((star, index) => {
      star.checked = index + 1 === value;
      star.part = index < value ? 'star lit' : 'star';
    });
    this.#internals.setFormValue(String(value));
    this.#internals.setValidity({ valueMissing: !value }, 'Pick a rating.', this.#stars[0]);
    this.#internals.states[value === 5 ? 'add' : 'delete']('top');
  }
}

/** A class whose elements show some text. */
const Showing = (text) =>
  class extends Logged(HTMLElement) {
    connectedCallback() {
      super.connectedCallback();
      this.textContent = text;
    }
  };
