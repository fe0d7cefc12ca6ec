// A page's own DOM work, which involves no element of the extension beside it.
const { bench } = window;
const rows = (size) => bench.row('em').repeat(Math.round((size * 1.2) / 9));

const WORKLOADS = {
  innerHTML(stage, size) {
    const markup = rows(size);
    return () => (stage.innerHTML = markup);
  },

  appends: (stage, size) => () => {
    for (let i = 0; i < size / 2; i++) stage.appendChild(document.createElement('div')).textContent = 'text';
  },

  reinsert(stage, size) {
    const subtree = stage.appendChild(document.createElement('div'));
    subtree.innerHTML = rows(size);
    return () => stage.appendChild(stage.removeChild(subtree));
  },

  texts(stage, size) {
    stage.innerHTML = '<span>text</span>'.repeat(size / 100);
    const spans = [...stage.children];
    return async () => {
      for (let turn = 0; turn < 100; turn++) {
        for (const span of spans) span.textContent = turn;
        await null;
      }
    };
  },

  components(stage, size) {
    customElements.define(
      'page-card',
      class extends HTMLElement {
        constructor() {
          super();
          this.attachShadow({ mode: 'open' }).innerHTML = '<header><b>Title</b></header><p><slot></slot></p>';
        }
      },
    );
    return () => {
      for (let i = 0; i < size / 10; i++) stage.appendChild(document.createElement('page-card'));
    };
  },
};

const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

/** The extension must have been at work all along, so its element must still hear of a move. */
async function checkExtension() {
  const badge = document.querySelector('ext-badge');
  if (badge.hasAttribute('plain')) return '';
  document.body.append(badge);
  await pause();
  return bench.expect('connected', badge.getAttribute('connected'), '2');
}

for (const [name, prepare] of Object.entries(WORKLOADS)) {
  bench.workloads[name] = async (stage, size) => {
    for (let tries = 0; tries < 250 && !document.querySelector('ext-badge'); tries++) await pause();
    return [prepare(stage, size), checkExtension];
  };
}
