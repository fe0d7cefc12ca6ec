// The rules that keep the source in shape refuse what they are for.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';

async function rulesBrokenBy(source) {
  const [{ messages }] = await new ESLint().lintText(source, { filePath: 'src/engine/state.ts' });
  return messages.map(({ ruleId }) => ruleId);
}

describe('the linter', () => {
  it('refuses the names that a page can take', async () => {
    const source = `export const { length, document: own } = window;
      export const reads = (node: Node) => [own.defaultView, node['parentNode'], Range];`;
    assert.deepEqual(await rulesBrokenBy(source), [...Array(3).fill('own/no-exposed-reads'), 'no-restricted-globals']);
  });

  it('refuses a type from a higher layer', async () => {
    const source = `export type { Watcher } from '../tracking/watching.js';`;
    assert.deepEqual(await rulesBrokenBy(source), ['@typescript-eslint/no-restricted-imports']);
  });
});
