// The driver itself, with faults that are planted in plain numbers.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { compare } from './compare.js';

const listOf = (item) => fc.array(item, { maxLength: 30, size: 'max' });
const listOfSteps = listOf(fc.tuple(fc.constantFrom(...'abcdefgh')));

/** The programs that the driver reports, where `differs(program, earlier)` says which ones differ. */
async function reported(t, differs, arbitrary = listOf(fc.nat(99))) {
  const run = async (programs) =>
    programs.map((program, i) => ({ expected: false, actual: differs(program, programs.slice(0, i)) }));
  const { message } = await compare(t, { arbitrary, count: 200, batch: 100, run }).then(assert.fail, (error) => error);
  return message.match(/^\[.*/gm).map((line) => JSON.parse(line));
}

describe('the driver of the random suites', () => {
  it('shrinks a program that differs', async (t) => {
    assert.deepEqual(await reported(t, (program) => program.some((step) => step >= 90)), [[90]]);
  });

  it('keeps just the steps that a fault needs', async (t) => {
    const differs = (program) => /a.*b.*c/.test(program);
    assert.deepEqual(await reported(t, differs, listOfSteps), [[['a'], ['b'], ['c']]]);
  });

  it('keeps just the earlier program that a fault needs', async (t) => {
    const differs = (program, earlier) => program.some((step) => step >= 90) && earlier.flat().includes(42);
    const [earlier, ...rest] = await reported(t, differs);
    assert.deepEqual([earlier.includes(42), rest], [true, [[90]]]);
  });

  it('keeps just the steps that it needs of an earlier program too', async (t) => {
    const differs = (program, earlier) => /a.*b/.test(program) && earlier.some((steps) => /c.*d/.test(steps));
    assert.deepEqual(await reported(t, differs, listOfSteps), [
      [['c'], ['d']],
      [['a'], ['b']],
    ]);
  });

  it('runs as many programs as it is asked to, and gives the results of those that it compared', async (t) => {
    const run = async (programs, round) =>
      programs.map(() => (round ? { expected: 1, actual: 1 } : { leftOut: 'first' }));
    assert.deepEqual(await compare(t, { arbitrary: fc.nat(), count: 7, batch: 4, run }), [1, 1, 1]);
  });
});
