// Runs in the page, before a file of workloads. Each workload prepares, untimed, and returns the timed work
// and a check that says what is wrong with the result, if anything is.
window.bench = {
  workloads: {},

  /** Waits enough microtask turns for nested components to render, and for observers to deliver. */
  async settle() {
    for (let i = 0; i < 30; i++) await null;
  },

  async finish(start, check) {
    await this.settle();
    const time = performance.now() - start;
    return { time, error: (await check()) || '' };
  },

  async run(name, size) {
    const [work, check] = await this.workloads[name](document.getElementById('stage'), size);
    await new Promise((resolve) => setTimeout(resolve, 100));
    const start = performance.now();
    await work();
    return this.finish(start, check);
  },

  /** Nine elements, of which the last has the given name. */
  row: (tag) =>
    `<div><span>a</span><span><b>b</b></span><p><i>c</i><i>d</i></p><a>e</a><${tag} value="1"></${tag}></div>`,

  expect: (what, found, expected) => (found === expected ? '' : `${what}: ${found}, not ${expected}`),
};
