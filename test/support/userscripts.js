// Runs code as a userscript manager runs a script that has a `@grant`.

/**
 * Makes the stand-in for `window`, `self` and `globalThis`. It keeps the window's globals as they were when it first
 * read them, binds its functions, and keeps writes to itself.
 */
function createStandIn(real, global) {
  const own = { __proto__: null };
  const describe = (name) =>
    Object.getOwnPropertyDescriptor(global, name) ?? Object.getOwnPropertyDescriptor(real, name);
  function fetch(name) {
    if (name in own || typeof name !== 'string') return;
    const { get, value = real[name] } =
      (/^[a-z]/.test(name) && Object.getOwnPropertyDescriptor(real, name)) || describe(name) || {};
    if (get) Object.defineProperty(own, name, { get: get.bind(real), configurable: true });
    else if (value !== undefined)
      own[name] = typeof value === 'function' && /^[a-z]/.test(name) ? value.bind(real) : value;
  }
  const standIn = new Proxy(own, {
    get: (_, name) => (fetch(name), own[name]),
    has: (_, name) => (fetch(name), name in own),
    getOwnPropertyDescriptor: (_, name) => (fetch(name), Object.getOwnPropertyDescriptor(own, name)),
    ownKeys: () => [...new Set([real, global, own].flatMap(Object.getOwnPropertyNames))],
  });
  for (const name of ['customElements', 'HTMLElement', 'Event']) fetch(name);
  return Object.assign(own, { window: standIn, self: standIn, globalThis: standIn }).window;
}

/** The stand-ins are all made first, as a manager makes them before any script runs. */
export const asUserscripts = (...sources) => `{
  const standIns = Array.from({ length: ${sources.length} }, () => (${createStandIn})(window, globalThis));
  ${sources.map((source, i) => `with (standIns[${i}]) (function () {\n${source}\n}).call(window);`).join('')}
}`;
