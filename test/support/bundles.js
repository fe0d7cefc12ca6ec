// Joins our entries and other code, as a user's bundler would.
import { join } from 'node:path';
import { build } from 'esbuild';
import { PROJECT } from '../../scripts/static-server.js';

export const ADD_ONS = ['internals', 'selectors', 'scoped'];

export async function bundle(contents, mode = 'production') {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: PROJECT },
    nodePaths: [join(PROJECT, 'test/libraries/node_modules')],
    bundle: true,
    write: false,
    logLevel: 'error',
    conditions: mode === 'development' ? [mode, 'module'] : undefined,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode), __VUE_PROD_DEVTOOLS__: 'false' },
  });
  return outputFiles[0].text;
}

/** Takes paths in the package. The empty one is the plain entry. */
export const importsOf = (...paths) =>
  paths.map((path) => `import 'custom-elements-anywhere${path && '/'}${path}';`).join('');

export const bundleOf = (...paths) => bundle(importsOf(...paths));

export const inline = (code) => `<script>${code.replaceAll('</script', '<\\/script')}</script>`;
