// Where Chromium and Firefox agree on a random program, WebKit with `auto` must agree with them.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { browserNames, launch, needs } from '../support/browsers.js';
import { AUTO, openPage, readProjectFile, servePages } from '../support/pages.js';
import { startWebKit } from '../support/webkit.js';
import { interpreterPage, logsIn, runPrograms } from './logs.js';
import { formProgram, webKitProgram } from './programs.js';
import { BATCH, RUNS, SEED } from './settings.js';

const skip = needs('WebKitWebDriver').skip || (browserNames().length < 2 && 'needs both Chromium and Firefox');

describe('random programs in WebKit with auto', { skip }, () => {
  const browsers = [];
  const pages = [];
  let server, webkit;

  before(async () => {
    server = await servePages();
    webkit = await startWebKit();
    for (const name of browserNames()) browsers.push(await launch(name));
    for (const browser of browsers) pages.push(await openPage(browser, server.publish(interpreterPage(''))));
  });

  after(async () => {
    for (const engine of [...browsers, webkit]) await engine?.close();
    server.close();
  });

  const logsInWebKit = async (scripts, ...args) =>
    JSON.parse(await webkit.evaluate(server.publish(interpreterPage(scripts)), runPrograms(...args)));

  /** Gives undefined for a batch that crashes WebKit, and does so without our script too. */
  async function logsUnlessCrashing(programs) {
    const attempt = (scripts) =>
      logsInWebKit(scripts, programs).catch(async () => {
        await webkit.close().catch(() => {});
        webkit = await startWebKit();
      });
    const logs = await attempt(AUTO);
    if (!logs) assert.ok(!(await attempt('')), 'WebKit crashes only with our script');
    return logs;
  }

  /** The native registry stays in charge, faults and all. A program has met one if WebKit differs by itself. */
  async function meetsNativeFault(steps) {
    const [[expected], [actual]] = [await logsIn(pages[0], [steps], false), await logsInWebKit('', [steps], false)];
    return expected !== actual;
  }

  /** Taking the built-ins out can turn a long program away from the fault, so it is first cut down to what causes it. */
  async function shrink(steps) {
    const shorter = steps.map((_, i) => steps.toSpliced(i, 1));
    const [expected, actual] = [await logsIn(pages[0], shorter), await logsInWebKit(AUTO, shorter)];
    const other = await logsIn(pages[1], shorter);
    const failing = shorter.find((_, i) => expected[i] === other[i] && actual[i] !== expected[i]);
    return failing ? shrink(failing) : steps;
  }

  async function compare(t, program) {
    const tally = { matched: 0, 'WebKit differs by itself': 0, 'browsers disagree': 0, 'in a batch that crashes': 0 };
    const faults = [];
    for (let done = 0; done < RUNS; done += BATCH) {
      const programs = fc.sample(program, { seed: SEED + done, numRuns: BATCH });
      for (const page of pages) await page.reload();
      const [ours, chromium, firefox] = await Promise.all([
        logsUnlessCrashing(programs),
        ...pages.map((page) => logsIn(page, programs)),
      ]);
      for (const [i, steps] of programs.entries()) {
        if (!ours) tally['in a batch that crashes']++;
        else if (chromium[i] !== firefox[i]) tally['browsers disagree']++;
        else if (ours[i] === chromium[i]) tally.matched++;
        else if ((await meetsNativeFault(steps)) || (await meetsNativeFault(await shrink(steps))))
          tally['WebKit differs by itself']++;
        else faults.push(JSON.stringify(await shrink(steps)));
      }
    }
    t.diagnostic(JSON.stringify(tally));
    assert.deepEqual(faults, []);
    assert.ok(tally.matched > RUNS / 2, 'too few programs were compared to prove anything');
  }

  it('give the logs that both browsers give natively', (t) => compare(t, webKitProgram));
  it('with forms give them too', (t) => compare(t, formProgram));

  it('that once failed, shrunk, give them too', async () => {
    const programs = Object.values(JSON.parse(readProjectFile('test/fuzz/webkit-regressions.json')));
    assert.deepEqual(await logsInWebKit(AUTO, programs), await logsIn(pages[0], programs));
  });
});
