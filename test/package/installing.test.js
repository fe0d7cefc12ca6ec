// The package as a user gets it: installed outside the checkout, with nothing to download.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { MODULES } from '../../scripts/entries.js';
import { browserNames, onPath } from '../support/browsers.js';
import { importsOf, inline } from '../support/bundles.js';
import { EXPECTED_OF_LEAN, SCENARIOS } from '../support/expected.js';
import { installExtension } from '../support/extensions.js';
import { attributeOf } from '../support/pages.js';
import { inEngine } from '../support/suites.js';
import { createApp, NAME, run, SOURCES, tool } from './apps.js';
import { describeBundler, ESBUILD } from './bundlers.js';
import { writeTypeScript } from './types.js';

for (const source of Object.keys(SOURCES)) {
  describe(`the package from ${source}`, { skip: source === 'git' && !onPath('git') && 'needs git' }, () => {
    let app;
    before(() => (app = createApp({ source })));
    const installed = (path) => join(app.folder, 'node_modules', NAME, path);
    const scenarioWith = (entry, report) =>
      ESBUILD.bundle(app.write('main.js', `${importsOf(entry)}${SCENARIOS.ES2015};${report}`));

    it('has no dependencies, and does nothing in Node', () => {
      assert.equal(JSON.parse(readFileSync(installed('package.json'))).dependencies, undefined);
      for (const load of ['require', 'import']) {
        const script = `(async () => { const before = Reflect.ownKeys(globalThis).length;
          for (const path of ${JSON.stringify(Object.keys(MODULES))}) await ${load}('${NAME}' + path);
          const { install, isInstalled, nativeSupport } = await ${load}('${NAME}/install');
          console.log(install(), isInstalled(), nativeSupport(), Reflect.ownKeys(globalThis).length - before); })()`;
        const output = run(app.folder, process.execPath, app.write('load.cjs', script));
        assert.equal(output.trim(), 'undefined false none 0');
      }
    });

    for (const file of ['install.js', 'install.bundler.js']) {
      it(`offers the install module by its path, dist/${file}`, async () => {
        const module = await import(pathToFileURL(installed(`dist/${file}`)));
        assert.deepEqual(Object.keys(module), ['install', 'isInstalled', 'nativeSupport', 'reserveTags']);
      });
    }

    // With "commonjs", TypeScript 5 resolves in its old way, which knows no `exports`.
    for (const module of ['nodenext', 'commonjs']) {
      it(`type-checks as ${module}, and so do the manual's examples`, () => {
        assert.equal(tool(app.folder, 'tsc', '--module', module, ...writeTypeScript(app)), '');
      });
    }

    inEngine(browserNames()[0], 'runs a content script', (context) => {
      it('with extension/core', async () => {
        const report = `runScenario(true).then((report) => document.documentElement.setAttribute('report', JSON.stringify(report)));`;
        await installExtension(context.browser, { lean: { sources: [await scenarioWith('extension/core', report)] } });
        const url = `${context.server.publish('<body>')}?lean`;
        assert.deepEqual(JSON.parse(await context.evaluateAt(url, attributeOf('report'))), EXPECTED_OF_LEAN);
      });
    });

    inEngine('webkit', 'runs a page', (context) => {
      it('with builtins', async () => {
        const code = await scenarioWith('builtins', 'window.report = runScenario(true);');
        assert.deepEqual(await context.evaluate(`<body>${inline(code)}`, 'report'), EXPECTED_OF_LEAN);
      });
    });

    // bundlers.test.js has the tarball. Both hold the same files, so one bundler is enough here.
    if (source === 'git') describeBundler(ESBUILD, source);
  });
}
