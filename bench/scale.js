// Compares our cost per element at ten times the size with that at the usual size. See docs/performance.md.
import { execFileSync } from 'node:child_process';
import { browserNames, launch } from '../test/support/browsers.js';
import { median, sample, serveBench } from './measure.js';

const SIZES = [20_000, 200_000];
const ROUNDS = 3;
const WORKLOADS = [
  'create',
  'innerHTML',
  'template',
  'setAttribute',
  'reinsert',
  'define',
  'define, shadow roots',
  'plain DOM',
];

/** Bytes resident in a process and its descendants: the one measure that both browsers allow. */
function residentBytes(rootId) {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  const rows = lines.map((line) => line.trim().split(/\s+/).map(Number));
  const total = (id) =>
    rows.reduce(
      (sum, [pid, parent, kilobytes]) => sum + (pid === id ? kilobytes * 1024 : parent === id ? total(pid) : 0),
      0,
    );
  return total(rootId);
}

async function timeOf(page, workload, size) {
  const { time, error } = await sample(page, server.origin, 'ours', workload, size);
  if (error) throw new Error(`Wrong work in "${workload}": ${error}`);
  return time;
}

/** What keeping `size` connected custom elements adds to a fresh browser that has settled. */
async function memoryOf(name, size) {
  const browser = await launch(name);
  const page = await browser.newPage();
  await page.goto(`${server.origin}/bench?subject=ours`);
  await new Promise((resolve) => setTimeout(resolve, 4000));
  const before = residentBytes(browser.process().pid);
  await page.evaluate((count) => window.bench.run('create', count), size);
  const bytes = residentBytes(browser.process().pid) - before;
  await browser.close();
  return bytes;
}

async function report(label, unit, measure) {
  const samples = SIZES.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, size] of SIZES.entries()) samples[i].push((await measure(size)) / size);
  }
  const [small, large] = samples.map(median);
  console.log(
    `  ${label.padEnd(22)} ${(large / small).toFixed(2)}  (${small.toFixed(1)} to ${large.toFixed(1)} ${unit})`,
  );
}

const server = await serveBench();
for (const name of browserNames()) {
  const browser = await launch(name);
  const page = await browser.newPage();
  console.log(`${await browser.version()}: cost per element at ${SIZES[1]} ÷ at ${SIZES[0]}`);
  for (const workload of WORKLOADS)
    await report(workload, 'µs', async (size) => 1000 * (await timeOf(page, workload, size)));
  await browser.close();
  await report('memory', 'bytes', (size) => memoryOf(name, size));
}
server.close();
