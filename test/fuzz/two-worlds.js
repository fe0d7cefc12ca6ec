// Runs programs whose steps are shared between our engine and a script that it does not wrap. That script is the page
// itself for a content script, and otherwise uses a frame's methods. The two only talk through events.
/* exported startOther, startOurs */

/** The nodes that both sides know, and how a step acts on them. */
function perform([operation, a, b], { places, items }, methods) {
  const parents = [...places, ...items];
  const [parent, item] = [parents[a % parents.length], items[b % items.length]];
  const call = (target, ...args) => methods[operation].apply(target, args);
  try {
    if (operation === 'insertAdjacentHTML') call(parent, 'beforeend', '<x-item a=p></x-item>');
    else if (operation.endsWith('Attribute')) call(item, 'a', String(a % 3));
    else if (operation === 'remove' || operation === 'replaceWith') call(item, items[a % items.length]);
    else call(parent, item);
  } catch (error) {
    if (error.name !== 'HierarchyRequestError') throw error;
  }
}

/** Many changes that involve no item. */
function runPlain(parent, count) {
  const { append, remove } = Element.prototype;
  const rows = Array.from({ length: count }, () => document.createElement('b'));
  for (const row of [...rows, ...rows]) append.call(parent, row);
  for (const row of rows) remove.call(row);
}

/** Must run before our script loads, so that the native registry has its element. */
function startOther() {
  let nodes, armed;
  const run = (step) => perform(step, nodes, window[0].Element.prototype);
  addEventListener('reset', () => ([nodes, armed] = [{ places: [], items: [] }, undefined]));
  for (const list of ['places', 'items'])
    addEventListener(list, ({ relatedTarget }) => nodes[list].push(relatedTarget));
  addEventListener('take-last', ({ detail }) => nodes.items.push([...nodes.places, ...nodes.items][detail].lastChild));
  addEventListener('perform', ({ detail }) => run(JSON.parse(detail)));
  addEventListener('arm', ({ detail }) => (armed = JSON.parse(detail)));

  // Its callbacks run inside whichever call moves it, one of ours included.
  function interrupt() {
    const step = armed;
    armed = undefined;
    if (step) run(step);
  }
  class Interrupter extends HTMLElement {}
  Object.assign(Interrupter.prototype, { connectedCallback: interrupt, disconnectedCallback: interrupt });
  customElements.define('other-interrupter', Interrupter);
}

function startOurs({ isPrivate }) {
  let faults = [];
  const send = (type, detail) => window.dispatchEvent(new CustomEvent(type, { detail }));

  customElements.define(
    'x-item',
    class extends HTMLElement {
      static observedAttributes = ['a'];
      told = { connected: false, a: null, document: this.ownerDocument };
      tell(key, from, to) {
        if (this.told[key] !== from) faults.push(`${key} was not ${from}`);
        this.told[key] = to;
      }
      connectedCallback() {
        this.tell('connected', false, true);
      }
      disconnectedCallback() {
        this.tell('connected', true, false);
      }
      attributeChangedCallback(name, from, to) {
        this.tell(name, from, to);
      }
      adoptedCallback(from, to) {
        this.tell('document', from, to);
      }
    },
  );

  function findFaults(items) {
    return items.flatMap((item, i) => {
      const { told, isConnected } = item;
      const checks = told
        ? {
            'is wrong about being connected': told.connected !== isConnected,
            'is wrong about its attribute': told.a !== item.getAttribute('a'),
            'is wrong about its document': isConnected && told.document !== item.ownerDocument,
          }
        : {
            'was not upgraded':
              !isPrivate && item.matches('x-item') && item.getRootNode({ composed: true }) === document,
          };
      return Object.keys(checks).flatMap((fault) => (checks[fault] ? `${i} ${fault}` : []));
    });
  }

  async function runProgram(steps) {
    const nodes = { places: [], items: [] };
    const share = (list, node) => {
      nodes[list].push(node);
      window.dispatchEvent(new MouseEvent(list, { relatedTarget: node }));
      return node;
    };
    const add = (list, parent, name) => parent.appendChild(share(list, document.createElement(name)));
    send('reset');
    const stages = [add('places', document.body, 'div'), add('places', window[0].document.body, 'div')];
    for (const i of [0, 1, 2, 3]) add('items', i % 2 ? stages[0] : new DocumentFragment(), 'x-item');
    for (const host of nodes.items.slice(0, 2)) add('places', host.attachShadow({ mode: 'closed' }), 'div');
    for (const item of nodes.items) item.append(document.createElement('other-interrupter'));
    faults = [];

    /** A plain item, maybe with a place in its shadow root, that has never held an element of ours. */
    function addBox(hasRoot) {
      const box = share('items', document.createElement('div'));
      add('places', hasRoot ? box.attachShadow({ mode: 'open' }) : box, 'p');
    }

    for (const step of steps) {
      const [operation, a, b, who] = step;
      const isMarkup = operation === 'insertAdjacentHTML';
      const parentIndex = a % (nodes.places.length + nodes.items.length);
      if (operation === 'microtask') await null;
      else if (operation === 'box') addBox(a % 2);
      else if (operation === 'plainRun') runPlain(nodes.places[a % nodes.places.length], b);
      else if (operation === 'cloneNode') share('items', nodes.items[b % nodes.items.length].cloneNode());
      else if (who === 'during' && !isMarkup) send('arm', JSON.stringify(step));
      else if (who === 'ours') perform(step, nodes, Element.prototype);
      else send('perform', JSON.stringify(step));
      if (!isMarkup) continue;
      nodes.items.push([...nodes.places, ...nodes.items][parentIndex].lastChild);
      send('take-last', parentIndex);
    }
    await null;
    // A private registry has no record of a detached element's return to a new place, and finds it with a timer.
    const isStray = ({ told, isConnected }) => isConnected && told?.connected === false;
    for (let tries = 0; isPrivate && tries < 100 && nodes.items.some(isStray); tries++) {
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    faults.push(...findFaults(nodes.items));
    send('reset');
    for (const stage of stages) stage.remove();
    return faults;
  }

  window.addEventListener('run', async ({ detail }) => {
    const results = [];
    for (const steps of JSON.parse(detail)) results.push(await runProgram(steps).catch((error) => [String(error)]));
    send('results', JSON.stringify(results));
  });
  document.documentElement.setAttribute('ready', '');
}
