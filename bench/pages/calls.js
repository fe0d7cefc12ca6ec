// Single calls, repeated. Each workload returns its work and the callback counts that it must cause.
const { bench } = window;
const { row } = bench;
const counts = { constructed: 0, connected: 0, disconnected: 0, changed: 0 };

function defineCounted(name, hasShadow) {
  customElements.define(
    name,
    class extends HTMLElement {
      static observedAttributes = ['value'];
      constructor() {
        super();
        counts.constructed++;
        if (hasShadow) this.attachShadow({ mode: 'open' });
      }
      connectedCallback() {
        counts.connected++;
      }
      disconnectedCallback() {
        counts.disconnected++;
      }
      attributeChangedCallback() {
        counts.changed++;
      }
    },
  );
}

const rowsIn = (size) => Math.floor(size / 9);
const upgrades = (count) => ({ constructed: count, connected: count, changed: count });

function lateDefine(stage, size, inShadowRoots) {
  const rows = rowsIn(size);
  const markup = Array.from({ length: rows }, (_, i) => row(`x-late${i % 100}`));
  if (inShadowRoots) {
    for (const html of markup) {
      stage.appendChild(document.createElement('section')).attachShadow({ mode: 'open' }).innerHTML = html;
    }
  } else {
    stage.innerHTML = markup.join('');
  }
  return [
    () => {
      for (let i = 0; i < 100; i++) defineCounted(`x-late${i}`);
    },
    upgrades(rows),
  ];
}

const WORKLOADS = {
  create(stage, size) {
    defineCounted('x-item');
    return [
      () => {
        for (let i = 0; i < size; i++) {
          const element = document.createElement('x-item');
          element.setAttribute('value', 'v');
          stage.appendChild(element);
        }
      },
      upgrades(size),
    ];
  },

  innerHTML(stage, size) {
    defineCounted('x-item');
    const markup = row('x-item').repeat(rowsIn(size));
    return [() => (stage.innerHTML = markup), upgrades(rowsIn(size))];
  },

  template(stage, size) {
    defineCounted('x-item');
    const template = document.createElement('template');
    template.innerHTML = row('x-item');
    return [
      () => {
        for (let i = rowsIn(size); i--;) stage.appendChild(document.importNode(template.content, true));
      },
      upgrades(rowsIn(size)),
    ];
  },

  setAttribute(stage, size) {
    defineCounted('x-item');
    const element = stage.appendChild(document.createElement('x-item'));
    return [
      () => {
        for (let i = 0; i < size * 5; i++) element.setAttribute('value', i & 1 ? 'a' : 'b');
      },
      { changed: size * 5 },
    ];
  },

  reinsert(stage, size) {
    defineCounted('x-item');
    const subtree = stage.appendChild(document.createElement('div'));
    subtree.innerHTML = row('x-item').repeat(rowsIn(size));
    return [
      () => {
        for (let i = 0; i < 5; i++) {
          stage.removeChild(subtree);
          stage.appendChild(subtree);
        }
      },
      { connected: rowsIn(size) * 5, disconnected: rowsIn(size) * 5 },
    ];
  },

  define: (stage, size) => lateDefine(stage, size, false),

  'define, shadow roots': (stage, size) => lateDefine(stage, size, true),

  'plain DOM'(stage, size) {
    defineCounted('x-item');
    return [
      () => {
        for (let i = 0; i < size; i++) {
          const element = document.createElement('div');
          element.className = 'item';
          element.textContent = 'text';
          stage.appendChild(element);
        }
      },
      {},
    ];
  },
};

const checkCounts = (expected) => () =>
  Object.keys(counts)
    .map((key) => bench.expect(key, counts[key], expected[key] ?? 0))
    .find(Boolean);

for (const [name, prepare] of Object.entries(WORKLOADS)) {
  bench.workloads[name] = async (stage, size) => {
    const [work, expected] = prepare(stage, size);
    await bench.settle();
    for (const key in counts) counts[key] = 0;
    return [work, checkCounts(expected)];
  };
}

bench.startParse = () => {
  defineCounted('x-item');
  const start = bench.begin();
  bench.endParse = (rows) => (bench.parsed = bench.finish(start, checkCounts(upgrades(rows))));
};
