// Starts an engine, and takes one sample on a fresh page of it.
import { randomUUID } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { launch } from '../test/support/browsers.js';
import { bundle } from '../test/support/bundles.js';
import { installExtension } from '../test/support/extensions.js';
import { readProjectFile, servePages } from '../test/support/pages.js';
import { startWebKit } from '../test/support/webkit.js';

// Isolation gives performance.now() its finest resolution.
const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

const CLOCK = readProjectFile('bench/pages/clock.js');
const ROW = runInNewContext(`${CLOCK}; window.bench.row('x-item')`, { window: {} });
const bundles = new Map();

/** An engine reuses the compiled code of a text that it has seen. */
const unseen = (source) => `/* ${randomUUID()} */${source}`;

async function bundleOf(file) {
  if (!bundles.has(file)) bundles.set(file, await bundle(`require('./bench/pages/${file}.js');`));
  return bundles.get(file);
}

/** Without a polyfill a content script has no registry, so the page stands in for it where one is needed. */
const runsInContentScript = (subject, workload) =>
  !!subject.hostsWorkloads && !(workload.needsRegistry && subject.hasNoRegistry);

async function pageFor(subject, workload, size) {
  const { prelude = '', script = '' } = subject;
  const { file, name, isCold, html = '' } = workload;
  const code = runsInContentScript(subject, workload) ? '' : await bundleOf(file);
  const rows = Math.floor(size / 9);
  const parse = `<script>bench.startParse()</script>${ROW.repeat(rows)}<script>bench.endParse(${rows})</script>`;
  return `<!doctype html><meta charset="utf-8">${html}<script>${prelude}var start = performance.now()</script>
    <script>${isCold ? unseen(script) : script}</script><script>var installTime = performance.now() - start;${CLOCK}</script>
    <script>${code.replaceAll('</script', '<\\/script').replaceAll('<!--', '\\x3C!--')}</script>
    <div id="stage" hidden>${{ parse, 'start-up': ROW.repeat(rows) }[name] ?? ''}</div>`;
}

function expressionFor(subject, workload, size) {
  const { name, file } = workload;
  if (runsInContentScript(subject, workload)) return `bench.ask(${JSON.stringify(name)}, ${size})`;
  if (name === 'install') return '({ time: installTime })';
  if (file === 'start') return 'bench.readStartUp()';
  return name === 'parse' ? 'bench.parsed' : `bench.run(${JSON.stringify(name)}, ${size})`;
}

/** Names the content scripts of a subject, which include the workload if that runs among them. */
const keyOf = (index, subject, workload) =>
  `extension${index}${runsInContentScript(subject, workload) ? workload.file : ''}`;

async function listContentScripts(extensions, workloads, copies) {
  const entries = {};
  for (const [i, subject] of extensions.entries()) {
    for (const workload of workloads) {
      const hosted = runsInContentScript(subject, workload)
        ? [CLOCK, await bundleOf(workload.file), 'window.bench.serve();']
        : [];
      for (let copy = 0; copy < copies; copy++) {
        entries[`${keyOf(i, subject, workload)}copy${copy}.`] = {
          sources: [...subject.contentScripts.map(unseen), ...hosted],
        };
      }
    }
  }
  return entries;
}

/**
 * Gives a sample the thread's own time between its marks, which leaves out other work on the machine. Chromium's
 * Performance domain tells that time too, but doubles what each of the browser's callbacks into script costs.
 */
async function withThreadTime(page, takeSample) {
  await page.tracing.start({ categories: ['-*', 'blink.user_timing'] });
  const result = await takeSample();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const [begin, end] = ['begin', 'end'].map((mark) => traceEvents.findLast(({ name }) => name === mark));
  return begin && end ? { ...result, time: (end.tts - begin.tts) / 1000 } : result;
}

async function startBrowser(name, contentScripts) {
  const browser = await launch(name);
  if (Object.keys(contentScripts).length > 0) await installExtension(browser, contentScripts);
  const page = await browser.newPage();
  async function evaluate(url, expression) {
    await page.goto(url, { timeout: 120_000 });
    return page.evaluate(expression);
  }
  return {
    version: await browser.version(),
    processId: browser.process?.().pid,
    evaluate: name === 'chromium' ? (...args) => withThreadTime(page, () => evaluate(...args)) : evaluate,
    close: () => browser.close(),
  };
}

/**
 * `sample` gives `{ time, error }`, where an error says how the work's result was wrong.
 * A subject's samples take turns among the `copies` of its content scripts.
 */
export async function startEngine(name, subjects = [], workloads = [], copies = 1) {
  const extensions = subjects.filter((subject) => subject.contentScripts);
  const engine =
    name === 'webkit'
      ? await startWebKit()
      : await startBrowser(name, await listContentScripts(extensions, workloads, copies));
  const server = await servePages();
  const turns = extensions.map(() => 0);
  return {
    title: name === 'webkit' ? `WebKitGTK ${engine.version}` : engine.version,
    processId: engine.processId,
    async sample(subject, workload, size, expression = expressionFor(subject, workload, size)) {
      // A new address each time keeps the page out of the back/forward and code caches.
      const url = server.publish({ body: await pageFor(subject, workload, size), headers });
      const i = extensions.indexOf(subject);
      return engine.evaluate(
        i < 0 ? url : `${url}?${keyOf(i, subject, workload)}copy${turns[i]++ % copies}.`,
        expression,
      );
    },
    async close() {
      await engine.close();
      server.close();
    },
  };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Other work on the machine only ever adds time, so this moves less between runs than a median does. */
export function meanOfFastestThird(values) {
  const fastest = values.toSorted((a, b) => a - b).slice(0, Math.ceil(values.length / 3));
  return fastest.reduce((sum, value) => sum + value) / fastest.length;
}
