// Helpers for the suites that run in a page.
import { expect } from 'chai';

export { expect };

const names = [];

/** A connected container, emptied after each test. */
export const stage = document.body.appendChild(document.createElement('div'));

afterEach(() => {
  stage.replaceChildren();
  // No test may pass on the native registry's work.
  expect(customElements).not.to.equal(window.nativeRegistry);
  expect(names.filter((name) => window.nativeRegistry.get(name))).to.eql([]);
});

export function uniqueName() {
  names.push(`x-test${names.length}`);
  return names.at(-1);
}

/** Defines an element that logs its reactions, as "id callback". `take()` empties the log. */
export function defineLogged({ name = uniqueName(), base = HTMLElement, observed = [], hooks = {}, ...rest } = {}) {
  const { registry = customElements, statics, ...options } = rest;
  const log = [];
  const record = (element, type, entry = type) => {
    log.push(`${element.id} ${entry}`.trim());
    return hooks[type]?.call(element);
  };
  class Logged extends base {
    static observedAttributes = observed;
    constructor() {
      super();
      return record(this, 'constructed');
    }
    connectedCallback() {
      record(this, 'connected');
    }
    disconnectedCallback() {
      record(this, 'disconnected');
    }
    adoptedCallback() {
      record(this, 'adopted');
    }
    attributeChangedCallback(attribute, from, to) {
      record(this, 'changed', `${attribute}: ${from} > ${to}`);
    }
  }
  registry.define(name, Object.assign(Logged, statics), options);
  return { name, Logged, take: () => log.splice(0), create: () => document.createElement(name) };
}

export function addFrame(properties = {}) {
  return stage.appendChild(Object.assign(document.createElement('iframe'), properties));
}

export function loadFrame(srcdoc) {
  return new Promise((resolve) => addFrame({ srcdoc, onload: ({ target }) => resolve(target.contentWindow) }));
}

const pristine = document.documentElement.appendChild(document.createElement('iframe')).contentWindow;

/** Calls a method as a frame without the script has it, which no wrapper sees. */
export const unwrapped = (node, method, ...args) => pristine.Element.prototype[method].apply(node, args);

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Runs `action`, and returns the exceptions reported on the window and the console's warnings. */
export async function captureReports(action, win = window) {
  const reports = { errors: [], warnings: [] };
  const { warn } = console;
  const { onerror } = win;
  const listener = (event) => {
    reports.errors.push(event.error);
    event.preventDefault();
  };
  // The test framework's handler would fail the test.
  win.onerror = null;
  win.addEventListener('error', listener);
  console.warn = (...args) => reports.warnings.push(args);
  try {
    await action();
  } finally {
    console.warn = warn;
    win.onerror = onerror;
    win.removeEventListener('error', listener);
  }
  return reports;
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error(`Nothing was thrown by ${action}`);
}
