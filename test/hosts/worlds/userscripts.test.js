// The extension entries inside a userscript's window, in each world that a manager can run it in.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { installedPath, WORLDS } from '../../support/browsers.js';
import { inline } from '../../support/bundles.js';
import { installExtension, installFiles } from '../../support/extensions.js';
import { attributeOf, BARE, openPage, readProjectFile } from '../../support/pages.js';
import { inEachPlace } from '../../support/suites.js';
import { asUserscripts } from '../../support/userscripts.js';

const SCRIPTS = {
  extension: readProjectFile('dist/custom-elements.extension.min.js'),
  'extension/core': readProjectFile('dist/custom-elements.extension.core.min.js'),
};

function useElements(name, hasInternals) {
  const log = [];
  class Ping extends Event {
    get kind() {
      return 'ping';
    }
  }
  class Item extends HTMLElement {
    static observedAttributes = ['title'];
    connectedCallback() {
      log.push('in');
    }
    attributeChangedCallback() {
      log.push('changed');
    }
  }
  class Button extends window.HTMLButtonElement {}
  customElements.define(`${name}-item`, Item);
  window.customElements.define(`${name}-button`, Button, { extends: 'button' });
  const box = document.body.appendChild(document.createElement('div'));
  box.innerHTML = `<${name}-item></${name}-item><button is=${name}-button></button>`;
  box.append(new Item());
  box.firstChild.title = 'a';
  box.addEventListener('ping', (event) => log.push(event.kind));
  box.dispatchEvent(new Ping('ping'));
  log.push(box.firstChild instanceof Item, box.children[1] instanceof Button, box.lastChild instanceof HTMLElement);
  if (hasInternals) log.push(box.firstChild.attachInternals() instanceof ElementInternals);
  document.documentElement.setAttribute(name, log.join());
}

/** Two userscripts, each with its own copy. */
const twoWith = (entry) =>
  asUserscripts(
    ...['one', 'two'].map((name) => `${SCRIPTS[entry]}\n;(${useElements})('${name}', ${entry === 'extension'});`),
  );

async function expectBoth(page, entry) {
  const log = `in,in,changed,ping,true,true,true${entry === 'extension' ? ',true' : ''}`;
  for (const name of ['one', 'two']) assert.equal(await page.evaluate(attributeOf(name)), log);
}

/** Chromium runs user scripts only for an extension that its user has allowed to, on its extensions page. */
async function registerUserScripts(browser, scripts) {
  const manifest = { permissions: ['userScripts'], host_permissions: ['http://127.0.0.1/*'] };
  const extensionId = await installFiles(browser, manifest, { 'options.html': '<!doctype html>' });
  const settings = await openPage(browser, 'chrome://extensions');
  await settings.evaluate((update) => window.chrome.developerPrivate.updateExtensionConfiguration(update), {
    extensionId,
    userScriptsAccess: true,
  });
  const options = await openPage(browser, `chrome-extension://${extensionId}/options.html`);
  await options.evaluate((list) => window.chrome.userScripts.register(list), scripts);
}

inEachPlace('two userscripts', (context) => {
  const entries = Object.keys(SCRIPTS);
  const hasUserScripts = context.name === 'chromium' && installedPath('chromium');
  const open = (key) => context.visit(`${context.server.publish('<!doctype html><body>')}?${key}`);

  before(async () => {
    await installExtension(
      context.browser,
      Object.fromEntries(entries.map((entry, i) => [`content${i}`, { sources: [twoWith(entry)] }])),
    );
    if (!hasUserScripts) return;
    const scriptOf = (entry, i) => ({
      id: `user${i}`,
      matches: [`http://127.0.0.1/*?user${i}`],
      js: [{ code: twoWith(entry) }],
    });
    await registerUserScripts(context.browser, entries.map(scriptOf));
  });

  entries.forEach((entry, i) => {
    describe(`with ${entry}`, () => {
      it('work in a content script', async () => {
        const page = await open(`content${i}`);
        await expectBoth(page, entry);
        assert.equal(await page.evaluate(`customElements.get('one-item')`), undefined);
      });
      // There the lean entry leaves WebKit's registry as it is, without built-ins.
      if (context.name !== WORLDS || entry === 'extension')
        it("work in the page's world", async () =>
          expectBoth(await context.open(`<body>${inline(twoWith(entry))}`), entry));
      if (hasUserScripts)
        it('work in the world of user scripts', async () => expectBoth(await open(`user${i}`), entry));
    });
  });

  it('work in the world of a page that has no registry', async () => {
    await expectBoth(await context.open(`${BARE}<body>${inline(twoWith('extension'))}`), 'extension');
  });
});
