// Runs before a page takes any name. It keeps what it needs, and later uses much of the polyfill through that alone.
/* exported useElements */
var useElements = (() => {
  const { prototype } = Document;
  const { get: getBody } = Object.getOwnPropertyDescriptor(prototype, 'body');
  const { DOMException, Promise, TypeError } = globalThis;
  const { FormData, addEventListener, getComputedStyle, setTimeout } = window;
  const make = (...args) => prototype.createElement.apply(document, args);

  /** It is given the globals that a page would use itself, and so cannot take. */
  return async ({ customElements, HTMLElement, HTMLButtonElement }) => {
    const log = [];
    const withLog = (base) =>
      class extends base {
        static observedAttributes = ['class', 'style'];
        connectedCallback() {
          log.push('in');
        }
        disconnectedCallback() {
          log.push('out');
        }
        attributeChangedCallback(name) {
          log.push(name);
        }
      };
    const thrown = (action) => {
      try {
        action();
      } catch (error) {
        return error;
      }
    };
    addEventListener.call(window, 'error', (event) => (event.preventDefault(), log.push('reported')));

    const stage = getBody.call(document).appendChild(make('main'));
    stage.appendChild(make('p')).appendChild(make('b')).remove();
    const defined = customElements.whenDefined('x-a');
    customElements.define('x-a', withLog(HTMLElement));
    customElements.define('x-b', withLog(HTMLButtonElement), { extends: 'button' });
    customElements.define(
      'x-failing',
      class extends HTMLElement {
        constructor() {
          throw 0;
        }
      },
    );
    customElements.define(
      'x-c',
      class extends HTMLElement {
        static formAssociated = true;
        internals = this.attachInternals();
      },
    );
    log.push(thrown(() => customElements.define('x-a', class {})) instanceof DOMException);
    log.push(thrown(() => customElements.getName(1)) instanceof TypeError);

    stage.innerHTML = `<style>x-c:defined:state(on) { order: 1 }</style><iframe></iframe>
      <form><label for=c></label><x-c id=c name=c tabindex=0>text</x-c></form><x-a></x-a><button is=x-b></button>`;
    const [, , form, , button] = stage.children;
    button.classList.add('on');
    button.style.setProperty('order', 1);
    stage.append(prototype.importNode.call(document, button, true), make('button', { is: 'x-b' }));
    const range = prototype.createRange.call(document);
    range.selectNode(stage.lastChild);
    range.deleteContents();
    prototype.getSelection.call(document).selectAllChildren(stage.appendChild(make('p')));
    const animation = button.animate({ opacity: [0, 0] }, 1e6);
    animation.commitStyles();
    animation.cancel();
    log.push('changed');

    const [label, control] = form.children;
    const { internals } = control;
    internals.states.add('on');
    internals.setFormValue('value');
    internals.setValidity({ valueMissing: true }, 'Required');
    control.addEventListener('click', () => log.push('click'));
    control.addEventListener('invalid', () => log.push('invalid'));
    label.click();
    log.push(form.reportValidity(), form.elements.length, internals.labels.length, internals.validity.valid);
    log.push(
      new FormData(form).get('c'),
      stage.querySelectorAll(':state(on)').length,
      getComputedStyle.call(window, control).order,
    );
    make('x-failing');
    await new Promise((resolve) => setTimeout.call(window, resolve));
    return [...log, (await defined) === customElements.get('x-a')];
  };
})();
