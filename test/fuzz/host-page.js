// Runs programs in which an extension works on a page's nodes, and tells what the page could observe of that.
// The two sides only talk through events.
/* exported startPage, startExtension */
/* global customElementsAnywhere */

/** With `sharesTags`, the page has a class for the extension's tag too. */
function startPage({ image, sharesTags }) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':host { order: 7 }');
  let log, serials, loads, held;
  const serialOf = (object) => object && (serials.get(object) ?? serials.set(object, serials.size).get(object));
  const isMark = (element) => element.classList.contains('mark');

  const logging = (Base, mode) =>
    class extends Base {
      static observedAttributes = ['title'];
      isComponent = true;
      constructor() {
        super();
        this.tell(`new ${this.isConnected} ${this.childNodes.length}`);
        if (!mode) return;
        const root = this.attachShadow({ mode });
        root.adoptedStyleSheets = [sheet];
        root.appendChild(document.createElement('slot')).onslotchange = () => this.tell('slotchange');
      }
      tell(what) {
        // The callbacks of an earlier program's elements may come late.
        if (what.startsWith('new') || serials.has(this)) log.push(`${serialOf(this)} ${what}`);
      }
      connectedCallback() {
        this.tell('in');
      }
      disconnectedCallback() {
        this.tell('out');
      }
      adoptedCallback() {
        this.tell('adopted');
      }
      attributeChangedCallback(name, from, to) {
        this.tell(`${from}>${to}`);
      }
    };
  customElements.define('page-open', logging(HTMLElement, 'open'));
  customElements.define('page-closed', logging(HTMLElement, 'closed'));
  customElements.define('page-button', logging(HTMLButtonElement), { extends: 'button' });
  if (sharesTags) customElements.define('ext-mark', logging(HTMLElement));
  const scoped = CustomElementRegistry.prototype.initialize ? new CustomElementRegistry() : customElements;
  scoped.define('page-scoped', logging(HTMLElement, 'open'));
  const scopedRoot = document.querySelector('aside').attachShadow({ mode: 'open', customElementRegistry: scoped });
  window.countLoad = (element) => loads.set(element, (loads.get(element) ?? 0) + 1);

  const stage = document.querySelector('main');
  const printed = frames[0].document.body;
  const trees = () => [stage, printed, scopedRoot, ...held.filter((node) => !node.parentNode)];
  const listAll = () => trees().flatMap((tree) => [tree, ...tree.querySelectorAll('*')]);
  let lateName;

  function describe(node, withLoads) {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    const children = [...node.childNodes].map((child) => describe(child, withLoads)).join('');
    if (node.nodeType !== Node.ELEMENT_NODE) return children;
    if (isMark(node)) return `<mark ${node.isComponent ?? ''}>${children}</>`;
    const facts = [
      serialOf(node),
      node.isComponent,
      getComputedStyle(node).order,
      node.value,
      node.checked,
      serialOf(node.contentDocument),
      node === document.activeElement && 'focused',
      withLoads && loads.get(node),
    ];
    return `<${node.localName} ${facts.filter(Boolean).join(' ')}>${children}</>`;
  }

  const ACTIONS = {
    reset(name) {
      [log, serials, loads, held, lateName] = [[], new Map(), new Map(), [], name];
      printed.replaceChildren();
      scopedRoot.innerHTML = '<p>one <page-scoped>two <b>three</b></page-scoped></p>';
      document.querySelector('template').innerHTML =
        '<page-closed title=t><button is=page-button></button></page-closed>';
      stage.innerHTML = `<p>one <page-open title=a>two <b>three</b></page-open> four <${name}>late</${name}></p>
        <section><page-closed><img src="${image}" onload="top.countLoad(this)"> five</page-closed><i>six</i></section>
        <form><input value=a><input type=checkbox><select><option>a<option>b<option>c</select><textarea>a</textarea>
        <button is=page-button>seven</button></form><div><iframe></iframe><noscript><u>eight</u></noscript></div>`;
      const [text, box, select, area] = stage.querySelector('form').elements;
      [text.value, box.checked, select.value, area.value] = ['b', true, 'b', 'b'];
      text.focus();
    },
    insert: (i) => held.length > 0 && stage.append(held[i % held.length]),
    render(i) {
      const plain = listAll().filter((node) => node.matches?.('b, i'));
      plain[i % plain.length]?.insertAdjacentHTML('beforeend', '<page-open>new</page-open><page-scoped></page-scoped>');
    },
    define: () => void (customElements.get(lateName) || customElements.define(lateName, logging(HTMLElement, 'open'))),
    isLoading: () => listAll().some((node) => node.complete === false && node.ownerDocument.defaultView),
    observe: (withLoads) => ({ calls: log.splice(0), trees: trees().map((tree) => describe(tree, withLoads)) }),
  };
  addEventListener('hold', ({ relatedTarget }) => held.push(relatedTarget));
  addEventListener('ask', ({ detail }) => {
    const [action, value] = JSON.parse(detail);
    dispatchEvent(new CustomEvent('answer', { detail: JSON.stringify(ACTIONS[action](value) ?? null) }));
  });
}

