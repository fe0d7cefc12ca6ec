// The lean entries give the logs that the full ones give, which the other suites hold to the browsers'.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { browserNames } from '../support/browsers.js';
import { bundleOf, inline } from '../support/bundles.js';
import { AUTO, BARE, BUILT_INS, CORE, POLYFILL } from '../support/pages.js';
import { inEachBrowser, inEngine, useEngine } from '../support/suites.js';
import { compare, paired, rejudged, RUNS } from './compare.js';
import { DISAGREEMENT, LEAN, logsIn, unlessCrashing } from './logs.js';
import { formProgram, program, webKitProgram } from './programs.js';

/** `excuse(steps, verdict)` may give another verdict for a program that differs. */
async function compareEntries(t, engine, arbitrary, lean, full, excuse = (steps, verdict) => verdict) {
  async function judge(programs) {
    const verdicts = paired(await logsIn(engine, full, programs), await logsIn(engine, lean, programs));
    return rejudged(programs, verdicts, excuse);
  }
  const run = (programs) => unlessCrashing(engine, programs, judge);
  const logs = await compare(t, { arbitrary, count: RUNS / 4, run });
  assert.ok(
    logs.some((log) => log.includes('connected')),
    'no program connected an element',
  );
}

inEachBrowser('random programs', (context) => {
  const firefox = browserNames().includes('firefox') && useEngine('firefox');

  /** Scoped registries change what some programs do without using one. Like `core`, Firefox has none. */
  const unlessAsFirefox = (head) => async (steps, verdict) => {
    if (!firefox) return verdict;
    // A program may also meet a difference in which we follow Chromium. Then only the full entry has the log to match.
    for (const scripts of [head, BARE + head + POLYFILL]) {
      const [log] = await logsIn(firefox, scripts, [steps]);
      if (log === verdict.actual) return DISAGREEMENT;
    }
    return verdict;
  };

  it('run alike under core', (t) =>
    compareEntries(t, context, program, BARE + LEAN + CORE, BARE + LEAN + POLYFILL, unlessAsFirefox(LEAN)));

  it('with forms run alike under core with add-ons', async (t) => {
    const lean = inline(await bundleOf('core', 'internals', 'selectors'));
    await compareEntries(t, context, formProgram, BARE + lean, BARE + POLYFILL, unlessAsFirefox(''));
  });
});

inEngine('webkit', 'random programs', (context) => {
  it('run alike under builtins', (t) => compareEntries(t, context, webKitProgram, LEAN + BUILT_INS, LEAN + AUTO));
});
