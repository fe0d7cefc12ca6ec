import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { browserNames, launchOptions } from './support/browsers.js';
import { ADD_ONS, bundleOf, inline } from './support/entries.js';
import { BARE, POLYFILL } from './support/pages.js';

const REMEMBER_NATIVE = '<script>var nativeRegistry = window.customElements;</script>';

const group = (name, scripts) => ({
  name,
  files: (process.env.PAGE_TESTS || 'test/@(algorithms|dom|features)/*.test.js').split(','),
  testRunnerHtml: (framework) => `<!doctype html>${scripts}<body><script type="module" src="${framework}"></script>`,
});

export default {
  hostname: '127.0.0.1',
  nodeResolve: true,
  browserLogs: false,
  // Firefox stalls pages that are not in front.
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testFramework: { config: { timeout: 20_000 } },
  browsers: await Promise.all(
    browserNames().map(async (name) =>
      Object.assign(chromeLauncher({ puppeteer, launchOptions: await launchOptions(name) }), { name }),
    ),
  ),
  groups: [
    group('bare', REMEMBER_NATIVE + BARE + POLYFILL),
    group('over-native', REMEMBER_NATIVE + POLYFILL),
    group('core with add-ons', REMEMBER_NATIVE + inline(await bundleOf('core', ...ADD_ONS))),
  ],
};
