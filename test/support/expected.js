// The report of scenario.js, and classes compiled to ES5 that add to it.
import babel from '@babel/core';
import ts from 'typescript';
import { readProjectFile } from '../support/pages.js';

const lifecycle = (name) => ({
  upgrade: 'constructed,null>a,connected',
  changes: 'a>b,b>c,disconnected,adopted,connected',
  instances: [true, true, true, true],
  registry: name,
  defined: [true, 0],
  twice: 'NotSupportedError',
});

export const EXPECTED = {
  autonomous: lifecycle('scenario-plain'),
  builtIn: lifecycle('scenario-button'),
  failed: ['tried', 2],
  invalidName: 'SyntaxError',
  whenDefined: true,
};

/** What `runScenario(true)` reports. It asks nothing about `:defined`, which a lean entry leaves to an add-on. */
export const EXPECTED_OF_LEAN = JSON.parse(
  JSON.stringify({ ...EXPECTED, failed: ['tried'] }, (key, value) => (key === 'defined' ? undefined : value)),
);

const source = readProjectFile('test/support/scenario.js');

/** The scenario as written, and as each compiler makes it for ES5. */
export const SCENARIOS = {
  ES2015: source,
  'ES5 from TypeScript': ts.transpile(source, { target: ts.ScriptTarget.ES5 }),
  'ES5 from Babel': babel.transformSync(source, { presets: ['@babel/preset-env'], sourceType: 'script' }).code,
};
