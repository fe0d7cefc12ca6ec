// Until its first definition the engine watches nothing, and so would never meet the name of an early built-in. This
// looks for one in the document, and then only where new elements come from, which costs other sites next to nothing.
import { documentOf } from '../../engine/realms.js';
import type { Realm } from '../../engine/records.js';
import { engine } from '../../engine/registry.js';
import { isValueOf } from '../../engine/state.js';
import { interfaceName, prototypeOf } from '../../platform/globals.js';
import { dom } from '../../platform/natives.js';
import { documentIfConnected, isNode, templateContent } from '../../platform/nodes.js';
import { type Method, method, wrap } from '../../platform/patch.js';
import { support } from '../../platform/support.js';
import { toDOMString } from '../../platform/webidl.js';
import { readMember } from '../../platform/world.js';
import { withCall } from '../../tracking/calls.js';
import { isParsing } from '../../tracking/replay.js';
import { discoverWithTemplates } from '../../tracking/traversal.js';
import { watching } from '../../tracking/watching.js';
import { earlyClass, takeOverWhenMet } from './early-built-ins.js';
import { noteLook, scanForDefinition } from './scanning.js';

/** Starts the engine for an `is` value that has an early class. From then on it meets every element by itself. */
function expect(realm: Realm, name: string | null): void {
  if (earlyClass(realm, name))
    withCall(watching.allWatchersOf(documentOf(realm)), () => scanForDefinition({ registry: realm.globalRegistry }));
}

function expectAllIn(realm: Realm, node: Node): void {
  for (const element of discoverWithTemplates(node)) {
    const content = templateContent(element);
    expect(realm, isValueOf(element));
    if (content) expectAllIn(realm, content);
  }
}

const IS_ATTRIBUTE = /\bis\s*=\s*["']?([^\s"'>]*)/i;

/** The trees that have been looked at. What they gain later comes from markup or a copy, and is met there. */
const seen = new WeakSet<object>();

function expectFromNode(realm: Realm, value: unknown): void {
  if (seen.has(value as object) || !isNode(value)) return;
  seen.add(value);
  expectAllIn(realm, value);
}

function expectFromArgument(realm: Realm, value: unknown): void {
  if (typeof value !== 'string' && (seen.has(value as object) || interfaceName(value) !== 'TrustedHTML'))
    return expectFromNode(realm, value);
  toDOMString(value)
    .split(IS_ATTRIBUTE)
    .forEach((part, i) => i % 2 && expect(realm, part));
}

const TAKES_MARKUP_OR_NODE = /HTML|^(importNode|adoptNode|upgrade|write|createContextualFragment|parseFromString)/;

function wrapSources(realm: Realm): void {
  const { win } = realm;
  const byArguments = (native: Method): Method =>
    method({
      steps(...args) {
        if (!engine.isActive) for (const value of args) expectFromArgument(realm, value);
        return native.apply(this, args);
      },
    });
  const byResult = (native: Method): Method =>
    function (...args) {
      const result = native.apply(this, args);
      if (!engine.isActive) expectFromNode(realm, result);
      return result;
    };
  const byOriginal = (native: Method): Method =>
    method({
      steps(...args) {
        const isNew = !engine.isActive && !seen.has(this as object) && isNode(this);
        if (isNew && documentIfConnected(this) !== realm.lastDocument) expectFromNode(realm, this);
        return native.apply(this, args);
      },
    });

  const owners = ['Element', 'ShadowRoot', 'Document', 'Range', 'DOMParser', 'CustomElementRegistry'];
  for (const owner of [...owners.map((name) => prototypeOf(win, name)), prototypeOf(win, 'Document')!.constructor]) {
    const names = Object.keys(owner || {}).filter((name) => TAKES_MARKUP_OR_NODE.test(name));
    wrap(owner, names, byArguments);
  }
  wrap(prototypeOf(win, 'XMLHttpRequest'), ['response', 'responseXML'], byResult, 'get');
  wrap(prototypeOf(win, 'XSLTProcessor'), ['transformToDocument', 'transformToFragment'], byResult);
  wrap(prototypeOf(win, 'Node'), ['cloneNode'], byOriginal);
}

function lookAtDocument(realm: Realm): void {
  const document = documentOf(realm);
  expectAllIn(realm, document);
  if (!isParsing(document)) noteLook(document);
}

export function serveEarlyBuiltIns(realm: Realm): void {
  const { win, nativeRegistry, globalRegistry } = realm;
  if (support.hasIsValues || !nativeRegistry) return;
  takeOverWhenMet(realm, nativeRegistry);
  wrapSources(realm);
  // An observer would tell of the parser's elements sooner, but WebKit then slows every later change of the document.
  const onReadyStateChange = (): void => {
    if (globalRegistry.byName.size === 0 && dom.readyState(documentOf(realm)) === 'interactive') lookAtDocument(realm);
  };
  dom.listen(win, 'readystatechange', onReadyStateChange, true);
  if (readMember(win.document, 'body')) lookAtDocument(realm);
}
