// A private registry in Safari before 26, which has no scoped registries to make a shield of.
import { WORLDS } from '../../support/browsers.js';
import { describeCases } from '../../support/cases.js';

const PAGE = `<script>
  var errors = [];
  onerror = (message) => errors.push(message);
  var definePages = (name = 'x-a') => customElements.define(name, class extends HTMLElement { isPages = true; });
  var listPages = (name = 'x-a') => [...document.querySelectorAll(name)].map((element) => !!element.isPages);
</script>`;

/** Five ways to put an element in the page. */
const WRITE = `function write(tag) {
  const markup = '<p><' + tag + '></' + tag + '></p>';
  const { content } = Object.assign(document.createElement('template'), { innerHTML: markup });
  document.body.insertAdjacentHTML('beforeend', markup);
  document.body.append(
    document.createElement(tag),
    content.cloneNode(true),
    document.importNode(content, true),
    new Range().createContextualFragment(markup),
  );
}
const listOurs = () => [...document.querySelectorAll('x-a')].map((one) => one instanceof customElements.get('x-a'));
const warnings = [];
console.warn = (...parts) => warnings.push(parts.join(' '));`;

/** What Safari 15 lacks. */
const AS_OLDER = `for (const [owner, ...names] of [
  [window, 'ElementInternals', 'CustomStateSet', 'TrustedTypePolicyFactory', 'trustedTypes', 'reportError'],
  [CustomElementRegistry.prototype, 'getName', 'initialize'],
  [HTMLElement.prototype, 'attachInternals'],
  [Element.prototype, 'getHTML', 'setHTMLUnsafe'],
  [ShadowRoot.prototype, 'getHTML', 'setHTMLUnsafe', 'adoptedStyleSheets', 'clonable'],
  [Document.prototype, 'adoptedStyleSheets'],
  [Document, 'parseHTMLUnsafe'],
]) for (const name of names) delete owner[name];`;

const all = (value) => Array(5).fill(value);
const onPage = (item) => ({ head: PAGE, constants: WRITE, ...item });

/* global customElementsAnywhere, definePages, errors, listOurs, listPages, warnings, write */
describeCases(
  'without a shield, a private registry',
  {
    "has its own elements, and neither the page's nor its registry": onPage({
      html: '<x-a></x-a>',
      expected: [[false, ...all(true)], false, []],
      run({ defineLogged, inPage }) {
        defineLogged();
        write('x-a');
        return [listOurs(), inPage(() => !!customElements.get('x-a')), warnings];
      },
    }),

    'leaves its elements to a page that has defined their tag, and warns once': onPage({
      expected: [all(false), all(true), [true], []],
      run({ defineLogged, inPage }) {
        inPage(() => definePages());
        defineLogged();
        write('x-a');
        const isClash = (text) => /also defines <x-a>/.test(text);
        return [listOurs(), inPage(() => listPages()), warnings.map(isClash), inPage(() => errors)];
      },
    }),

    'keeps its class on the elements that it made before the page defined their tag': onPage({
      expected: [[...all(true), false], 'out', [true], []],
      run({ $, defineLogged, inPage }) {
        const log = defineLogged();
        write('x-a');
        inPage(() => definePages());
        document.body.append(document.createElement('x-a'));
        const ours = listOurs();
        $('x-a').remove();
        return [ours, log.at(-1), warnings.map((text) => /also defines <x-a>/.test(text)), inPage(() => errors)];
      },
    }),

    "uses the site's components beside its own": onPage({
      expected: [[...all(true), true], [true], []],
      run({ defineLogged, inPage }) {
        customElementsAnywhere.reserveTags('x-');
        inPage(() => definePages('site-card'));
        defineLogged();
        write('site-card');
        document.body.insertAdjacentHTML('beforeend', '<x-a><site-card></site-card></x-a>');
        return [inPage(() => listPages('site-card')), listOurs(), warnings];
      },
    }),

    'needs none of the newer members of the DOM': onPage({
      early: AS_OLDER,
      expected: [all(true), ['new', 'in'], 'c=1', []],
      run({ $, defineControl, defineLogged, render }) {
        defineLogged();
        write('x-a');
        const log = defineLogged('x-b', { base: HTMLButtonElement, extends: 'button' });
        defineControl('x-c', { setUp: (_, internals) => internals.setFormValue('1') });
        render('<form><button is=x-b></button><x-c name=c></x-c></form>');
        return [listOurs(), log, String(new URLSearchParams(new FormData($('form')))), warnings];
      },
    }),
  },
  {
    hosts: ['private registry'],
    flags: { [WORLDS]: [] },
  },
);
