// The component that the manual's recipes take for granted. It is mounted in a closed root, so it reports to the page.
import { css, html, LitElement } from 'lit';

class Counter extends LitElement {
  static properties = { count: { state: true } };
  static styles = css`
    button {
      position: fixed;
      inset: 0;
      width: 100%;
    }
  `;

  constructor() {
    super();
    this.count = 0;
  }

  render() {
    return html`<button @click=${() => this.count++}>Clicks: ${this.count}</button>`;
  }

  updated() {
    document.documentElement.setAttribute(`clicks-${this.count}`, this.shadowRoot.textContent);
  }
}

customElements.define('ext-counter', Counter);
