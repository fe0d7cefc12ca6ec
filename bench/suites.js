// What the benchmark measures. A suite's first subject is the one that the others are divided by.
import { execFileSync } from 'node:child_process';
import { WORLDS } from '../test/support/browsers.js';
import { readProjectFile } from '../test/support/pages.js';
import { SUBJECTS } from '../test/support/subjects.js';

const BARE = readProjectFile('test/support/bare.js');
const currentScript = (subject) => readProjectFile(SUBJECTS[subject]);

const ONE_BUILT_IN = `
  customElements.define('app-button', class extends HTMLButtonElement {}, { extends: 'button' });
  document.head.append(document.createElement('button', { is: 'app-button' }));`;

/** No polyfill, only an observer that reads nothing. Any engine that hears of every change costs at least this. */
const OBSERVER = `new MutationObserver(() => {}).observe(document, { childList: true, subtree: true });`;

/** It watches a node that never changes, so its cost is what a browser charges for having any observer. */
const IDLE_OBSERVER = `new MutationObserver(() => {}).observe(document.head, { childList: true });`;

const OBSERVER_WITH_SHADOW_TREES = `{
  const observer = new MutationObserver(() => {});
  const watch = (root) => (observer.observe(root, { childList: true, subtree: true }), root);
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (init) { return watch(attachShadow.call(this, init)); };
  watch(document);
}`;

const PLAIN_BADGE = `document.body.appendChild(document.createElement('ext-badge')).setAttribute('plain', '');`;

const BADGE = `
  customElements.define('ext-badge', class extends HTMLElement {
    count = 0;
    root = this.attachShadow({ mode: 'closed' }).append('Badge');
    connectedCallback() { this.setAttribute('connected', ++this.count); }
  });
  (document.body || document.head).append(document.createElement('ext-badge'));`;

/** Each workload names its file in pages/, and its weight in the geometric mean. */
const workloadsIn = (file, names, weight = 1) => names.map((name) => ({ name, file, weight }));

const APPLICATIONS = [
  { name: 'Lit table', file: 'lit', weight: 1, needsRegistry: true },
  { name: 'Vue list', file: 'vue', weight: 1, isList: true },
  { name: 'React list', file: 'react', weight: 1, isList: true },
  { name: 'Stamped list', file: 'stamped', weight: 1, isList: true },
];

/** A content script that shows one element, and then runs the workloads itself. */
const extensionWith = (source) => ({ contentScripts: [source, BADGE], hostsWorkloads: true });

const WITHOUT_POLYFILL = { contentScripts: [PLAIN_BADGE], hostsWorkloads: true, hasNoRegistry: true };

/** For the content scripts where no other polyfill has a registry of its own. */
const applicationsIn = (engine, script) => ({
  engines: [engine],
  subjects: {
    'no polyfill': WITHOUT_POLYFILL,
    'extension/core': extensionWith(script('extension/core')),
    extension: extensionWith(script('extension')),
  },
  workloads: APPLICATIONS,
});

/** Defines one tag and shows one element. It ends the time that began before the script was compiled. */
const showOne = (base, tag, options) => `
  customElements.define('x-first', class extends ${base} {
    static get observedAttributes() { return OBSERVED; }
    attributeChangedCallback() {}
    connectedCallback() { this.textContent = 'Shown'; }
  }, ${JSON.stringify(tag && { extends: tag })});
  var first = document.documentElement.appendChild(document.createElement('${tag ?? 'x-first'}', ${JSON.stringify(options)}));
  Promise.resolve().then(() => {
    if (first.textContent) document.documentElement.setAttribute('start-up', performance.now() - start);
    performance.mark('end');
  });`;

const SHOW_AUTONOMOUS = showOne('HTMLElement');
const SHOW_BUILT_IN = showOne('HTMLButtonElement', 'button', { is: 'x-first' });

