// Holds the linter's list of what old libraries replace to the libraries themselves.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { REPLACED_GLOBALS, REPLACED_MEMBERS } from '../../eslint.config.js';
import { inEachBrowser } from '../support/suites.js';
import { OLD_LIBRARIES } from './uses.js';

/** Replaced by the same thing, as far as we use them. Only a set's `entries` is used. */
const HARMLESS = ['bind', 'entries', 'every', 'find', 'map', 'reverse', 'some'];

function listBuiltIns() {
  const members = new Map();
  const add = (owner, object) => {
    for (const key of Object.getOwnPropertyNames(object))
      members.set(`${owner} ${key}`, Object.getOwnPropertyDescriptor(object, key).value);
  };
  add('window', window);
  for (const name of 'Array Date Function Map Math Number Object Promise Reflect RegExp Set String Symbol WeakMap WeakSet'.split(
    ' ',
  )) {
    add(name, window[name]);
    add(name, window[name].prototype ?? {});
  }
  return members;
}

inEachBrowser('an old library', (context) => {
  for (const [name, path] of Object.entries(OLD_LIBRARIES)) {
    it(`${name} replaces nothing that the linter allows`, async () => {
      const page = await context.open(`<!doctype html><script>var list = ${listBuiltIns}, before = list();</script>`);
      await page.addScriptTag({ path });
      const replaced = await page.evaluate(`{
        const after = list();
        [...before.keys()].filter((key) => typeof before.get(key) !== 'undefined' && !Object.is(before.get(key), after.get(key)));
      }`);
      const known = [...REPLACED_GLOBALS, ...REPLACED_MEMBERS.map(({ property }) => property), ...HARMLESS];
      assert.ok(replaced.includes('Array from'));
      assert.deepEqual(
        replaced.filter((key) => !known.includes(key.split(' ')[1])),
        [],
      );
    });
  }
});
