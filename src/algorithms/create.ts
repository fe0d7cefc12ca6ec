import { notSupported, typeError } from '../host/errors.js';
import { firstChild, hasAttributes, isHTMLElement, localName, nodeDocument, parentNode } from '../host/natives.js';
import { isContentScript } from '../host/world.js';
import { construct } from './construction.js';
import { type Definition, isAutonomous } from './definition.js';
import { failWith } from './failure.js';
import { isTaken } from './ownership.js';
import { ensureState } from './state.js';
import { upgrade } from './upgrade.js';

function findFault(result: Element, document: Document, name: string): string | false {
  return hasAttributes(result)
    ? 'has attributes'
    : firstChild(result)
      ? 'has children'
      : parentNode(result)
        ? 'has a parent'
        : nodeDocument(result) !== document
          ? 'is in another document'
          : localName(result) !== name && 'has another name';
}

/**
 * https://dom.spec.whatwg.org/#concept-create-element, with the synchronous custom elements flag set.
 * `element` is what the engine made of the same arguments, and `recreate` makes another.
 */
export function createElement(element: Element, definition: Definition, recreate: () => Element): Element {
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
    const unknown = recreate();
    failWith(exception, ensureState(unknown), definition, true);
    return unknown;
  }
}
