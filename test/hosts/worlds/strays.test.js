// What a content script does about detached elements, which the page may put back or may never have seen.
import { describeCases } from '../../support/cases.js';

/** It runs before our script, and so counts its timers. */
const COUNT_TIMERS = `var timers = 0, realTimeout = window.setTimeout.bind(window);
  Object.defineProperty(window, 'setTimeout', {
    value: (...args) => (timers++, realTimeout(...args)), writable: true, enumerable: true, configurable: true,
  });
  var pause = (time) => new Promise((resolve) => realTimeout(resolve, time));`;

/** The page takes the rows out of a list, and later puts them back in some way. */
const puttingBack = (putBack) => ({
  html: '<ul></ul>',
  constants: `const PUT_BACK = ${JSON.stringify(String(putBack))};`,
  expected: [100, 100],
  async run({ $, defineLogged, inPage, wait }) {
    const log = defineLogged();
    const count = (entry) => log.splice(0).filter((one) => one === entry).length;
    $('ul').innerHTML = '<li><x-a></x-a></li>'.repeat(50) + '<li></li>'.repeat(50);
    for (const row of [...$('ul').children].slice(50)) {
      const host = row.appendChild(document.createElement('div'));
      host.attachShadow({ mode: 'closed' }).append(document.createElement('x-a'));
    }
    inPage(() => {
      window.list = document.querySelector('ul');
      window.rows = [...list.children];
      list.textContent = '';
    });
    await wait(300);
    const departures = count('out');
    inPage(PUT_BACK);
    await null;
    return [departures, count('in')];
  },
});

/* global list, pause, PUT_BACK, rows, timers:writable */
describeCases(
  'an idle tab',
  {
    'has no timer for what was never in the page, and one for what was': {
      early: COUNT_TIMERS,
      expected: [0, true],
      async run({ defineLogged }) {
        defineLogged();
        const withMarkup = (tag) => Object.assign(document.createElement(tag), { innerHTML: '<p><x-a></x-a></p>' });
        const panel = document.createElement('div');
        panel.attachShadow({ mode: 'closed' }).append(withMarkup('div'));
        const mounted = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
        const template = withMarkup('template');
        const kept = [template, panel, withMarkup('div'), document.createElement('x-a')];
        kept.push(document.importNode(template.content, true), mounted.appendChild(withMarkup('div')));
        kept.push(new DOMParser().parseFromString('<x-a></x-a>', 'text/html'));
        mounted.replaceChildren();
        async function countTimers() {
          await pause(100);
          timers = 0;
          await pause(400);
          return timers;
        }
        const idle = await countTimers();
        document.body.appendChild(panel).remove();
        return [idle, (await countTimers()) > 0 && kept.length > 0];
      },
    },
  },
  { hosts: ['content script', 'private registry'] },
);

describeCases('elements that the page puts back', {
  'all hear of it in the next microtask': puttingBack(() => list.append(...rows)),
  'also if they come one by one': puttingBack(() => rows.forEach((row) => list.append(row))),
  'or in a new list': puttingBack(() => {
    const next = document.createElement('ol');
    next.append(...rows);
    list.replaceWith(next);
  }),

  'have left in their order, whatever order they came in': {
    html: '<ul></ul>',
    expected: Array.from({ length: 20 }, (_, i) => `${i} out`),
    async run({ $, defineLogged, inPage }) {
      const log = defineLogged();
      for (let id = 19; id >= 0; id--) $('ul').prepend(Object.assign(document.createElement('x-a'), { id }));
      await null;
      log.length = 0;
      inPage(() => (document.querySelector('ul').textContent = ''));
      await null;
      return log;
    },
  },

  'hear of it even if we change their shadow tree first, right after another replay': {
    html: '<main></main><nav></nav>',
    expected: ['a in'],
    async run({ $, defineLogged, inPage, wait }) {
      const log = defineLogged();
      $('nav').innerHTML = '<x-a></x-a>';
      const relatedTarget = new DocumentFragment().appendChild(
        Object.assign(document.createElement('x-a'), { id: 'a' }),
      );
      const root = relatedTarget.attachShadow({ mode: 'closed' });
      inPage(() => addEventListener('give', (event) => (window.rows = event.relatedTarget)));
      window.dispatchEvent(new FocusEvent('give', { relatedTarget }));
      await wait();
      log.length = 0;
      inPage(() => (document.querySelector('nav').textContent = ''));
      await null;
      inPage(() => document.querySelector('main').append(rows));
      root.append(document.createElement('x-a'));
      await null;
      return log.filter((entry) => entry.startsWith('a '));
    },
  },

  'hear of it in a hidden place too': {
    html: '<p></p><nav hidden></nav>',
    expected: ['new', 'in', 'out', 'in'],
    async run({ $, defineLogged, inPage, until, wait }) {
      const log = defineLogged();
      $('p').innerHTML = '<b><x-a></x-a></b>';
      inPage(() => void (window.rows = document.querySelector('b')).remove());
      await wait();
      inPage(() => document.querySelector('nav').append(rows));
      await until(() => log.length === 4);
      return log;
    },
  },
});

