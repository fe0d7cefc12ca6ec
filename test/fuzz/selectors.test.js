// Random selectors, run natively and through our rewriting on the same tree.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { bundle } from '../support/bundles.js';
import { BARE, POLYFILL } from '../support/pages.js';
import { inEachBrowser } from '../support/suites.js';
import { compare, paired, RUNS } from './compare.js';

/** Text that holds a pseudo-class's name, and must come through the rewriting untouched. */
const OPAQUE = [
  '[title=":defined"]',
  "[title=':state(a)']",
  '[title="\\":defined"]',
  '.a\\:defined',
  '#\\3a state\\(a\\)',
  '/* :defined " */',
];
const SIMPLE = [
  ...OPAQUE,
  ...':defined :DEFINED :\\64 efined|:/**/defined :first-child :disabled :enabled :invalid .c'.split(/ (?=[:.])|\|/),
  ...[
    ':state(a)',
    ':state( b\\ c )',
    ':state(/**/\\61 )',
    ':state(A)',
    ':state(é)',
    ':state(1)',
    ':state()',
    ':defined()',
  ],
];

const pick = (values) => fc.noBias(fc.constantFrom(...values));
const join = (...parts) => fc.tuple(...parts).map((list) => list.flat().join(''));
const { list } = fc.letrec((tie) => ({
  simple: fc.oneof(
    { maxDepth: 2 },
    { weight: 5, arbitrary: pick(SIMPLE) },
    {
      weight: 1,
      arbitrary: join(
        pick([
          ':not(',
          ':is(',
          ':where(',
          ':has(',
          ':has(>',
          ':has(+ ',
          ':has(~',
          ':nth-child(1 of ',
          ':nth-last-child(odd of ',
        ]),
        tie('list'),
        pick([')']),
      ),
    },
  ),
  compound: join(pick(['', '', 'x-on', 'p', '*']), fc.array(tie('simple'), { minLength: 1, maxLength: 2 })),
  list: join(tie('compound'), fc.array(join(pick([' ', '>', '+', ' ~ ', ', ']), tie('compound')), { maxLength: 1 })),
}));

const HOSTS = [
  ':host',
  ':is(:host)',
  ':where(p, :host)',
  ':host(x-on)',
  ':host-context(body)',
  ':not(:host)',
  ':scope',
  ':\\68 ost',
  '*',
];

const host = fc.oneof(
  pick(HOSTS),
  join(pick([':host(', ':host-context(', ':host:has(', ':host(:not(']), pick(SIMPLE), pick([')'])).map((text) =>
    text.includes(':not(') ? `${text})` : text,
  ),
  join(pick([':is(:host(']), pick(SIMPLE), pick(['))'])),
);

/** The end of a selector closes its strings, comments and brackets. */
const ending = join(
  pick(['', '', ':is(:defined', ':not(:where(:state(a)', ':has(:is(:defined', ':nth-child(1 of :defined']),
  pick(['/* :a', '[title=":defined', '[title', ':not(.c', ':is(:state(a', '.a\\']),
);

const selector = fc.oneof(
  { weight: 4, arbitrary: list },
  { weight: 1, arbitrary: join(list, pick([' ', '>', ' ~ ']), list) },
  { weight: 2, arbitrary: join(host, pick([' ', '>']), list) },
  { weight: 1, arbitrary: join(list, ending) },
  { weight: 1, arbitrary: list.map((text) => text.replace(/[)\]]+$/, '')) },
);

const pageWith = (scripts) => `<!doctype html>${scripts}<div id=root>
  <x-on title=":defined" states="a,b c"><x-off class="c a:defined"></x-off><p is=x-p></p><p is=x-none class=c></p></x-on>
  <x-on states="A,é" disabled><x-on bad></x-on></x-on><x-bad></x-bad><p id=":state(a)"><input disabled></p></div>
  <script>onerror = () => true;
  customElements.define('x-p', class extends HTMLParagraphElement {}, { extends: 'p' });
  customElements.define('x-on', class extends HTMLElement {
    static formAssociated = true;
    constructor() {
      super();
      if (this.hasAttribute('bad')) throw 1;
      const { states } = this.attachInternals();
      for (const state of this.getAttribute('states').split(',')) states.add(state);
    }
  })</script>`;

