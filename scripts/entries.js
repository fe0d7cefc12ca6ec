export const KB = 1024;

/** The entries that are scripts too, by their paths in the package. A limit is in gzipped KB. */
export const ENTRIES = {
  '/core': { script: 'dist/custom-elements.core.min.js', limit: 21 },
  '/builtins': { script: 'dist/custom-elements.builtins.min.js', limit: 20 },
  '/extension/core': { script: 'dist/custom-elements.extension.core.min.js', limit: 27 },
  '': { script: 'dist/custom-elements.min.js', limit: 43.5 },
  '/auto': { script: 'dist/custom-elements.auto.min.js', limit: 45.5 },
  '/extension': { script: 'dist/custom-elements.extension.min.js', limit: 48 },
};

export const LOADER = { script: 'dist/custom-elements.loader.min.js', limit: 0.5 };

/** The modules, by their paths in the package. Each is the name of its files in `src/` and `dist/`. */
export const MODULES = {
  '': 'index',
  '/auto': 'auto',
  '/extension': 'extension',
  '/install': 'install',
  '/core': 'core',
  '/builtins': 'builtins',
  '/lazy': 'lazy',
  '/extension/core': 'extension-core',
  '/internals': 'internals',
  '/selectors': 'selectors',
  '/scoped': 'scoped',
};
