import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import inject from '@rollup/plugin-inject';
import { build } from 'esbuild';
import esbuild from 'rollup-plugin-esbuild';
import * as terser from 'terser';
import ts from 'typescript';
import { MODULES } from './scripts/entries.js';
import { PRIVATE_NAMES } from './scripts/private-names.js';

/** The newest syntax that QtWebKit parses. */
const OLDEST = 'es2015';

/** Every browser with Manifest V3 has this syntax, and so has Safari from version 14. */
const MODERN = 'es2021';

/** Lowering after bundling writes its helpers once, and lets esbuild declare variables in the shortest way. */
const lower = (target) => ({
  name: 'lower',
  async renderChunk(contents) {
    const { outputFiles } = await build({
      stdin: { contents },
      bundle: true,
      format: 'esm',
      target,
      // QtWebKit cannot parse some arrow functions that a minifier writes, and says so only when they are called.
      supported: { arrow: target !== OLDEST },
      minifySyntax: true,
      mangleProps: new RegExp(`^(${PRIVATE_NAMES.join('|')})$`),
      // The directive is inside the function, so that it does not reach code that is joined to the script.
      banner: { js: `(function(){'use strict';` },
      footer: { js: '})();' },
      sourcemap: 'external',
      outfile: 'lowered.js',
      write: false,
    });
    const [map, code] = outputFiles.map(({ text }) => text);
    return { code, map };
  },
});

const LANGUAGE = resolve('src/platform/language.ts');
const KEPT = ['Map', 'Promise', 'Proxy', 'Reflect', 'Set', 'Symbol', 'WeakMap', 'WeakRef', 'WeakSet'];

/** Takes out the types, and has every use of a newer global go to the one that we kept. */
const compile = (target, onlyFor) => [
  esbuild({ target, define: { ONLY_FOR: JSON.stringify(onlyFor) ?? 'undefined' } }),
  inject({ exclude: LANGUAGE, modules: Object.fromEntries(KEPT.map((name) => [name, [LANGUAGE, `Kept${name}`]])) }),
];

/** Names of small letters alone are longer, but compress better. The common letters come first. */
const LETTERS = 'etnroilascudfphmgbyvwxkjqz';
const nameOf = (n) =>
  LETTERS[n % LETTERS.length] + (n < LETTERS.length ? '' : nameOf(Math.floor(n / LETTERS.length) - 1));

/** QtWebKit has the scoping faults of Safari 10. Inlining further makes a call on which the Mozilla add-on linter gives up. */
const minify = (target) => ({
  name: 'minify',
  renderChunk: (code) =>
    terser.minify(code, {
      ecma: target === OLDEST ? 2015 : 2020,
      safari10: target === OLDEST,
      compress: {
        arrows: target !== OLDEST,
        passes: 2,
        sequences: false,
        inline: 1,
        hoist_funs: true,
        keep_fargs: false,
        lhs_constants: false,
      },
      mangle: { nth_identifier: { get: nameOf } },
      sourceMap: true,
    }),
});

/** Every declaration file brings the global types with it. */
const GLOBAL_TYPES = 'built-in-types.d.ts';
const withGlobalTypes = (source) => `/// <reference path="./${GLOBAL_TYPES}" />\n${source}`;

/** A script exports nothing, but TypeScript wants to be told so when it is imported. */
const emptyDeclaration = (name) => ({
  name: 'empty-declaration',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source: withGlobalTypes('export {};\n') });
  },
});

/** `onlyFor` is as in src/platform/audience.ts. */
function script(entry, name, onlyFor, ...copies) {
  const target = onlyFor ? MODERN : OLDEST;
  return {
    input: `src/${entry}.ts`,
    output: [
      { file: `dist/${name}.min.js`, sourcemap: true, plugins: [emptyDeclaration(`${name}.min`)] },
      ...copies.map((file) => ({ file })),
    ],
    plugins: [compile(MODERN, onlyFor), lower(target), minify(target)],
  };
}

const NAMES = Object.values(MODULES);

/** `dist/install.js` is the one for a page without a bundler. */
const fileOf = (name) => (name === 'install' ? 'install.bundler.js' : `${name}.js`);

/** Emits each entry's declarations, for `import` and for `require`. */
const declarations = {
  name: 'declarations',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: GLOBAL_TYPES, source: readFileSync(`src/${GLOBAL_TYPES}`, 'utf8') });
    for (const name of NAMES) {
      const fileName = resolve(`src/${name}.ts`);
      const { outputText } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), { fileName });
      for (const suffix of ['d.ts', 'd.cts']) {
        this.emitFile({ type: 'asset', fileName: `${name}.${suffix}`, source: withGlobalTypes(outputText) });
      }
    }
  },
};

/** A file for each host and feature, which even CommonJS can leave out. `nativeSupport` needs only "detection". */
function manualChunks(id) {
  const path = relative('src', id).replaceAll('\\', '/');
  if (/^platform\/(audience|detection|language|world)\./.test(path)) return 'detection';
  const [, folder] = /^(?:hosts|features)\/([\w-]+)\//.exec(path) ?? [];
  return folder ?? (path.includes('/') ? 'engine' : undefined);
}

