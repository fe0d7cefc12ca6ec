// Starts an engine, and takes one sample on a fresh page of it.
import { randomUUID } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { startWebKit } from '../test/support/webkit.js';
import { launch } from '../test/support/browsers.js';
import { bundle, installExtension, WITH_EXTENSIONS } from '../test/support/extensions.js';
import { readProjectFile, servePages } from '../test/support/pages.js';

// Isolation gives performance.now() its finest resolution.
const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

const CLOCK = readProjectFile('bench/pages/clock.js');
const ROW = runInNewContext(`${CLOCK}; window.bench.row('x-item')`, { window: {} });
const bundles = new Map();

/** An engine reuses the compiled code of a text that it has seen. */
const unseen = (source) => `/* ${randomUUID()} */${source}`;

async function pageFor({ prelude = '', script = '' }, { file, name, isCold, html = '' }, size) {
  if (!bundles.has(file)) bundles.set(file, await bundle(readProjectFile(`bench/pages/${file}.js`)));
  const rows = Math.floor(size / 9);
  const parse = `<script>bench.startParse()</script>${ROW.repeat(rows)}<script>bench.endParse(${rows})</script>`;
  return `<!doctype html><meta charset="utf-8">${html}<script>${prelude}var start = performance.now()</script>
    <script>${isCold ? unseen(script) : script}</script><script>var installTime = performance.now() - start;${CLOCK}</script>
    <script>${bundles.get(file).replaceAll('</script', '<\\/script').replaceAll('<!--', '\\x3C!--')}</script>
    <div id="stage" hidden>${{ parse, 'start-up': ROW.repeat(rows) }[name] ?? ''}</div>`;
}

function expressionFor({ name, file }, size) {
  if (name === 'install') return '({ time: installTime })';
  if (file === 'start') return 'bench.readStartUp()';
  return name === 'parse' ? 'bench.parsed' : `bench.run(${JSON.stringify(name)}, ${size})`;
}

async function startBrowser(name, extensions, copies) {
  const browser = await launch(name, extensions.length ? WITH_EXTENSIONS.options(name) : {});
  const entries = extensions.flatMap(({ contentScripts }, i) =>
    Array.from({ length: copies }, (_, copy) => [`extension${i}copy${copy}.`, { sources: contentScripts.map(unseen) }]),
  );
  if (extensions.length) await installExtension(browser, Object.fromEntries(entries));
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    processId: browser.process().pid,
    async evaluate(url, expression) {
      await page.goto(url, { timeout: 120_000 });
      return page.evaluate(expression);
    },
    close: () => browser.close(),
  };
}

/**
 * `sample` gives `{ time, error }`, where an error says how the work's result was wrong.
 * A subject's samples take turns among the `copies` of its content scripts.
 */
export async function startEngine(name, subjects, copies = 1) {
  const extensions = subjects.filter((subject) => subject.contentScripts);
  const engine = name === 'webkit' ? await startWebKit() : await startBrowser(name, extensions, copies);
  const server = await servePages();
  const turns = extensions.map(() => 0);
  return {
    title: name === 'webkit' ? `WebKitGTK ${engine.version}` : engine.version,
    processId: engine.processId,
    async sample(subject, workload, size, expression = expressionFor(workload, size)) {
      // A new address each time keeps the page out of the back/forward and code caches.
      const url = server.publish({ body: await pageFor(subject, workload, size), headers });
      const i = extensions.indexOf(subject);
      return engine.evaluate(i < 0 ? url : `${url}?extension${i}copy${turns[i]++ % copies}.`, expression);
    },
    async close() {
      await engine.close();
      server.close();
    },
  };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
