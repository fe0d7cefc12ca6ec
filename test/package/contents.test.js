// What the package holds.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import idl from '@webref/idl';
import { ENTRIES } from '../../scripts/entries.js';
import { PRIVATE_NAMES } from '../../scripts/private-names.js';
import { PROJECT } from '../../scripts/static-server.js';
import { MANUAL } from '../support/manual.js';
import { readProjectFile } from '../support/pages.js';
import { createApp, NAME, tarball, tool } from './apps.js';

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe('the package', () => {
  it('has scripts that are strict, inside their own function', () => {
    for (const { script } of Object.values(ENTRIES))
      assert.match(readProjectFile(script), /^.function\(\){"use strict";/);
  });

  it('shortens in its scripts no name that the web platform has', async () => {
    const members = Object.values(await idl.parseAll()).flatMap((file) => file.flatMap((item) => item.members ?? []));
    assert.ok(members.length > 1000);
    assert.deepEqual(
      members.map(({ name }) => name).filter((name) => PRIVATE_NAMES.includes(name)),
      [],
    );
  });

  it('has its manual, in which every link leads somewhere', () => {
    const root = join(createApp().folder, 'node_modules', NAME);
    const links = MANUAL.flatMap((page) => {
      const found = readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
      return [...found].map(([, path, anchor]) => ({
        page,
        file: join(root, path ? join(dirname(page), path) : page),
        anchor,
      }));
    });
    assert.ok(links.length > 50);
    const isBroken = ({ file, anchor }) =>
      !existsSync(file) || (anchor && !anchorsOf(readFileSync(file, 'utf8')).includes(anchor));
    assert.deepEqual(links.filter(isBroken), []);
  });

  it('has a changelog that starts with its version', () => {
    const [, version] = /^## (\S+)/m.exec(readProjectFile('CHANGELOG.md'));
    assert.equal(version, JSON.parse(readProjectFile('package.json')).version);
  });

  // It suggests dropping the `browser` map, which webpack 4 needs.
  it('satisfies publint', () =>
    assert.match(tool(PROJECT, 'publint', 'run', tarball(), '--strict', '--level', 'warning'), /All good/));

  it('has the right types', () => assert.match(tool(PROJECT, 'attw', tarball()), /No problems found/));
});
