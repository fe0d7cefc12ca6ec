// Where Chromium and Firefox agree on a random program, WebKit with `auto` must agree with them.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { browserNames, launch, needs } from '../support/browsers.js';
import { AUTO, openPage, readProjectFile, servePages } from '../support/pages.js';
import { startWebKit } from '../support/webkit.js';
import { firstDifference, interpreterPage, logsIn, runPrograms } from './logs.js';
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

  /** For each program: the logs of Chromium, Firefox and WebKit with our script. */
  async function run(programs) {
    const logs = await Promise.all([...pages.map((page) => logsIn(page, programs)), logsInWebKit(AUTO, programs)]);
    return programs.map((_, i) => logs.map((list) => list[i]));
  }

  /** Where WebKit by itself departs from Chromium, with an autonomous element in the built-in's place. */
  async function nativeDeparture(steps) {
    const [[expected], [actual]] = [await logsIn(pages[0], [steps], false), await logsInWebKit('', [steps], false)];
    return firstDifference(expected, actual);
  }

  /**
   * The native registry stays in charge, faults and all. A step is excused if our log departs in it just as WebKit's own
   * does. The program then runs again without that step. Returns the steps up to a fault of ours, if there is one.
   */
  async function findFault(steps) {
    const prefixes = steps.map((_, i) => steps.slice(0, i + 1));
    const results = await run(prefixes);
    const index = results.findIndex(([chromium, firefox, ours]) => chromium === firefox && ours !== chromium);
    if (index < 0) return undefined;
    const [expected, , ours] = results[index];
    const isExcused = firstDifference(expected, ours) === (await nativeDeparture(prefixes[index]));
    return isExcused ? findFault(steps.toSpliced(index, 1)) : prefixes[index];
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
        else {
          const fault = await findFault(steps);
          if (fault) faults.push(JSON.stringify(fault));
          else tally['WebKit differs by itself']++;
        }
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
