// Holds the generated table, and the rule that stands in for reflected attributes, to the IDL.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ceReactionsMembers, readInterfaces } from '../../scripts/idl.js';
import { POLYFILL } from '../support/pages.js';
import { inEachBrowser } from '../support/suites.js';

// These act on no HTML element, or make a document that has no registry.
const IRRELEVANT = /^(SVG|MathML|ProcessingInstruction|Text\.|XSLTProcessor.transformToDocument)/;

const members = ceReactionsMembers(await readInterfaces()).filter(
  ({ owner, name }) => name && !IRRELEVANT.test(`${owner}.${name}`),
);

const REMEMBER = `<script>var natives = new Set(${JSON.stringify(members)}.map(({ owner, name }) => {
  const { set, value } = Object.getOwnPropertyDescriptor(window[owner]?.prototype ?? {}, name) ?? {};
  return set ?? value;
}))</script>`;

inEachBrowser('the [CEReactions] members of the IDL', (context) => {
  it('are all wrapped', async () => {
    const page = await context.open(`<!doctype html>${REMEMBER}${POLYFILL}`);
    const { present, unwrapped } = await page.evaluate((list) => {
      const tags = `a area audio base blockquote body br button canvas caption col data del details dialog dir div dl embed fieldset
        font form frame frameset h1 hr html iframe img input label legend li link map marquee menu meta meter object ol optgroup
        option output p param pre progress script select slot source style table tbody td template textarea time tr track ul video
        fencedframe geolocation`;
      for (const tag of tags
        .split(/\s+/)
        .filter((name) => !(document.createElement(name) instanceof HTMLUnknownElement)))
        customElements.define(`x-${tag}`, class extends HTMLElement {}, { extends: tag });
      const functions = list.map(({ owner, name }) => {
        const { set, value } = Object.getOwnPropertyDescriptor(window[owner]?.prototype ?? {}, name) ?? {};
        return [`${owner}.${name}`, set ?? value];
      });
      return {
        present: functions.filter(([, found]) => found).length,
        unwrapped: functions.filter(([, found]) => found && window.natives.has(found)).map(([name]) => name),
      };
    }, members);
    assert.ok(present > 400, `only ${present} members were found`);
    assert.deepEqual(unwrapped, []);
  });
});
