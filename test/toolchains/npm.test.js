// The README's commands, under each major version of npm.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { PROJECT } from '../../scripts/static-server.js';
import { createApp, NAME, run, SOURCES } from '../package/apps.js';

for (const version of [10, 11, 12]) {
  const npm = `"${process.execPath}" "${join(PROJECT, `test/toolchains/node_modules/npm-${version}/bin/npm-cli.js`)}"`;
  for (const source of Object.keys(SOURCES)) {
    it(`npm ${version} installs the package from ${source}, and downloads nothing else`, () => {
      const { folder } = createApp({ source, npm });
      assert.equal(run(folder, process.execPath, '-p', `typeof require('${NAME}/install').install`).trim(), 'function');
    });
  }
}
