// A small Lit extension, built by each toolchain as docs/extensions.md says, in real browsers.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { before, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { WITH_REAL_EXTENSIONS } from '../support/extensions.js';
import { inEachBrowser, openPage } from '../support/pages.js';

const FOLDER = fileURLToPath(new URL('.', import.meta.url));

const run = (toolchain, command, args, env) =>
  execFileSync(join(FOLDER, 'node_modules/.bin', command), args, {
    cwd: join(FOLDER, toolchain),
    env: { ...process.env, ...env },
    stdio: 'pipe',
  });

/** Each builds for "chrome" or "firefox", and returns the extension's folder. */
const TOOLCHAINS = {
  WXT(browser) {
    run('wxt', 'wxt', ['build', '--browser', browser]);
    return join(FOLDER, `wxt/.output/${browser}-mv3`);
  },
  CRXJS(browser) {
    run('crxjs', 'vite', ['build', '--outDir', `.output/${browser}`], { TARGET_BROWSER: browser });
    return join(FOLDER, `crxjs/.output/${browser}`);
  },
};

const HOSTILE_PAGE = {
  headers: { 'content-security-policy': "require-trusted-types-for 'script'; trusted-types other" },
  body: `<!doctype html><script>customElements.define('ext-counter', class extends HTMLElement {
    connectedCallback() { this.textContent = 'page'; }
  })</script><ext-counter></ext-counter>`,
};

async function expectText(page, button, expected) {
  await page.waitForFunction((element, text) => element.textContent === text, {}, button, expected);
}

for (const [toolchain, build] of Object.entries(TOOLCHAINS)) {
  inEachBrowser(
    `an extension built with ${toolchain}`,
    (context) => {
      let id;
      before(async () => {
        id = await context.browser.installExtension(build(context.name === 'firefox' ? 'firefox' : 'chrome'));
      });

      it('works on a page with Trusted Types and the same tag, and after that replaces its body', async () => {
        const page = await context.open(HOSTILE_PAGE);
        const button = await page.waitForSelector('#extension >>> button');
        await button.click();
        await expectText(page, button, 'Clicks: 1');
        assert.equal(
          await page.$eval('ext-counter', (element) => element.textContent + element.shadowRoot),
          'pagenull',
        );

        await page.evaluate(() => document.body.replaceWith(document.createElement('body')));
        await button.click();
        await expectText(page, button, 'Clicks: 2');
        assert.deepEqual(page.errors, []);
      });

      // Firefox's driver may not open an extension's own pages.
      it('leaves the native registry in charge of its popup', { skip: context.name === 'firefox' }, async () => {
        const page = await openPage(context.browser, `chrome-extension://${id}/popup.html`);
        await expectText(page, await page.waitForSelector('ext-counter >>> button'), 'Clicks: 0');
        assert.equal(await page.evaluate(`Symbol.for('custom-elements-anywhere') in window`), false);
      });
    },
    WITH_REAL_EXTENSIONS,
  );
}
