// Checks each call of `define()`.
import { PACKAGE } from '../platform/detection.js';
import { interfaceName, prototypeOf } from '../platform/globals.js';
import { dom } from '../platform/natives.js';
import { type Method, wrap } from '../platform/patch.js';
import { isObject } from '../platform/webidl.js';
import { type Global, hasXrays, HTML_NAMESPACE } from '../platform/world.js';
import { advise, howToAdd, isNew, reader, registryIn } from './advice.js';

/** The tags whose elements will fail, for a reason that has been given. */
export const misdefined = new Set<string>();

/** The tags that were defined after the checks began. */
export const definedInTime = new Set<string>();

const interfaceOf = (tag: string, win: Global): string =>
  interfaceName(dom.createElementNS(win.document, HTML_NAMESPACE, tag));

function checkBase(name: string, constructor: CustomElementConstructor, base: unknown, win: Global): void {
  // A prototype has the name of the interface that it inherits from, where the browser is not too old.
  const extended = interfaceName(constructor.prototype as object);
  const expected = typeof base === 'string' ? interfaceOf(base, win) : 'HTMLElement';
  if (extended === expected || !/^HTML\w*Element$/.test(extended)) return;
  misdefined.add(name);
  const guess = extended.slice('HTML'.length, -'Element'.length).toLowerCase();
  const tag = guess && interfaceOf(guess, win) === extended ? `'${guess}'` : 'its tag';
  const given = base === undefined ? 'without "extends"' : `with extends: '${base as string}'`;
  const remedy = guess ? `Pass { extends: ${tag} } to define()` : `Make it extend ${expected}, or leave the option out`;
  advise(
    'A class and its extends option differ',
    name,
    `The class of <${name}> extends ${extended}, but it is defined ${given}. ${remedy}.`,
  );
}

/** Firefox's `scripting.executeScript()` swallows a DOMException, and a script-tag user cannot import an add-on. */
function logError(error: unknown, win: Global): void {
  const { message = '' } = error as Partial<Error>;
  if (!(hasXrays() || message.includes(PACKAGE)) || !isNew(message)) return;
  const addOn = new RegExp(`import '${PACKAGE}/(\\w+)'\\.`).exec(message);
  const text = addOn && reader.usesScripts ? message.replace(`: ${addOn[0]}`, `. ${howToAdd(win, addOn[1])}`) : message;
  console.error('%s', `${PACKAGE}: ${text}`);
}

function applyLogging(win: Global, native: Method, receiver: unknown, args: unknown[]): unknown {
  try {
    return native.apply(receiver, args);
  } catch (error) {
    if (isObject(error)) logError(error, win);
    throw error;
  }
}

export function checkDefinitions(win: Global): void {
  wrap(
    prototypeOf(win, 'HTMLElement'),
    ['attachInternals'],
    (native) =>
      function (...args) {
        return applyLogging(win, native, this, args);
      },
  );
  wrap(
    Object.getPrototypeOf(registryIn(win)),
    ['define'],
    (native) =>
      function (...args) {
        applyLogging(win, native, this, args);
        const [name, constructor, options] = args;
        definedInTime.add(name as string);
        // A getter must not run once more than it would in production.
        const base = isObject(options) ? Object.getOwnPropertyDescriptor(options, 'extends') : undefined;
        if (typeof name === 'string' && !base?.get)
          checkBase(name, constructor as CustomElementConstructor, base?.value, win);
      },
  );
}
