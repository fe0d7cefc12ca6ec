// Runs programs that mix state changes, stripped attributes, copies, moves and new sheets, and reports what
// the styles and the queries say afterwards.
/* exported startStyles */
function startStyles() {
  const SELECTORS = [
    ':defined',
    ':not(:defined)',
    'TAG:not(:defined)',
    ':state(a)',
    ':state(a):not(:state(b))',
    ':state(b) > *',
    ':has(> :state(a))',
    ':disabled',
    ':enabled + *',
    ':invalid',
    'fieldset:valid',
    'form:invalid :state(b)',
  ];
  let programs = 0;

  function createMachine() {
    const tags = ['plain', 'control', 'failing'].map((kind) => `${kind}-n${programs}`);
    programs++;
    const selectorAt = (index) => SELECTORS[index % SELECTORS.length].replace('TAG', tags[index % tags.length]);
    const host = document.body.appendChild(document.createElement('div'));
    const root = host.attachShadow({ mode: 'open' });
    const [plain, control, failing] = tags.map((tag) => `<${tag}></${tag}>`);
    root.innerHTML = `<div><form><fieldset>${control}${plain}</fieldset>${control}</form>${plain}${failing}</div>`;
    const stage = root.firstChild;
    const pool = [...stage.querySelectorAll('*')];
    const pick = (index) => pool[index % pool.length];
    const keep = (element) => pool.push(element, ...element.querySelectorAll('*'));
    const rule = (index) => `${selectorAt(index)} { --rule${index % SELECTORS.length}: 1 }`;
    root.append(
      Object.assign(document.createElement('style'), {
        textContent: `* { ${SELECTORS.map((_, i) => `--rule${i}: 0;`).join('')} }`,
      }),
    );

    function define(index) {
      if (customElements.get(tags[index])) return;
      customElements.define(
        tags[index],
        class extends HTMLElement {
          static formAssociated = index === 1;
          constructor() {
            super();
            if (index === 2) throw new Error('Expected');
            this.internals = Object.assign(this.attachInternals(), { role: 'switch' });
          }
        },
      );
    }

    const OPERATIONS = {
      define: (a) => define(a % tags.length),
      addState: (a, b) => pick(a).internals?.states.add('ab'[b % 2]),
      deleteState: (a, b) => pick(a).internals?.states.delete('ab'[b % 2]),
      validity: (a, b) =>
        pick(a).constructor.formAssociated && pick(a).internals.setValidity({ badInput: b % 3 > 0 }, 'Bad'),
      disable: (a) => pick(a).toggleAttribute('disabled'),
      strip(a) {
        const element = pick(a);
        while (element.attributes.length) element.removeAttribute(element.attributes[0].name);
      },
      clone: (a) => pool.length < 30 && keep(stage.appendChild(pick(a).cloneNode(true))),
      move: (a, b) => pick(b).contains(pick(a)) || pick(a).append(pick(b)),
      remove: (a) => pick(a).remove(),
      reinsert: (a) => stage.append(pick(a)),
      style: (a) => root.append(Object.assign(document.createElement('style'), { textContent: rule(a) })),
      insertRule: (a) => root.children[1].sheet.insertRule(rule(a), 1),
      adopt(a) {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(rule(a));
        root.adoptedStyleSheets.push(sheet);
      },
    };
    define(0);

    function report() {
      const elements = [...stage.querySelectorAll('*')];
      const matching = (test) =>
        elements
          .filter(test)
          .map((element) => pool.indexOf(element))
          .join();
      return SELECTORS.map((_, i) => {
        const found = [...stage.querySelectorAll(selectorAt(i))];
        const isStyled = (element) => getComputedStyle(element).getPropertyValue(`--rule${i}`) === '1';
        const answers = [(element) => found.includes(element), (element) => element.matches(selectorAt(i)), isStyled];
        return `${SELECTORS[i]} ${answers.map(matching).join(' | ')}`;
      });
    }
    return { OPERATIONS, host, root, report };
  }

  async function runProgram(steps) {
    const { OPERATIONS, host, root, report } = createMachine();
    let deliveries = 0;
    const observer = new MutationObserver(() => ++deliveries < 200 && root.querySelector(':state(a) :disabled'));
    observer.observe(root, { attributes: true, subtree: true });
    for (const [operation, a, b] of steps) {
      if (operation === 'microtask') await null;
      else OPERATIONS[operation](a, b);
    }
    for (let i = 0; i < 10; i++) await null;
    const before = deliveries;
    const lines = report();
    const records = observer.takeRecords().length;
    for (let i = 0; i < 10; i++) await null;
    observer.disconnect();
    host.remove();
    return [...lines, `records from queries: ${records}`, `settled: ${deliveries === before}`];
  }

  window.addEventListener('error', (event) => event.preventDefault());
  console.warn = () => {};
  window.addEventListener('run', async ({ detail }) => {
    const results = [];
    for (const steps of JSON.parse(detail)) results.push(await runProgram(steps).catch((error) => [String(error)]));
    window.dispatchEvent(new CustomEvent('results', { detail: JSON.stringify(results) }));
  });
  document.documentElement.setAttribute('ready', '');
}
