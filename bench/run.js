// Compares our scripts with native and with the other polyfills. See docs/performance.md.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { engineNames, loadsExtensions } from '../test/support/browsers.js';
import { drawChart } from './chart.js';
import { meanOfFastestThird, startEngine } from './measure.js';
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
  if (!engineNames().includes(engine)) return false;
  // The Chromium from npm has no extensions.
  return engine === 'webkit' || loadsExtensions(engine) || !subjects.some((item) => item.contentScripts);
}

/** Returns each subject's time, or NaN where it did the wrong work. */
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
    return error ? NaN : meanOfFastestThird(samples[i].map(({ time }) => time));
  });
}

const cell = (value, digits) => (Number.isFinite(value) ? value.toFixed(digits) : '–');
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

/** The weighted geometric mean of one subject's times, divided by another's. */
function meanRatio(results, workloads, subject, divisor) {
  const sum = (term) =>
    workloads.reduce((total, workload) => total + workload.weight * term(results[workload.name]), 0);
  return Math.exp(sum((times) => Math.log(times[subject] / times[divisor])) / sum(() => 1));
}

/** Prints a table of times and of ratios to the first subject. Returns the times by workload and subject. */
async function report(engine, subjects, workloads) {
  const [base, ...others] = subjects.map(({ name }) => name);
  const header = ['Workload', `${base} (ms)`, ...others.map((name) => `${name} ÷ ${base}`)];
  printRow(header);
  printRow(header.map(() => '---'));
  const results = {};
  for (const workload of workloads) {
    const times = await measure(engine, subjects, workload);
    results[workload.name] = Object.fromEntries(subjects.map(({ name }, i) => [name, times[i]]));
    // Native has nothing to install, so there is nothing to divide by.
    const format = (time) => (workload.name === 'install' ? `${cell(time, 1)} ms` : cell(time / times[0], 2));
    printRow([workload.name, cell(times[0], 1), ...times.slice(1).map(format)]);
  }

  const printMean = (title, chosen, divisor) => {
    if (chosen.length > 1)
      printRow([title, '', ...others.map((name) => cell(meanRatio(results, chosen, name, divisor), 2))]);
  };
  const counted = workloads.filter(({ weight }) => weight);
  printMean('Geometric mean', counted, base);
  printMean(
    'The lists alone',
    counted.filter(({ isList }) => isList),
    base,
  );
  for (const { name } of subjects.filter(({ isPeer, isEarlier }) => isPeer || isEarlier)) {
    printMean(`Mean ÷ ${name}`, counted, name);
  }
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
    const engine = await startEngine(engineName, subjects, workloads, coldSamples || 1);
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
