import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import ts from 'typescript';

const target = 'es2015';
const compile = () => esbuild({ target });

/** Properties of internal records, which no page and no other copy of the script can see. */
const INTERNAL_PROPERTIES = `
  above alreadyConstructed arrivals arriving attachedRoot attributeWatcher below between builtInsOnly byConstructor
  byName checkedIn childWatcher customElementState definition departures documentsOf element elementConstructor
  elementInterface globalRegistry home insertion isFollowed isInTreeOrder isScoped isUpgrade isValue isWanted
  knownConnected knownDisabled knownDocument knownForm lastDocument leaving lifecycleCallbacks moved nativeHTMLElement
  nativeRegistry observer oldParent platformObject pruneAt firstReaction lastReaction readChanges realm references registryOf
  selector state stateSet submissionValue toRegistry vacancies validationAnchor validityFlags validityState
  wasConnected watcher whenDefinedPromises wider win
  ownAttributes knownInvalid countedIn forEngine isHost combinator tests nameAt inner subjects usesValidity isLocal`;
const mangleProps = new RegExp(`^(${INTERNAL_PROPERTIES.trim().split(/\s+/).join('|')})$`);

const script = (entry, name, ...copies) => ({
  input: `src/${entry}.ts`,
  output: [
    { file: `dist/${name}.min.js`, format: 'iife', sourcemap: true },
    ...copies.map((file) => ({ file, format: 'iife' })),
  ],
  plugins: [compile(), minify({ target, mangleProps })],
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

export default [
  script('index', 'custom-elements'),
  script('auto', 'custom-elements.auto'),
  // An extension can only load files from its own folder.
  script('extension', 'custom-elements.extension', 'demo/extension/custom-elements.extension.min.js'),
  {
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
    plugins: [compile()],
  },
].map((config) => ({
  ...config,
  onwarn(warning) {
    throw new Error(warning.message);
  },
}));
