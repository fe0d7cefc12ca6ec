// The README's script tag, which fetches `builtins` only where it is needed. test/package/ has the import.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { serve } from '../../scripts/static-server.js';
import { engineNames } from '../support/browsers.js';
import { blockOf } from '../support/manual.js';
import { DEFINE_BUTTON, STRICT_POLICIES, WHEN_UPGRADED } from '../support/on-demand.js';
import { inEachBrowser } from '../support/suites.js';

const TAG = blockOf('README.md', 'Download it only where it is needed', 'html');
const withAttributes = (attributes) => TAG.replace('<script', `<script ${attributes}`);

const REST = `<script nonce=n>${DEFINE_BUTTON}</script><button is=x-button></button>`;

inEachBrowser(
  'the loader',
  (context) => {
    const expected = context.name.startsWith('webkit') ? ['loader', 'builtins'] : ['loader'];
    async function check(page, before = '0') {
      const fetched = await context.evaluate(page, `(${before}, ${WHEN_UPGRADED})`);
      const ours = fetched.flatMap((url) => /custom-elements\.(\w+)/.exec(url)?.[1] ?? []);
      assert.deepEqual(ours, expected);
    }

    for (const kind of ['', 'defer', 'async', 'type=module'])
      it(`works as <script ${kind}>`, () => check(`<!doctype html>${withAttributes(kind)}${REST}`));

    for (const policy of STRICT_POLICIES) {
      it(`works under ${policy}`, async () => {
        for (const kind of ['nonce=n', 'nonce=n type=module']) {
          const body = `<!doctype html>${withAttributes(kind)}${REST}`;
          await check({ body, headers: { 'content-security-policy': policy } });
        }
      });
    }

    it('works when a router runs it after the page has loaded', () => {
      const insert = `document.head.append(document.createRange().createContextualFragment(${JSON.stringify(TAG)}))`;
      return check(`<!doctype html>${REST}`, insert);
    });

    it('works from another origin', async (t) => {
      const other = await serve({ fileHeaders: { 'access-control-allow-origin': '*' } });
      t.after(() => other.close());
      await check(`<!doctype html>${withAttributes('crossorigin').replace('/dist', `${other.origin}/dist`)}${REST}`);
    });
  },
  engineNames(),
);
