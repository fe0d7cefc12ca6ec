import { defineLogged, expect, nextTask, stage, uniqueName } from '../support/elements.js';

describe('moveBefore', () => {
  it('calls connectedMoveCallback, inside shadow roots too, and nothing else', async () => {
    const name = uniqueName();
    const log = [];
    customElements.define(
      name,
      class extends HTMLElement {
        connectedMoveCallback() {
          log.push('moved');
        }
        disconnectedCallback() {
          log.push('disconnected');
        }
      },
    );
    stage.innerHTML = `<${name}></${name}><p></p>`;
    stage.firstChild.attachShadow({ mode: 'closed' }).innerHTML = `<${name}></${name}>`;
    stage.lastChild.moveBefore(stage.firstChild, null);
    expect(log).to.eql(['moved', 'moved']);
    await nextTask();
    expect(log).to.have.length(2);
  });

  it('falls back to disconnected and connected, and does nothing when it throws', () => {
    const { create, take } = defineLogged();
    stage.append(create(), 'text');
    take();
    expect(() => document.createElement('p').moveBefore(stage.firstChild, null)).to.throw(DOMException);
    stage.moveBefore(stage.firstChild, null);
    expect(take()).to.eql(['disconnected', 'connected']);
  });
});
