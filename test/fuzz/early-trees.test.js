// Trees that were parsed, copied or detached before the first definition, or made by another window. Each program has
// a frame and an engine of its own. Where Chromium and Firefox agree on it, our scripts must agree with them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needs } from '../support/browsers.js';
import { BARE, CORE, POLYFILL } from '../support/pages.js';
import { useEngine } from '../support/suites.js';
import { compare, RUNS } from './compare.js';
import { interpreterPage, LEAN, whereAgreed } from './logs.js';
import { earlyProgram } from './programs.js';

const TREES = `<div id=parsed>
  <main><p><a-n0></a-n0></p><div is=built-in-n0></div></main>
  <main><section><template shadowrootmode=open><b-n0></b-n0><div is=built-in-n0></div></template></section></main>
  <section><template shadowrootmode=open shadowrootclonable><p><c-n0></c-n0></p></template></section>
  <main><p><b></b></p></main>
</div>`;

const pageWith = (scripts, trees) => `${interpreterPage(LEAN + scripts)}<div id=trees>${trees}</div><iframe></iframe>`;

/** Runs in a page without our script, so that the frames share no engine. */
async function runInFrames(url, programs) {
  const logs = [];
  for (const steps of programs) {
    const frame = Object.assign(document.createElement('iframe'), { src: url });
    await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
    logs.push(JSON.parse(await frame.contentWindow.runPrograms(JSON.stringify([steps])))[0]);
    frame.remove();
  }
  return logs;
}

/** Without an engine nothing is kept from one program to the next but their names, so fresh trees will do. */
async function runNatively(trees, programs) {
  const box = document.querySelector('#trees');
  const logs = [];
  for (const [i, steps] of programs.entries()) {
    // The last program's elements hear of this at once, and so not in the next one's log.
    box.replaceChildren();
    box.setHTMLUnsafe(trees.replaceAll('-n0', `-n${i}`));
    logs.push(JSON.parse(await window.runPrograms(JSON.stringify([steps])))[0]);
  }
  return logs;
}

describe('random programs on early trees', needs('chromium', 'firefox'), () => {
  const browsers = ['chromium', 'firefox'].map(useEngine);

  async function run(programs, round) {
    const inEach = (logsIn) => Promise.all(browsers.map(logsIn));
    const native = await inEach(({ evaluate }) => evaluate(pageWith('', ''), runNatively, TREES, programs));
    const page = pageWith(BARE + (round % 2 ? POLYFILL : CORE), TREES);
    const ours = await inEach(({ evaluate, server }) =>
      evaluate('<!doctype html><body>', runInFrames, server.publish(page), programs),
    );
    return whereAgreed(native, ours);
  }

  it('give the logs that both browsers give natively', async (t) => {
    const logs = await compare(t, { arbitrary: earlyProgram, count: RUNS / 10, batch: 50, run });
    assert.ok(logs.length > RUNS / 20, 'the browsers agreed on too few programs to prove anything');
  });
});
