// Sets a page up in a given order, and then runs one scenario, whose result must not depend on that order.
/* exported runSetUp */

/**
 * `load(entry, win)` loads an entry or an add-on. The set-up names the `entry` of our window, a `second` copy, the kind of
 * the `other` window and its `otherEntry`, the `addOns`, the `features` that they all add up to, and the `order` of the steps.
 */
async function runSetUp({ entry, second, other, otherEntry, addOns, features, order }, load) {
  const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
  const warnings = [];
  const logs = new Map();
  const log = (element, what) => logs.set(element, [...(logs.get(element) ?? []), what]);
  const errors = [];
  window.addEventListener('error', ({ message }) => errors.push(message));
  console.warn = (...parts) => warnings.push(parts.join(' '));

  function attempt(action) {
    try {
      return action();
    } catch {
      return undefined;
    }
  }

  function declare(win, owner) {
    const logging = (Base) =>
      class extends Base {
        constructor() {
          super();
          log(this, `${owner} new`);
        }
        connectedCallback() {
          log(this, `${owner} in`);
        }
        disconnectedCallback() {
          log(this, `${owner} out`);
        }
        adoptedCallback() {
          log(this, `${owner} adopted`);
        }
      };
    return [logging(win.HTMLElement), logging(win.HTMLButtonElement)];
  }

  function define(win, [Autonomous, BuiltIn], prefix = 'x') {
    win.customElements.define(`${prefix}-a`, Autonomous);
    win.customElements.define(`${prefix}-b`, BuiltIn, { extends: 'button' });
  }

  const add = (parent, markup) => {
    parent.insertAdjacentHTML('beforeend', markup);
    return parent.lastChild;
  };
  const PAIR = '<p><x-a></x-a><button is=x-b></button></p>';
  const FORM = '<form><label for=c></label></form>';
  const EARLY_PAIR = PAIR.replaceAll('x-', 'early-');
  let earlyClasses, earlyPair;
  let there, pair, traveller, stateful, detached, formThere, controlThere;

  function addControl(form) {
    const control = Object.assign(document.createElement('x-c'), { id: 'c' });
    control.setAttribute('name', 'n');
    control.internals.setFormValue('v');
    control.internals.setValidity({ valueMissing: true }, 'Missing');
    // Nothing tells of a popup that was opened before the script loaded, so the control must be seen to leave.
    return form.appendChild(document.body.appendChild(control));
  }

  /** Each step lists those that must come before it. */
  const STEPS = {
    load: [[], () => load(entry, window)],
    second: [['load'], () => second && load(second, window)],
    ...Object.fromEntries(
      ['internals', 'selectors', 'scoped'].map((name) => [
        name,
        [['load'], () => addOns.includes(name) && load(name, window)],
      ]),
    ),
    define: [['load'], () => define(window, declare(window, 'ours'))],
    // These three need not wait for us, but that a content script has no registry and no elements of its own until then.
    declareEarly: [[], () => (earlyClasses = declare(window, 'early'))],
    defineEarly: [
      ['declareEarly', ...(features.isContentScript ? ['load'] : [])],
      () => define(window, earlyClasses, 'early'),
    ],
    renderEarly: [features.isContentScript ? ['load'] : [], () => (earlyPair = add(document.body, EARLY_PAIR))],
    render: [['load'], () => (pair = add(document.body, PAIR))],
    style: [
      [entry.includes('extension') ? 'selectors' : 'load'],
      () =>
        add(
          document.body,
          '<style>x-a:defined, button:defined { order: 1 } x-s:state(on) { order: 2 } x-c:invalid { order: 3 }</style>',
        ),
    ],
    adopt: [
      ['load'],
      () => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync('x-a:defined { order: 4 }');
        detached = document.createElement('div').attachShadow({ mode: 'closed' });
        detached.adoptedStyleSheets = [sheet];
        detached.innerHTML = '<x-a></x-a>';
      },
    ],
    query: [['load'], () => document.querySelector('x-s:state(on), x-c:invalid, x-a:defined')],
    defineStateful: [
      ['load'],
      () => {
        customElements.define('x-s', class extends HTMLElement {});
        stateful = add(document.body, '<x-s></x-s>');
      },
    ],
    attachInternals: [['defineStateful'], () => features.internals && stateful.attachInternals().states.add('on')],
    defineControl: [
      ['load'],
      () =>
        features.internals &&
        customElements.define(
          'x-c',
          class extends HTMLElement {
            static formAssociated = true;
            internals = this.attachInternals();
          },
        ),
    ],
    open: [
      [],
      async () => {
        const frame = other === 'frame' && document.body.appendChild(document.createElement('iframe'));
        there = frame ? frame.contentWindow : window.open(`${location.origin}/test/support/blank.html`);
        const isReady = () => there.location.pathname.endsWith('.html') && there.document.readyState === 'complete';
        do await pause();
        while (!frame && !attempt(isReady));
        there.addEventListener('error', ({ message }) => errors.push(message));
        there.console.warn = console.warn;
      },
    ],
    loadThere: [otherEntry === 'install' ? ['open', 'load'] : ['open'], () => otherEntry && load(otherEntry, there)],
    defineThere: [['loadThere'], () => features.registryThere && define(there, declare(there, 'theirs'))],
    move: [['define', 'open'], () => there.document.body.append((traveller = add(document.body, PAIR)))],
    moveControl: [
      ['defineControl', 'open'],
      () => features.internals && (controlThere = addControl((formThere = add(there.document.body, FORM)))),
    ],
  };

  const done = new Set();
  const pending = [...order];
  while (pending.length > 0) {
    const name = pending.find((one) => STEPS[one][0].every((needed) => done.has(needed)));
    try {
      await STEPS[name][1]();
      pending.splice(pending.indexOf(name), 1);
      done.add(name);
    } catch (error) {
      // The documented refusal. The step is tried again once the add-on is there.
      if (done.has('internals') || !error.message.includes('custom-elements-anywhere/internals')) throw error;
      STEPS[name][0].push('internals');
    }
  }
  await pause();

  const orderOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element).order;
  const logsOf = (parent) => [...parent.children].map((element) => logs.get(element));
  const describeForm = (form, control) => [
    form.elements.length,
    form.checkValidity(),
    new form.ownerDocument.defaultView.FormData(form).get('n'),
    form.firstChild.control === control,
  ];
  const result = {};

  document.body.append(detached.host, pair);
  result.rendered = [logsOf(pair), logsOf(detached)];
  earlyPair.remove();
  result.early = [logsOf(earlyPair), logsOf(add(document.body, EARLY_PAIR)), logs.get(new earlyClasses[1]())];
  if (features.registryThere) result.renderedThere = logsOf(add(there.document.body, PAIR));
  document.body.append(traveller);
  await pause();
  result.travelled = logsOf(traveller);

  if (features.selectors) {
    result.styles = [...pair.children, detached.firstChild].map(orderOf);
    result.queries = [...pair.children].map((element) => element.matches(':defined'));
  }
  if (features.internals) {
    const form = add(document.body, FORM);
    const control = addControl(form);
    result.form = describeForm(form, control);
    result.formThere = describeForm(formThere, controlThere);
    await pause();
    if (features.selectors) result.states = [orderOf(stateful), orderOf(control), stateful.matches(':state(on)')];
  }
  if (features.scoped) {
    const registry = new CustomElementRegistry();
    registry.define(
      'x-a',
      class extends HTMLElement {
        isScoped = true;
      },
    );
    const root = add(document.body, '<div></div>').attachShadow({ mode: 'open', customElementRegistry: registry });
    result.scoped = Object.assign(root, { innerHTML: '<x-a></x-a>' }).firstChild.isScoped;
  }
  if (other === 'popup') there.close();
  return { result: { ...result, errors }, warnings };
}
