// Scores a script against the subtests that the same browser passes natively. See docs/conformance.md.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { PROJECT } from '../../scripts/static-server.js';
import { browserNames, launch } from '../support/browsers.js';
import { SUBJECTS } from '../support/subjects.js';
import { KNOWN_FAILURES } from './known-failures.js';
import { listFiles, runFiles, serveSuite } from './suite.js';

const GROUPS = {
  'parser timing': /^parser\/|^throw-on-dynamic-|microtask/,
  ElementInternals: /internals|^form-associated\/|^state\//i,
  'scoped registries': /scoped-registry|^registries\/(?!define|upgrade|per-global|initial-about-blank)/,
  core: /./,
};

const { values: options } = parseArgs({
  options: {
    subject: { type: 'string', default: 'ours' },
    mode: { type: 'string', default: 'bare,over-native' },
    filter: { type: 'string', default: '' },
    verbose: { type: 'boolean', default: false },
  },
});
const root = process.env.WPT_DIR;
if (!root || !existsSync(join(root, 'custom-elements'))) {
  console.error('Set WPT_DIR to a web-platform-tests checkout that has custom-elements/.');
  process.exit(2);
}
if (!SUBJECTS[options.subject]) {
  console.error(`Unknown subject "${options.subject}". Choose from ${Object.keys(SUBJECTS).join(', ')}.`);
  process.exit(2);
}

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const files = listFiles(root).filter((file) => new RegExp(options.filter).test(file));
const server = await serveSuite(root);

/** Native results depend only on the browser and the checkout, so they are kept between runs. */
async function nativeResults(browser) {
  const folder = join(PROJECT, 'node_modules/.cache/wpt');
  const path = join(folder, `${await browser.version()}${root}.json`.replace(/[^\w.]/g, '_'));
  const results = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  const missing = files.filter((file) => !results[file]?.length);
  Object.assign(results, await runFiles(browser, server.origin, missing));
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, JSON.stringify(results));
  return results;
}

/** Prints the score, and returns the number of failures that are not known ones. */
function score(title, native, results, knownFailures) {
  const tally = Object.fromEntries([...Object.keys(GROUPS), 'all'].map((group) => [group, { passed: 0, of: 0 }]));
  const reasons = new Map();
  let unexpected = 0;
  for (const file of files) {
    const group = Object.keys(GROUPS).find((name) => GROUPS[name].test(file));
    for (const [name] of native[file].filter(([, passed]) => passed)) {
      const [, passed, message = 'not run'] = results[file].find((result) => result[0] === name) ?? [];
      for (const count of [tally[group], tally.all]) {
        count.of++;
        if (passed) count.passed++;
      }
      if (passed || options.subject !== 'ours') continue;
      const known = knownFailures.find((entry) => entry.subtests[file]?.test(name));
      if (known) reasons.set(known.reason, (reasons.get(known.reason) ?? 0) + 1);
      else unexpected++;
      if (!known || options.verbose) console.log(`${known ? 'known' : 'FAIL'} ${file} | ${name} | ${message}`);
    }
  }
  console.log(`\n${title}`);
  for (const [group, { passed, of }] of Object.entries(tally)) {
    if (of) console.log(`  ${group.padEnd(18)} ${passed}/${of} (${((100 * passed) / of).toFixed(1)}%)`);
  }
  for (const [reason, count] of reasons) console.log(`  ${count} known: ${reason}`);
  if (!tally.all.of) throw new Error('No subtest passed natively. Check WPT_DIR and --filter.');
  return unexpected;
}

let regressions = 0;
for (const name of browserNames()) {
  const browser = await launch(name);
  try {
    const native = await nativeResults(browser);
    const known = KNOWN_FAILURES.filter((entry) => (entry.browser ?? name) === name);
    for (const mode of options.mode.split(',')) {
      const script = (mode === 'bare' ? read('test/support/bare.js') : '') + read(SUBJECTS[options.subject]);
      const results = await runFiles(browser, server.origin, files, script);
      regressions += score(`${options.subject}, ${await browser.version()}, ${mode}`, native, results, known);
    }
  } finally {
    await browser.close();
  }
}
server.close();
if (regressions) console.error(`\n${regressions} failures are not in test/wpt/known-failures.js.`);
process.exit(regressions ? 1 : 0);
