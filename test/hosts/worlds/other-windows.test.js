// What a content script makes with another window's members is its own too.
import { WORLDS } from '../../support/browsers.js';
import { describeCases, withoutRealExtension } from '../../support/cases.js';

/** `reach` gives a window or its document. What is made there has nothing to upgrade it until it comes home. */
const madeIn = (reach, more) => ({
  html: '<iframe></iframe><button>Open</button>',
  constants: `const REACH = ${reach};`,
  expected: [[], 'new in new in new in'],
  /* global REACH */
  async run(tools) {
    const log = tools.defineLogged();
    const reached = await REACH(tools);
    const inner = reached.document ?? reached;
    inner.body.innerHTML = '<x-a></x-a>';
    inner.body.append(inner.createElement('x-a'), inner.body.firstChild.cloneNode());
    const before = log.splice(0);
    document.body.append(...inner.body.children);
    await null;
    if (reached.opener) reached.close();
    return [before, log.join(' ')];
  },
  ...more,
});

describeCases(
  'an element from',
  {
    "a frame's document": madeIn(({ $ }) => $('iframe').contentDocument),
    "a frame's window": madeIn(({ $ }) => $('iframe').contentWindow),
    'one of the frames': madeIn(() => frames[0]),

    "the next document of a frame's window": madeIn(
      ({ $ }) =>
        new Promise((resolve) => {
          const win = $('iframe').contentWindow;
          Object.assign($('iframe'), { srcdoc: '<body>' }).addEventListener('load', () => resolve([win]));
        }).then(([win]) => win.document),
      { skip: withoutRealExtension },
    ),

    'a blank popup': madeIn(async ({ click }) => (await click('button'), window.open()), {
      skip: withoutRealExtension,
      browsers: ['chromium', WORLDS],
    }),

    'a Picture-in-Picture window': madeIn(
      async ({ click }) => (await click('button'), window.documentPictureInPicture.requestWindow()),
      { skip: withoutRealExtension, browsers: ['chromium'] },
    ),
  },
  { hosts: ['native', 'private registry'] },
);

describeCases(
  'a frame',
  {
    'that we have not joined lets our element attach a shadow root': {
      html: '<iframe></iframe>',
      expected: 'open',
      run({ defineLogged }) {
        defineLogged();
        return window[0].document.body.appendChild(document.createElement('x-a')).attachShadow({ mode: 'open' }).mode;
      },
    },

    'has a registry for the extension, and its own is left alone': {
      html: '<iframe></iframe>',
      expected: [true, null],
      run({ $, inPage }) {
        const win = $('iframe').contentWindow;
        class Item extends win.HTMLElement {}
        win.customElements.define('x-a', Item);
        return [win.document.createElement('x-a') instanceof Item, inPage(() => window[0].customElements.get('x-a'))];
      },
    },

    'of another origin is no obstacle': {
      html: '<iframe sandbox></iframe>',
      expected: [true, null, 1],
      run({ $ }) {
        return [$('iframe').contentWindow === frames[0], $('iframe').contentDocument, frames.length];
      },
    },
  },
  { hosts: ['private registry'] },
);