describeCases('an element that was never connected hears that the page connects', {
  "the page's detached node that it was put in": {
    html: '<p></p><nav></nav>',
    expected: ['new', 'in'],
    async run({ $, defineLogged, inPage, until, wait }) {
      const [log, row] = [defineLogged(), $('p')];
      inPage(() => void (window.rows = document.querySelector('p')).remove());
      row.append(document.createElement('x-a'));
      await wait();
      inPage(() => document.querySelector('nav').append(rows));
      await until(() => log.length === 2);
      return log;
    },
  },

  "it, by way of the page's node inside it, far out of view": {
    html: '<p></p><div style="overflow: auto; height: 9px"><nav style="margin-top: 50000px"></nav></div>',
    expected: ['new', 'in'],
    async run({ $, defineLogged, inPage, until, wait }) {
      const log = defineLogged();
      inPage(() => void (window.rows = document.querySelector('p')));
      document.createElement('x-a').append($('p'));
      await wait();
      inPage(() => document.querySelector('nav').append(rows.parentNode));
      await until(() => log.length === 2);
      return log;
    },
  },

  'what an event gave it, even in a hidden place': {
    html: '<nav hidden></nav>',
    expected: ['new', 'in'],
    async run({ defineLogged, inPage, until, wait }) {
      const [log, relatedTarget] = [defineLogged(), document.createElement('x-a')];
      inPage(() => addEventListener('give', (event) => (window.rows = event.relatedTarget)));
      await wait();
      window.dispatchEvent(new FocusEvent('give', { relatedTarget }));
      inPage(() => document.querySelector('nav').append(rows));
      await until(() => log.length === 2);
      return log;
    },
  },

  "the content of the page's template, even in a hidden place": {
    html: '<template></template><nav hidden></nav>',
    expected: ['new', 'in'],
    async run({ $, defineLogged, inPage, wait }) {
      const log = defineLogged();
      $('template').innerHTML = '<p><x-a></x-a></p>';
      await wait();
      // WebKit delivers the records of a template's content in a later task.
      const delivery = new Promise((resolve) =>
        new MutationObserver(resolve).observe($('template').content, { childList: true }),
      );
      inPage(() => document.querySelector('nav').append(document.querySelector('template').content));
      await delivery;
      return log;
    },
  },
});

/** A frame's members pass our wrappers by on a page too. The crowd fills several watchers. */
const changing = (steps, expected) => ({
  html: '<main></main><nav></nav><iframe></iframe>',
  constants: `const STEPS = ${JSON.stringify(String(steps))};`,
  expected: [expected, expected],
  /* global STEPS */
  async run({ $, defineLogged, inPage }) {
    const log = defineLogged();
    const results = [];
    for (const crowd of [0, 600]) {
      $('nav').replaceChildren();
      $('main').innerHTML = '<x-a></x-a>'.repeat(crowd + 1);
      log.length = 0;
      inPage(`() => {
        const { append, remove, setAttribute } = window[0].Element.prototype;
        const [element, main, nav] = ['main > :last-child', 'main', 'nav'].map((one) => document.querySelector(one));
        (${STEPS})({
          moveAway: () => append.call(nav, element),
          remove: () => remove.call(element),
          putBack: () => append.call(main, element),
          set: () => setAttribute.call(element, 'title', 't'),
        });
      }`);
      await null;
      results.push(log.join());
    }
    return results;
  },
});

describeCases("an attribute's callback", {
  'follows a move to a new parent': changing(({ moveAway, set }) => (moveAway(), set()), 'out,in,null>t'),
  'follows a move within one parent': changing(({ putBack, set }) => (putBack(), set()), 'out,in,null>t'),

  'stays between a removal and an insertion that one watcher saw': {
    html: '<main></main>',
    expected: ['out', 'null>t', 'in'],
    async run({ $, defineLogged, inPage }) {
      const log = defineLogged();
      $('main').innerHTML = '<p><x-a></x-a></p>';
      log.length = 0;
      inPage(() => {
        const [main, row] = document.querySelectorAll('main, p');
        row.remove();
        row.firstChild.title = 't';
        main.append(row);
      });
      await null;
      return log;
    },
  },
});

describeCases('elements from an inert document', {
  'are upgraded when the page connects them': {
    html: '<template></template>',
    expected: ['parsed', 'content', 'copy', 'child', 'written'].flatMap((id) => [`${id} new`, `${id} in`]),
    async run({ $, defineLogged, inPage, wait }) {
      const log = defineLogged();
      const markup = (id) => `<p><x-a id=${id}></x-a></p>`;
      const contentOf = (id) => Object.assign(document.createElement('template'), { innerHTML: markup(id) }).content;
      $('template').innerHTML = markup('written');
      inPage(() => {
        window.held = [];
        addEventListener('hold', ({ relatedTarget }) => window.held.push(relatedTarget));
      });
      const nodes = [
        new DOMParser().parseFromString(markup('parsed'), 'text/html').body.firstChild,
        contentOf('content'),
        contentOf('copy').cloneNode(true),
        contentOf('child').firstChild.cloneNode(true),
        $('template').content,
      ];
      for (const relatedTarget of nodes) window.dispatchEvent(new MouseEvent('hold', { relatedTarget }));
      for (let left = nodes.length; left > 0; left--) {
        const before = log.length;
        await wait();
        inPage(() => document.body.append(window.held.shift()));
        for (let tries = 0; tries < 100 && log.length === before; tries++) await wait(10);
      }
      return log;
    },
  },
  'are upgraded if their tag is defined later, whether the page connects them before that or after': {
    expected: ['before new', 'before in', 'after new', 'after in'],
    async run({ defineLogged, inPage, until }) {
      inPage(() => {
        window.held = [];
        addEventListener('hold', ({ relatedTarget }) => window.held.push(relatedTarget));
      });
      for (const id of ['before', 'after']) {
        const { body } = new DOMParser().parseFromString(`<p><x-a id=${id}></x-a></p>`, 'text/html');
        window.dispatchEvent(new MouseEvent('hold', { relatedTarget: body.firstChild }));
      }
      inPage(() => document.body.append(window.held.shift()));
      const log = defineLogged();
      inPage(() => document.body.append(window.held.shift()));
      await until(() => log.length === 4);
      return log;
    },
  },
});
