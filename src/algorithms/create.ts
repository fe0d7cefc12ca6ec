import { notSupported, typeError } from '../host/errors.js';
import {
  firstChild,
  hasAttributes,
  isHTMLElement,
  localName,
  nodeDocument,
  parentNode,
  prefixOf,
} from '../host/natives.js';
import { isContentScript } from '../host/world.js';
import { construct } from './construction.js';
import { type Definition, isAutonomous } from './definition.js';
import { failWith } from './failure.js';
import { notify, onCreated } from './hooks.js';
import { isTaken, makeElement } from './ownership.js';
import { ensureState } from './state.js';
import { upgrade } from './upgrade.js';

function findFault(result: Element, document: Document, name: string): string | undefined {
  if (hasAttributes(result)) return 'has attributes';
  if (firstChild(result)) return 'has children';
  if (parentNode(result)) return 'has a parent';
  if (nodeDocument(result) !== document) return 'is in another document';
  if (localName(result) !== name) return 'has another name';
  return undefined;
}

/** A fresh element in place of one whose constructor failed, and may have changed it. */
function recreate(element: Element, document: Document, definition: Definition): Element {
  const prefix = prefixOf(element);
  const unknown = makeElement(document, prefix ? `${prefix}:${definition.name}` : definition.name);
  notify(onCreated, unknown, definition.registry);
  return unknown;
}

/**
 * https://dom.spec.whatwg.org/#concept-create-element, with the synchronous custom elements flag set.
 * `element` is what the engine made of the same arguments.
 */
export function createCustomElement(element: Element, definition: Definition): Element {
  const state = ensureState(element);
  if (!isAutonomous(definition)) {
    upgrade(state, definition);
    return element;
  }
  if (isContentScript && isTaken(element, definition)) return element;

  const { name } = definition;
  const { win } = definition.registry.realm;
  const document = nodeDocument(element);
  try {
    const result = construct(definition, state, false);
    if (result !== element && !isHTMLElement(result)) {
      throw typeError(win, `The constructor of <${name}> did not return an HTML element.`);
    }
    const fault = findFault(result as Element, document, name);
    if (fault) throw notSupported(win, `The constructor of <${name}> returned an element that ${fault}.`);
    return result as Element;
  } catch (exception) {
    const unknown = recreate(element, document, definition);
    failWith(exception, ensureState(unknown), definition, true);
    return unknown;
  }
}
