// Puts the package through bundlers. test/toolchains/ does the same with their newest versions.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { ENTRIES, KB } from '../../scripts/entries.js';
import { serve } from '../../scripts/static-server.js';
import { browserNames } from '../support/browsers.js';
import { ADD_ONS, importsOf, inline } from '../support/bundles.js';
import { EXPECTED, SCENARIOS } from '../support/expected.js';
import { blockOf } from '../support/manual.js';
import { DEFINE_BUTTON, STRICT_POLICIES, WHEN_UPGRADED } from '../support/on-demand.js';
import { BARE, readProjectFile } from '../support/pages.js';
import { inEachBrowser, useEngine } from '../support/suites.js';
import { createApp, NAME, run } from './apps.js';

// A bundler has `bundle`, which gives one file's code, and `split`, which writes `main.js` and its chunks to a folder.

export const ESBUILD = {
  name: 'esbuild',
  bundle: async (input) =>
    (await esbuild.build({ entryPoints: [input], bundle: true, minify: true, write: false })).outputFiles[0].text,
  split: (input, outdir) =>
    esbuild.build({ entryPoints: [input], outdir, bundle: true, minify: true, splitting: true, format: 'esm' }),
};

export function withRollup({ rollup, VERSION }) {
  const build = (input) => rollup({ input, plugins: [nodeResolve()] });
  return {
    name: `Rollup ${parseInt(VERSION)}`,
    async bundle(input) {
      const { output } = await (await build(input)).generate({ format: 'iife' });
      return (await esbuild.transform(output[0].code, { minify: true })).code;
    },
    split: async (input, dir) => (await build(input)).write({ dir }),
  };
}

export function withVite(vite) {
  const configFor = (input) => ({ root: join(input, '..'), logLevel: 'error' });

  /** Vite sets NODE_ENV for good, which would reach its next use and every later test. */
  const cleanly = (promise) => promise.finally(() => delete process.env.NODE_ENV);
  const build = (input, options) => cleanly(vite.build({ ...configFor(input), build: options }));
  return {
    name: `Vite ${parseInt(vite.version)}`,
    bundle: async (input) => (await build(input, { write: false, rollupOptions: { input } })).output[0].code,
    split: (input, outDir) => build(input, { outDir, rollupOptions: { input, output: { entryFileNames: 'main.js' } } }),
    createServer: (input) =>
      cleanly(vite.createServer({ ...configFor(input), server: { host: '127.0.0.1', port: 0 } })),
  };
}

/** The manual's recipe for browsers without a registry, and the change that it gives for esbuild. */
function onDemandRecipe(bundler) {
  const code = blockOf('docs/api.md', 'Loading on demand', 'js');
  return bundler === ESBUILD ? code.replace(`${NAME}/auto`, `${NAME}/dist/custom-elements.auto.min.js`) : code;
}

const minified = (file) => esbuild.transformSync(readFileSync(file, 'utf8'), { minify: true, format: 'esm' }).code;

const IMPORTS = {
  main: importsOf(''),
  auto: importsOf('auto'),
  extension: importsOf('extension'),
  'core and its add-ons': importsOf('core', ...ADD_ONS),
  CommonJS: ['core', ...ADD_ONS].map((path) => `require('${NAME}/${path}');`).join(''),
  install: `import { install } from '${NAME}/install'; install();`,
};

const SCENARIO = `${SCENARIOS.ES2015};window.report = runScenario();`;

