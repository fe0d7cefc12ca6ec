// What must type-check in a user's project.
import { MODULES } from '../../scripts/entries.js';
import { blocksOf, MANUAL } from '../support/manual.js';
import { NAME } from './apps.js';

const EVERY_PATH = `${Object.keys(MODULES)
  .map((path, i) => `import * as path${i} from '${NAME}${path}';`)
  .join('')}
  import('${NAME}/dist/custom-elements.auto.min.js');
  import('${NAME}/dist/custom-elements.debug.js');
  import { install, nativeSupport, type NativeSupport } from '${NAME}/install';
  install(window, { extension: true });
  export const support: NativeSupport = nativeSupport(window);
  // @ts-expect-error
  import('${NAME}/extension').then(({ reserveTags }) => reserveTags(['a-']));
  // @ts-expect-error
  install(window, { auto: 'yes' });`;

const BUILT_INS = `import { ready } from '${NAME}/lazy';
  class Counter extends HTMLButtonElement { count = 0; }
  declare global { interface CustomizedBuiltInMap { 'count-button': Counter } }
  ready.then(() => document.createElement('button', { is: 'count-button' }).count.toFixed());
  export const others: [HTMLButtonElement, HTMLElement] =
    [document.createElement('button', { is: 'other-button' }), document.createElement('x-a')];
  // @ts-expect-error
  document.createElement('div', { is: 'count-button' }).count;
  // @ts-expect-error
  document.createElement('button').count;`;

/** The user's own modules, and the globals of WXT and of our scripts, which the examples take for granted. */
const SURROUNDINGS = {
  'elements.ts': 'export {};',
  'counter.ts': 'export {};',
  'globals.d.ts':
    'declare function defineContentScript(script: { matches: string[]; main(): void }): unknown;' +
    `declare const customElementsAnywhere: typeof import('${NAME}/extension/core');`,
};

/** Writes every path of the package and the manual's examples as TypeScript, and gives the arguments for `tsc`. */
export function writeTypeScript(app) {
  // A bundler's settings use that bundler's types, not ours.
  const examples = MANUAL.flatMap(blocksOf)
    .filter(({ language, file }) => /^[jt]s$/.test(language) && !file?.includes('.config.'))
    .map(({ code, file }, i) => [file?.replace(/js$/, 'ts') ?? `example${i}.ts`, `${code}export {};`]);
  const files = [
    ...Object.entries({ ...SURROUNDINGS, 'paths.ts': EVERY_PATH, 'built-ins.ts': BUILT_INS }),
    ...examples,
  ];
  return [
    '--noEmit',
    '--strict',
    '--skipDefaultLibCheck',
    '--target',
    'es2020',
    ...files.map((file) => app.write(...file)),
  ];
}
