// The manifest lists the polyfill first. Tags without this prefix stay the page's.
/* global customElementsAnywhere */
customElementsAnywhere.reserveTags('word-count-');

customElements.define(
  'word-count-badge',
  class extends HTMLElement {
    static observedAttributes = ['words'];
    #button = document.createElement('button');

    constructor() {
      super();
      this.#button.style.cssText = `position: fixed; right: 16px; bottom: 16px; z-index: 2147483647; padding: 8px 14px;
        border: 0; border-radius: 20px; background: #4338ca; color: white; font: 14px system-ui; cursor: pointer`;
      this.#button.title = 'Count again';
      this.#button.addEventListener('click', () => this.count());
      this.attachShadow({ mode: 'open' }).append(this.#button);
    }

    connectedCallback() {
      this.count();
    }

    attributeChangedCallback(name, from, words) {
      this.#button.textContent = `${words} words`;
    }

    count() {
      this.setAttribute('words', document.body.innerText.match(/\S+/g)?.length ?? 0);
    }
  },
);

document.body?.append(document.createElement('word-count-badge'));
