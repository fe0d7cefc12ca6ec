// Runs the test files that run.js hands it, one after another in one process, so that they share their browsers.
import { once } from 'node:events';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { holdEngines, launches } from '../support/running-engines.js';

async function nextFile() {
  process.send({ isReady: true });
  const [{ file }] = await once(process, 'message');
  return file;
}

/** Suites run in the order of their declaration. */
const testsSoFar = () => new Promise((resolve) => describe('', () => before(() => resolve())));

const release = holdEngines();
for (let file = await nextFile(); file; file = await nextFile()) {
  await import(pathToFileURL(file)).catch((error) => void it(`${file} loads`, () => Promise.reject(error)));
  await testsSoFar();
}
await release();
process.send({ launches });
