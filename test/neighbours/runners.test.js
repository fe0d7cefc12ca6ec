// A user's own unit tests, under the real runners, can import every entry and still have working elements.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { ENTRIES } from '../../scripts/entries.js';
import { createApp, NAME } from '../package/apps.js';
import { ADD_ONS } from '../support/bundles.js';

const FOLDER = fileURLToPath(new URL('.', import.meta.url));

// Inside this folder, so that the runners find their environments.
const app = createApp({ parent: FOLDER });
app.write('package.json', '{}');

const TEST = `test('an element works', () => {
  const log = [];
  customElements.define('x-a', class extends HTMLElement { connectedCallback() { log.push('in'); } });
  document.body.append(document.createElement('x-a'));
  expect(log).toEqual(['in']);
});`;

const USES = [...Object.keys(ENTRIES).map((path) => [path, ...ADD_ONS.map((name) => `/${name}`)]), ['/install']];

for (const [folder, extension, load] of [
  [
    'esm',
    'mjs',
    (path) =>
      path === '/install' ? `import { install } from '${NAME}/install'; install(window);` : `import '${NAME}${path}';`,
  ],
  ['cjs', 'js', (path) => `require('${NAME}${path}').install?.(window);`],
]) {
  USES.forEach((paths, i) => app.write(`${folder}/${i}.test.${extension}`, paths.map(load).join('') + TEST));
}

const RUNNERS = {
  'Vitest with jsdom': ['vitest', 'run', 'esm', '--globals', '--environment=jsdom', '--reporter=json'],
  'Vitest with happy-dom': ['vitest', 'run', 'esm', '--globals', '--environment=happy-dom', '--reporter=json'],
  'Jest with jsdom': ['jest', 'cjs', '--env=jsdom', '--no-cache', '--json'],
};

for (const [runner, [command, ...args]] of Object.entries(RUNNERS)) {
  it(`every entry imports cleanly under ${runner}`, () => {
    const { status, stdout, stderr } = spawnSync(join(FOLDER, 'node_modules/.bin', command), args, {
      cwd: app.folder,
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout + stderr);
    assert.equal(JSON.parse(stdout).numPassedTests, USES.length);
  });
}
