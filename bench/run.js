// Compares our scripts with native and with the other polyfills. See docs/performance.md.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { browserNames, installedPath, onPath } from '../test/support/browsers.js';
import { drawChart } from './chart.js';
import { median, startEngine } from './measure.js';
import { SUITES, suitesBeside } from './suites.js';

const { values: options } = parseArgs({
  options: {
    suites: { type: 'string', default: Object.keys(SUITES).join() },
    rounds: { type: 'string', default: '9' },
    size: { type: 'string', default: '20000' },
    only: { type: 'string', default: '' },
    subjects: { type: 'string' },
    baseline: { type: 'string' },
    chart: { type: 'string' },
  },
});

function canRun(engine, subjects) {
  if (engine === 'webkit') return !!onPath('WebKitWebDriver');
  // The Chromium from npm has no extensions.
  return browserNames().includes(engine) && (installedPath(engine) || !subjects.some((item) => item.contentScripts));
}

/** Returns each subject's median time, or NaN where it did the wrong work. */
async function measure(engine, subjects, workload) {
  const samples = subjects.map(() => []);
  for (let round = 0; round < Number(options.rounds); round++) {
    // Rotating the order spreads any drift over all the subjects.
    for (const i of subjects.map((_, place) => (place + round) % subjects.length)) {
      samples[i].push(await engine.sample(subjects[i], workload, Number(options.size)));
    }
  }
  return subjects.map(({ name, isPeer }, i) => {
    const { error } = samples[i].find((result) => result.error) ?? {};
    if (error) console.error(`${name} did the wrong work in "${workload.name}": ${error}`);
    if (error && !isPeer) process.exitCode = 1;
    return error ? NaN : median(samples[i].map(({ time }) => time));
  });
}

const cell = (value, digits) => (Number.isFinite(value) ? value.toFixed(digits) : '–');
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

/** Prints a table of times and of ratios to the first subject. Returns the times by workload and subject. */
async function report(engine, subjects, workloads) {
  const [base, ...others] = subjects.map(({ name }) => name);
  const header = ['Workload', `${base} (ms)`, ...others.map((name) => `${name} ÷ ${base}`)];
  printRow(header);
  printRow(header.map(() => '---'));
  const results = {};
  const logSums = others.map(() => 0);
  for (const workload of workloads) {
    const times = await measure(engine, subjects, workload);
    results[workload.name] = Object.fromEntries(subjects.map(({ name }, i) => [name, times[i]]));
    const ratios = times.slice(1).map((time) => time / times[0]);
    if (workload.weight) ratios.forEach((ratio, i) => (logSums[i] += workload.weight * Math.log(ratio)));
    // Native has nothing to install, so there is nothing to divide by.
    const asTimes = times.slice(1).map((time) => `${cell(time, 1)} ms`);
    const cells = workload.name === 'install' ? asTimes : ratios.map((ratio) => cell(ratio, 2));
    printRow([workload.name, cell(times[0], 1), ...cells]);
  }
  const weight = workloads.reduce((sum, workload) => sum + workload.weight, 0);
  if (workloads.filter((workload) => workload.weight).length > 1)
    printRow(['Geometric mean', '', ...logSums.map((sum) => cell(Math.exp(sum / weight), 2))]);
  return results;
}

const suites = options.baseline ? suitesBeside(options.baseline) : SUITES;
const toPeer = {};
for (const suiteName of options.suites.split(',')) {
  const suite = suites[suiteName];
  if (!suite) throw new Error(`Unknown suite "${suiteName}". Choose from ${Object.keys(SUITES).join(', ')}.`);
  const subjects = Object.entries(suite.subjects)
    .map(([name, subject]) => ({ name, ...subject }))
    .filter(({ name }, i) => i === 0 || (options.subjects?.split(',').includes(name) ?? true));
  const workloads = suite.workloads.filter(({ name }) => new RegExp(options.only).test(name));
  for (const engineName of suite.engines.filter((name) => workloads.length && canRun(name, subjects))) {
    const coldSamples = workloads.filter(({ isCold }) => isCold).length * Number(options.rounds);
    const engine = await startEngine(engineName, subjects, coldSamples || 1);
    try {
      console.log(`\n${suiteName}, ${engine.title}\n`);
      const results = Object.entries(await report(engine, subjects, workloads));
      const ratios = results.map(([name, times]) => [name, times.ours / times.webcomponents]);
      if (suiteName === 'calls') toPeer[engine.title] = Object.fromEntries(ratios);
    } finally {
      await engine.close();
    }
  }
}
if (options.chart) writeFileSync(options.chart, drawChart(toPeer));
