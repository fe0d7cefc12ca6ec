import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noExposedReads } from './scripts/no-exposed-reads.js';

/** What each folder of src/ may not import, be it only a type. */
const FORBIDDEN = {
  platform: [{ regex: '^\\.\\./' }],
  engine: [{ regex: '^\\.\\./(?!platform/)' }],
  tracking: [{ regex: '^\\.\\./(?!(platform|engine)/)' }],
  wrappers: [{ regex: '^\\.\\./(?!(platform|engine|tracking)/)' }],
  'features/*': [
    {
      regex: '^\\.\\./(?!engine\\.js$|shared/|\\.\\./platform/)',
      message: 'Features use the engine through features/engine.ts.',
    },
  ],
  'hosts/*': [
    { regex: '^\\.\\./\\.\\./(?!(platform|engine|tracking|wrappers)/)' },
    {
      regex: '^\\.\\./(?!documents/|worlds/|\\.\\./)',
      message: 'Hosts share only documents/ and worlds/.',
    },
  ],
  development: [
    { regex: '^\\.\\./(?!platform/|install\\.js$)', message: 'Production must hold nothing for the checks.' },
  ],
  installation: [{ regex: '^\\.\\./(?!(platform|engine|tracking|wrappers)/)' }],
};

/** Only the platform and the hosts may ask where they are. */
const WHERE = { regex: '/world\\.js$', importNames: ['hasXrays', 'isContentScript'], message: 'Ask the host instead.' };

/**
 * What Prototype.js and MooTools replace with something else, as they do an array's `entries`. They also replace `map`, `some`, `every`, `find`, `reverse`
 * and a `bind` without further arguments, but keep their meaning. test/neighbours/old-libraries.test.js checks the list.
 */
export const REPLACED_GLOBALS = ['Document', 'Element', 'Event', 'JSON', 'Request', 'Window'];
export const REPLACED_MEMBERS = [
  { object: 'Array', property: 'from' },
  { object: 'Date', property: 'parse' },
  { object: 'Object', property: 'values' },
  { object: 'RegExp', property: 'escape' },
  ...['repeat', 'sub', 'toISOString', 'toJSON'].map((property) => ({ property })),
];
const OLD_LIBRARIES = 'Prototype.js or MooTools replaces it.';

/** A page's script can take the name of any other global of the browser's. */
const EXPOSED_GLOBALS = Object.keys(globals.browser).filter((name) => !/^(console|document|window)$/.test(name));

export default typescript.config(
  { ignores: ['dist', '**/.app-*', 'demo/extension/*.min.js'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } } },
  {
    files: [
      'demo/**',
      'test/support/scenario.js',
      'test/support/case-tools.js',
      'test/platform/taken-names.js',
      'test/fuzz/{two-worlds,host-page,set-ups,styles-interpreter,markup-interpreter}.js',
    ],
    languageOptions: { sourceType: 'script' },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    languageOptions: { parserOptions: { project: true, disallowAutomaticSingleRunInference: true } },
    plugins: { own: { rules: { 'no-exposed-reads': noExposedReads } } },
    rules: {
      'own/no-exposed-reads': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-globals': [
        'error',
        ...EXPOSED_GLOBALS.map((name) => ({ name, message: 'Use globalOf() or prototypeOf().' })),
        ...REPLACED_GLOBALS.map((name) => ({ name, message: OLD_LIBRARIES })),
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'CallExpression[callee.property.name="bind"][arguments.length>1]', message: OLD_LIBRARIES },
        { selector: 'MemberExpression[object.property.name=/^(Document|Event|Window)$/]', message: OLD_LIBRARIES },
      ],
      'no-restricted-properties': [
        'error',
        ...REPLACED_MEMBERS.map((member) => ({ ...member, message: OLD_LIBRARIES })),
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'setHTMLUnsafe', 'write'].map((property) => ({ property })),
      ],
    },
  },
  Object.entries(FORBIDDEN).map(([folder, patterns]) => ({
    files: [`src/${folder}/**/*.ts`],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: /^(platform|hosts|installation|development)/.test(folder) ? patterns : [...patterns, WHERE] },
      ],
    },
  })),
);
