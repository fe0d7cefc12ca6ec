// The package as a user gets it: installed outside the checkout, and put through their tools.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import idl from '@webref/idl';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import { ENTRIES, KB } from '../../scripts/entries.js';
import { PRIVATE_NAMES } from '../../scripts/private-names.js';
import { PROJECT, serve } from '../../scripts/static-server.js';
import { browserNames, needs, onPath } from '../support/browsers.js';
import { ADD_ONS, importsOf, inline } from '../support/entries.js';
import { installExtension, WITH_EXTENSIONS } from '../support/extensions.js';
import { BARE, inEachBrowser, openPage, readProjectFile, servePages } from '../support/pages.js';
import { startWebKit } from '../support/webkit.js';
import { EXPECTED, EXPECTED_OF_LEAN, SCENARIOS } from './expected.js';

const NAME = 'custom-elements-anywhere';
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const tool = (cwd, name, ...args) => run(cwd, join(PROJECT, 'node_modules/.bin', name), ...args);

const temporary = mkdtempSync(join(tmpdir(), 'package-'));
after(() => rmSync(temporary, { recursive: true }));

const tarball = join(
  temporary,
  JSON.parse(run(PROJECT, 'npm', 'pack', '--json', '--pack-destination', temporary))[0].filename,
);

/** A repository of the working tree's package, so that uncommitted changes are tested too. */
function createRepository() {
  const folder = join(temporary, 'repository');
  for (const path of ['package.json', 'package-lock.json', ...JSON.parse(readProjectFile('package.json')).files])
    cpSync(join(PROJECT, path), join(folder, path), { recursive: true });
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Package');
  return `git+${pathToFileURL(folder)}`;
}

const BUNDLERS = {
  esbuild: async (input) =>
    (await esbuild.build({ entryPoints: [input], bundle: true, minify: true, write: false })).outputFiles[0].text,
  Rollup: async (input) =>
    (await (await rollup({ input, plugins: [nodeResolve()] })).generate({ format: 'iife' })).output[0].code,
  Vite: async (input) =>
    (
      await vite.build({
        root: join(input, '..'),
        logLevel: 'error',
        build: { write: false, rollupOptions: { input } },
      })
    ).output[0].code,
};

/** Each writes `main.js` and its chunks to a folder. */
const SPLITTERS = {
  esbuild: (input, outdir) =>
    esbuild.build({ entryPoints: [input], outdir, bundle: true, minify: true, splitting: true, format: 'esm' }),
  Rollup: async (input, dir) => (await rollup({ input, plugins: [nodeResolve()] })).write({ dir }),
  Vite: (input, outDir) =>
    vite.build({
      root: join(input, '..'),
      logLevel: 'error',
      build: { outDir, rollupOptions: { input, output: { entryFileNames: 'main.js' } } },
    }),
};

/** The README's recipe, and the change that it gives for esbuild. */
function onDemandRecipe(bundler) {
  const [, code] = /```js\n(import \{ nativeSupport \}[^]*?)```/.exec(readProjectFile('README.md'));
  return bundler === 'esbuild' ? code.replace(`${NAME}/auto`, `${NAME}/dist/custom-elements.auto.min.js`) : code;
}

const IMPORTS = {
  main: `import '${NAME}';`,
  auto: `import '${NAME}/auto';`,
  extension: `import '${NAME}/extension';`,
  'core and its add-ons': importsOf('core', ...ADD_ONS),
  CommonJS: ['core', ...ADD_ONS].map((path) => `require('${NAME}/${path}');`).join(''),
  install: `import { install } from '${NAME}/install'; install();`,
};

const PATHS = [...Object.keys(ENTRIES), ...ADD_ONS.map((name) => `/${name}`)];

