// The lean entries give the logs that the full ones give, which the other suites hold to the browsers'.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { needs } from '../support/browsers.js';
import { bundleOf, inline } from '../support/entries.js';
import { AUTO, BARE, BUILT_INS, CORE, inEachBrowser, POLYFILL, servePages } from '../support/pages.js';
import { startWebKit } from '../support/webkit.js';
import { interpreterPage, LEAN, logsIn, runPrograms } from './logs.js';
import { formProgram, program, webKitProgram } from './programs.js';
import { BATCH, RUNS, SEED } from './settings.js';

/** `logsWith(scripts, programs)` runs a batch on a fresh page. */
async function compare(arbitrary, logsWith, lean, full) {
  for (let done = 0; done < RUNS / 4; done += BATCH) {
    const programs = fc.sample(arbitrary, { seed: SEED + done, numRuns: BATCH });
    const [actual, expected] = [await logsWith(lean, programs), await logsWith(full, programs)];
    assert.ok(
      expected.some((log) => log.includes('connected')),
      'no program connected an element',
    );
    programs.forEach((steps, i) => assert.equal(actual[i], expected[i], JSON.stringify(steps)));
  }
}

inEachBrowser('random programs', (context) => {
  async function logsWith(scripts, programs) {
    const page = await context.open(interpreterPage(BARE + scripts));
    return logsIn(page, programs).finally(() => page.close());
  }

  it('run alike under core', () => compare(program, logsWith, LEAN + CORE, LEAN + POLYFILL));

  it('with forms run alike under core with add-ons', async () => {
    await compare(formProgram, logsWith, inline(await bundleOf('core', 'internals', 'selectors')), POLYFILL);
  });
});

describe('random programs in WebKit', needs('WebKitWebDriver'), () => {
  let server, webkit;
  before(async () => {
    server = await servePages();
    webkit = await startWebKit();
  });
  after(async () => {
    await webkit?.close();
    server.close();
  });
  const logsWith = async (scripts, programs) =>
    JSON.parse(await webkit.evaluate(server.publish(interpreterPage(scripts)), runPrograms(programs)));

  it('run alike under builtins', () => compare(webKitProgram, logsWith, LEAN + BUILT_INS, LEAN + AUTO));
});
