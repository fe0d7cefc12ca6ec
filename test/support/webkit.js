// Drives WebKitGTK through its WebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from '../../scripts/static-server.js';

function findMiniBrowser() {
  const folders = ['/usr/libexec', ...readdirSync('/usr/lib').map((folder) => join('/usr/lib', folder))];
  return folders
    .flatMap((folder) => ['4.1', '4.0'].map((api) => `${folder}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync);
}

const MINI_BROWSER_ARGS = ['--automation', '--javascript-can-open-windows-automatically=true'];

/** Without a `binary` it drives WebKitGTK's own browser. `onOutput` gets what the browser prints. */
export async function startWebKit({ binary = findMiniBrowser(), args = MINI_BROWSER_ARGS, onOutput } = {}) {
  const placeholder = await serve();
  const { origin } = placeholder;
  placeholder.close();

  const display = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(display.stdout, 'data');
  const driver = spawn('WebKitWebDriver', [`--port=${new URL(origin).port}`, '--host=127.0.0.1'], {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, DISPLAY: `:${String(number).trim()}` },
  });
  for (const stream of [driver.stdout, driver.stderr]) createInterface(stream).on('line', (line) => onOutput?.(line));
  // The browser's processes share the driver's output, so that closes with the last of them.
  const ended = once(driver, 'close');

  async function stop() {
    for (const child of [driver, display]) child.kill();
    await Promise.race([ended, sleep(10_000, undefined, { ref: false })]);
    for (const stream of [driver.stdout, driver.stderr]) stream.destroy();
  }

  async function send(method, path, body) {
    const response = await fetch(origin + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    for (let tries = 0; tries < 100 && !(await send('GET', '/status').catch(() => false)); tries++) await sleep(100);
    const alwaysMatch = {
      timeouts: { script: 120_000 },
      'webkitgtk:browserOptions': { binary, args },
    };
    const { sessionId, capabilities } = await send('POST', '/session', { capabilities: { alwaysMatch } });
    const session = `/session/${sessionId}`;
    const webkit = {
      version: capabilities.browserVersion,
      connected: true,

      /** Sends a WebDriver command of this session. */
      async command(method, path, body) {
        try {
          return await send(method, session + path, body);
        } catch (error) {
          // A page that has crashed or hung would fail whatever comes next.
          if (!error.message.includes('javascript error')) await webkit.close();
          throw error;
        }
      },

      goto: (url) => webkit.command('POST', '/url', { url }),

      /** Gives the value of an expression, or of a function of some JSON arguments. */
      run(code, ...args) {
        const call = typeof code === 'function' ? `(${code})(...${JSON.stringify(args)})` : `(async () => ${code})()`;
        // In the driver's own script, WebKit runs microtasks in the middle of DOM calls. In a task it does not.
        const script = `return new Promise((resolve) => setTimeout(() => resolve(${call})))`;
        return webkit.command('POST', '/execute/sync', { script, args: [] });
      },

      /** As `run`, at an address. */
      async evaluate(url, ...call) {
        await webkit.goto(url);
        return webkit.run(...call);
      },

      async close() {
        webkit.connected = false;
        await send('DELETE', session).catch(() => {});
        await stop();
      },
    };
    return webkit;
  } catch (error) {
    await stop();
    throw error;
  }
}
