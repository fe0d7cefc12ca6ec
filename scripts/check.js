// The quick check of a change. It builds two scripts, tests them in one browser, and checks types and style.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { livesInPage, testFilesIn } from '../test/runner/files.js';
import { browserNames } from '../test/support/browsers.js';

const ONE_BROWSER = { BROWSERS: browserNames()[0] };

/** These cases run natively, on a page, and in a content script with each of the two scripts. */
const TRACKING = testFilesIn('test/tracking').filter((file) => !livesInPage(file));

const cached = (tool) => ['--cache', '--cache-location', `node_modules/.cache/check/${tool}`];

async function run(name, [command, ...args], env) {
  try {
    await promisify(execFile)(command, args, { env: { ...process.env, ...env }, shell: process.platform === 'win32' });
    console.log(`✔ ${name}`);
    return true;
  } catch ({ stdout, stderr }) {
    console.error(`✖ ${name}\n${stdout}${stderr}`);
    process.exitCode = 1;
    return false;
  }
}

async function checkBehaviour() {
  if (!(await run('build', ['rollup', '-c', '--silent'], { ONLY_SCRIPTS: 'index,extension.script' }))) return;
  const config = 'test/web-test-runner.config.js';
  await Promise.all([
    run('page suites', ['web-test-runner', '--config', config, '--group', 'over-native'], ONE_BROWSER),
    run('tracking, in content scripts too', ['node', 'test/run.js', ...TRACKING], ONE_BROWSER),
  ]);
}

async function checkSource() {
  await run('types', ['tsc']);
  await run('lint', ['eslint', '.', ...cached('eslint')]);
  await run('format', ['prettier', '--check', '.', ...cached('prettier')]);
}

await Promise.all([checkBehaviour(), checkSource()]);