/** Without the polyfill, a `<span>` stands for the extension's element. Only with `reserves` may it write the site's tags. */
function startExtension({ hasPolyfill, image, sharesTags, reserves }) {
  const tag = hasPolyfill ? 'ext-mark' : 'span';
  const markup = (text) => `<${tag} class="mark">${text}</${tag}>`;
  const stage = document.querySelector('main');
  const printed = document.querySelector('iframe').contentDocument.body;
  const scopedRoot = document.querySelector('aside').shadowRoot;
  let held, faults, rewrite, lateName;

  class Mark extends HTMLElement {
    isOurs = true;
  }
  class Twin extends HTMLElement {
    constructor() {
      super();
      faults.push("our class ran for one of the page's elements");
    }
  }
  if (hasPolyfill && reserves) customElementsAnywhere.reserveTags(...(sharesTags ? [] : ['ext-']));
  if (hasPolyfill) customElements.define(tag, Mark);
  if (hasPolyfill && sharesTags) customElements.define('page-open', Twin);

  function ask(...request) {
    let answer;
    window.addEventListener('answer', ({ detail }) => (answer = JSON.parse(detail)), { once: true });
    window.dispatchEvent(new CustomEvent('ask', { detail: JSON.stringify(request) }));
    return answer;
  }

  function hold(node) {
    held.push(node);
    window.dispatchEvent(new MouseEvent('hold', { relatedTarget: node }));
    return node;
  }

  const withMarkup = (name, html) => Object.assign(document.createElement(name), { innerHTML: html });
  const MAKERS = [
    () => Object.assign(document.createElement(tag), { className: 'mark' }),
    () => Object.assign(hasPolyfill ? new Mark() : document.createElement(tag), { className: 'mark' }),
    () => withMarkup('div', markup('')).firstChild,
    () => document.importNode(withMarkup('template', markup('')).content, true).firstChild,
    () => new DOMParser().parseFromString(markup(''), 'text/html').body.firstChild,
    () => {
      const mark = MAKERS[0]();
      const picture = Object.assign(new Image(), { src: image });
      mark.attachShadow({ mode: 'closed' }).append(picture, document.createElement('slot'));
      return mark;
    },
  ];
  const make = (i) => MAKERS[i % MAKERS.length]();

  const CONTAINERS = 'p, section, div, form, b, i, page-open, page-closed, .mark';
  function pick(i, selector = `${CONTAINERS}, img, input, select, button, iframe`) {
    const trees = [stage, ...held.filter((node) => !node.parentNode)];
    const elements = trees.flatMap((tree) => [...tree.querySelectorAll(selector)]);
    return elements[i % elements.length] ?? stage.appendChild(document.createElement('div'));
  }

  /** From within one container to within another, if they share a tree. */
  function rangeOf(a, b) {
    const range = new Range();
    const [start, end] = [pick(a, CONTAINERS), pick(b, CONTAINERS)];
    range.setStart(start, Math.min(a % 2, start.childNodes.length));
    range.setEnd(end, end.childNodes.length);
    return range;
  }

  /** Firefox by itself extracts only a part of a range that starts or ends among a shadow host's children. */
  function extractableRangeOf(a, b) {
    const range = rangeOf(a, b);
    if (range.startContainer.openOrClosedShadowRoot) range.setStartBefore(range.startContainer);
    if (range.endContainer.openOrClosedShadowRoot) range.setEndAfter(range.endContainer);
    return range;
  }

  /** Every other rewrite adds one of our elements. */
  const highlight = (html, i) => (i % 2 ? html : html.replace(/one|two|five|six|$/, markup));

  function rewriting(parent, html) {
    if (html.includes('class="mark"') || parent?.matches?.('.mark')) rewrite = { isDetached: !parent?.isConnected };
    return html;
  }

  /** Markup with the site's tags, in or around one of ours for some numbers. */
  function siteMarkup(i) {
    const sites = [
      '<page-closed title=w>site</page-closed>',
      `<${lateName} title=w>site</${lateName}>`,
      '<button is=page-button>site</button>',
      `<page-closed><i>site</i><${lateName}></${lateName}></page-closed>`,
    ];
    const site = sites[i % sites.length];
    return [site, site, markup(site), site.replace('site', markup)][Math.floor(i / sites.length) % 4];
  }

  const SITE_MAKERS = [
    () => document.createElement('PAGE-CLOSED'),
    () => document.createElement('button', { is: 'page-button' }),
    () => document.createElementNS(stage.namespaceURI, lateName),
    (html) => withMarkup('div', html),
    (html) => withMarkup('div', html).cloneNode(true),
    (html) => withMarkup('template', html).content,
    (html) => withMarkup('template', html).content.cloneNode(true),
    (html) => document.importNode(withMarkup('template', html).content, true),
    (html) => new Range().createContextualFragment(html),
    (html) => new DOMParser().parseFromString(html, 'text/html').body.firstChild,
    (html) => document.importNode(Document.parseHTMLUnsafe(html).body.firstChild, true),
  ];
  const makeSite = (a, b) => SITE_MAKERS[a % SITE_MAKERS.length](rewriting(null, siteMarkup(b)));

  const SITE_STEPS = {
    siteIn: (a, b) => pick(a + b, CONTAINERS).append(makeSite(a, b)),
    siteAside: (a, b) => hold(makeSite(a, b)),
    siteBeside(a, b) {
      const element = pick(a);
      element.insertAdjacentHTML('afterend', rewriting(element.parentNode, siteMarkup(b)));
    },
    siteOver(a, b) {
      const element = pick(a, CONTAINERS);
      element.innerHTML = rewriting(element, siteMarkup(b));
    },
    siteInRoot(a, b) {
      const host = make(a % 2);
      const root = host.attachShadow({ mode: 'closed' });
      if (a % 3) stage.append(host);
      root.innerHTML = rewriting(root, siteMarkup(b));
      if (a % 5) stage.append(host);
    },
  };

  const STEPS = {
    ...SITE_STEPS,
    stamp(a, b) {
      const { content } = document.querySelector('template');
      pick(a, CONTAINERS).append(b % 2 ? content.cloneNode(true) : document.importNode(content, true));
    },
    rewriteScoped(a, b) {
      const parent = a % 2 ? scopedRoot : scopedRoot.querySelector('p');
      parent.innerHTML = rewriting(parent, highlight(parent.innerHTML, b));
    },
    wrap(a, b) {
      const [element, mark] = [pick(a), make(b)];
      element.before(mark);
      mark.append(element);
    },
    wrapAside: (a, b) => hold(make(b)).append(pick(a)),
    wrapRange(a, b) {
      const [range, mark] = [extractableRangeOf(a, b), make(a + b)];
      mark.append(range.extractContents());
      range.insertNode(mark);
    },
    surround(a, b) {
      const range = new Range();
      range.selectNode(pick(a));
      range.surroundContents(make(b));
    },
    unwrap(a) {
      const mark = pick(a, '.mark');
      mark.replaceWith(...mark.childNodes);
    },
    putIn: (a, b) => pick(a, CONTAINERS).append(make(b)),
    putBeside: (a) => pick(a).insertAdjacentHTML('afterend', markup('new')),
    move: (a, b) => pick(a, CONTAINERS).append(pick(b)),
    remove: (a) => hold(pick(a)).remove(),
    insert: (a, b) => held.length > 0 && pick(a, CONTAINERS).append(held[b % held.length]),
    print: (a) => printed.append(pick(a).cloneNode(true)),
    clone: (a, b) => hold(pick(a).cloneNode(b % 4 > 0)),
    import: (a) => hold(document.importNode(pick(a), true)),
    cloneRange: (a, b) => hold(rangeOf(a, b).cloneContents()),
    extract: (a, b) => hold(extractableRangeOf(a, b).extractContents()),
    innerHTML(a, b) {
      const element = pick(a, CONTAINERS);
      element.innerHTML = rewriting(element, highlight(element.innerHTML, b));
    },
    outerHTML(a, b) {
      const element = pick(a);
      element.outerHTML = rewriting(element.parentNode, highlight(element.outerHTML, b));
    },
    setHTMLUnsafe(a, b) {
      const element = pick(a, CONTAINERS);
      element.setHTMLUnsafe(rewriting(element, highlight(element.getHTML(), b)));
    },
    restore(a) {
      const element = pick(a, CONTAINERS);
      const saved = element.innerHTML;
      element.textContent = 'translating';
      element.innerHTML = saved;
    },
    repeat(a, b) {
      const element = pick(a);
      element.insertAdjacentHTML('afterend', rewriting(element.parentNode, highlight(element.outerHTML, b)));
    },
    copyAsMarkup: (a, b) => hold(withMarkup('div', highlight(pick(a).outerHTML, b))),
    copyAsFragment: (a, b) => hold(new Range().createContextualFragment(highlight(pick(a).outerHTML, b))),
    copyAsDocument(a, b) {
      const { body } = new DOMParser().parseFromString(`<body>${highlight(pick(a).innerHTML, b)}`, 'text/html');
      pick(b, CONTAINERS).append(...body.childNodes);
    },
    decode(a, b) {
      const picture = Object.assign(new Image(), { src: `${image}?${a}` });
      picture.decode().catch(() => faults.push('decode() rejected'));
      const mark = make(b % 4);
      mark.append(picture);
      stage.append(mark);
      return settle();
    },
    focus: (a) => pick(a, 'input, button').focus(),
    pageInserts: (a) => ask('insert', a),
    pageRenders: (a) => ask('render', a),
    pageDefines: () => ask('define'),
    settle: () => settle(),
  };

  const nextTask = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve();
      port2.postMessage(0);
    });

  async function settle() {
    do await nextTask();
    while (ask('isLoading'));
    await new Promise((resolve) => setTimeout(resolve, 5));
  }

  let programs = 0;

  async function runProgram(steps) {
    [held, faults] = [[], []];
    ask('reset', (lateName = `page-late${programs++}`));
    await settle();
    const observations = [ask('observe')];
    for (const [name, a, b] of steps) {
      rewrite = null;
      try {
        await STEPS[name](a, b);
      } catch (error) {
        faults.push(`${name}: ${error.name}`);
      }
      // Slot changes come in a microtask.
      for (let turn = 0; turn < 3; turn++) await null;
      observations.push({ ...ask('observe'), rewrite });
    }
    await settle();
    const marks = hasPolyfill ? [stage, scopedRoot].flatMap((tree) => [...tree.querySelectorAll('.mark')]) : [];
    if (!marks.every((mark) => mark.isOurs)) faults.push('one of our elements lacks its class');
    return [...observations, { ...ask('observe', true), faults }];
  }

  window.addEventListener('run', async ({ detail }) => {
    const results = [];
    for (const steps of JSON.parse(detail)) results.push(await runProgram(steps).catch((error) => [String(error)]));
    window.dispatchEvent(new CustomEvent('results', { detail: JSON.stringify(results) }));
  });
  document.documentElement.setAttribute('ready', Object.keys(STEPS));
}
