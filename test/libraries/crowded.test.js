// Libraries on both sides of a content script, under Trusted Types, and with scoped registries.
import { bundle } from '../support/bundles.js';
import { CONTENT_SCRIPTS, describeCases, withoutRealExtension } from '../support/cases.js';

/* global loadLibrary */
const loader = async (source) => `function loadLibrary() { ${await bundle(source)} }`;

const MATERIAL = await loader(`import '@material/web/textfield/filled-text-field.js';`);
const FORM = '<form><md-filled-text-field name=text></md-filled-text-field></form>';

const onBothSides = (order) => ({
  hosts: ['private registry'],
  head: `<script>${MATERIAL}</script>`,
  html: `${FORM}<div></div>`,
  constants: `const ORDER = ${JSON.stringify(order)}, FORM = '${FORM}'; ${MATERIAL}`,
  expected: [
    [1, 'text=page'],
    [1, 'text=extension'],
  ],
  /* global ORDER */
  async run({ $, click, inPage, type, wait }) {
    for (const side of ORDER) {
      if (side === 'page') {
        inPage(() => loadLibrary());
      } else {
        loadLibrary();
        $('div').innerHTML = FORM;
      }
      await wait(200);
    }
    for (const [i, text] of ['page', 'extension'].entries()) {
      await click(document.forms[i].firstChild);
      await type(text);
    }
    await wait();
    return inPage(() =>
      [...document.forms].map((form) => [
        form.firstChild.shadowRoot.querySelectorAll('input').length,
        String(new URLSearchParams(new FormData(form))),
      ]),
    );
  },
});

/** Two hosts that each have their own class for one tag. */
const scoped = async (imports, mixin, definitions) => ({
  hosts: ['page', ...Object.keys(CONTENT_SCRIPTS)],
  constants: await loader(`${imports}
    import { html, LitElement } from 'lit';
    for (const name of ['one', 'two']) {
      class Inner extends LitElement { render() { return html\`\${name}\`; } }
      customElements.define('host-' + name, class extends ${mixin}(LitElement) {
        static ${definitions} = { 'x-inner': Inner };
        render() { return html\`<x-inner></x-inner>\`; }
      });
    }`),
  expected: [['one', 'two'], false],
  async run({ wait }) {
    loadLibrary();
    document.body.innerHTML = '<host-one></host-one><host-two></host-two>';
    await wait();
    const texts = [...document.body.children].map(
      (host) => host.shadowRoot.querySelector('x-inner').shadowRoot.textContent,
    );
    return [texts, !!customElements.get('x-inner')];
  },
});

describeCases('libraries', {
  'Material Web on both sides, the page first': onBothSides(['page', 'extension']),
  'Material Web on both sides, the extension first': onBothSides(['extension', 'page']),

  "Material Web under the page's Trusted Types allow-list": {
    skip: withoutRealExtension,
    hosts: ['private registry'],
    headers: { 'content-security-policy': "require-trusted-types-for 'script'; trusted-types other" },
    constants: MATERIAL,
    expected: 1,
    async run({ wait }) {
      loadLibrary();
      const field = document.body.appendChild(document.createElement('md-filled-text-field'));
      await wait(200);
      return field.shadowRoot.querySelectorAll('input').length;
    },
  },

  '@open-wc/scoped-elements': await scoped(
    `import { ScopedElementsMixin } from '@open-wc/scoped-elements/lit-element.js';`,
    'ScopedElementsMixin',
    'scopedElements',
  ),
  '@lit-labs/scoped-registry-mixin': await scoped(
    `import { ScopedRegistryHost } from '@lit-labs/scoped-registry-mixin';`,
    'ScopedRegistryHost',
    'elementDefinitions',
  ),
});
