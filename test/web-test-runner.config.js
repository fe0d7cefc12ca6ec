import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { browserNames, FOR_TESTS, launchOptions } from './support/browsers.js';
import { ADD_ONS, bundleOf, inline } from './support/bundles.js';
import { BARE, POLYFILL } from './support/pages.js';

const REMEMBER_NATIVE = '<script>var nativeRegistry = window.customElements;</script>';

const group = (name, scripts) => ({
  name,
  files: (process.env.PAGE_TESTS || 'test/@(engine|features|hosts|tracking|wrappers)/**/*.page.test.js').split(','),
  testRunnerHtml: (framework) => `<!doctype html>${scripts}<body><script type="module" src="${framework}"></script>`,
});

const testsOf = ({ tests = [], suites = [] } = {}) => [...tests, ...suites.flatMap(testsOf)];

/** Tells run.js what to add to its totals. */
const counter = {
  onTestRunFinished({ sessions }) {
    const tests = sessions.flatMap(({ testResults }) => testsOf(testResults));
    const count = (outcome) => tests.filter((test) => test[outcome]).length;
    process.send?.({ passed: count('passed'), skipped: count('skipped') });
  },
};

export default {
  hostname: '127.0.0.1',
  nodeResolve: true,
  browserLogs: false,
  reporters: [defaultReporter(), counter],
  // Firefox stalls pages that are not in front.
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testFramework: { config: { timeout: 20_000 } },
  browsers: await Promise.all(
    browserNames().map(async (name) =>
      Object.assign(chromeLauncher({ puppeteer, launchOptions: await launchOptions(name, FOR_TESTS[name]) }), { name }),
    ),
  ),
  groups: [
    group('bare', REMEMBER_NATIVE + BARE + POLYFILL),
    group('over-native', REMEMBER_NATIVE + POLYFILL),
    group('core with add-ons', REMEMBER_NATIVE + inline(await bundleOf('core', ...ADD_ONS))),
  ],
};
