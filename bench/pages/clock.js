// Runs in the page or in a content script, before a file of workloads. Each workload prepares, untimed, and returns the timed work
// and a check that says what is wrong with the result, if anything is.
window.bench = {
  workloads: {},

  /** Waits enough microtask turns for nested components to render, and for observers to deliver. */
  async settle() {
    for (let i = 0; i < 30; i++) await null;
  },

  /** In Chromium, measure.js reads the thread's own time at these marks, and prefers that to the clock's. */
  begin() {
    performance.mark('begin');
    return performance.now();
  },

  async finish(start, check) {
    await this.settle();
    const time = performance.now() - start;
    performance.mark('end');
    return { time, error: (await check()) || '' };
  },

  async run(name, size, stage = document.getElementById('stage')) {
    const [work, check] = await this.workloads[name](stage, size);
    await new Promise((resolve) => setTimeout(resolve, 100));
    const start = this.begin();
    await work();
    return this.finish(start, check);
  },

  /** In a content script: runs the workload that the page asks for, in a closed shadow root, as extensions render. */
  async serve() {
    const { dataset } = document.documentElement;
    while (!dataset.request) await new Promise((resolve) => setTimeout(resolve, 20));
    const request = JSON.parse(dataset.request);
    delete dataset.request;
    const runInRoot = async () => {
      const root = document.getElementById('stage').attachShadow({ mode: 'closed' });
      return this.run(...request, root.appendChild(document.createElement('div')));
    };
    const detail = JSON.stringify(await runInRoot().catch((error) => ({ error: String(error) })));
    document.dispatchEvent(new CustomEvent('result', { detail }));
  },

  /** In the page: asks a content script to run a workload. */
  ask(name, size) {
    document.documentElement.dataset.request = JSON.stringify([name, size]);
    return new Promise((resolve) => {
      document.addEventListener('result', ({ detail }) => resolve(JSON.parse(detail)));
      setTimeout(() => document.documentElement.dataset.request && resolve({ error: 'no content script ran' }), 10_000);
    });
  },

  /** Nine elements, of which the last has the given name. */
  row: (tag) =>
    `<div><span>a</span><span><b>b</b></span><p><i>c</i><i>d</i></p><a>e</a><${tag} value="1"></${tag}></div>`,

  expect: (what, found, expected) => (found === expected ? '' : `${what}: ${found}, not ${expected}`),
};