export function describeBundler(bundler, source = 'a tarball') {
  describe(`the package from ${source}, through ${bundler.name},`, () => {
    const context = useEngine(browserNames()[0]);
    let app;
    before(() => (app = createApp({ source })));
    const bundle = (code) => bundler.bundle(app.write('main.js', code));

    it('gives nativeSupport alone in under 1 KB', async () => {
      const code = await bundle(`import { nativeSupport } from '${NAME}/install'; console.log(nativeSupport());`);
      const size = gzipSync(code).length;
      assert.ok(size < 1000, `${size} bytes`);
      assert.equal(run(app.folder, process.execPath, app.write('bundle.js', code)).trim(), 'none');
    });

    it("gives each entry in at most 15% over its script's limit", async () => {
      for (const [path, { limit }] of Object.entries(ENTRIES)) {
        const size = gzipSync(await bundle(`import '${NAME}${path}';`)).length;
        assert.ok(size <= 1.15 * limit * KB, `${NAME}${path}: ${size} bytes`);
      }
    });

    for (const [entry, imports] of Object.entries(IMPORTS)) {
      if (entry === 'CommonJS' && bundler !== ESBUILD) continue;
      it(`runs a page with ${entry}`, async () => {
        const script = context.server.publish(await bundle(imports + SCENARIO), 'js');
        const html = `${BARE}<body><script type=module src="${script}"></script>`;
        assert.deepEqual(await context.evaluate(html, 'report'), EXPECTED);
      });
    }

    it('fetches the engine only where it is needed, with nativeSupport()', async (t) => {
      const root = join(app.folder, 'split');
      app.write('elements.js', `${SCENARIO} window.onReport();`);
      await bundler.split(app.write('main.js', onDemandRecipe(bundler)), root);
      const pages = { '/native': '', '/bare': inline(readProjectFile('test/support/bare.js')) };
      const main = `${inline('var ready = new Promise((resolve) => (window.onReport = resolve))')}<script type=module src=main.js></script>`;
      const route = ({ pathname }) => (pathname in pages ? `${pages[pathname]}<body>${main}` : undefined);
      const server = await serve({ root, route });
      t.after(() => server.close());

      async function bytesFetched(path) {
        const page = await context.visit(server.origin + path);
        assert.deepEqual(await page.evaluate('ready.then(() => report)'), EXPECTED);
        const sizes = await page.evaluate(() =>
          performance.getEntriesByType('resource').map((entry) => entry.decodedBodySize),
        );
        return sizes.reduce((sum, size) => sum + size);
      }
      assert.ok((await bytesFetched('/native')) < 10_000);
      assert.ok((await bytesFetched('/bare')) > 50_000);
    });

    inEachBrowser(
      "with the README's lazy import",
      (engine) => {
        it('fetches builtins on WebKit alone, under a strict policy', async (t) => {
          const root = join(app.folder, `lazy-${engine.name}`);
          const line = blockOf('README.md', 'Download it only where it is needed', 'js');
          await bundler.split(app.write('main.js', line + DEFINE_BUTTON), root);
          const body = '<!doctype html><script type=module nonce=n src=main.js></script><button is=x-button></button>';
          const route = ({ pathname, searchParams }) =>
            pathname === '/' ? { body, headers: { 'content-security-policy': searchParams.get('policy') } } : undefined;
          const server = await serve({ root, route });
          t.after(() => server.close());
          for (const policy of STRICT_POLICIES) {
            const fetched = await engine.evaluateAt(`${server.origin}/?policy=${policy}`, WHEN_UPGRADED);
            const sizes = fetched.map((url) => gzipSync(minified(join(root, new URL(url).pathname))).length);
            const size = sizes.reduce((sum, one) => sum + one);
            const limit = 2 * KB + (engine.name === 'webkit' ? 1.15 * ENTRIES['/builtins'].limit * KB : 0);
            assert.ok(size < limit, `${sizes} bytes`);
          }
        });
      },
      [browserNames()[0], 'webkit'],
    );

    if (!bundler.createServer) return;

    it('tells of a mistake in the dev server, and holds none of that once it is built', async (t) => {
      app.write(
        'index.html',
        '<style>x-a:not(:defined) { display: none }</style><x-a></x-a><script type=module src=main.js></script>',
      );
      const main = app.write(
        'main.js',
        `${importsOf('core')} customElements.define('x-a', class extends HTMLElement {});`,
      );
      const server = await bundler.createServer(main);
      t.after(() => server.close());
      await server.listen();
      const page = await context.visit(server.resolvedUrls.local[0]);
      const findAdvice = () => page.messages.find(({ text }) => text.includes('troubleshooting'))?.text;
      for (let tries = 0; tries < 200 && !findAdvice(); tries++) await sleep(50);
      assert.match(findAdvice(), /<x-a>.*Import 'custom-elements-anywhere\/selectors'/);
      assert.doesNotMatch(await bundler.bundle(main), /troubleshooting/);
    });
  });
}
