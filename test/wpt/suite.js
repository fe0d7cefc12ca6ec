// Lists, serves and runs a folder of a web-platform-tests checkout.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { serve } from '../../scripts/static-server.js';
import { startWebKit } from '../support/webkit.js';

const FILE_TIMEOUT = 190_000;

// Stands in for resources/testharnessreport.js, the file that a runner is meant to replace.
const REPORTER = `setup({ output: false, timeout_multiplier: 3 });
add_completion_callback((tests) => {
  window.wptResults = JSON.stringify(tests.map((test) => [test.name, test.status === 0, test.message]));
});`;

export function listFiles(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => /\.(html|xhtml|svg|window\.js)$/.test(file) && !/tentative|(^|\/)resources\//.test(file))
    .filter((file) => {
      const source = readFileSync(join(folder, file), 'utf8');
      return !source.includes('testdriver') && (file.endsWith('.js') || source.includes('testharness.js'));
    })
    .sort();
}

export function pageForScript(root, path) {
  const imports = [...readFileSync(join(root, path), 'utf8').matchAll(/^\/\/ META: script=(.*)$/gm)];
  const scripts = ['/resources/testharness.js', '/resources/testharnessreport.js', ...imports.map((m) => m[1]), path];
  return `<!doctype html><body>${scripts.map((src) => `<script src="${src}"></script>`).join('')}`;
}

/** `script` runs before the test harness, for an engine that cannot be told to inject one. `route` is asked first. */
export function serveSuite(root, { script, route } = {}) {
  return serve({
    root,
    async route(url, request) {
      const { pathname } = url;
      const answer = route?.(url);
      if (answer !== undefined) return answer;
      if (pathname === '/resources/testharnessreport.js') return REPORTER;
      if (pathname === '/resources/testharness.js' && script)
        return `${script}\n;${readFileSync(join(root, pathname))}`;
      if (pathname.endsWith('.window.html')) return pageForScript(root, pathname.replace(/html$/, 'js'));
      // The suite's one Python handler that these tests need: it echoes a request's body.
      if (pathname.endsWith('/echo-content-escaped.py')) {
        const escape = (c) => (c === '\\' ? '\\\\' : `\\x${c.charCodeAt(0).toString(16).padStart(2, '0')}`);
        const body = await text(request.setEncoding('latin1'));
        return {
          body: body.replace(/\r\n|[^ -[\]-~]/g, (c) => (c === '\r\n' ? c : escape(c))),
          headers: { 'content-type': 'text/plain; charset=utf-8' },
        };
      }
    },
  });
}

const addressOf = (folderURL, file) => `${folderURL}/${file.replace(/\.js$/, '.html')}`;

/** A content script's results cross to the page's world in its storage. */
const TAKE_RESULTS = `window.wptResults ?? [sessionStorage.wptResults, delete sessionStorage.wptResults][0]`;

/** Runs the files with `script` injected into every frame, and `query` after their addresses. Returns `{ file: [[subtest, passed, message]] }`. */
export async function runFiles(browser, folderURL, files, { script, query = '' } = {}) {
  const results = {};
  let page;
  for (const file of files) {
    if (!page) {
      page = await browser.newPage();
      if (script) await page.evaluateOnNewDocument(script);
    }
    try {
      await page.goto(addressOf(folderURL, file) + query, { waitUntil: 'domcontentloaded' });
      const handle = await page.waitForFunction(TAKE_RESULTS, {
        polling: 20,
        timeout: FILE_TIMEOUT,
      });
      results[file] = JSON.parse(await handle.jsonValue());
    } catch (error) {
      console.warn(`${file}: ${error.message}`);
      results[file] = [];
      await page.close().catch(() => {});
      page = undefined;
    }
  }
  await page?.close();
  return results;
}

const AWAIT_RESULTS = `new Promise(function poll(resolve) {
  window.wptResults ? resolve(window.wptResults) : setTimeout(poll, 20, resolve);
})`;

/** As `runFiles`, in WebKit. There the script runs only in the test's own window, and not in its frames. */
export async function runFilesInWebKit(root, folder, files, script) {
  const server = await serveSuite(root, { script });
  const results = {};
  let webkit = await startWebKit();
  for (const file of files) {
    try {
      results[file] = JSON.parse(await webkit.evaluate(addressOf(`${server.origin}/${folder}`, file), AWAIT_RESULTS));
    } catch (error) {
      console.warn(`${file}: ${error.message}`);
      results[file] = [];
      await webkit.close().catch(() => {});
      webkit = await startWebKit();
    }
  }
  await webkit.close();
  server.close();
  return { version: `WebKitGTK ${webkit.version}`, results };
}
