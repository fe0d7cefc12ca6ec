// Runs each test's scripts apart from its markup: as a content script, or natively at the end of the page.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { installFiles } from '../support/extensions.js';
import { pageForScript } from './suite.js';

const SCRIPT =
  /<!--[^]*?-->|<template\b[^]*?<\/template>|<(?:\w+:)?script\b([^>]*?)(?:\/>|>([^]*?)<\/(?:\w+:)?script>)/gi;

/** Runs after the harness, in both cases. Behind Xrays an error of the browser's comes from another global. */
function adaptHarness() {
  /* global add_completion_callback, assert_equals, assert_unreached */
  const expectThrow = (isExpected, action, description) => {
    try {
      action();
    } catch (error) {
      return assert_equals(isExpected(error), true, `${description ?? ''} threw ${error}`);
    }
    return assert_unreached(`${description ?? ''} did not throw`);
  };
  const isNamed = (name) => (error) =>
    error?.name === name || (error?.code > 0 && error.code === (DOMException[name] ?? name));
  globalThis.assert_throws_js = ({ name }, ...rest) => expectThrow(isNamed(name), ...rest);
  globalThis.assert_throws_dom = (name, ...rest) =>
    expectThrow(isNamed(name), ...rest.slice(rest[0].name === 'DOMException' ? 1 : 0));

  // Nor are elements global variables there.
  for (const element of document.querySelectorAll('[id]'))
    if (!(element.id in globalThis)) globalThis[element.id] = element;

  setup({ output: false, timeout_multiplier: 3 });
  add_completion_callback((tests) => {
    sessionStorage.wptResults = JSON.stringify(tests.map((test) => [test.name, test.status === 0, test.message]));
  });
}

/** A content script may not evaluate strings, and one large test does so only to name a base class. */
const withoutEval = (source) =>
  source.replace(/eval\(`\(class extends \$\{(.*?)\} \{\}\)`\)/, 'class extends globalThis[$1] {}');

/** Gives a test's `markup` without its scripts, and their `sources` in order. `path` is from the checkout's root. */
export function splitTest(root, path) {
  const sources = [];
  const page = path.endsWith('.js') ? pageForScript(root, path) : readFileSync(join(root, path), 'utf8');
  const markup = page.replace(SCRIPT, (tag, attributes, text = '') => {
    if (attributes === undefined) return tag;
    const [, src] = /src=["']?([^"'\s]+)/.exec(attributes) ?? [];
    if (src?.endsWith('testharnessreport.js')) sources.push(`(${adaptHarness})();`);
    else if (src) sources.push(readFileSync(join(root, src.startsWith('/') ? '' : dirname(path), src), 'utf8'));
    else
      sources.push(
        /module/.test(attributes)
          ? `(async () => { 'use strict'; ${text}\n})();`
          : text.replace(/<!\[CDATA\[|]]>/g, ''),
      );
    return '';
  });
  return { markup, sources: sources.map(withoutEval) };
}

/** For the server: a test's markup, and natively its scripts after that. */
export function routeSplitTests(root, paths) {
  return ({ pathname, searchParams }) => {
    const path = paths.find((one) => one.replace(/\.js$/, '.html') === pathname);
    if (!path || !searchParams.has('split')) return undefined;
    const { markup, sources } = splitTest(root, path);
    if (searchParams.has('source'))
      return {
        body: sources[searchParams.get('source')],
        headers: { 'content-type': 'text/javascript; charset=utf-8' },
      };
    const tags = sources.map(
      (_, i) => `<script xmlns="http://www.w3.org/1999/xhtml" defer="" src="?split&amp;source=${i}"></script>`,
    );
    if (searchParams.get('split') !== 'native') return markup;
    return /\.(xhtml|svg)$/.test(path)
      ? markup.replace(/<\/[\w:]+>\s*$/, (end) => tags.join('') + end)
      : markup + tags.join('');
  };
}

/** Installs an extension that has `script` in every frame, and each test's scripts on its own page. */
export function installTests(browser, root, paths, script) {
  const names = new Map();
  const fileFor = (source) => names.get(source) ?? names.set(source, `${names.size}.js`).get(source);
  const everywhere = {
    matches: ['http://127.0.0.1/*'],
    all_frames: true,
    match_about_blank: true,
    run_at: 'document_start',
  };
  const scripts = paths.map((path) => ({
    matches: [`http://127.0.0.1${path.replace(/\.js$/, '.html')}?split`],
    run_at: 'document_end',
    js: splitTest(root, path).sources.map(fileFor),
  }));
  const manifest = { content_scripts: [{ ...everywhere, js: [fileFor(script)] }, ...scripts] };
  return installFiles(browser, manifest, Object.fromEntries(Array.from(names, ([source, name]) => [name, source])));
}
