// Drives WebKitGTK through its WebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from '../../scripts/static-server.js';

function findMiniBrowser() {
  const folders = ['/usr/libexec', ...readdirSync('/usr/lib').map((folder) => join('/usr/lib', folder))];
  return folders
    .flatMap((folder) => ['4.1', '4.0'].map((api) => `${folder}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync);
}

export async function startWebKit() {
  const placeholder = await serve();
  const { origin } = placeholder;
  placeholder.close();

  const display = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(display.stdout, 'data');
  const driver = spawn('WebKitWebDriver', [`--port=${new URL(origin).port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    env: { ...process.env, DISPLAY: `:${String(number).trim()}` },
  });
  const stop = () => [driver, display].forEach((child) => child.kill());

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
      'webkitgtk:browserOptions': {
        binary: findMiniBrowser(),
        args: ['--automation', '--javascript-can-open-windows-automatically=true'],
      },
    };
    const { sessionId, capabilities } = await send('POST', '/session', { capabilities: { alwaysMatch } });
    const session = `/session/${sessionId}`;
    const webkit = {
      version: capabilities.browserVersion,
      connected: true,

      /** Gives the value of an expression, or of a function of some JSON arguments, at an address. */
      async evaluate(url, code, ...args) {
        const call = typeof code === 'function' ? `(${code})(...${JSON.stringify(args)})` : `(async () => ${code})()`;
        // In the driver's own script, WebKit runs microtasks in the middle of DOM calls. In a task it does not.
        const script = `return new Promise((resolve) => setTimeout(() => resolve(${call})))`;
        try {
          await send('POST', `${session}/url`, { url });
          return await send('POST', `${session}/execute/sync`, { script, args: [] });
        } catch (error) {
          // A page that has crashed or hung would fail whatever comes next.
          if (!error.message.includes('javascript error')) await webkit.close();
          throw error;
        }
      },

      async close() {
        webkit.connected = false;
        await send('DELETE', session).catch(() => {});
        stop();
      },
    };
    return webkit;
  } catch (error) {
    stop();
    throw error;
  }
}
