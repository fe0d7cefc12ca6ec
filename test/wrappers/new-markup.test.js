// appendHTML(), streamHTML() and their kin, which Chromium has behind a flag.
import { describeCases } from '../support/cases.js';

const lacksMembers = (host, context) =>
  context
    .evaluate('', () => 'streamAppendHTMLUnsafe' in Element.prototype)
    .then((has) => !has && 'needs a browser that has appendHTML() and streamHTML()');

/** Gives a parent with the children "a", <i> and "b". */
const HELPERS = `const PLACES = {
  connected: (box) => document.body.appendChild(box),
  shadowRoot: (box) => document.body.appendChild(box).attachShadow({ mode: 'closed' }),
  detached: (box) => box,
};
const placeFor = (kind) => Object.assign(PLACES[kind](document.createElement('div')), { innerHTML: 'a<i></i>b' });
const listNames = (parent) => [...parent.childNodes].map((node) => node.localName ?? node.data).join(' ');`;

const SHAPES = ['a i b x-a', 'x-a a i b', 'a x-a i b', 'a i x-a b', 'a x-a b'];
const inEachPlace = (shapes, detached) =>
  ['new null>t in', 'new null>t in', detached].flatMap((log) => shapes.map((shape) => `${shape}: ${log}`));

/* global listNames, placeFor, PLACES */
describeCases(
  'a new member that parses markup',
  {
    'upgrades what it puts in its place': {
      skip: lacksMembers,
      constants: HELPERS,
      expected: inEachPlace([...SHAPES, 'x-a a i b'], ''),
      async run({ defineLogged }) {
        const [log, results] = [defineLogged(), []];
        for (const kind of Object.keys(PLACES)) {
          for (const [place, index] of [
            ['append'],
            ['prepend'],
            ['before', 1],
            ['after', 1],
            ['replaceWith', 1],
            ['before', 0],
          ]) {
            const parent = placeFor(kind);
            (parent.childNodes[index] ?? parent)[`${place}HTMLUnsafe`]('<x-a title=t></x-a>');
            // Chromium's own reactions wait for this.
            await null;
            results.push(`${listNames(parent)}: ${log.splice(0).join(' ')}`);
          }
        }
        return results;
      },
    },

    'sanitizes, fills a template, and is refused where the browser refuses it': {
      skip: lacksMembers,
      html: '<p></p><template></template>',
      expected: ['<b></b><x-a></x-a>', '<td><x-a></x-a></td>', 'HierarchyRequestError', ['new', 'in']],
      async run({ $, attempt, defineLogged }) {
        const log = defineLogged();
        $('p').appendHTML('<x-a></x-a><b></b>');
        $('p').appendHTML('<x-a onclick=a></x-a>', { sanitizer: {} });
        $('template').appendHTMLUnsafe('<td><x-a>');
        const text = new DocumentFragment().appendChild(new Text());
        await null;
        return [$('p').innerHTML, $('template').innerHTML, attempt(() => text.afterHTMLUnsafe('<x-a>')), log];
      },
    },

    'upgrades what it streams, piece by piece': {
      skip: lacksMembers,
      constants: HELPERS,
      expected: inEachPlace([...SHAPES, 'x-a'], 'new null>t'),
      async run({ defineLogged }) {
        const [log, results] = [defineLogged(), []];
        for (const kind of Object.keys(PLACES)) {
          for (const [place, index] of [
            ['Append'],
            ['Prepend'],
            ['Before', 1],
            ['After', 1],
            ['ReplaceWith', 1],
            [''],
          ]) {
            const parent = placeFor(kind);
            const writer = (parent.childNodes[index] ?? parent)[`stream${place}HTMLUnsafe`]().getWriter();
            for (const piece of ['<x-', 'a title=t>']) await writer.write(piece);
            results.push(`${listNames(parent)}: ${log.splice(0).join(' ')}`);
            await writer.close();
          }
        }
        return results;
      },
    },

    'and what is in a shadow root that comes in a later piece': {
      skip: lacksMembers,
      expected: ['new', 'in'],
      async run({ defineLogged }) {
        const log = defineLogged();
        const writer = document.body.streamAppendHTMLUnsafe().getWriter();
        for (const piece of ['<div>', '<template shadowrootmode=open>', '<x-a>']) await writer.write(piece);
        await writer.close();
        return log;
      },
    },

    'does not take what the page adds to a stream for ours': {
      skip: lacksMembers,
      hosts: ['private registry'],
      html: '<main></main>',
      expected: ['one new', 'one in', 'two new', 'two in'],
      async run({ $, defineLogged, inPage }) {
        const log = defineLogged();
        const writer = $('main').streamHTMLUnsafe().getWriter();
        await writer.write('<x-a id=one></x-a>');
        inPage(() => document.querySelector('main').insertAdjacentHTML('beforeend', '<x-a id=slipped></x-a>'));
        await writer.write('<x-a id=two></x-a>');
        await writer.close();
        return log;
      },
    },
  },
  { flags: { chromium: ['--enable-experimental-web-platform-features'] } },
);

describeCases('markup that goes through a sanitizer', {
  'is upgraded only when it is connected': {
    skip: (host, context) =>
      context
        .evaluate('', () => 'setHTML' in Element.prototype)
        .then((has) => !has && 'needs a browser with setHTML()'),
    expected: [[], ['new'], ['in', 'new', 'in', 'new', 'in']],
    async run({ defineLogged }) {
      const log = defineLogged();
      const boxes = [0, 1, 2].map(() => document.createElement('div'));
      boxes[1].setHTML('<x-a></x-a>', { sanitizer: {} });
      boxes[2].setHTMLUnsafe('<x-a></x-a>', { sanitizer: {} });
      // Firefox's own reactions wait for this.
      await null;
      const sanitized = log.splice(0);
      boxes[0].setHTMLUnsafe('<x-a></x-a>');
      await null;
      const plain = log.splice(0);
      document.body.append(...boxes);
      return [sanitized, plain, log];
    },
  },
});