/** An element that observes an attribute needs more members wrapped than one that does not. */
const STARTS = [
  { name: 'start', file: 'start', weight: 1, isCold: true, html: '<meta id=no-attributes>' },
  { name: 'start, observing an attribute', file: 'start', weight: 0, isCold: true },
];

/** It also waits out the browser's own work on a new page, which would compete for the processor. */
const BEFORE_START = `var OBSERVED = document.getElementById('no-attributes') ? [] : ['title'];
  for (const end = Date.now() + 200; Date.now() < end; );
  performance.mark('begin');`;

/** The first name is the one to divide by. */
const starting = (engine, names, subjectFor) => ({
  engines: [engine],
  subjects: Object.fromEntries(names.map((name) => [name, subjectFor(name)])),
  workloads: STARTS,
});

const startInContentScript = (source) => ({
  contentScripts: [`${BEFORE_START}var start = performance.now();`, source, SHOW_AUTONOMOUS],
});

/** A subject has a `prelude` and a `script` that run in the page, or the `contentScripts` of an extension. */
const suitesWith = (script) => ({
  calls: {
    engines: ['chromium', 'firefox'],
    // The other polyfills only take over where there is no native registry.
    subjects: {
      native: {},
      ours: { prelude: BARE, script: script('ours') },
      webcomponents: { prelude: BARE, script: script('webcomponents'), isPeer: true },
      ungap: { prelude: BARE, script: script('ungap'), isPeer: true },
    },
    workloads: [
      ...workloadsIn('calls', ['create', 'innerHTML', 'template', 'setAttribute', 'reinsert', 'plain DOM']),
      // The two kinds of late definition count as one workload.
      ...workloadsIn('calls', ['define', 'define, shadow roots'], 0.5),
      ...workloadsIn('calls', ['parse', 'install'], 0),
    ],
  },

  page: {
    engines: ['chromium', 'firefox'],
    subjects: {
      native: { script: BADGE },
      core: { prelude: BARE, script: script('core') + BADGE },
      ours: { prelude: BARE, script: script('ours') + BADGE },
      webcomponents: { prelude: BARE, script: `${script('webcomponents')}\n;${BADGE}`, isPeer: true },
      'observer alone': { script: OBSERVER_WITH_SHADOW_TREES + BADGE },
    },
    workloads: APPLICATIONS,
  },

  webkit: {
    engines: ['webkit'],
    subjects: {
      native: {},
      builtins: { script: script('builtins') + ONE_BUILT_IN },
      auto: { script: script('auto') + ONE_BUILT_IN },
      'builtins without a built-in': { script: script('builtins') },
      'auto without a built-in': { script: script('auto') },
      ungap: { script: `${script('ungap')}\n;${ONE_BUILT_IN}`, isPeer: true },
      'observer alone': { script: OBSERVER_WITH_SHADOW_TREES },
    },
    workloads: APPLICATIONS,
  },

  'chromium-extension': {
    engines: ['chromium'],
    subjects: {
      'no polyfill': WITHOUT_POLYFILL,
      'extension/core': extensionWith(script('extension/core')),
      extension: extensionWith(script('extension')),
      webcomponents: { ...extensionWith(script('webcomponents')), isPeer: true },
    },
    workloads: APPLICATIONS,
  },

  'firefox-extension': applicationsIn('firefox', script),
  'webkit-extension': applicationsIn(WORLDS, script),

  tasks: {
    engines: ['chromium', 'firefox'],
    subjects: { 'no polyfill': WITHOUT_POLYFILL, 'extension/core': extensionWith(script('extension/core')) },
    workloads: workloadsIn('tasks', ['50 tasks, createElement', '50 tasks, markup'], 0),
  },

  reading: {
    engines: ['chromium', 'firefox'],
    subjects: { 'no polyfill': WITHOUT_POLYFILL, 'extension/core': extensionWith(script('extension/core')) },
    workloads: workloadsIn('reading', ['reads', 'reads, after reserveTags'], 0),
  },

  forms: {
    engines: ['chromium', 'firefox'],
    subjects: { native: {}, ours: { script: script('ours') } },
    workloads: workloadsIn('material', ['Material form']),
  },

  host: {
    engines: ['chromium', 'firefox', WORLDS],
    subjects: {
      'no polyfill': { contentScripts: [PLAIN_BADGE] },
      ours: { contentScripts: [script('ours'), BADGE] },
      extension: { contentScripts: [script('extension'), BADGE] },
      'observer alone': { contentScripts: [OBSERVER, PLAIN_BADGE] },
      'idle observer': { contentScripts: [IDLE_OBSERVER, PLAIN_BADGE] },
    },
    workloads: workloadsIn('host', ['innerHTML', 'appends', 'reinsert', 'texts', 'components']),
  },

  // Without a native registry, every entry installs in full.
  'start-page': starting('chromium', ['webcomponents', 'core', 'ours', 'auto', 'extension'], (name) => ({
    prelude: BARE + BEFORE_START,
    script: `${script(name)}\n;${SHOW_AUTONOMOUS}`,
  })),
  'start-chromium-extension': starting('chromium', ['webcomponents', 'extension/core', 'extension'], (name) =>
    startInContentScript(script(name)),
  ),
  'start-firefox-extension': starting('firefox', ['extension', 'extension/core'], (name) =>
    startInContentScript(script(name)),
  ),
  'start-webkit': starting('webkit', ['ungap', 'builtins', 'auto'], (name) => ({
    prelude: BEFORE_START,
    script: `${script(name)}\n;${SHOW_BUILT_IN}`,
  })),
});

