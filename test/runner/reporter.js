// A lane's reporter for node:test. It tells run.js of each outcome, and prints a line for each outermost suite.
import { inspect } from 'node:util';

/** node:test ends with such lines for the lane, and run.js prints those of the whole run. */
const TOTAL = /^(tests|suites|pass|fail|cancelled|skipped|todo|duration_ms) [\d.]+$/;

function outcomeOf(type, { skip, details }) {
  if (skip) return 'skipped';
  if (type === 'test:pass') return details.type === 'suite' ? undefined : 'passed';
  // The tests in such a suite have been counted.
  return details.error.failureType === 'subtestsFailed' ? undefined : 'failed';
}

function detailOf(outcome, { skip, details: { error } }) {
  if (outcome === 'skipped') return String(skip);
  if (outcome !== 'failed') return undefined;
  const { cause = error } = error;
  return cause?.code === 'ERR_ASSERTION' ? cause.stack : inspect(cause);
}

export default async function* report(events) {
  const path = [];
  let count = 0;
  for await (const { type, data } of events) {
    if (type === 'test:start') path.splice(data.nesting, Infinity, data.name);
    if (type === 'test:diagnostic' && !TOTAL.test(data.message)) yield `  ℹ ${path.join(' › ')}: ${data.message}\n`;
    if (type !== 'test:pass' && type !== 'test:fail') continue;

    const outcome = outcomeOf(type, data);
    const name = path.slice(0, data.nesting + 1).join(' › ');
    if (outcome) process.send({ outcome, name, detail: detailOf(outcome, data) });
    if (outcome === 'passed') count++;
    if (data.nesting > 0 || (!outcome && count === 0 && type === 'test:pass')) continue;
    const sign = data.skip ? '-' : type === 'test:pass' ? '✔' : '✖';
    yield `${sign} ${name} (${count} passed, ${(data.details.duration_ms / 1000).toFixed(1)} s)\n`;
    count = 0;
  }
}
