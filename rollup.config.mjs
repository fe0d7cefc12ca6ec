import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import ts from 'typescript';

/** The newest syntax that QtWebKit parses. */
const OLDEST = 'es2015';

/** Properties of internal records, which no page and no other copy of the script can see. */
const INTERNAL_PROPERTIES = `
  above alreadyConstructed args arrivals arriving attachedRoot attributeWatcher below between builtInsOnly
  byConstructor byName callback checkedIn childWatcher combinator constructNatively countedIn customElementState
  defineNatively definition departures documentsOf draftOption element elementConstructor elementInterface
  elementPrototype finishUpgrade firstReaction forEngine globalRegistry hold home inner insertion installCarriers
  installInterleaving installPrivateRegistry isFollowed isHost isInTreeOrder isLocal isNeededFor isNeededForMarkup
  isScoped isUpgrade isValue isWanted kind knownConnected knownDisabled knownDocument knownForm knownInvalid
  knownLegend lastDocument lastReaction leaving lifecycleCallbacks list listing moved nameAt namedId names namespace
  nativeHTMLElement nativeLength nativeRegistry newValue node observer oldParent ownAttributes parts platformObject
  promise pruneAt readChanges realm records references refreshes registryOf rule selector state stateSet subjects
  submissionValue tests toRegistry usesValidity vacancies validationAnchor validityFlags validityState wait
  wasConnected watcher whenDefinedPromises wider win`;
const mangleProps = new RegExp(`^(${INTERNAL_PROPERTIES.trim().split(/\s+/).join('|')})$`);

/** The syntax is lowered after bundling, so that its helpers are written once. */
const script = (entry, name, target, ...copies) => ({
  input: `src/${entry}.ts`,
  output: [
    { file: `dist/${name}.min.js`, format: 'iife', sourcemap: true },
    ...copies.map((file) => ({ file, format: 'iife' })),
  ],
  plugins: [esbuild({ target: 'es2021' }), minify({ target, mangleProps, format: 'iife' })],
});

/** Emits each entry's declarations, for `import` and for `require`. */
const declarations = (entries) => ({
  name: 'declarations',
  generateBundle() {
    for (const [name, path] of Object.entries(entries)) {
      const { outputText } = ts.transpileDeclaration(readFileSync(path, 'utf8'), { fileName: resolve(path) });
      for (const suffix of ['d.ts', 'd.cts']) {
        this.emitFile({ type: 'asset', fileName: `${name}.${suffix}`, source: outputText });
      }
    }
  },
});

const entries = {
  index: 'src/index.ts',
  auto: 'src/auto.ts',
  extension: 'src/extension.ts',
  install: 'src/install.ts',
};

/** The whole engine goes in the install module, so that this one file works by itself. */
const manualChunks = { install: [entries.install] };

const modules = {
  input: entries,
  preserveEntrySignatures: 'allow-extension',
  output: [
    {
      dir: 'dist',
      format: 'es',
      manualChunks,
      minifyInternalExports: false,
      sourcemap: true,
      plugins: [declarations(entries)],
    },
    { dir: 'dist', format: 'cjs', entryFileNames: '[name].cjs', manualChunks },
  ],
  plugins: [esbuild({ target: OLDEST })],
};

/**
 * What bundlers get for `./install`. The engine captures natives as it loads, so they can only leave it out as a whole
 * file. Here the two questions stand apart from it.
 */
const installForBundlers = {
  input: 'questions',
  treeshake: { moduleSideEffects: false },
  output: { file: 'dist/install.bundler.js', format: 'es', footer: `export { install } from './install.js';` },
  plugins: [
    {
      name: 'questions',
      resolveId: (id) => (id === 'questions' ? id : null),
      load: (id) => (id === 'questions' ? `export { isInstalled, nativeSupport } from './${entries.install}';` : null),
    },
    esbuild({ target: OLDEST }),
  ],
};

export default [
  script('index', 'custom-elements', OLDEST),
  script('auto', 'custom-elements.auto', OLDEST),
  // Every browser with Manifest V3 has this syntax. An extension can only load files from its own folder.
  script('extension', 'custom-elements.extension', 'es2021', 'demo/extension/custom-elements.extension.min.js'),
  modules,
  installForBundlers,
].map((config) => ({
  ...config,
  onwarn(warning) {
    throw new Error(warning.message);
  },
}));
