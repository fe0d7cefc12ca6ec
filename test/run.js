// Runs the suites that live in a page, then those that drive browsers and tools from Node.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const NODE_SUITES = ['pages', 'hosts', 'libraries', 'fuzz'];

const nodeTests = NODE_SUITES.flatMap((folder) =>
  readdirSync(`test/${folder}`)
    .filter((file) => file.endsWith('.test.js'))
    .map((file) => `test/${folder}/${file}`),
);

for (const args of [
  ['node_modules/@web/test-runner/dist/bin.js', '--config', 'test/web-test-runner.config.js'],
  ['--test', '--test-concurrency=1', '--test-reporter=spec', ...nodeTests],
]) {
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
