import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { build } from 'esbuild';
import esbuild from 'rollup-plugin-esbuild';
import ts from 'typescript';
import { arrange } from './scripts/build/arrange.js';
import { shortenInternalNames } from './scripts/build/internal-names.js';
import { simplify } from './scripts/build/simplify.js';

/** The newest syntax that QtWebKit parses. */
const OLDEST = 'es2015';

/** Every browser with Manifest V3 has this syntax, and so has Safari from version 14. */
const MODERN = 'es2021';

const { mangling, markKeys } = shortenInternalNames();

/** esbuild picks the shortest kinds of declaration only when it is asked to bundle. */
const minify = (target) => ({
  name: 'minify',
  async renderChunk(contents) {
    const options = {
      bundle: true,
      minify: true,
      format: 'esm',
      // Engines compile a function in brackets at once, but skim an arrow function first. The directive is inside it,
      // so that it does not reach code that is joined to the script, as a userscript is.
      banner: { js: `(function(){'use strict';` },
      footer: { js: '})();' },
      write: false,
      outfile: 'script.js',
      sourcemap: 'external',
    };
    const { outputFiles } = await build({
      ...options,
      stdin: { contents },
      target,
      ...mangling,
    });
    const [map, code] = outputFiles.map(({ text }) => text);
    return { code, map };
  },
});

/** The syntax is lowered after bundling, so that its helpers are written once. */
const script = (entry, name, target, ...copies) => ({
  input: `src/${entry}.ts`,
  output: [{ file: `dist/${name}.min.js`, sourcemap: true }, ...copies.map((file) => ({ file }))],
  plugins: [
    markKeys,
    esbuild({ target: MODERN }),
    { name: 'simplify', renderChunk: (code) => simplify(code, target === OLDEST) },
    minify(target),
    { name: 'arrange', renderChunk: arrange },
  ],
});

const ENTRIES = [
  'index',
  'auto',
  'extension',
  'install',
  'core',
  'builtins',
  'extension-core',
  'internals',
  'selectors',
  'scoped',
];

/** Emits each entry's declarations, for `import` and for `require`. */
const declarations = {
  name: 'declarations',
  generateBundle() {
    for (const name of ENTRIES) {
      const fileName = resolve(`src/${name}.ts`);
      const { outputText } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), { fileName });
      for (const suffix of ['d.ts', 'd.cts']) {
        this.emitFile({ type: 'asset', fileName: `${name}.${suffix}`, source: outputText });
      }
    }
  },
};

/** A file for each host and feature, which even CommonJS can leave out. `nativeSupport` needs only "detection". */
function manualChunks(id) {
  const path = relative('src', id).replaceAll('\\', '/');
  if (/^platform\/(brand|native-support|world)\./.test(path)) return 'detection';
  const [, folder] = /^(?:hosts|features)\/([\w-]+)\//.exec(path) ?? [];
  return folder ?? (path.includes('/') ? 'engine' : undefined);
}

const modules = {
  input: Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}.ts`])),
  output: [
    {
      dir: 'dist',
      format: 'es',
      entryFileNames: ({ name }) => (name === 'install' ? '[name].bundler.js' : '[name].js'),
      chunkFileNames: 'modules/[name].js',
      minifyInternalExports: false,
      sourcemap: true,
      plugins: [declarations],
    },
    { dir: 'dist', format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: 'modules/[name].cjs' },
  ].map((output) => ({ ...output, manualChunks, hoistTransitiveImports: false })),
  plugins: [markKeys, esbuild({ target: OLDEST, ...mangling })],
};

/** The `install` module as one file, for a page without a bundler. */
const singleModule = {
  input: 'src/install.ts',
  output: { file: 'dist/install.js', format: 'es', sourcemap: true },
  plugins: [esbuild({ target: OLDEST })],
};

export default [
  script('index', 'custom-elements', OLDEST),
  script('auto', 'custom-elements.auto', OLDEST),
  script('core', 'custom-elements.core', OLDEST),
  script('builtins', 'custom-elements.builtins', MODERN),
  // An extension can only load files from its own folder.
  script('extension', 'custom-elements.extension', MODERN, 'demo/extension/custom-elements.extension.min.js'),
  script('extension-core', 'custom-elements.extension.core', MODERN),
  modules,
  singleModule,
]
  .filter(({ input }) => !process.env.ONLY_ENTRY || input === `src/${process.env.ONLY_ENTRY}.ts`)
  .map((config) => ({
    ...config,
    onwarn(warning) {
      throw new Error(warning.message);
    },
  }));
