// Where Chromium and Firefox agree on a random program, WebKit with `auto` must agree with them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needs } from '../support/browsers.js';
import { AUTO, readProjectFile } from '../support/pages.js';
import { useEngine } from '../support/suites.js';
import { compare, compareKnown, paired, rejudged, RUNS } from './compare.js';
import { logsIn, unlessCrashing, whereAgreed } from './logs.js';
import { formProgram, webKitProgram } from './programs.js';

/** How many lines two logs share, after skipping some of each. */
function agreementOf(logs, skipped = [0, 0]) {
  const [a, b] = logs.map((log, i) => log.split('\n').slice(skipped[i]));
  const index = [...a, undefined].findIndex((line, i) => line !== b[i]);
  return index < 0 ? Infinity : index;
}

/** How many lines a program's steps have logged. */
const lengthOf = (log) => log.split('\n').indexOf('microtask');

describe('random programs in WebKit with auto', needs('chromium', 'firefox', 'webkit'), () => {
  const [chromium, firefox, webkit] = ['chromium', 'firefox', 'webkit'].map(useEngine);

  async function judge(programs) {
    const native = Promise.all([chromium, firefox].map((browser) => logsIn(browser, '', programs)));
    const ours = logsIn(webkit, AUTO, programs);
    // If WebKit crashes, the others must be done with their tabs before the next try.
    await Promise.allSettled([native, ours]);
    return whereAgreed(await native, [await ours]);
  }
  const verdictsOf = (programs) => unlessCrashing(webkit, programs, judge);

  /** Where in the last step WebKit with `scripts` departs from Chromium. Without any, no element is a built-in. */
  async function departureWith(scripts, steps) {
    const logsOf = (engine, own) => logsIn(engine, own, [steps.slice(0, -1), steps], !!scripts);
    const [expected, actual] = await Promise.all([logsOf(chromium, ''), logsOf(webkit, scripts)]);
    return agreementOf([expected[1], actual[1]], [expected[0], actual[0]].map(lengthOf));
  }

  /**
   * The native registry stays in charge, faults and all. A step is excused if WebKit's own log departs in it, and ours
   * no sooner. The program then runs again without that step. Gives the verdict on the first step that is not excused.
   */
  async function withExcuses(steps) {
    const prefixes = steps.map((_, i) => steps.slice(0, i + 1));
    const verdicts = await verdictsOf(prefixes);
    const index = verdicts.findIndex(({ expected, actual }) => actual !== expected);
    if (index < 0) return { leftOut: 'on which WebKit differs by itself' };
    // The step may be an earlier one, after which the browsers' logs ended differently.
    const line = agreementOf([verdicts[index].expected, verdicts[index].actual]);
    const step = (await logsIn(chromium, '', prefixes.slice(0, index))).filter((log) => lengthOf(log) <= line).length;
    const native = await departureWith('', prefixes[step]);
    const isExcused = native < Infinity && native <= (await departureWith(AUTO, prefixes[step]));
    return isExcused ? withExcuses(steps.toSpliced(step, 1)) : verdicts[index];
  }

  const run = async (programs) => rejudged(programs, await verdictsOf(programs), withExcuses);

  async function compareLogs(t, arbitrary) {
    const logs = await compare(t, { arbitrary, count: RUNS, run });
    assert.ok(logs.length > RUNS / 2, 'too few programs were compared to prove anything');
  }

  it('give the logs that both browsers give natively', (t) => compareLogs(t, webKitProgram));
  it('with forms give them too', (t) => compareLogs(t, formProgram));

  it('that once failed, shrunk, give them too', (t) =>
    compareKnown(t, JSON.parse(readProjectFile('test/fuzz/webkit-regressions.json')), async (programs) =>
      paired(await logsIn(chromium, '', programs), await logsIn(webkit, AUTO, programs)),
    ));
});
