// The test extension. The page asks it to run a step by name, and finds the answer in an attribute.
/* global EXTENSION, runScenario */
(() => {
  const log = [];
  const define = (name) =>
    customElements.define(
      name,
      class extends HTMLElement {
        static observedAttributes = ['title'];
        secret = EXTENSION;
        connectedCallback() {
          log.push('connected');
        }
        disconnectedCallback() {
          log.push('disconnected');
        }
        attributeChangedCallback(attribute, from, to) {
          log.push(`${from}>${to}`);
        }
      },
    );
  // At document_start, this is before the parser has made anything.
  define('ext-early');

  const STEPS = {
    scenario: () => runScenario(),
    define,
    take: () => log.splice(0),
    secrets: (selector) => [...document.querySelectorAll(selector)].map((element) => element.secret ?? null),
    append: (name) => document.body.appendChild(document.createElement(name)).secret ?? null,

    events() {
      class Ping extends Event {
        answer() {
          return 42;
        }
      }
      class Source extends EventTarget {
        name() {
          return 'source';
        }
      }
      let answer;
      document.addEventListener('ping', (event) => (answer = event instanceof Ping && event.answer()));
      document.body.dispatchEvent(new Ping('ping', { bubbles: true }));
      return [answer, new Source().name(), new CustomEvent('a', { detail: 1 }).detail];
    },

    styles() {
      customElements.define(
        'ext-styled',
        class extends HTMLElement {
          states = this.attachInternals().states;
          root = this.attachShadow({ mode: 'closed' });
        },
      );
      const element = document.body.appendChild(document.createElement('ext-styled'));
      element.states.add('on');
      document.head.appendChild(document.createElement('style')).textContent = 'ext-styled:defined { order: 1 }';
      element.root.innerHTML = '<style>:host(:state(on)) { z-index: 2 }</style>';
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(':host(:defined) { top: 3px }');
      element.root.adoptedStyleSheets = [sheet];
      const { order, zIndex, top } = getComputedStyle(element);
      return [order, zIndex, top];
    },

    scoped() {
      const customElementRegistry = new CustomElementRegistry();
      customElementRegistry.define(
        'ext-early',
        class extends HTMLElement {
          secret = 'scoped';
        },
      );
      const root = document.createElement('div').attachShadow({ mode: 'open', customElementRegistry });
      root.innerHTML = '<ext-early></ext-early>';
      return [root.firstChild.secret, document.createElement('ext-early').secret];
    },

    form() {
      customElements.define(
        'ext-field',
        class extends HTMLElement {
          static formAssociated = true;
          constructor() {
            super();
            this.attachInternals().setFormValue('2');
          }
        },
      );
      document.body.insertAdjacentHTML(
        'beforeend',
        '<form><input name=a value=1><ext-field name=b></ext-field><input name=c value=3></form>',
      );
      return document.forms[0].elements.length;
    },
  };

  document.addEventListener(`ask-${EXTENSION}`, async ({ detail }) => {
    const [step, argument] = JSON.parse(detail);
    const value = await (async () => STEPS[step](argument))().catch((error) => `${error}\n${error.stack}`);
    document.documentElement.setAttribute('answer', JSON.stringify(value ?? null));
  });
  document.documentElement.setAttribute(`ready-${EXTENSION}`, '');
})();
