// Development mode: each mistake gets one warning where it does harm, in words that fit the reader.
import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { WORLDS } from '../support/browsers.js';
import { bundle, importsOf, inline } from '../support/bundles.js';
import { installExtension } from '../support/extensions.js';
import { attributeOf, readProjectFile } from '../support/pages.js';
import { inEngine, withRealExtensions } from '../support/suites.js';

const scriptOf = (name) => readProjectFile(`dist/custom-elements${name && '.'}${name}.min.js`);
const DEBUG = readProjectFile('dist/custom-elements.debug.js');
const HEADINGS = readProjectFile('docs/troubleshooting.md').toLowerCase().replace(/ /g, '-');

/** It leaves what was printed in an attribute, after the checks have looked more than once. */
const LISTEN = `{
  const printed = [];
  console.warn = console.error = (format, text) => /^custom-elements-anywhere: /.test(text) && printed.push(text);
  setTimeout(() => document.documentElement.setAttribute('printed', JSON.stringify(printed)), 900);
}`;

const printedAt = async (context, url) => JSON.parse(await context.evaluateAt(url, attributeOf('printed')));

const define = (body = '') => `customElements.define('x-a', class extends HTMLElement { ${body} });`;
const defineButton = (options) => `customElements.define('x-b', class extends HTMLButtonElement {}, ${options});`;
const render = (markup) => `document.body.insertAdjacentHTML('beforeend', '${markup}');`;
const CONTROL = define(`static formAssociated = true; internals = this.attachInternals();`);
const inRoot = (css) => `{
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(${JSON.stringify(css)});
  const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
  Object.assign(root, { adoptedStyleSheets: [sheet], innerHTML: '<p><x-a class=on></x-a><input></p>' });
}`;
const developmentOf = (...paths) => bundle(importsOf(...paths), 'development');

/** Each has its scripts, and a pattern for each thing that must be printed. */
const ON_A_PAGE = {
  'a rule under a lean script': [
    [scriptOf('core'), DEBUG, define(), render('<style>@media all { x-a:not(:defined) {} }</style><x-a></x-a>')],
    [/rule "x-a:not\(:defined\)".*<x-a>.*Load custom-elements\.min\.js/],
  ],
  'adopted rules under a lean module': [
    [
      await developmentOf('core', 'internals'),
      CONTROL,
      inRoot('p > :is(b, .on):not(:defined) {} :state(a) {} x-a:invalid {}'),
    ],
    [/:defined.*Import 'custom-elements-anywhere\/selectors'/, /uses :state/, /uses :invalid/],
  ],
  'rules about other elements': [
    [
      await developmentOf('core', 'internals'),
      CONTROL,
      inRoot('input:disabled, x-b:not(:defined), [title=":defined"], :host(:defined) {}'),
    ],
    [],
  ],
  'rules with a late add-on': [[await developmentOf('core', 'selectors'), define(), inRoot(':not(:defined) {}')], []],
  'a query under a lean script': [
    [
      scriptOf('core'),
      DEBUG,
      define(),
      render('<x-a></x-a>'),
      `for (const i of [1, 2]) document.querySelector('x-a:defined');`,
    ],
    [/query "x-a:defined"/],
  ],
  'a built-in without its option, where no polyfill is needed': [
    [scriptOf('auto'), DEBUG, defineButton()],
    [/<x-b> extends HTMLButtonElement.*without "extends".*extends: 'button'/],
  ],
  'a built-in with the wrong option': [
    [scriptOf(''), DEBUG, defineButton(`{ extends: 'a' }`)],
    [/<x-b>.*extends: 'a'.*extends: 'button'/],
  ],
  'a sheet of another origin': [
    [scriptOf(''), DEBUG, define(), render('<x-a></x-a><link rel=stylesheet href=OTHER_ORIGIN/demo/demo.css>')],
    [/demo\.css cannot be read.*crossorigin/],
  ],
  'another polyfill': [
    [
      scriptOf(''),
      DEBUG,
      'customElements.forcePolyfill = true;',
      readProjectFile('node_modules/@webcomponents/custom-elements/custom-elements.min.js'),
    ],
    [/Another custom elements polyfill.*script/],
  ],
  'a missing add-on, to a user of scripts': [
    [scriptOf('core'), DEBUG, CONTROL],
    [/<x-a> needs an add-on\. Load custom-elements\.min\.js/],
  ],
};

const EXTENSION_CORE = [scriptOf('extension.core'), DEBUG];

const inAll = (...item) => ({ chromium: item, firefox: item, [WORLDS]: item });

const IN_A_CONTENT_SCRIPT = {
  "a rule in the extension's shadow root": {
    ...inAll(
      [...EXTENSION_CORE, define(), inRoot(':not(:defined) {}')],
      [/<x-a>.*Load custom-elements\.extension\.min\.js/],
    ),
    firefox: [[...EXTENSION_CORE, define(), inRoot(':not(:defined) {}')], []],
  },
  'a definition before the polyfill': {
    firefox: [[define(), ...EXTENSION_CORE, render('<x-a></x-a>')], [/<x-a> was defined before/]],
  },
  'a swallowed error': { firefox: [[...EXTENSION_CORE, define(), define()], [/Cannot define <x-a>/]] },
  "the page's element in the extension's root": inAll(
    [
      ...EXTENSION_CORE,
      define(),
      `document.body.attachShadow({ mode: 'closed' }).append(document.querySelector('x-a'));`,
    ],
    [/<x-a> in your shadow root.*upgrade\(\)/],
  ),
  "the page's copy of the extension's element": inAll(
    [...EXTENSION_CORE, define(), render('<p><x-a></x-a></p>'), `document.dispatchEvent(new Event('rewrite'));`],
    [/<x-a> in the page is not upgraded.*upgrade\(\)/],
  ),
  'an element whose constructor threw': inAll(
    [...EXTENSION_CORE, define('constructor() { throw new Error(); }'), inRoot(''), render('<x-a></x-a>')],
    [],
  ),
  "the page's own elements and rules": inAll([...EXTENSION_CORE, define(), render('<x-a></x-a>')], []),
};

