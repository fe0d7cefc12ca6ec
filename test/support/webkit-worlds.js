// Gives webkit-browser.js as much of Puppeteer's browser and page as the tests of content scripts use. It has one tab.
import { EventEmitter } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { startWebKit } from './webkit.js';

const BROWSER = fileURLToPath(new URL('webkit-browser.js', import.meta.url));

/** Safari 26 has these on, and WebKitGTK by default does not. */
const AS_SAFARI_26 = ['ScopedCustomElementRegistry'];

// https://w3c.github.io/webdriver/#keyboard-actions
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Escape: '\uE00C',
  Space: ' ',
  ArrowDown: '\uE015',
  ArrowUp: '\uE013',
};

/** Puppeteer takes statements too. */
function expressionOf(code, args) {
  if (typeof code === 'function') return `(${code})(...${JSON.stringify(args)})`;
  try {
    new Function(`return (${code})`);
    return `(${code})`;
  } catch {
    return `(() => { ${code} })()`;
  }
}

function createTab(webkit, browser) {
  const act = (type, actions) => webkit.command('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const press = (value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }));
  const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
  const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

  const tab = Object.assign(new EventEmitter(), {
    browser: () => browser,
    isClosed: () => !webkit.connected,
    bringToFront() {},
    close: async () => void tab.removeAllListeners(),
    goto: webkit.goto,
    url: () => webkit.command('GET', '/url'),
    title: () => tab.evaluate('document.title'),
    /** WebDriver would turn undefined into null, and give a function or a node as an object. */
    evaluate: async (code, ...args) =>
      JSON.parse(await webkit.run(`JSON.stringify({ value: await ${expressionOf(code, args)} })`)).value,
    $eval: (selector, read) => tab.evaluate(`(${read})(document.querySelector(${JSON.stringify(selector)}))`),
    $$eval: (selector, read) => tab.evaluate(`(${read})([...document.querySelectorAll(${JSON.stringify(selector)})])`),
    async screenshot() {
      // Repainting only a part leaves stray pixels at the corners of borders.
      await tab.evaluate(`document.documentElement.animate({ background: ['#eee', '#fff'] }, 50).finished
        .then(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve()))))`);
      return webkit.command('GET', '/screenshot');
    },
    keyboard: {
      press: (key) => act('key', press(KEYS[key] ?? key)),
      type: (text) => act('key', [...text].flatMap(press)),
    },
    mouse: {
      move: (x, y) => act('pointer', [moveTo(x, y)]),
      click: (x, y) => act('pointer', [moveTo(x, y), ...click]),
    },
    async click(selector) {
      const { x, y, width, height } = await tab.$eval(selector, (element) => element.getBoundingClientRect());
      await tab.mouse.click(x + width / 2, y + height / 2);
    },
    async waitForFunction(expression, { polling, timeout }) {
      for (const end = Date.now() + timeout; Date.now() < end; await sleep(polling)) {
        const value = await tab.evaluate(expression);
        if (value) return { jsonValue: () => value };
      }
      throw new Error(`No value after ${timeout} ms.`);
    },
    async waitForNavigation() {
      for (let tries = 0, first = await tab.url(); tries < 250 && (await tab.url()) === first; tries++) await sleep(20);
    },
  });
  return tab;
}

async function listPopups({ command }) {
  const own = await command('GET', '/window');
  const popupOf = (handle) => ({
    async close() {
      await command('POST', '/window', { handle });
      await command('DELETE', '/window');
      await command('POST', '/window', { handle: own });
    },
  });
  return (await command('GET', '/window/handles')).filter((handle) => handle !== own).map(popupOf);
}

function relayConsole(tab, line) {
  const [, type, text] = /CONSOLE (JS ERROR|[A-Z]+) (.*)/.exec(line) ?? [];
  if (type === 'JS ERROR') tab.emit('pageerror', new Error(text));
  else if (type) tab.emit('console', { type: () => type.toLowerCase(), text: () => text });
}

/** `features` are those of WebKit's that are switched on. */
export async function launchWorlds(features = AS_SAFARI_26) {
  const profile = mkdtempSync(join(tmpdir(), 'webkit-'));
  const extensions = {};
  let count = 0;
  const save = () => writeFileSync(join(profile, 'extensions.json'), JSON.stringify(extensions));
  save();
  let webkit, tab;

  /** It also replaces a browser that a page has crashed. */
  async function ensureTab() {
    if (webkit?.connected) return tab;
    const args = ['-m', BROWSER, profile, ...features];
    webkit = await startWebKit({ binary: 'gjs', args, onOutput: (line) => relayConsole(tab, line) });
    return (tab = createTab(webkit, browser));
  }

  const browser = {
    get connected() {
      return webkit.connected;
    },
    version: () => `WebKitGTK/${webkit.version}`,
    newPage: ensureTab,
    pages: async () => [tab, ...(await listPopups(webkit))],
    installExtension(folder) {
      const id = `extension-${++count}`;
      extensions[id] = folder;
      save();
      return id;
    },
    uninstallExtension(id) {
      delete extensions[id];
      save();
    },
    async close() {
      await webkit.close();
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
  await ensureTab();
  return browser;
}
