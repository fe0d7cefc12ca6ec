/** The scripts that the conformance run and the benchmark compare. */
export const SUBJECTS = {
  ours: 'dist/custom-elements.min.js',
  auto: 'dist/custom-elements.auto.min.js',
  extension: 'dist/custom-elements.extension.min.js',
  core: 'dist/custom-elements.core.min.js',
  builtins: 'dist/custom-elements.builtins.min.js',
  'extension/core': 'dist/custom-elements.extension.core.min.js',
  webcomponents: 'node_modules/@webcomponents/custom-elements/custom-elements.min.js',
  ungap: 'node_modules/@ungap/custom-elements/min.js',
};
