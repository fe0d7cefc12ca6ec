// Runs the suites that live in a page and those that drive browsers from Node, or only the files that it is given.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { browserNames, installedPath, launchOptions, onPath } from './support/browsers.js';

const NODE_SUITES = ['libraries', 'hosts', 'fuzz', 'pages'];

/** A file's browser spends much of its time waiting, so even two cores have room for three. */
const CONCURRENCY = Math.min(availableParallelism() + 1, 6);

const chosen = process.argv.slice(2);
const runsInPage = (file) => /(algorithms|dom|features)[\\/][^\\/]+$/.test(file);

const filesIn = (folder) =>
  readdirSync(`test/${folder}`)
    .filter((file) => file.endsWith('.test.js'))
    .map((file) => `test/${folder}/${file}`);

async function run(args, env) {
  const [status] = await once(
    spawn(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } }),
    'exit',
  );
  if (status !== 0) process.exitCode = 1;
}

// The Chromium from npm is unpacked once, before the files run side by side.
await Promise.all(browserNames().map((name) => launchOptions(name)));

const pageFiles = chosen.filter(runsInPage);
const nodeFiles = chosen.length ? chosen.filter((file) => !runsInPage(file)) : NODE_SUITES.flatMap(filesIn);

if (!chosen.length || pageFiles.length) {
  await run(['node_modules/@web/test-runner/dist/bin.js', '--config', 'test/web-test-runner.config.js'], {
    PAGE_TESTS: pageFiles.join(),
  });
}
if (nodeFiles.length) await run(['--test', `--test-concurrency=${CONCURRENCY}`, '--test-reporter=spec', ...nodeFiles]);

const uses = (name) => browserNames().includes(name);
const leftOut = [
  !(uses('chromium') && installedPath('chromium')) &&
    `Real extensions in Chromium${uses('chromium') ? ', for which isolated worlds stood in' : ''}: install chromium`,
  !uses('firefox') && 'Firefox, and the random programs that compare it with Chromium: install firefox-esr',
  !onPath('WebKitWebDriver') && 'WebKit: install webkit2gtk-driver and xvfb',
].filter(Boolean);
if (leftOut.length)
  console.log(
    `\nNot run, with the Debian package that would run it:\n${leftOut.map((line) => `  ${line}`).join('\n')}`,
  );
