// Compares our cost per element at ten times the size with that at the usual size. See docs/performance.md.
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { browserNames, installedPath } from '../test/support/browsers.js';
import { median, startEngine } from './measure.js';
import { GROWTH, START_UP, SUITES } from './suites.js';

const SIZES = [20_000, 200_000];
const ROUNDS = 3;

const { values: options } = parseArgs({ options: { only: { type: 'string', default: '' } } });
const isChosen = (name) => new RegExp(options.only).test(name);
const { native, ours } = SUITES.calls.subjects;
const workloads = [...SUITES.calls.workloads.filter(({ weight }) => weight), ...GROWTH];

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

async function timeOf(engine, subject, workload, size) {
  const { time, error } = await engine.sample(subject, workload, size);
  if (error) throw new Error(`Wrong work in "${workload.name}": ${error}`);
  return time;
}

/** What keeping `size` connected custom elements adds to a fresh browser that has settled. */
async function memoryOf(name, size) {
  const engine = await startEngine(name);
  const create = workloads.find((workload) => workload.name === 'create');
  await engine.sample(ours, create, size, 'new Promise((resolve) => setTimeout(resolve, 4000))');
  const before = residentBytes(engine.processId);
  await engine.sample(ours, create, size);
  const bytes = residentBytes(engine.processId) - before;
  await engine.close();
  return bytes;
}

/** The median cost at each size. */
async function mediansOf(measure) {
  const samples = SIZES.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, size] of SIZES.entries()) samples[i].push(await measure(size));
  }
  return samples.map(median);
}

/** The cost per element at the larger size, divided by that at the smaller. */
async function growthOf(measure) {
  const [small, large] = (await mediansOf(measure)).map((cost, i) => cost / SIZES[i]);
  return (large / small).toFixed(2);
}

/** Start-up should not grow at all, so this gives whole times. */
async function reportStartUp(name) {
  const engine = await startEngine(name, START_UP.subjects, [START_UP.workload]);
  console.log(
    `\n| Start-up in a content script | ${SIZES.map((size) => `${size} elements (ms)`).join(' | ')} |\n| --- | --- | --- |`,
  );
  for (const subject of START_UP.subjects) {
    const times = await mediansOf((size) => timeOf(engine, subject, START_UP.workload, size));
    console.log(`| ${subject.name} | ${times.map((time) => time.toFixed(1)).join(' | ')} |`);
  }
  await engine.close();
}

for (const name of browserNames()) {
  const engine = await startEngine(name);
  console.log(`\n${engine.title}: cost per element at ten times the size ÷ at the usual size\n`);
  console.log('| Workload | ours | native |\n| --- | --- | --- |');
  for (const workload of workloads.filter((item) => isChosen(item.name))) {
    const growthFor = (subject) => growthOf((size) => timeOf(engine, subject, workload, size));
    console.log(`| ${workload.name} | ${await growthFor(ours)} | ${await growthFor(native)} |`);
  }
  await engine.close();
  if (isChosen('memory')) console.log(`| memory | ${await growthOf((size) => memoryOf(name, size))} | |`);
  if (isChosen('start-up') && installedPath(name)) await reportStartUp(name);
}
