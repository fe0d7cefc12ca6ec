// The one loop of the random suites: it samples programs, compares two results for each, and shrinks what differs.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { nativeAgrees } from '../support/suites.js';

export const RUNS = Number(process.env.FUZZ_RUNS ?? 2000);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const isFault = ({ expected, actual }) => !isDeepStrictEqual(actual, expected);

/** Drops runs of items, long ones first, until `stillFails` needs every one that is left. */
async function fewestOf(items, stillFails) {
  let kept = items;
  for (let size = items.length; size >= 1; size >>= 1) {
    for (let end = kept.length; end > 0; end -= size) {
      const fewer = kept.slice(0, Math.max(end - size, 0)).concat(kept.slice(end));
      if (await stillFails(fewer)) kept = fewer;
    }
  }
  return kept.length < items.length ? fewestOf(kept, stillFails) : kept;
}

/** Each try loads pages, and fast-check would spend hundreds of them on the operands of steps that can go. */
const isListOfSteps = (program) => Array.isArray(program) && program.every(Array.isArray);

/**
 * Gives the fewest and smallest programs after which the last one still differs, and its verdict. A page keeps state
 * from one program to the next, so a fault may need some of those that came before it.
 */
async function shrink(arbitrary, seed, programs, verdict, run) {
  let smallest = { programs, verdict };
  async function stillFails(candidates) {
    const last = (await run(candidates)).at(-1);
    if (isFault(last)) smallest = { programs: candidates, verdict: last };
    return isFault(last);
  }

  const failsAs = (index, smaller) => stillFails(smallest.programs.with(index, smaller));

  await fewestOf(programs.slice(0, -1), (earlier) => stillFails([...earlier, programs.at(-1)]));
  if (programs.every(isListOfSteps)) {
    for (const [i, steps] of smallest.programs.entries()) await fewestOf(steps, (fewer) => failsAs(i, fewer));
  } else {
    const holds = fc.asyncProperty(arbitrary, async (smaller) => !(await failsAs(-1, smaller)));
    await fc.check(holds, { seed, path: String(programs.length - 1), numRuns: 1, ignoreEqualValues: true });
  }
  return smallest;
}

function fail({ expected, actual }, heading) {
  try {
    assert.deepEqual(actual, expected);
  } catch (error) {
    assert.fail(`${heading}\n${error.message}`);
  }
}

/**
 * Runs `count` programs of a fast-check `arbitrary`, in batches. `run(programs, round)` starts afresh, and gives a verdict
 * for each program: `{ expected, actual }`, or `{ leftOut }` with the reason why there is nothing to compare. `round`
 * counts the batches, for a suite that varies its set-up. Gives the expected results, for a test to check their worth.
 */
export async function compare(t, { arbitrary, count, batch = 500, run }) {
  const compared = [];
  const leftOut = {};
  for (let round = 0; round * batch < count; round++) {
    const seed = SEED + round * batch;
    const programs = fc.sample(arbitrary, { seed, numRuns: Math.min(batch, Math.ceil(count) - round * batch) });
    const verdicts = await run(programs, round);
    assert.equal(verdicts.length, programs.length);

    const index = verdicts.findIndex(isFault);
    if (index >= 0) {
      const again = (candidates) => run(candidates, round);
      const smallest = await shrink(arbitrary, seed, programs.slice(0, index + 1), verdicts[index], again);
      const lines = smallest.programs.map((program) => JSON.stringify(program));
      fail(smallest.verdict, `FUZZ_SEED=${SEED}, round ${round}. The last of these differs:\n${lines.join('\n')}`);
    }
    for (const verdict of verdicts) {
      if (verdict.leftOut) leftOut[verdict.leftOut] = (leftOut[verdict.leftOut] ?? 0) + 1;
      else compared.push(verdict.expected);
    }
  }
  const reasons = Object.entries(leftOut).map(([reason, number]) => `${number} ${reason}`);
  t.diagnostic([`${compared.length} equal`, ...reasons].join(', '));
  return compared;
}

/** Runs the programs that once failed, which `regressions` has by their faults. None of them may be left out. */
export async function compareKnown(t, regressions, run) {
  const faults = Object.keys(regressions);
  const verdicts = await run(Object.values(regressions));
  verdicts.forEach((verdict, i) => isFault(verdict) && fail(verdict, faults[i]));
  nativeAgrees(
    t,
    faults.filter((_, i) => verdicts[i].leftOut),
    [],
  );
}

/** Replaces the verdict on each program that differs with what `judge(program, verdict)` gives for it. */
export async function rejudged(programs, verdicts, judge) {
  const results = [];
  for (const [i, verdict] of verdicts.entries())
    results.push(isFault(verdict) ? await judge(programs[i], verdict) : verdict);
  return results;
}

/** The verdicts for two lists of results. */
export const paired = (expected, actual) => expected.map((one, i) => ({ expected: one, actual: actual[i] }));
