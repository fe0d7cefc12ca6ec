// Scores a script against the subtests that the same browser passes natively. See docs/conformance.md.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { PROJECT } from '../../scripts/static-server.js';
import { engineNames, launch, WORLDS } from '../support/browsers.js';
import { bundleOf } from '../support/bundles.js';
import { readProjectFile } from '../support/pages.js';
import { SUBJECTS } from '../support/subjects.js';
import { installTests, routeSplitTests } from './content-scripts.js';
import { FILES_OF_ADD_ON, KNOWN_FAILURES } from './known-failures.js';
import { listFiles, runFiles, runFilesInWebKit, serveSuite } from './suite.js';

/** Other folders define nothing, and until a definition the engine is idle. */
const DEFINE_AN_ELEMENT = `;customElements.define('wpt-bystander', class extends HTMLElement {});`;

const CUSTOM_ELEMENT_GROUPS = {
  'parser timing': /^parser\/|^throw-on-dynamic-|microtask/,
  ElementInternals: FILES_OF_ADD_ON.internals,
  'scoped registries': FILES_OF_ADD_ON.scoped,
  core: /./,
};

const BUILT_INS = /^(?!parser\/).*(customized-built|builtin-coverage)/;

const { values: options } = parseArgs({
  options: {
    engines: { type: 'string', default: engineNames().join() },
    subject: { type: 'string', default: 'ours' },
    'add-ons': { type: 'string', default: '' },
    mode: { type: 'string', default: 'bare,over-native,content-script' },
    folder: { type: 'string', default: 'custom-elements' },
    filter: { type: 'string', default: '' },
    verbose: { type: 'boolean', default: false },
  },
});
const root = process.env.WPT_DIR;
if (!root || !existsSync(join(root, options.folder))) {
  console.error(`Set WPT_DIR to a web-platform-tests checkout that has ${options.folder}/.`);
  process.exit(2);
}
if (!SUBJECTS[options.subject]) {
  console.error(`Unknown subject "${options.subject}". Choose from ${Object.keys(SUBJECTS).join(', ')}.`);
  process.exit(2);
}

const PEERS = ['webcomponents', 'ungap'];
const addOns = options['add-ons'].split(',').filter(Boolean);
const isLean = ['core', 'builtins', 'extension/core'].includes(options.subject);
const isPrivate = ['extension', 'extension/core'].includes(options.subject);
// Beside the native registry, the other two are the browser's.
const wanted = options.subject === 'builtins' ? ['selectors'] : Object.keys(FILES_OF_ADD_ON);
const missingAddOns = isLean ? wanted.filter((name) => !addOns.includes(name)) : [];
const withAddOns = addOns.length > 0 && (await bundleOf(options.subject, ...addOns));

const isOwnFolder = options.folder === 'custom-elements';
const files = listFiles(join(root, options.folder)).filter((file) => new RegExp(options.filter).test(file));
const paths = files.map((file) => `/${options.folder}/${file}`);
const server = await serveSuite(root, { route: routeSplitTests(root, paths) });
const folderURL = `${server.origin}/${options.folder}`;

/** Native results depend only on the browser and the checkout, so they are kept between runs. */
async function nativeResults(browser, query = '') {
  const folder = join(PROJECT, 'node_modules/.cache/wpt');
  const path = join(folder, `${await browser.version()}${root}/${options.folder}${query}.json`.replace(/[^\w.]/g, '_'));
  const results = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  const missing = files.filter((file) => !(query ? results[file] : results[file]?.length));
  Object.assign(results, await runFiles(browser, folderURL, missing, { query }));
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, JSON.stringify(results));
  return results;
}