const modules = {
  input: Object.fromEntries(NAMES.filter((name) => name !== 'lazy').map((name) => [name, `src/${name}.ts`])),
  output: [
    {
      dir: 'dist',
      format: 'es',
      entryFileNames: ({ name }) => fileOf(name),
      chunkFileNames: 'modules/[name].js',
      minifyInternalExports: false,
      sourcemap: true,
      plugins: [declarations],
    },
    { dir: 'dist', format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: 'modules/[name].cjs' },
  ].map((output) => ({ ...output, manualChunks, hoistTransitiveImports: false })),
  plugins: [compile(OLDEST)],
};

/** Leaves the import of `builtins` to the browser or the user's bundler, under the name that `paths` gives. */
const leaveBuiltIns = {
  name: 'leave-built-ins',
  resolveDynamicImport: () => ({ id: 'builtins', external: true }),
};

/** It shares no module with the engine, which a bundler would then fetch in every browser. */
const lazyModule = {
  input: 'src/lazy.ts',
  output: [
    { file: 'dist/lazy.js', format: 'es', paths: { builtins: './builtins.js' } },
    { file: 'dist/lazy.cjs', format: 'cjs', paths: { builtins: './builtins.cjs' }, dynamicImportInCjs: false },
  ],
  plugins: [leaveBuiltIns, esbuild({ target: OLDEST, supported: { 'dynamic-import': true } })],
};

const loaderScript = {
  input: 'src/loader.ts',
  output: {
    file: 'dist/custom-elements.loader.min.js',
    format: 'iife',
    paths: { builtins: './custom-elements.builtins.min.js' },
    plugins: [emptyDeclaration('custom-elements.loader.min')],
  },
  plugins: [leaveBuiltIns, esbuild({ target: MODERN }), minify(MODERN)],
};

/** The `install` module as one file. */
const singleModule = {
  input: 'src/install.ts',
  output: { file: 'dist/install.js', format: 'es', sourcemap: true },
  plugins: [compile(OLDEST)],
};

/** Each development module is its production one, followed by the checks. So the two kinds share one engine. */
const developmentEntries = {
  name: 'development-entries',
  resolveId(id) {
    if (id.startsWith('development:')) return id;
    return id === '../install.js' ? { id: 'production:install', external: true } : null;
  },
  load(id) {
    if (!id.startsWith('development:')) return null;
    const entry = id.replace('development:', '');
    const checks = `import { explainMistakes } from ${JSON.stringify(resolve('src/development/index.ts'))};`;
    if (entry === 'lazy')
      return `${checks} import { ready } from 'production:lazy'; export { ready }; ready.then(() => explainMistakes());`;
    const names = entry.startsWith('extension') ? 'reserveTags' : '';
    return `import 'production:${entry}'; export { ${names} } from 'production:${entry}'; ${checks} explainMistakes();`;
  },
};

const development = {
  input: Object.fromEntries(
    NAMES.map((name) => [name, name === 'install' ? 'src/development/checked-install.ts' : `development:${name}`]),
  ),
  external: /^production:/,
  output: Object.entries({ es: 'js', cjs: 'cjs' }).map(([format, suffix]) => ({
    dir: 'dist/development',
    format,
    entryFileNames: `[name].${suffix}`,
    chunkFileNames: `checks.${suffix}`,
    minifyInternalExports: false,
    paths(id) {
      const name = id.replace('production:', '');
      return `../${format === 'es' ? fileOf(name) : `${name}.cjs`}`;
    },
  })),
  plugins: [developmentEntries, compile(OLDEST)],
};

const debugScript = {
  input: 'src/debug.ts',
  output: {
    file: 'dist/custom-elements.debug.js',
    format: 'iife',
    plugins: [emptyDeclaration('custom-elements.debug')],
  },
  plugins: [compile(OLDEST)],
};

export default [
  script('index', 'custom-elements'),
  script('auto', 'custom-elements.auto'),
  script('core', 'custom-elements.core'),
  script('builtins', 'custom-elements.builtins', 'safari'),
  // An extension can only load files from its own folder.
  script(
    'extension.script',
    'custom-elements.extension',
    'extensions',
    'demo/extension/custom-elements.extension.min.js',
  ),
  script('extension-core.script', 'custom-elements.extension.core', 'extensions'),
  modules,
  lazyModule,
  loaderScript,
  singleModule,
  development,
  debugScript,
]
  .filter(({ input }) => process.env.ONLY_SCRIPTS?.split(',').some((name) => input === `src/${name}.ts`) ?? true)
  .map((config) => ({
    ...config,
    treeshake: { manualPureFunctions: ['Map', 'Set', 'WeakMap', 'WeakSet', 'capture', 'ofElement'] },
    onwarn(warning) {
      throw new Error(warning.message);
    },
  }));
