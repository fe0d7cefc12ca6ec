// What the benchmark measures. A suite's first subject is the one that the others are divided by.
import { readProjectFile } from '../test/support/pages.js';
import { SUBJECTS } from '../test/support/subjects.js';

const BARE = readProjectFile('test/support/bare.js');
const script = (subject) => readProjectFile(SUBJECTS[subject]);

const ONE_BUILT_IN = `
  customElements.define('app-button', class extends HTMLButtonElement {}, { extends: 'button' });
  document.head.append(document.createElement('button', { is: 'app-button' }));`;

/** No polyfill, only an observer that reads nothing. Any engine that hears of every change costs at least this. */
const OBSERVER = `new MutationObserver(() => {}).observe(document, { childList: true, subtree: true });`;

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
  document.body.append(document.createElement('ext-badge'));`;

/** Each workload names its file in pages/, and its weight in the geometric mean. */
const workloadsIn = (file, names, weight = 1) => names.map((name) => ({ name, file, weight }));

const APPLICATIONS = [
  ...workloadsIn('lit', ['Lit table']),
  ...workloadsIn('material', ['Material form']),
  ...workloadsIn('vue', ['Vue list']),
];

/** A subject has a `prelude` and a `script` that run in the page, or the `contentScripts` of an extension. */
export const SUITES = {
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

  applications: {
    engines: ['chromium', 'firefox'],
    subjects: {
      native: {},
      ours: { script: script('ours') },
      'observer alone': { script: OBSERVER_WITH_SHADOW_TREES },
    },
    workloads: APPLICATIONS,
  },

  webkit: {
    engines: ['webkit'],
    subjects: {
      native: {},
      auto: { script: script('auto') },
      'auto with a built-in': { script: script('auto') + ONE_BUILT_IN },
      ungap: { script: script('ungap'), isPeer: true },
      'observer alone': { script: OBSERVER_WITH_SHADOW_TREES },
    },
    workloads: APPLICATIONS,
  },

  host: {
    engines: ['chromium', 'firefox'],
    subjects: {
      'no polyfill': { contentScripts: [PLAIN_BADGE] },
      ours: { contentScripts: [script('ours'), BADGE] },
      extension: { contentScripts: [script('extension'), BADGE] },
      'observer alone': { contentScripts: [OBSERVER, PLAIN_BADGE] },
    },
    workloads: workloadsIn('host', ['innerHTML', 'appends', 'reinsert', 'texts', 'components']),
  },
};

/** An extension that installs, defines a tag and shows one element, on a page that has been parsed. */
export const START_UP = {
  workload: { name: 'start-up', file: 'host' },
  subjects: ['ours', 'extension'].map((name) => ({
    name,
    contentScripts: [
      'var start = performance.now();',
      script(name),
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
  'inserting plain forms',
  'querySelector in each row',
  'closest in each row',
  'matches in each row',
  'labelled controls into an :invalid fieldset',
]);