/** Prints the score, and returns the number of failures that are not known ones. */
function score(title, native, results, hosts, failsAlone = () => false) {
  const knownFailures = KNOWN_FAILURES.filter((entry) => hosts.some((host) => entry.engines.includes(host)));
  const builtIns = hosts[0].startsWith('webkit') && { 'built-ins': BUILT_INS };
  const groups = isOwnFolder ? { ...builtIns, ...CUSTOM_ELEMENT_GROUPS } : {};
  const tally = Object.fromEntries([...Object.keys(groups), 'all'].map((group) => [group, { passed: 0, of: 0 }]));
  const reasons = new Map();
  let unexpected = 0;
  for (const file of files) {
    const group = Object.keys(groups).find((name) => groups[name].test(file));
    const byName = new Map((results[file] ?? []).map((result) => [result[0], result]).reverse());
    for (const [name] of native[file].filter(([, passed]) => passed)) {
      const [, passed, message = 'not run'] = byName.get(name) ?? [];
      for (const count of group ? [tally[group], tally.all] : [tally.all]) {
        count.of++;
        if (passed) count.passed++;
      }
      if (passed || PEERS.includes(options.subject)) continue;
      const known = knownFailures.find((entry) => entry.subtests?.[file]?.test(name) || entry.message?.test(message));
      const addOn = missingAddOns.find(
        (one) => FILES_OF_ADD_ON[one].test(file) || String(message).includes(`anywhere/${one}'`),
      );
      const reason =
        known?.reason ??
        (failsAlone(file, name) ? 'WebKit fails it without a script too' : addOn && `it needs the add-on "${addOn}"`);
      if (reason) reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
      else unexpected++;
      if (!reason || options.verbose) console.log(`${reason ? 'known' : 'FAIL'} ${file} | ${name} | ${message}`);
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

const failsIn = (results) => (file, name) =>
  !BUILT_INS.test(file) && !results[file].some(([title, passed]) => title === name && passed);

const withDefinition = (subject) =>
  `${withAddOns || readProjectFile(SUBJECTS[subject])}\n${isOwnFolder ? '' : DEFINE_AN_ELEMENT}`;

async function scorePage(name, browser, mode) {
  const native = await nativeResults(browser);
  const prelude = mode === 'bare' ? readProjectFile('test/support/bare.js') : '';
  const results = await runFiles(browser, folderURL, files, { script: prelude + withDefinition(options.subject) });
  return score(`${options.subject}, ${await browser.version()}, ${mode}`, native, results, [name]);
}

/** `reference` gives the native results. Another browser is excused where its own page fails too, but for built-ins. */
async function scoreContentScript(name, browser, reference = browser) {
  const native = await nativeResults(reference, '?split=native');
  const alone = await nativeResults(browser, '?split=native');
  const scored = files.filter((file) => native[file].some(([, passed]) => passed));
  await installTests(browser, root, paths, withDefinition(options.subject));
  const results = await runFiles(browser, folderURL, scored, { query: '?split' });
  const hosts = [
    name,
    `${name} content script`,
    ...(isPrivate ? ['private registry', `${name} private registry`] : []),
  ];
  return score(
    `${options.subject}, ${await browser.version()}, content script`,
    native,
    results,
    hosts,
    failsIn(alone),
  );
}

/** WebKit has no built-ins to compare with, so `native` is Chromium's. Ours is `auto` here. */
async function scoreWebKit(native) {
  const subject = options.subject === 'ours' ? 'auto' : options.subject;
  const { version, results } = await runFilesInWebKit(root, options.folder, files, withDefinition(subject));
  const others = files.filter((file) => !BUILT_INS.test(file));
  const { results: alone } = await runFilesInWebKit(root, options.folder, others);
  return score(`${subject}, ${version}, against Chromium`, native, results, ['webkit'], failsIn(alone));
}

async function withBrowser(name, use) {
  const browser = await launch(name);
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}

function scoreMode(name, mode) {
  if (name === 'webkit') return withBrowser('chromium', async (chromium) => scoreWebKit(await nativeResults(chromium)));
  return withBrowser(name, (browser) => {
    if (name === WORLDS) return withBrowser('chromium', (chromium) => scoreContentScript(name, browser, chromium));
    return mode === 'content-script' ? scoreContentScript(name, browser) : scorePage(name, browser, mode);
  });
}

let regressions = 0;
for (const name of options.engines.split(',')) {
  // Each of the two WebKits has one mode.
  for (const mode of name.startsWith('webkit') ? [name] : options.mode.split(','))
    regressions += await scoreMode(name, mode);
}
server.close();
if (regressions) console.error(`\n${regressions} failures are not in test/wpt/known-failures.js.`);
process.exit(regressions ? 1 : 0);
