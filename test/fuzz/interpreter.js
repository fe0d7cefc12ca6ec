// Runs in the page: executes a random DOM program and logs all that it can observe.
(() => {
  const TAGS = ['a', 'b', 'c', 'built-in'];
  const ATTRIBUTES = ['title', 'class', 'data-x', 'lang'];
  const ODD_VALUES = [undefined, null, 0, 1, '', 'false', {}];
  // A lean entry leaves `:defined` to an add-on.
  const asksSelectors = !document.getElementById('lean');
  let programs = 0;
  let log = [];

  addEventListener('error', (event) => {
    event.preventDefault();
    log.push(`reported ${event.error?.name ?? event.error}`);
  });
  console.warn = () => {};

  /** Has a node of another window handled through this one's members. */
  const domesticate = (node) =>
    node instanceof Node ? node : Object.setPrototypeOf(node, window[node.constructor.name].prototype);

  function createMachine(hasBuiltIns) {
    // A registry cannot forget, so each program has names of its own.
    const suffix = `-n${programs++}`;
    const stage = document.body.appendChild(document.createElement('div'));
    const other = document.implementation.createHTMLDocument('');
    const pool = [stage, document.createElement('div'), other.body];
    const classes = [];
    const labels = new Map();
    let fuel = 12;

    const label = (node) => labels.get(node) ?? labels.set(node, `#${labels.size}`).get(node);
    const name = (tag) => TAGS[tag % 4] + suffix;
    const isBuiltIn = (tag) => hasBuiltIns && tag % 4 === 3;
    const pick = (index) => pool[index % pool.length];
    /** The three roots stay where they are. */
    const movable = (index) => (pool.length > 3 ? pool[3 + (index % (pool.length - 3))] : other.createTextNode(''));
    const isInFragment = (node, parent) =>
      parent.nodeType === Node.DOCUMENT_FRAGMENT_NODE && node.parentNode === parent;
    const areApart = ({ node, c }) => !isInFragment(node, movable(c)) && !isInFragment(movable(c), node);
    const keep = (node) => {
      for (const item of [node, ...(node.querySelectorAll?.(':not(x-never)') ?? [])])
        if (!pool.includes(item)) pool.push(domesticate(item));
    };
    const element = (tag, inner = '') =>
      isBuiltIn(tag)
        ? `<div is="${name(tag)}" title="m" class="m" data-parsed>${inner}</div>`
        : `<${name(tag)} title="m" class="m">${inner}</${name(tag)}>`;
    const markup = (n) =>
      ['', element(n >> 2), element(n >> 2, element(n >> 4)), `<span>${element(n >> 2)}</span>${element(n >> 4)}`][
        n % 4
      ];
    const range = (a, b) => {
      const result = pick(a).ownerDocument.createRange();
      result.selectNodeContents(pick(a));
      if (pick(a).contains(pick(b))) result.setEnd(pick(b), 0);
      return result;
    };

    const formOf = ({ internals: { form } }) => form && label(form);
    const formId = (n) => `f${n % 2}${suffix}`;
    const pickAmong = (selector, index) => {
      const found = pool.filter((node) => node.matches?.(selector));
      return found[index % found.length];
    };
    const control = (n) =>
      `<${name(n % 2)}${['', '', ' disabled', ` form=${formId(n >> 3)}`][(n >> 1) % 4]}></${name(n % 2)}>`;
    const formMarkup = (n, m) =>
      [
        control(m),
        `<form id=${formId(n >> 3)}>${control(m)}</form>`,
        `<fieldset${n & 8 ? '' : ' disabled'}><legend>${control(m)}</legend>${control(m >> 1)}</fieldset>`,
        `<form><fieldset disabled><p>${control(m)}</p></fieldset></form>`,
        `<legend>${control(m)}</legend>`,
        `<form id=${formId(n >> 3)}></form>`,
      ][n % 6];

    /** Markup in a plain element, maybe inside a declarative shadow root. */
    const boxed = (n) =>
      `<section>${n & 64 ? `<template shadowrootmode=open>${markup(n)}</template>` : markup(n)}</section>`;
    const keepWithRoots = (node) => {
      keep(node);
      for (const { shadowRoot } of node.querySelectorAll('*')) if (shadowRoot) keep(shadowRoot);
    };
    /** A window that no script of ours wraps. */
    const foreign = () => window[0];
    const rowTemplate = document.createElement('template');

    function define(tag, [onConstruct, onConnected, onDisconnected, onChanged, onAdopted], failure, isControl = false) {
      const react = (self, entry, step) => {
        log.push(`${label(self)} ${entry}`);
        if (step && fuel-- > 0) execute(step, self);
      };
      class Element extends (isBuiltIn(tag) ? HTMLDivElement : HTMLElement) {
        static observedAttributes = ATTRIBUTES.slice(0, 3);
        static formAssociated = isControl;
        constructor() {
          if (failure % 16 === 15) throw 'before super';
          super();
          if (isControl) this.internals = this.attachInternals();
          react(this, `constructed ${tag % 4}${isControl ? ` in ${formOf(this)}` : ''}`, onConstruct);
          if (failure % 16 === 14) throw 'after super';
        }
        connectedCallback() {
          react(this, `connected ${this.isConnected}`, onConnected);
          if (failure % 16 === 13) throw 'in callback';
        }
        disconnectedCallback() {
          react(this, `disconnected ${this.isConnected}`, onDisconnected);
        }
        attributeChangedCallback(...args) {
          react(this, `changed ${JSON.stringify(args)}`, onChanged);
        }
        formAssociatedCallback(form) {
          react(this, `associated ${form && label(form)}`);
        }
        formDisabledCallback(disabled) {
          react(this, `disabled ${disabled}`);
        }
        formResetCallback() {
          react(this, 'reset');
        }
        adoptedCallback(from, to) {
          react(this, `adopted ${label(from)} ${label(to)}`, onAdopted);
        }
      }
      customElements.define(name(tag), Element, isBuiltIn(tag) ? { extends: 'div' } : {});
      classes.push(Element);
    }

    // `target` and `node` are from the pool, or in a callback may be the element itself.
    const OPERATIONS = {
      create: ({ a }) =>
        keep(isBuiltIn(a) ? document.createElement('div', { is: name(a) }) : document.createElement(name(a))),
      construct: ({ a }) => classes.length && keep(new classes[a % classes.length]()),
      appendChild: ({ target, node }) => target.appendChild(node),
      insertBefore: ({ target, node }) => target.insertBefore(node, target.firstChild),
      append: ({ target, node, c }) => target.append(node, 'text', movable(c)),
      replaceChild: ({ target, node }) => target.replaceChild(node, target.lastChild),
      replaceChildren: ({ target, node }) => target.replaceChildren(node),
      replaceWith: ({ node, c }) => node.replaceWith(movable(c)),
      after: ({ node, c }) => node.after(movable(c)),
      remove: ({ node }) => node.remove(),
      moveBefore: ({ target, node }) => target.moveBefore(node, null),
      textContent: ({ target }) => (target.textContent = 'text'),
      fragment({ node, c }) {
        const fragment = document.createDocumentFragment();
        keep(fragment);
        fragment.append(node, movable(c));
      },
      appendApart: (operands) => areApart(operands) && OPERATIONS.append(operands),
      fragmentApart: (operands) => areApart(operands) && OPERATIONS.fragment(operands),
      innerHTML({ target, c }) {
        target.innerHTML = markup(c);
        keep(target);
      },
      insertAdjacentHTML({ target, c }) {
        target.insertAdjacentHTML('afterbegin', markup(c));
        keep(target);
      },
      outerHTML({ node, c }) {
        const parent = node.parentNode;
        node.outerHTML = markup(c);
        if (parent) keep(parent);
      },
      outerHTMLInElement: (operands) => operands.node.parentElement && OPERATIONS.outerHTML(operands),
      template({ c }) {
        const template = document.createElement('template');
        template.innerHTML = markup(c);
        keep(c & 64 ? template.content : document.importNode(template.content, true));
      },
      cloneNode: ({ node, c }) => keep(node.cloneNode(c % 4 > 0)),
      importNode: ({ node, c }) => keep((c % 4 ? document : other).importNode(node, true)),
      adoptNode: ({ node, c }) => (c % 2 ? document : other).adoptNode(node),
      attachShadow: ({ node, c }) =>
        keep(node.attachShadow({ mode: c % 2 ? 'open' : 'closed', clonable: c % 4 === 1 })),
      setAttribute: ({ node, c }) => node.setAttribute(ATTRIBUTES[c % 4], `v${c % 3}`),
      setAttributeNS: ({ node, c }) => node.setAttributeNS('urn:x', c % 2 ? 'x:title' : 'title', `v${c % 3}`),
      removeAttribute: ({ node, c }) => node.removeAttribute(ATTRIBUTES[c % 4]),
      reflect: ({ node, c }) => (node.title = `v${c % 3}`),
      classList: ({ node, c }) => node.classList.toggle(`c${c % 2}`),
      dataset: ({ node, c }) => (c % 3 ? (node.dataset.x = `v${c % 3}`) : delete node.dataset.x),
      attr({ node, c }) {
        // Where the browser ignores `is`, a built-in that script made has one attribute more.
        const isAuthors = (attribute) => attribute.name !== 'is' || node.hasAttribute('data-parsed');
        [...node.attributes].find(isAuthors).value = `v${c % 3}`;
      },
      upgrade: ({ target }) => customElements.upgrade(target),
      deleteContents: ({ a, c }) => range(a, c).deleteContents(),
      cloneContents: ({ a, c }) => keep(range(a, c).cloneContents()),
      extractContents: ({ a, c }) => keep(range(a, c).extractContents()),
      defineControl: ({ a }) => define(a % 2, [], 0, true),
      formMarkup({ target, b, c }) {
        // Whether Firefox parses a form inside a form depends on whether the page has any MutationObserver.
        const markup = target.closest?.('form') ? formMarkup(b, c).replace(/<.?form\b[^>]*>/g, '') : formMarkup(b, c);
        target.insertAdjacentHTML(b & 64 ? 'afterbegin' : 'beforeend', markup);
        keep(target);
      },
      createContainer: ({ a }) => keep(document.createElement(['form', 'fieldset', 'legend'][a % 3])),
      form: ({ node, c }) => (c % 3 ? node.setAttribute('form', formId(c)) : node.removeAttribute('form')),
      id: ({ a, c }) => (pickAmong('form', a).id = c % 3 ? formId(c) : ''),
      disabled: ({ node, a, c }) => (c % 2 ? node : pickAmong('fieldset', a)).toggleAttribute('disabled'),
      reset: ({ a }) => pickAmong('form', a).reset(),
      takeParsed({ a, c }) {
        const parsed = document.querySelectorAll('#parsed > *')[a % 4];
        if (!parsed) return;
        keepWithRoots(parsed);
        const ways = [
          () => parsed.remove(),
          () => pool[1].append(parsed),
          () => document.adoptNode(parsed),
          () => (parsed.outerHTML = ''),
          () => (parsed.parentNode.textContent = ''),
          () => keep(parsed.cloneNode(true)),
        ];
        ways[c % 8]?.();
      },
      connectAll() {
        for (const node of pool.slice(3)) if (node.matches && !node.parentNode) stage.append(node);
      },
      parseDocument: ({ c }) => keep(new DOMParser().parseFromString(boxed(c % 64), 'text/html').body.firstChild),
      parseUnsafe: ({ c }) => keepWithRoots(Document.parseHTMLUnsafe(`<p>${boxed(c)}`).body.lastChild),
      parseElsewhere({ c }) {
        const box = foreign().document.createElement('div');
        box.innerHTML = markup(c);
        keep(box);
      },
      // Natively this causes no reaction, so nothing tells that the box is no longer plain.
      boxUnseen({ node, c }) {
        if (node.parentNode || node.host || node.ownerDocument !== document) return;
        const box = document.createElement('div');
        foreign().Node.prototype.appendChild.call(c % 2 ? box : box.appendChild(document.createElement('p')), node);
        keep(box);
      },
      fillTemplate({ c }) {
        if (c % 2) rowTemplate.innerHTML = `<p><b></b>${markup(c >> 1)}</p>`;
        else
          foreign().Element.prototype.insertAdjacentHTML.call(
            rowTemplate.content.firstChild,
            'beforeend',
            markup(c >> 1),
          );
      },
      stampTemplate({ target }) {
        target.append(document.importNode(rowTemplate.content, true));
        keep(target);
      },
      plainRun({ target, c }) {
        const list = target.appendChild(document.createElement('ul'));
        for (let i = 0; i < c; i++) {
          const row = i % 3 === 2 ? list.firstChild.cloneNode(true) : document.createElement('li');
          row.appendChild(document.createElement('b')).textContent = i;
          list.insertBefore(row, i % 2 ? list.firstChild : null);
          if (i % 5 === 4) list.append(list.firstChild);
          if (i % 7 === 6) list.lastChild.remove();
        }
        keep(list.firstChild ?? list);
        if (c % 2) list.replaceChildren();
        keep(list.lastChild ?? list);
      },
      throwHalfWay({ target, node, c }) {
        const ways = [
          () => target.append(node, document.implementation.createDocumentType('html', '', '')),
          () => node.prepend(node, 'text'),
          () => target.replaceChildren(node, target),
          () => target.insertBefore(node, node.firstChild ?? target),
          () => target.removeChild(node),
          () => node.before(movable(c >> 3), node.parentNode),
          () => other.append(node, 'text'),
          () => target.append(node, Symbol()),
        ];
        ways[c % 8]();
      },
      createPlain({ a, target, c }) {
        const box = (a % 2 ? document : other).createElement(c % 2 ? 'DIV' : 'section');
        keep(c % 4 ? target.appendChild(box) : box);
      },
      putInInert: ({ node, c }) => (c % 2 ? other.body : rowTemplate.content).append(node),
      importOddly: ({ node, c }) => keep(document.importNode(node, ODD_VALUES[c % ODD_VALUES.length])),
      cloneOddly: ({ node, c }) => keep(node.cloneNode(ODD_VALUES[c % ODD_VALUES.length])),
      appendOddly({ target, node, c }) {
        const text = { toString: () => (movable(c >> 2).remove(), 'text') };
        target.append(...[[], [node, node], [null, node], [text, node]][c % 4]);
      },
      insertAdjacent({ node, a, c }) {
        const position = ['beforeBegin', 'AFTERBEGIN', ['beforeend'], 'afterend', 'nowhere'][a % 5];
        if (a & 64) return node.insertAdjacentElement(position, movable(c));
        node.insertAdjacentHTML(position, { toString: () => markup(c) });
        keep(node.parentNode ?? node);
      },
      upperCaseMarkup({ target, c }) {
        target.innerHTML = markup(c).replace(/<\/?[\w-]+| \w+=/g, (word) => word.toUpperCase());
        keep(target);
      },
      createInUpperCase: ({ a }) =>
        keep(
          isBuiltIn(a) ? document.createElement('DIV', { is: name(a) }) : document.createElement(name(a).toUpperCase()),
        ),
      nameOddly({ node, a, c }) {
        const attribute = ['TITLE', ['class'], 'Data-X', 'IS', 'is', { toString: () => 'iS' }][a % 6];
        if (c % 4) node.setAttribute(attribute, a % 6 > 2 ? name(3) : [null, {}][c % 2]);
        else node.removeAttribute(attribute);
      },
      // insertAdjacentText() is not wrapped, so its record comes in the middle of the call.
      setDuringChange: ({ node }) =>
        node.setAttribute('title', { toString: () => (stage.insertAdjacentText('beforeend', 'text'), 'v') }),
      createNS: ({ a }) =>
        keep(document.createElementNS(stage.namespaceURI, ['p', name(a >> 2), `x:${name(a >> 2)}`][a % 3])),
      contextualFragment: ({ a, c }) => keep(range(a, a).createContextualFragment(markup(c))),
      setHTMLUnsafe({ target, c }) {
        target.setHTMLUnsafe(boxed(c));
        keepWithRoots(target);
      },
      // Now and then, enough elements with steps for a tree to drop its marks. They are never defined, so they log nothing.
      largeInsertion: ({ target, c }) =>
        target.insertAdjacentHTML('beforeend', `<ol>${'<x-never></x-never>'.repeat(c % 8 ? 2 : 256)}</ol>`),
      define: ({ a, b, reactions }) => define(a, reactions ?? [], b),
    };

    function execute([operation, a, b, c, reactions], self) {
      const isSelf = (index) => self && index % 3 === 0;
      const operands = { a, b, c, reactions, target: isSelf(a) ? self : pick(a), node: isSelf(b) ? self : movable(b) };
      try {
        OPERATIONS[operation](operands);
        log.push(`${operation} returned`);
      } catch (error) {
        log.push(`${operation} threw ${error?.name ?? error}`);
      }
    }

    function finish() {
      for (const node of pool) {
        const state =
          node.matches &&
          `${asksSelectors && node.matches(':defined')} ${classes.findIndex((type) => node instanceof type)}`;
        log.push(`${label(node)} in ${node.parentNode && label(node.parentNode)} ${state}`);
        if (node.internals) log.push(`of ${formOf(node)}, ${node.matches(':disabled')}`);
        if (node.elements) log.push(`lists ${[...node.elements].map(label)}`);
      }
      fuel = 0;
      stage.remove();
    }
    return { execute, finish };
  }

  async function runProgram(program, hasBuiltIns) {
    const result = (log = []);
    const machine = createMachine(hasBuiltIns);
    for (const step of program) machine.execute(step);
    // Nothing may be left for the backup element queue.
    log.push('microtask');
    for (let i = 0; i < 3; i++) await null;
    machine.finish();
    log = [];
    return result.join('\n');
  }

  /** Takes and gives JSON. Without built-ins, a fourth autonomous element takes their place. */
  window.runPrograms = async (json, hasBuiltIns = true) => {
    const logs = [];
    for (const program of JSON.parse(json)) logs.push(await runProgram(program, hasBuiltIns));
    return JSON.stringify(logs);
  };
})();
