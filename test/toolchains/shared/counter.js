// A component that the content script and the popup share.
import { html, LitElement } from 'lit';

class Counter extends LitElement {
  static properties = { count: { state: true } };

  constructor() {
    super();
    this.count = 0;
  }

  render() {
    return html`<button @click=${() => this.count++}>Clicks: ${this.count}</button>`;
  }
}

customElements.define('ext-counter', Counter);
