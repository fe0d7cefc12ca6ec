// Trees from before the first definition. test/fuzz/early-trees.test.js tries the combinations.
import { describeCases } from '../support/cases.js';

const WAYS_OUT = {
  'remove()': 'main.remove()',
  'a move': `document.createElement('div').append(main)`,
  'adoptNode()': 'document.adoptNode(main)',
  textContent: `main.parentNode.textContent = ''`,
  innerHTML: `main.parentNode.innerHTML = '<x-b></x-b>'`,
  outerHTML: `main.outerHTML = '<x-b></x-b>'`,
  'extractContents()': 'const range = new Range(); range.selectNode(main); range.extractContents()',
  'a copy': `const old = main; main = main.cloneNode(true); old.remove()`,
};

describeCases(
  'a declarative root that is detached at the first definition',
  Object.fromEntries(
    Object.entries(WAYS_OUT).map(([way, source]) => [
      `by ${way}`,
      {
        html: '<div><main><section><template shadowrootmode=open shadowrootclonable><x-a></x-a></template></section></main></div>',
        constants: `const detach = (main) => { ${source}; return main; }`,
        expected: ['new', 'in'],
        run({ $, defineLogged }) {
          /* global detach */
          const main = detach($('main'));
          const log = defineLogged();
          document.body.append(main);
          return [...log];
        },
      },
    ]),
  ),
  { hosts: ['native', 'page', 'content script'] },
);

const ROOT = '<main><section><template shadowrootmode=open><x-a></x-a></template></section></main>';

describeCases(
  'a declarative root that leaves before the first definition',
  {
    'while the parser runs': {
      html: `${ROOT}<script>var main = document.querySelector('main'); main.remove();</script>`,
      expected: ['new', 'in'],
      run({ defineLogged }) {
        const log = defineLogged();
        document.body.append(window.main);
        return log;
      },
    },

    'from a document that was written anew': {
      // Chromium does not upgrade it natively either.
      browsers: ['firefox'],
      html: '<iframe></iframe>',
      constants: `const ROOT = '${ROOT}';`,
      expected: ['new', 'in'],
      run({ defineLogged }) {
        window[Symbol.for('custom-elements-anywhere')]?.install(window[0]);
        const inner = window[0].document;
        for (const parent of [document.body, inner.body]) parent.append('text');
        inner.write(ROOT);
        inner.close();
        const main = inner.body.removeChild(inner.querySelector('main'));
        const log = defineLogged();
        document.body.append(main);
        return log;
      },
    },
  },
  { hosts: ['native', 'page'] },
);
