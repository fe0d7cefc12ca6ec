// Where Chromium and Firefox agree on a random program, our script must agree with them in both.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { browserNames, launch } from '../support/browsers.js';
import { BARE, openPage, POLYFILL, readProjectFile, servePages } from '../support/pages.js';
import { interpreterPage, logsIn } from './logs.js';
import { formProgram, namedFormProgram, program } from './programs.js';
import { BATCH, RUNS, SEED } from './settings.js';

const REPEATS = 50;

describe('random programs', { skip: browserNames().length < 2 && 'needs both Chromium and Firefox' }, () => {
  const browsers = [];
  const pages = [];
  let server;

  before(async () => {
    server = await servePages();
    for (const name of browserNames()) browsers.push(await launch(name));
    for (const scripts of ['', BARE + POLYFILL]) {
      const url = server.publish(interpreterPage(scripts));
      for (const browser of browsers) pages.push(await openPage(browser, url));
    }
  });

  after(async () => {
    for (const browser of browsers) await browser.close();
    server.close();
  });

  /** For each program: the logs of native Chromium, native Firefox, and ours in each. */
  async function run(programs) {
    const logs = await Promise.all(pages.map((page) => logsIn(page, programs)));
    return programs.map((_, i) => logs.map((list) => list[i]));
  }

  const isFault = ([chromium, firefox, ...ours]) => chromium === firefox && ours.some((log) => log !== chromium);

  /** A browser's own log can vary, and then agrees with the other's by chance. That leaves nothing to compare with. */
  async function withoutChance(steps, logs) {
    const repeats = await run(Array(REPEATS).fill(steps));
    return repeats.find(([chromium, firefox]) => chromium !== firefox) ?? logs;
  }

  async function compare(t, program, leastAgreed = RUNS / 2) {
    const tally = { agreed: 0, 'like Chromium': 0, 'like Firefox': 0, 'like neither': 0 };
    for (let done = 0; done < RUNS; done += BATCH) {
      const seed = SEED + done;
      for (const page of pages) await page.reload();
      const programs = fc.sample(program, { seed, numRuns: BATCH });
      const results = await run(programs);
      for (const [i, logs] of results.entries()) if (isFault(logs)) results[i] = await withoutChance(programs[i], logs);
      const index = results.findIndex(isFault);
      if (index >= 0) {
        for (const page of pages) await page.reload();
        const property = fc.asyncProperty(program, async (steps) => {
          const [logs] = await run([steps]);
          return !isFault(logs) || !isFault(await withoutChance(steps, logs));
        });
        const { counterexample } = await fc.check(property, { seed, path: String(index), numRuns: 1 });
        assert.ok(counterexample, `Only in its batch, of seed ${seed}: ${JSON.stringify(programs[index])}`);
        const [shrunk] = counterexample;
        const [[expected, , ...ours]] = await run([shrunk]);
        t.diagnostic(`seed ${seed}: ${JSON.stringify(shrunk)}`);
        assert.deepEqual(ours.find((log) => log !== expected).split('\n'), expected.split('\n'));
      }
      for (const [chromium, firefox, ours] of results) {
        const like = ours === chromium ? 'like Chromium' : ours === firefox ? 'like Firefox' : 'like neither';
        tally[chromium === firefox ? 'agreed' : like]++;
      }
    }
    t.diagnostic(JSON.stringify(tally));
    assert.ok(tally.agreed > leastAgreed, 'the browsers agreed on too few programs to prove anything');
  }

  it('give the logs that both browsers give natively', (t) => compare(t, program));
  it('with forms give them too', (t) => compare(t, formProgram));

  // Chromium tells several controls of one form in no fixed order, so the browsers agree less often.
  it('with controls that name their forms give them too', (t) => compare(t, namedFormProgram, RUNS / 8));

  it('that once failed, shrunk, give them too', async () => {
    const regressions = Object.entries(JSON.parse(readProjectFile('test/fuzz/regressions.json')));
    const results = await run(regressions.map(([, steps]) => steps));
    results.forEach(([chromium, firefox, ...ours], i) => {
      assert.deepEqual([firefox, ...ours], [chromium, chromium, chromium], regressions[i][0]);
    });
  });
});
