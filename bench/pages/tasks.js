// An extension that connects one new element in each of 50 tasks, as a list that fills from messages does.
const { bench } = window;
const TASKS = 50;

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve();
    port2.postMessage(0);
  });

const WORKLOADS = {
  '50 tasks, createElement': (stage) => stage.append(document.createElement('ext-badge')),
  '50 tasks, markup': (stage) => stage.insertAdjacentHTML('beforeend', '<ext-badge></ext-badge>'),
};

for (const [name, connect] of Object.entries(WORKLOADS)) {
  bench.workloads[name] = (stage) => {
    const hasPolyfill = !document.querySelector('ext-badge[plain]');
    async function work() {
      for (let i = 0; i < TASKS; i++) {
        connect(stage);
        await nextTask();
      }
    }
    const check = () =>
      bench.expect('elements', stage.querySelectorAll(hasPolyfill ? '[connected]' : '*').length, TASKS);
    return [work, check];
  };
}
