// A small Lit extension, built from each recipe in docs/extensions.md as it is written, in real browsers.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, it } from 'node:test';
import { PROJECT } from '../../scripts/static-server.js';
import { createApp, NAME } from '../package/apps.js';
import { ESBUILD } from '../package/bundlers.js';
import { browserNames } from '../support/browsers.js';
import { installFolder } from '../support/extensions.js';
import { blockOf, filesOf } from '../support/manual.js';
import { attributeOf, readProjectFile } from '../support/pages.js';
import { withRealExtensions } from '../support/suites.js';

const FOLDER = join(PROJECT, 'test/toolchains');
const PAGE = 'docs/extensions.md';

/** The entry that the README recommends for extensions. */
const ENTRY = NAME + /An \[extension.*?`(.*?)`/.exec(readProjectFile('README.md'))[1];

/** A popup that shares the component, which makes a bundler split it off. */
const popupIn = (folder, root) => ({
  [`${folder}.html`]: '<!doctype html><script type=module src="./popup.js"></script><ext-counter></ext-counter>',
  [join(folder, '../popup.js')]: `import '${ENTRY}'; import '${root}/counter.js';`,
});

const manifestWith = (script, more) =>
  JSON.stringify({
    manifest_version: 3,
    name: 'Counter',
    version: '1',
    action: { default_popup: 'popup.html' },
    content_scripts: [{ matches: ['http://127.0.0.1/*'], js: [script] }],
    ...more,
  });

function appWith(files) {
  const app = createApp({ parent: FOLDER });
  const shared = { 'counter.js': readProjectFile('test/toolchains/counter.js'), ...filesOf(PAGE, 'Mounting') };
  for (const file of Object.entries({ ...shared, ...files })) app.write(...file);
  return app;
}

const run = ({ folder }, command, args, env) =>
  execFileSync(command, args, { cwd: folder, env: { ...process.env, ...env }, stdio: 'pipe' });

const VITE_RECIPE = { ...filesOf(PAGE, 'With CRXJS or plain Vite'), ...popupIn('popup', '.') };

/** Without CRXJS, the author lists the entry points, and has a script import the content script's module. */
function withPlainVite(command) {
  const app = appWith({
    ...VITE_RECIPE,
    'manifest.json': '{}',
    'plain.config.js': `import { mergeConfig } from 'vite'; import recipe from './vite.config.js';
      const rollupOptions = { input: ['content.js', 'popup.html'], output: { entryFileNames: '[name].js' } };
      export default mergeConfig({ build: recipe.build }, { build: { rollupOptions } });`,
    'public/loader.js': `import(chrome.runtime.getURL('content.js'));`,
    'public/manifest.json': manifestWith('loader.js', {
      web_accessible_resources: [{ resources: ['*.js'], matches: ['http://127.0.0.1/*'] }],
    }),
  });
  run(app, command, ['build', '--config', 'plain.config.js']);
  return join(app.folder, 'dist');
}

/** Each builds for "chrome" or "firefox", and gives the extension's folder. */
const TOOLCHAINS = {
  WXT(browser) {
    const app = appWith({ ...filesOf(PAGE, 'With WXT'), ...popupIn('entrypoints/popup/index', '../..') });
    run(app, join(FOLDER, 'node_modules/.bin/wxt'), ['build', '--mv3', '--browser', browser]);
    return join(app.folder, `.output/${browser}-mv3`);
  },

  CRXJS(browser) {
    const app = appWith({ ...VITE_RECIPE, 'manifest.json': manifestWith('content.js') });
    run(app, join(FOLDER, 'node_modules/.bin/vite'), ['build'], { TARGET_BROWSER: browser });
    return join(app.folder, 'dist');
  },

  'plain Vite 8': () => withPlainVite(join(FOLDER, 'node_modules/.bin/vite')),
  'plain Vite 7': () => withPlainVite(join(PROJECT, 'node_modules/.bin/vite')),

  async 'no bundler'() {
    const manifest = blockOf(PAGE, 'Without a bundler', 'json');
    const [script] = JSON.parse(manifest).content_scripts[0].js;
    const app = appWith({ 'out/manifest.json': manifest });
    cpSync(join(app.folder, 'node_modules', NAME, 'dist', script), join(app.folder, 'out', script));
    const [, call] = /`(customElementsAnywhere\..*?)`/.exec(readProjectFile(PAGE));
    const own = app.write('own.js', `import './counter.js'; import { mount } from './mount.js'; ${call}; mount();`);
    app.write('out/content.js', await ESBUILD.bundle(own));
    return join(app.folder, 'out');
  },
};

const HOSTILE_PAGE = {
  headers: { 'content-security-policy': "require-trusted-types-for 'script'; trusted-types other" },
  body: `<!doctype html><script>customElements.define('ext-counter', class extends HTMLElement {
    connectedCallback() { this.textContent = 'page'; }
  })</script><ext-counter></ext-counter>`,
};

const expectCount = async (page, count) =>
  assert.equal((await page.evaluate(attributeOf(`clicks-${count}`))).trim(), `Clicks: ${count}`);

it('the recipes name the entry that the README recommends', () => {
  const named = readProjectFile(PAGE).match(/^import .*'custom-elements-anywhere.*/gm);
  assert.deepEqual(new Set(named), new Set([`import { reserveTags } from '${ENTRY}';`]));
});

it('the builds have development mode just where the manual says', () => {
  function hasChecks(folder) {
    const scripts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
    return scripts.some((name) => readFileSync(join(folder, name), 'utf8').includes('docs/troubleshooting.md'));
  }
  const wxt = appWith(filesOf(PAGE, 'With WXT'));
  for (const args of [[], ['--mode', 'development']])
    run(wxt, join(FOLDER, 'node_modules/.bin/wxt'), ['build', ...args]);
  assert.deepEqual(
    ['chrome-mv3', 'chrome-mv3-dev'].map((name) => hasChecks(join(wxt.folder, '.output', name))),
    [false, true],
  );

  const vite = appWith({ ...VITE_RECIPE, 'manifest.json': manifestWith('content.js') });
  const builtWith = (args, env) => {
    run(vite, join(FOLDER, 'node_modules/.bin/vite'), ['build', ...args], env);
    return hasChecks(join(vite.folder, 'dist'));
  };
  assert.deepEqual([builtWith(['--mode', 'development']), builtWith([], { NODE_ENV: 'development' })], [false, true]);
});

for (const [toolchain, build] of Object.entries(TOOLCHAINS)) {
  withRealExtensions(
    `an extension built with ${toolchain}`,
    (context) => {
      let id;
      before(async () => {
        id = await installFolder(context.browser, await build(context.name === 'firefox' ? 'firefox' : 'chrome'));
      });

      it('works on a page with Trusted Types and the same tag, and after that replaces its body', async () => {
        const page = await context.open(HOSTILE_PAGE);
        await expectCount(page, 0);
        await page.mouse.click(50, 10);
        await expectCount(page, 1);
        assert.equal(
          await page.$eval('ext-counter', (element) => element.textContent + element.shadowRoot),
          'pagenull',
        );

        await page.evaluate(() => document.body.replaceWith(document.createElement('body')));
        await page.mouse.click(50, 10);
        await expectCount(page, 2);
        assert.deepEqual(page.errors, []);
      });

      // Firefox's driver may not open an extension's own pages.
      if (context.name === 'firefox' || toolchain === 'no bundler') return;

      it('leaves the native registry in charge of its popup', async () => {
        const page = await context.visit(`chrome-extension://${id}/popup.html`);
        await expectCount(page, 0);
        assert.equal(await page.evaluate(`Symbol.for('custom-elements-anywhere') in window`), false);
      });
    },
    browserNames(),
  );
}
