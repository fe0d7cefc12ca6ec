// Serves the benchmark's pages, and takes one sample on a fresh one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT, serve } from '../scripts/static-server.js';
import { SUBJECTS } from '../test/support/subjects.js';

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const ROW = '<div><span>a</span><span><b>b</b></span><p><i>c</i><i>d</i></p><a>e</a><x-item value="1"></x-item></div>';

// Isolation gives performance.now() its finest resolution.
const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

function pageFor(subject, rowsToParse) {
  // The other polyfills only take over where there is no native registry.
  const [prelude, script] = subject === 'native' ? ['', ''] : [read('test/support/bare.js'), read(SUBJECTS[subject])];
  const parse = rowsToParse && [
    '<script>bench.startParse()</script>',
    ROW.repeat(rowsToParse),
    `<script>bench.endParse(${rowsToParse})</script>`,
  ];
  return `<!doctype html><script>${prelude}var start = performance.now()</script><script>${script}</script>
    <script>var installTime = performance.now() - start</script><script>{${read('bench/workloads.js')}}</script>
    <div id="stage" hidden>${parse ? parse.join('') : ''}</div>`;
}

export const serveBench = () =>
  serve({
    route: ({ pathname, searchParams }) =>
      pathname === '/bench'
        ? { body: pageFor(searchParams.get('subject'), Number(searchParams.get('rows'))), headers }
        : undefined,
  });

/** Returns `{ time, error }`, where an error says which callback counts were wrong. */
export async function sample(page, origin, subject, workload, size) {
  const rows = workload === 'parse' ? Math.floor(size / 9) : 0;
  // The unique address keeps the page out of the back/forward and code caches.
  await page.goto(`${origin}/bench?subject=${subject}&rows=${rows}&unique=${Math.random()}`, { timeout: 120_000 });
  if (workload === 'install') return page.evaluate('({ time: installTime })');
  if (workload === 'parse') return page.evaluate('bench.parsed');
  return page.evaluate((...args) => window.bench.run(...args), workload, size);
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
