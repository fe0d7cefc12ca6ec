// Trees that were parsed, copied or detached before the first definition, or made by another window. Each program has
// a frame and an engine of its own. Where Chromium and Firefox agree on it, our scripts must agree with them.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { browserNames, launch } from '../support/browsers.js';
import { BARE, CORE, openPage, POLYFILL, servePages } from '../support/pages.js';
import { interpreterPage, LEAN } from './logs.js';
import { earlyProgram } from './programs.js';
import { RUNS, SEED } from './settings.js';

const BATCH = 50;

const PARSED = `<div id=parsed>
  <main><p><a-n0></a-n0></p><div is=built-in-n0></div></main>
  <main><section><template shadowrootmode=open><b-n0></b-n0><div is=built-in-n0></div></template></section></main>
  <section><template shadowrootmode=open shadowrootclonable><p><c-n0></c-n0></p></template></section>
  <main><p><b></b></p></main>
</div><iframe></iframe>`;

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

describe('random programs on early trees', { skip: browserNames().length < 2 && 'needs Chromium and Firefox' }, () => {
  const browsers = [];
  let server;

  before(async () => {
    server = await servePages();
    for (const name of browserNames()) browsers.push(await launch(name));
  });

  after(async () => {
    for (const browser of browsers) await browser.close();
    server.close();
  });

  async function logsIn(browser, scripts, programs) {
    const page = await openPage(browser, server.publish('<!doctype html><body>'));
    const url = server.publish(interpreterPage(LEAN + scripts) + PARSED);
    return page.evaluate(runInFrames, url, programs).finally(() => page.close());
  }

  it('give the logs that both browsers give natively', async (t) => {
    let agreed = 0;
    for (let done = 0; done < RUNS / 10; done += BATCH) {
      const programs = fc.sample(earlyProgram, { seed: SEED + done, numRuns: BATCH });
      const inEach = (scripts) => Promise.all(browsers.map((browser) => logsIn(browser, scripts, programs)));
      const [chromium, firefox] = await inEach('');
      const ours = await inEach(BARE + ((done / BATCH) % 2 ? POLYFILL : CORE));
      for (const [i, steps] of programs.entries()) {
        if (chromium[i] !== firefox[i]) continue;
        agreed++;
        if (ours.some((logs) => logs[i] !== chromium[i])) t.diagnostic(JSON.stringify(steps));
        for (const logs of ours) assert.deepEqual(logs[i].split('\n'), chromium[i].split('\n'));
      }
    }
    t.diagnostic(`The browsers agreed on ${agreed}.`);
    assert.ok(agreed > RUNS / 20, 'the browsers agreed on too few programs to prove anything');
  });
});
