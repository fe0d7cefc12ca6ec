// The engines that the suites of one process share. Each starts when it is first asked for.
import { FOR_TESTS, launch } from './browsers.js';
import { startWebKit } from './webkit.js';

/** It holds promises, so that an engine which is still starting is neither started again nor left running. */
const running = new Map();
let holders = 0;

/** How often this process has started each engine. */
export const launches = [];

function start(name) {
  launches.push(name);
  return name === 'webkit' ? startWebKit() : launch(name, FOR_TESTS[name]);
}

/** Whoever asked for an engine that failed to start has been told. */
const settled = (starting) => Promise.resolve(starting).catch(() => undefined);

/** Gives a running engine. One that has crashed is replaced. */
export function runningEngine(name) {
  const previous = settled(running.get(name));
  running.set(
    name,
    previous.then((engine) => (engine?.connected ? engine : start(name))),
  );
  return running.get(name);
}

/** Keeps the engines running until this and every other holder has called the function that it gives. */
export function holdEngines() {
  holders++;
  return async () => {
    if (--holders > 0) return;
    const engines = await Promise.all([...running.values()].map(settled));
    await Promise.all(engines.map((engine) => engine?.connected && engine.close()));
  };
}
