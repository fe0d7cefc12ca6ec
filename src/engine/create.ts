import { notSupported, typeError } from '../platform/errors.js';
import { dom } from '../platform/natives.js';
import { isHTMLElement, nodeDocument } from '../platform/nodes.js';
import { construct } from './construction.js';
import { failWith } from './failure.js';
import { onCreated } from './hooks.js';
import { ownership } from './ownership.js';
import { type Definition, isAutonomous } from './records.js';
import { ensureState } from './state.js';
import { upgrade } from './upgrade.js';

function findFault(result: Element, document: Document, name: string): string | undefined {
  if (dom.hasAttributes(result)) return 'has attributes';
  if (dom.firstChild(result)) return 'has children';
  if (dom.parentNode(result)) return 'has a parent';
  if (nodeDocument(result) !== document) return 'is in another document';
  if (dom.localName(result) !== name) return 'has another name';
  return undefined;
}

/** A fresh element in place of one whose constructor failed, and may have changed it. */
function recreate(element: Element, document: Document, definition: Definition): Element {
  const prefix = dom.prefix(element);
  const unknown = ownership.createElement(document, prefix ? `${prefix}:${definition.name}` : definition.name);
  onCreated.run?.(unknown, definition.registry);
  return unknown;
}

/**
 * https://dom.spec.whatwg.org/#concept-create-element, with the synchronous custom elements flag set.
 * `element` is what the engine made of the same arguments.
 */
export function createCustomElement(element: Element, definition: Definition): Element {
  const state = ensureState(element);
  // Another script's `createElement` may have had it constructed already, or given it attributes.
  if (!isAutonomous(definition) || state.customElementState || dom.hasAttributes(element)) {
    upgrade(state, definition);
    return element;
  }
  if (ownership.isTaken(element, definition)) return element;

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
