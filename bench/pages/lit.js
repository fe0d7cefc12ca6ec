// A table of nested Lit components that is created, updated, reversed and cleared.
import { css, html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { statesOf } from './list.js';

const { bench } = window;
let connected = 0;
let renders = 0;

class Cell extends LitElement {
  static properties = { text: {} };
  static styles = css`
    :host {
      display: table-cell;
    }
  `;
  connectedCallback() {
    super.connectedCallback();
    connected++;
  }
  disconnectedCallback() {
    super.disconnectedCallback();
    connected--;
  }
  render() {
    renders++;
    return html`<span class="cell">${this.text}</span>`;
  }
}

class Row extends LitElement {
  static properties = { item: { attribute: false } };
  render() {
    const { id, label } = this.item;
    return html`<div class="row">
      <app-cell text=${id}></app-cell><app-cell text=${label}></app-cell><button title=${label}>Remove</button>
    </div>`;
  }
}

class Table extends LitElement {
  static properties = { items: { attribute: false } };
  render() {
    return repeat(
      this.items ?? [],
      ({ id }) => id,
      (item) => html`<app-row .item=${item}></app-row>`,
    );
  }
}

customElements.define('app-cell', Cell);
customElements.define('app-row', Row);
customElements.define('app-table', Table);

bench.workloads['Lit table'] = (stage, size) => {
  const states = statesOf(size / 20);
  const work = async () => {
    const table = stage.appendChild(document.createElement('app-table'));
    for (const next of states) {
      table.items = next;
      await bench.settle();
    }
  };
  return [work, () => bench.expect('cells', connected, 0) || bench.expect('renders', renders, states[0].length * 3)];
};
