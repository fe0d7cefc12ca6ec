import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point down this list only. */
const LAYERS = ['features', 'dom', 'algorithms', 'host'];

export default typescript.config(
  { ignores: ['dist', '**/.output', '**/.wxt', 'demo/extension/*.min.js'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } } },
  {
    files: [
      'demo/**',
      'test/hosts/scenario.js',
      'test/support/case-tools.js',
      'test/fuzz/{two-worlds,styles-interpreter}.js',
    ],
    languageOptions: { sourceType: 'script' },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'setHTMLUnsafe', 'write'].map((property) => ({ property })),
      ],
    },
  },
  LAYERS.map((layer, index) => ({
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `/(${[...LAYERS.slice(0, index), 'interleaving|internals|selectors|scoped|move|private'].join('|')})/`,
            },
          ],
        },
      ],
    },
  })),
);
