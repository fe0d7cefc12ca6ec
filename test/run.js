// Runs the test files and folders that it is given, or else all that need no install of their own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { ensureInstall } from '../scripts/ensure-install.js';
import { installOf, livesInPage, takesLong, testFilesIn } from './runner/files.js';
import { browserNames, launchOptions } from './support/browsers.js';

/** A lane spends much of its time waiting, so a core has room for two. */
const LANES = Math.min(availableParallelism() * 2, 4);

const REPORTER = new URL('runner/reporter.js', import.meta.url);

const files = (process.argv.length > 2 ? process.argv.slice(2) : ['test']).flatMap(testFilesIn);
const pageFiles = files.filter(livesInPage);
const inNode = files.filter((file) => !livesInPage(file));
// The short files come last, so that the lanes end together.
const queue = [...new Set([...inNode.filter(takesLong), ...inNode])];

const results = { passed: [], failed: [], skipped: [] };
const launches = [];

async function runLane() {
  if (queue.length === 0) return;
  const lane = fork('test/runner/lane.js', { execArgv: [`--test-reporter=${REPORTER}`] });
  let file, hasFailed, hasFinished;
  lane.on('message', (message) => {
    if (message.isReady) lane.send({ file: (file = queue.shift()) });
    if (message.outcome) results[message.outcome].push(message);
    launches.push(...(message.launches ?? []));
    hasFailed ||= message.outcome === 'failed';
    hasFinished ||= !!message.launches;
  });
  const [status] = await once(lane, 'close');
  if (hasFinished && (status === 0 || hasFailed)) return;
  results.failed.push({ name: file ?? 'A lane', detail: `Its process ended with status ${status}.` });
  await runLane();
}

async function runPageSuites() {
  if (pageFiles.length === 0) return;
  const name = 'the suites that live in a page';
  const runner = fork('node_modules/@web/test-runner/dist/bin.js', ['--config', 'test/web-test-runner.config.js'], {
    env: { ...process.env, PAGE_TESTS: pageFiles.join() },
    // On a terminal it would redraw over the lanes' lines.
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  let counts = { passed: 0, skipped: 0 };
  runner.on('message', (message) => (counts = message));
  const [output, [status]] = await Promise.all([runner.stdout.toArray(), once(runner, 'close')]);
  launches.push(...browserNames());
  for (const [outcome, count] of Object.entries(counts))
    results[outcome].push(...Array(count).fill({ name, detail: `by one of ${name}` }));
  if (status !== 0) results.failed.push({ name, detail: output.join('') });
  console.log(`${status === 0 ? '✔' : '✖'} ${name} (${counts.passed} passed)`);
}

/** Turns a list of texts into lines such as "2 × text". */
const tally = (texts) => [...new Set(texts)].map((text) => `${texts.filter((one) => one === text).length} × ${text}`);

function summarize({ passed, failed, skipped }) {
  for (const { name, detail } of failed) console.log(`\n✖ ${name}\n${detail}`);
  if (skipped.length > 0) console.log(['\nSkipped:', ...tally(skipped.map(({ detail }) => detail))].join('\n  '));
  console.log(`\nLaunched: ${tally(launches).join(', ') || 'no browser'}`);
  console.log(`${passed.length} passed, ${failed.length} failed, ${skipped.length} skipped`);
}

for (const folder of new Set(files.map(installOf))) ensureInstall(folder);
// The Chromium from npm is unpacked once, before the lanes run side by side.
await Promise.all(browserNames().map((name) => launchOptions(name)));

await Promise.all([runPageSuites().then(runLane), ...Array.from({ length: LANES - 1 }, runLane)]);
summarize(results);
if (results.failed.length > 0 || files.length === 0) process.exitCode = 1;
