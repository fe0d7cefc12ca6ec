// The demo extension, as Mozilla's store would check it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { it } from 'node:test';
import { PROJECT } from '../../scripts/static-server.js';

it('the demo extension passes addons-linter without an error or a warning', () => {
  const linter = join(PROJECT, 'test/toolchains/node_modules/.bin/addons-linter');
  const { stdout } = spawnSync(linter, ['--output=json', join(PROJECT, 'demo/extension')], { encoding: 'utf8' });
  const { errors, warnings } = JSON.parse(stdout);
  assert.deepEqual([...errors, ...warnings], []);
});