/** Asks in the document and in a shadow root that holds the same, in each way of asking. */
function matchAll(selectors) {
  const { root } = window;
  const shadow = root.querySelector('x-on').attachShadow({ mode: 'open' });
  shadow.innerHTML = root.innerHTML;
  const all = [root, shadow].flatMap((tree) => [...tree.querySelectorAll('*')]);
  return selectors.map((selector) => {
    try {
      const lists = [document, root, shadow].map((scope) => [
        ...scope.querySelectorAll(selector),
        scope.querySelector(selector),
      ]);
      lists.push(
        all.filter((element) => element.matches(selector)),
        [all.at(-1).closest(selector)],
      );
      return lists.map((found) => found.map((element) => all.indexOf(element)).filter((i) => i >= 0)).join('|');
    } catch (error) {
      return error.name;
    }
  });
}

const OUTSIDE_ROOT = { leftOut: 'in which the browser looks out of a shadow tree' };

/** Against the standard, Chromium lets `:has(p) b` match in a shadow tree whose host has a <p>. */
function looksOutOfRoot(selector, { expected, actual }) {
  const [native, ours] = [expected, actual].map((result) => result.split('|', 2).join('|'));
  return /(?<!:host):has\(/.test(selector) && expected !== actual && native === ours;
}

const countOpaque = (text) => [...OPAQUE, '/**/'].map((part) => text.split(part).length - 1);

/** A selector that is cut at both ends, and ends in a bad escape or an open string or bracket. */
const broken = fc
  .tuple(selector, fc.nat(2), fc.nat(200), pick([...'\\10:("']))
  .map(([text, start, end, last]) => text.slice(start, end % text.length) + last);

inEachBrowser('random selectors', (context) => {
  it('match what they match natively, and are refused alike', async (t) => {
    const matchesWith = (scripts, selectors) => context.evaluate(pageWith(scripts), matchAll, selectors);
    const ours = BARE + POLYFILL;
    // A selector can tell whether the head has children.
    const idle = ours.replaceAll('<script', '<script type=none');
    const run = async (selectors) =>
      paired(await matchesWith(idle, selectors), await matchesWith(ours, selectors)).map((verdict, i) =>
        context.name === 'chromium' && looksOutOfRoot(selectors[i], verdict) ? OUTSIDE_ROOT : verdict,
      );
    const matches = await compare(t, { arbitrary: selector, count: RUNS, batch: 2000, run });
    assert.ok(matches.filter((result) => /\d/.test(result)).length > RUNS / 10, 'too few selectors match anything');
  });

  it('keep their strings, escapes and comments, and no text makes the rewriting throw', async (t) => {
    const script = await bundle(
      `import { rewrite } from './src/features/selectors/rewrite.ts'; window.rewrite = rewrite;
      import { probeSupport } from './src/platform/support.ts'; probeSupport(window);
      import { captureNatives } from './src/platform/natives.ts'; captureNatives();`,
    );
    const html = `<meta charset=utf-8><script src="${context.server.publish(script, 'js')}"></script>`;
    function rewriteAll(texts) {
      return texts.map((text) => {
        try {
          return { text: window.rewrite(text, new Set()) };
        } catch (error) {
          return { error: String(error) };
        }
      });
    }
    const holds = (arbitrary, verdictOf) => {
      const run = async (texts) =>
        (await context.evaluate(html, rewriteAll, texts)).map((result, i) => verdictOf(texts[i], result));
      return compare(t, { arbitrary, count: RUNS, batch: 2000, run });
    };
    await holds(selector, (source, { text, error }) => ({
      expected: countOpaque(source),
      actual: error ?? countOpaque(text),
    }));
    await holds(broken, (source, { error }) => ({ expected: undefined, actual: error }));
  });
});
