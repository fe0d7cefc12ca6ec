// The quick check of a change: builds the plain script, runs the page suites on it, and checks types and style.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { browserNames } from '../test/support/browsers.js';

const CACHE = ['--cache', '--cache-location'];

async function run(tool, args, env) {
  try {
    await promisify(execFile)('npx', [tool, ...args], {
      env: { ...process.env, ...env },
      shell: process.platform === 'win32',
    });
    console.log(`${tool}: passed`);
    return true;
  } catch ({ stdout, stderr }) {
    console.error(`${tool}: failed\n${stdout}${stderr}`);
    process.exitCode = 1;
    return false;
  }
}

async function testInPage() {
  if (!(await run('rollup', ['-c', '--silent'], { ONLY_ENTRY: 'index' }))) return;
  await run('web-test-runner', ['--config', 'test/web-test-runner.config.js', '--group', 'over-native'], {
    BROWSERS: browserNames()[0],
  });
}

async function checkSource() {
  await run('tsc', []);
  await run('eslint', ['.', ...CACHE, 'node_modules/.cache/check/eslint']);
  await run('prettier', ['--check', '.', ...CACHE, 'node_modules/.cache/check/prettier']);
}

await Promise.all([testInPage(), checkSource()]);