export const SUITES = suitesWith(currentScript);

/** The suites, with the scripts that a commit has as further subjects. */
export function suitesBeside(commit) {
  const git = (...args) => execFileSync('git', args, { encoding: 'utf8' });
  const files = git('ls-tree', '-r', '--name-only', commit, 'dist').split('\n');
  const earlier = suitesWith((name) =>
    files.includes(SUBJECTS[name]) ? git('show', `${commit}:${SUBJECTS[name]}`) : currentScript(name),
  );
  const withEarlier = ([title, suite]) => {
    const changed = Object.entries(earlier[title].subjects)
      .filter(([name, subject]) => JSON.stringify(subject) !== JSON.stringify(suite.subjects[name]))
      .map(([name, subject]) => [`${name} at ${commit}`, { ...subject, isEarlier: true }]);
    return [title, { ...suite, subjects: { ...suite.subjects, ...Object.fromEntries(changed) } }];
  };
  return Object.fromEntries(Object.entries(SUITES).map(withEarlier));
}

/** An extension that installs, defines a tag and shows one element, on a page that has been parsed. */
export const START_UP = {
  workload: { name: 'start-up', file: 'start' },
  subjects: ['ours', 'extension'].map((name) => ({
    name,
    contentScripts: [
      'var start = performance.now();',
      currentScript(name),
      `${BADGE}; document.documentElement.setAttribute('start-up', performance.now() - start);`,
    ],
  })),
};

export const GROWTH = workloadsIn('growth', [
  'select.add, detached',
  'define, each renders the next',
  'elements by index',
  'elements by name',
  'disabling a fieldset',
  'labels that wrap',
  'FormData of many forms',
  'appending controls to a form',
  'controls that count form.elements as they join',
  ':has() above many results',
  ':has() of later siblings',
  'earlier siblings',
  ':nth-child(of)',
  'descendant combinators',
  'definitions under :not(:defined), between layouts',
  'copying short ranges of a long list',
  'shallow copies of a large tree',
  'short plain runs in a large shadow tree',
  'a deep tree with one of ours at each level',
  'inserting plain forms',
  'removing rows that each name their form',
  'moving a form that many controls name',
  'querySelector in each row',
  'closest in each row',
  'matches in each row',
  'labelled controls into an :invalid fieldset',
]);
