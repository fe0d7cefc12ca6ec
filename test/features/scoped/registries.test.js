// The steps for scoped and null registries that the browser's own parser, serializer and copies take part in.
import { describeCases, withoutNullRegistry } from '../../support/cases.js';

describeCases('a registry', {
  'gives an element without a registry the global one when it comes back from another document': {
    nativeIn: ['chromium'],
    skip: (host, context) => host === 'native' && withoutNullRegistry(context),
    expected: [true, true, true, ['new', 'in']],
    run({ defineLogged }) {
      const log = defineLogged();
      const options = { customElementRegistry: null, mode: 'open' };
      const elements = ['p', 'x-a'].map((name) => document.createElement(name, options));
      const root = document.createElement('div').attachShadow(options);
      for (const element of [...elements, root.host]) {
        document.createElement('template').content.append(element);
        document.body.append(element);
      }
      return [...[...elements, root].map((node) => node.customElementRegistry === customElements), log];
    },
  },

  'writes in markup that a shadow root has a scoped registry or none': {
    browsers: ['chromium'],
    hosts: ['native', 'page'],
    // Only the browser writes that attribute.
    skip: (host, context) => withoutNullRegistry(context),
    expected: [[true, true, false, false], null],
    run() {
      const attach = (customElementRegistry) =>
        document.createElement('div').attachShadow({ mode: 'open', serializable: true, customElementRegistry });
      const roots = [new CustomElementRegistry(), null, null, customElements].map(attach);
      customElements.initialize(roots[2]);
      const markup = roots.map(({ host }) => host.getHTML({ serializableShadowRoots: true }));
      document.body.setHTMLUnsafe(`<div>${markup[0]}</div>`);
      return [
        markup.map((one) => one.includes('shadowrootcustomelementregistry')),
        document.body.firstChild.shadowRoot.customElementRegistry,
      ];
    },
  },

  'keeps the registry of what <selectedcontent> copies': {
    browsers: ['chromium'],
    hosts: ['native', 'page'],
    html: '<select><button><selectedcontent></selectedcontent></button><option>a</option><option></option></select>',
    expected: [true, 'scoped'],
    async run({ $, wait }) {
      const customElementRegistry = new CustomElementRegistry();
      const classOf = (owner) =>
        class extends HTMLElement {
          owner = owner;
        };
      customElementRegistry.define('x-a', classOf('scoped'));
      customElements.define('x-a', classOf('global'));
      $('select').options[1].append(document.createElement('x-a', { customElementRegistry }));
      $('select').selectedIndex = 1;
      await wait();
      const copy = $('selectedcontent x-a');
      return [copy.customElementRegistry === customElementRegistry, copy.owner];
    },
  },
});
