// The lean entries with add-ons, as a user's bundler would join them.
import { bundle } from './extensions.js';

export const ADD_ONS = ['internals', 'selectors', 'scoped'];

/** Takes paths in the package. The empty one is the plain entry. */
export const importsOf = (...paths) =>
  paths.map((path) => `import 'custom-elements-anywhere${path && '/'}${path}';`).join('');

export const bundleOf = (...paths) => bundle(importsOf(...paths));

export const inline = (code) => `<script>${code.replaceAll('</script', '<\\/script')}</script>`;