describe('the package', () => {
  it('has scripts that are strict, inside their own function', () => {
    for (const { script } of Object.values(ENTRIES))
      assert.match(readProjectFile(script), /^.function\(\){"use strict";/);
  });
  it('shortens in its scripts no name that the web platform has', async () => {
    const members = Object.values(await idl.parseAll()).flatMap((file) => file.flatMap((item) => item.members ?? []));
    assert.ok(members.length > 1000);
    assert.deepEqual(
      members.map(({ name }) => name).filter((name) => PRIVATE_NAMES.includes(name)),
      [],
    );
  });
  it('satisfies publint', () => assert.match(tool(PROJECT, 'publint', 'run', tarball, '--strict'), /All good/));
  it('has the right types', () => assert.match(tool(PROJECT, 'attw', tarball), /No problems found/));
});

for (const [source, specifier] of Object.entries({ 'npm pack': () => tarball, git: createRepository })) {
  const skip = source === 'git' && !process.env.CI && !onPath('git') && 'git is not installed';
  describe(`the package from ${source}`, { skip }, () => {
    const app = join(temporary, source.replace(' ', '-'));
    // Both hold the same files, so one bundler is enough for the second.
    const bundlers = Object.entries(BUNDLERS).slice(0, source === 'git' ? 1 : undefined);
    const write = (name, content) => (writeFileSync(join(app, name), content), join(app, name));

    before(() => {
      mkdirSync(app);
      write('package.json', '{ "type": "module" }');
      run(app, 'npm', 'install', '--no-audit', '--no-fund', specifier());
    });

    it('has no dependencies, and does nothing in Node', () => {
      const manifest = JSON.parse(readFileSync(join(app, 'node_modules', NAME, 'package.json')));
      assert.equal(manifest.dependencies, undefined);
      for (const load of ['require', 'import']) {
        const script = `(async () => { const before = Reflect.ownKeys(globalThis).length;
          for (const path of ${JSON.stringify(PATHS)}) await ${load}('${NAME}' + path);
          const { install, isInstalled, nativeSupport } = await ${load}('${NAME}/install');
          console.log(install(), isInstalled(), nativeSupport(), Reflect.ownKeys(globalThis).length - before); })()`;
        assert.equal(run(app, process.execPath, write('load.cjs', script)).trim(), 'undefined false none 0');
      }
    });

    for (const file of ['install.js', 'install.bundler.js']) {
      it(`offers the install module by its path, dist/${file}`, async () => {
        const module = await import(pathToFileURL(join(app, 'node_modules', NAME, 'dist', file)));
        assert.deepEqual(Object.keys(module), ['install', 'isInstalled', 'nativeSupport']);
      });
    }

    it('type-checks', () => {
      write(
        'typed.ts',
        `${importsOf(...PATHS.map((path) => path.slice(1)))}
        install(window, { extension: true });
        import('${NAME}/dist/custom-elements.auto.min.js');
        import('${NAME}/dist/custom-elements.debug.js');
        import { install, nativeSupport, type NativeSupport } from '${NAME}/install';
        export const support: NativeSupport = nativeSupport(window);
        // @ts-expect-error
        install(window, { auto: 'yes' });`,
      );
      for (const module of ['nodenext', 'commonjs']) {
        assert.equal(
          tool(app, 'tsc', '--noEmit', '--strict', '--target', 'es2020', '--module', module, 'typed.ts'),
          '',
        );
      }
    });

    for (const [bundler, bundle] of bundlers) {
      it(`gives nativeSupport alone in under 1 KB, through ${bundler}`, async (t) => {
        const entry = `import { nativeSupport } from '${NAME}/install'; console.log(nativeSupport());`;
        const code = await bundle(write('main.js', entry));
        const size = gzipSync(code).length;
        t.diagnostic(`${size} bytes gzipped`);
        assert.ok(size < 1000, `${size} bytes`);
        assert.equal(run(app, process.execPath, write('bundle.js', code)).trim(), 'none');
      });
    }

    for (const [bundler, bundle] of bundlers) {
      it(`gives each entry in at most 15% over its script's limit, through ${bundler}`, async (t) => {
        for (const [path, { limit }] of Object.entries(ENTRIES)) {
          const code = await bundle(write('main.js', `import '${NAME}${path}';`));
          const size = gzipSync(
            bundler === 'Rollup' ? esbuild.transformSync(code, { minify: true }).code : code,
          ).length;
          t.diagnostic(`${NAME}${path}: ${size} bytes gzipped`);
          assert.ok(size <= 1.15 * limit * KB, `${NAME}${path}: ${size} bytes`);
        }
      });
    }

    inEachBrowser(
      'runs a page',
      (context) => {
        for (const [bundler, bundle] of bundlers) {
          for (const [entry, imports] of Object.entries(IMPORTS)) {
            if (entry === 'CommonJS' && bundler !== 'esbuild') continue;
            it(`with ${entry}, through ${bundler}`, async () => {
              const code = await bundle(
                write('main.js', `${imports}${SCENARIOS.ES2015};window.report = runScenario();`),
              );
              const page = await context.open(
                `${BARE}<body><script type=module src="${context.server.publish(code, 'js')}"></script>`,
              );
              assert.deepEqual(await page.evaluate('report'), EXPECTED);
            });
          }
        }

        it("that is told of a mistake by Vite's dev server, and holds none of that once it is built", async (t) => {
          write(
            'index.html',
            '<style>x-a:not(:defined) { display: none }</style><x-a></x-a><script type=module src=main.js></script>',
          );
          const main = write(
            'main.js',
            `${importsOf('core')} customElements.define('x-a', class extends HTMLElement {});`,
          );
          // Vite's builds leave this set to production.
          process.env.NODE_ENV = 'development';
          const server = await vite.createServer({
            root: app,
            logLevel: 'error',
            server: { host: '127.0.0.1', port: 0 },
          });
          t.after(() => server.close());
          await server.listen();
          delete process.env.NODE_ENV;
          const page = await openPage(context.browser, server.resolvedUrls.local[0]);
          const findAdvice = () => page.messages.find(({ text }) => text.includes('troubleshooting'))?.text;
          for (let tries = 0; tries < 200 && !findAdvice(); tries++) await sleep(50);
          assert.match(findAdvice(), /<x-a>.*Import 'custom-elements-anywhere\/selectors'/);
          assert.doesNotMatch(await BUNDLERS.Vite(main), /troubleshooting/);
        });

        it('with extension/core, in a content script', async () => {
          const report = `runScenario(true).then((report) => document.body.setAttribute('report', JSON.stringify(report)));`;
          const code = await BUNDLERS.esbuild(
            write('main.js', importsOf('extension/core') + SCENARIOS.ES2015 + report),
          );
          await installExtension(context.browser, { lean: { sources: [code] } });
          const page = await openPage(context.browser, `${context.server.publish('<body>')}?lean`);
          const body = await page.waitForSelector('body[report]');
          assert.deepEqual(
            JSON.parse(await body.evaluate((element) => element.getAttribute('report'))),
            EXPECTED_OF_LEAN,
          );
        });

        for (const [bundler, split] of Object.entries(SPLITTERS).slice(0, bundlers.length)) {
          it(`that fetches the engine only where it is needed, through ${bundler}`, async (t) => {
            const root = join(app, bundler);
            write('elements.js', `${SCENARIOS.ES2015};window.report = runScenario();`);
            await split(write('main.js', onDemandRecipe(bundler)), root);
            const pages = { '/native': '', '/bare': `<script>${readProjectFile('test/support/bare.js')}</script>` };
            const route = ({ pathname }) =>
              pathname in pages ? `${pages[pathname]}<body><script type=module src=main.js></script>` : undefined;
            const server = await serve({ root, route });
            t.after(() => server.close());

            async function bytesFetched(path) {
              const page = await openPage(context.browser, server.origin + path);
              await page.waitForFunction('window.report');
              assert.deepEqual(await page.evaluate('report'), EXPECTED);
              const sizes = await page.evaluate(() =>
                performance.getEntriesByType('resource').map((entry) => entry.decodedBodySize),
              );
              return sizes.reduce((sum, size) => sum + size);
            }
            assert.ok((await bytesFetched('/native')) < 10_000);
            assert.ok((await bytesFetched('/bare')) > 50_000);
          });
        }
      },
      { ...WITH_EXTENSIONS, names: browserNames().slice(0, 1) },
    );

    it('runs a page in WebKit with builtins', needs('WebKitWebDriver'), async (t) => {
      const [server, webkit] = [await servePages(), await startWebKit()];
      t.after(() => webkit.close().finally(server.close));
      const code = await BUNDLERS.esbuild(
        write('main.js', `${importsOf('builtins')}${SCENARIOS.ES2015};window.report = runScenario(true);`),
      );
      assert.deepEqual(await webkit.evaluate(server.publish(`<body>${inline(code)}`), 'report'), EXPECTED_OF_LEAN);
    });
  });
}
