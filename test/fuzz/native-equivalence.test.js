// Where Chromium and Firefox agree on a random program, our script must agree with them in both.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needs } from '../support/browsers.js';
import { BARE, POLYFILL, readProjectFile } from '../support/pages.js';
import { useEngine } from '../support/suites.js';
import { compare, compareKnown, RUNS } from './compare.js';
import { DISAGREEMENT, logsIn, whereAgreed } from './logs.js';
import { formProgram, namedFormProgram, program } from './programs.js';

const REPEATS = 50;

describe('random programs', needs('chromium', 'firefox'), () => {
  const browsers = ['chromium', 'firefox'].map(useEngine);
  const logsInEach = (scripts, programs) => Promise.all(browsers.map((browser) => logsIn(browser, scripts, programs)));

  /** A browser's own log can vary, and then agrees with the other's by chance. That leaves nothing to compare with. */
  async function agreeByChance(steps) {
    return whereAgreed(await logsInEach('', Array(REPEATS).fill(steps)), []).includes(DISAGREEMENT);
  }

  async function run(programs) {
    const verdicts = whereAgreed(await logsInEach('', programs), await logsInEach(BARE + POLYFILL, programs));
    for (const [i, { expected, actual }] of verdicts.entries())
      if (actual !== expected && (await agreeByChance(programs[i]))) verdicts[i] = DISAGREEMENT;
    return verdicts;
  }

  async function compareLogs(t, arbitrary, leastAgreed = RUNS / 2) {
    const logs = await compare(t, { arbitrary, count: RUNS, run });
    assert.ok(logs.length > leastAgreed, 'the browsers agreed on too few programs to prove anything');
  }

  it('give the logs that both browsers give natively', (t) => compareLogs(t, program));
  it('with forms give them too', (t) => compareLogs(t, formProgram));

  // Chromium tells several controls of one form in no fixed order, so the browsers agree less often.
  it('with controls that name their forms give them too', (t) => compareLogs(t, namedFormProgram, RUNS / 8));

  it('that once failed, shrunk, give them too', (t) =>
    compareKnown(t, JSON.parse(readProjectFile('test/fuzz/regressions.json')), run));
});
