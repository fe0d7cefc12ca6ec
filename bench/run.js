// Compares our script with native and with the other polyfills. See docs/performance.md.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { browserNames, launch } from '../test/support/browsers.js';
import { median, sample, serveBench } from './measure.js';

/** The first seven workloads. The two kinds of late define count as one, by their geometric mean. */
const WEIGHTS = {
  create: 1,
  innerHTML: 1,
  template: 1,
  setAttribute: 1,
  reinsert: 1,
  define: 0.5,
  'define, shadow roots': 0.5,
  'plain DOM': 1,
  parse: 0,
  install: 0,
};

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '9' },
    size: { type: 'string', default: '20000' },
    only: { type: 'string', default: '' },
    subjects: { type: 'string', default: 'native,ours,webcomponents,ungap' },
    chart: { type: 'string' },
  },
});
const subjects = options.subjects.split(',');
const workloads = Object.keys(WEIGHTS).filter((name) => new RegExp(options.only).test(name));
const server = await serveBench();

/** Returns each subject's median time, or null where its callback counts were wrong. */
async function measure(page, workload) {
  const samples = Object.fromEntries(subjects.map((subject) => [subject, []]));
  for (let round = 0; round < Number(options.rounds); round++) {
    // Rotating the order spreads any drift over all the subjects.
    for (const subject of subjects.map((_, i) => subjects[(i + round) % subjects.length])) {
      samples[subject].push(await sample(page, server.origin, subject, workload, Number(options.size)));
    }
  }
  return Object.fromEntries(
    subjects.map((subject) => {
      const { error } = samples[subject].find((result) => result.error) ?? {};
      if (error) console.error(`${subject} did the wrong work in "${workload}": ${error}`);
      if (error && subject === 'ours') process.exitCode = 1;
      return [subject, error ? null : median(samples[subject].map(({ time }) => time))];
    }),
  );
}

const ratio = (ours, other) => (ours && other ? ours / other : NaN);
const cell = (value, digits) => (value === null || Number.isNaN(value) ? '–' : value.toFixed(digits));
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

const ratios = {};
for (const name of browserNames()) {
  const browser = await launch(name);
  const version = await browser.version();
  const page = await browser.newPage();
  const header = ['Workload', ...subjects.map((subject) => `${subject} (ms)`), 'ours ÷ webcomponents', 'ours ÷ native'];
  console.log(`\n${version}\n`);
  printRow(header);
  printRow(header.map(() => '---'));
  ratios[version] = {};
  for (const workload of workloads) {
    const times = await measure(page, workload);
    const toPeer = (ratios[version][workload] = ratio(times.ours, times.webcomponents));
    const toNative = workload === 'install' ? NaN : ratio(times.ours, times.native);
    printRow([workload, ...subjects.map((subject) => cell(times[subject], 1)), cell(toPeer, 2), cell(toNative, 2)]);
  }
  const weighted = workloads.filter((workload) => WEIGHTS[workload]);
  const sum = (term) => weighted.reduce((total, workload) => total + WEIGHTS[workload] * term(workload), 0);
  const mean = Math.exp(sum((workload) => Math.log(ratios[version][workload])) / sum(() => 1));
  console.log(`\nGeometric mean of ours ÷ webcomponents, without parse and install: ${cell(mean, 2)}`);
  await browser.close();
}
server.close();
if (options.chart) writeFileSync(options.chart, (await import('./chart.js')).drawChart(ratios));