const BUTTON = [defineButton(`{ extends: 'button' }`), render('<button is=x-b></button>')];

/** The one built-in that the polyfill cannot find is in a tree that is older than it, and is inserted afterwards. */
const aroundOldTree = (...scripts) => [
  `${BUTTON[0]} var tree = Object.assign(document.createElement('p'), { innerHTML: '<button is=x-b></button>' });`,
  ...scripts,
  'onload = () => document.body.append(tree);',
];

const ON_WEBKIT = {
  'a built-in before the script': [[...BUTTON, scriptOf('builtins'), DEBUG], []],
  'a detached built-in before the script': [
    aroundOldTree(scriptOf('builtins'), DEBUG),
    [/<x-b> was defined before.*script before/],
  ],
  'a detached built-in before the import': [
    aroundOldTree(await developmentOf('builtins')),
    [/<x-b> was defined before.*Import the polyfill/],
  ],
  'native elements and built-ins in good order': [
    [scriptOf('builtins'), DEBUG, ...BUTTON, CONTROL, inRoot(':state(a), :defined {}')],
    [],
  ],
  'a rule for a built-in that is not defined yet': [
    [scriptOf('builtins'), DEBUG, render('<style>button:not(:defined) {}</style>'), BUTTON[1]],
    [/rule "button:not\(:defined\)".*<x-b>.*never matches a built-in/],
  ],
  'that rule under the lazy import': [
    [await developmentOf('lazy'), render('<style>[is]:not(:defined) {}</style>'), ...BUTTON],
    [/never matches a built-in/],
  ],
};

function assertPrinted(printed, patterns) {
  assert.equal(printed.length, patterns.length, printed.join('\n'));
  patterns.forEach((pattern, i) => assert.match(printed[i], pattern));
  for (const [, anchor] of printed.join('\n').matchAll(/troubleshooting\.md#(.*)/g))
    assert.ok(HEADINGS.includes(`##-${anchor}\n`), anchor);
}

function pageOf(scripts, { origin, publish }) {
  const otherOrigin = origin.replace('127.0.0.1', 'localhost');
  return publish(
    `<!doctype html><body>${[LISTEN, ...scripts].map(inline).join('').replace('OTHER_ORIGIN', otherOrigin)}`,
  );
}

function declareOnPages(context) {
  for (const [name, [scripts, patterns]] of Object.entries(ON_A_PAGE)) {
    it(`on a page: ${name}`, async () =>
      assertPrinted(await printedAt(context, pageOf(scripts, context.server)), patterns));
  }

  it('on a page: reads a shared sheet once, and lets other tasks run while it looks at many roots', async () => {
    function shareSheet() {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync('b:defined {}'.repeat(50));
      for (let i = 0; i < 2000; i++) {
        const root = document.body.appendChild(document.createElement('x-a')).attachShadow({ mode: 'open' });
        root.adoptedStyleSheets = [sheet];
      }
      document.body.lastChild.shadowRoot.innerHTML = '<style>:host(:defined) {}</style>';
      const { get } = Object.getOwnPropertyDescriptor(CSSStyleRule.prototype, 'selectorText');
      const counts = { reads: 0, tasks: 0 };
      Object.defineProperty(CSSStyleRule.prototype, 'selectorText', {
        get() {
          counts.reads++;
          return get.call(this);
        },
      });
      // A clock that runs fast makes the slices short on any machine.
      let now = 0;
      Date.now = () => (now += 0.01);
      setInterval(() => counts.reads > 0 && counts.tasks++);
      console.warn = () => document.documentElement.setAttribute('counts', `${counts.reads} ${counts.tasks > 0}`);
    }
    const scripts = [scriptOf('core'), DEBUG, define(), `(${shareSheet})()`];
    assert.equal(await context.evaluateAt(pageOf(scripts, context.server), attributeOf('counts')), '51 true');
  });
}

withRealExtensions('development mode', (context) => {
  if (context.name !== WORLDS) declareOnPages(context);

  const cases = Object.entries(IN_A_CONTENT_SCRIPT).filter(([, byBrowser]) => byBrowser[context.name]);
  before(() => {
    const entries = cases.map(([, byBrowser], i) => [`case${i}`, { sources: [LISTEN, ...byBrowser[context.name][0]] }]);
    return installExtension(context.browser, Object.fromEntries(entries));
  });
  cases.forEach(([name, byBrowser], i) => {
    it(`in a content script: ${name}`, async () => {
      const url = context.server.publish(`<!doctype html><style>:not(:defined) {}</style><x-a></x-a>
        <script>document.addEventListener('rewrite', () => (document.querySelector('p').innerHTML += ''))</script>`);
      assertPrinted(await printedAt(context, `${url}?case${i}`), byBrowser[context.name][1]);
    });
  });
});

inEngine('webkit', 'development mode', (context) => {
  for (const [name, [scripts, patterns]] of Object.entries(ON_WEBKIT)) {
    it(name, async () => assertPrinted(await printedAt(context, pageOf(scripts, context.server)), patterns));
  }
});
