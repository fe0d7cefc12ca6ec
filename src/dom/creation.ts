// createElement() and createElementNS(). The engine makes the element, and so checks the arguments.
import { notSupported } from '../host/errors.js';
import { localName } from '../host/natives.js';
import { type Method, wrap } from '../host/patch.js';
import { isObject, toDOMString } from '../host/webidl.js';
import type { Global } from '../host/world.js';
import { createElement } from '../algorithms/create.js';
import { notify, onCreated } from '../algorithms/hooks.js';
import { setIsValue } from '../algorithms/is-value.js';
import { popElementQueue, pushElementQueue } from '../algorithms/reactions.js';
import { lookUpDefinition, type Registry, scoping, windowOf } from '../algorithms/registry.js';
import { drainOuterCall } from './ce-reactions.js';

function wrapCreateElement(native: Method<Document>, name: string): Method<Document> {
  const optionsIndex = name === 'createElement' ? 1 : 2;
  return function (...args) {
    const options = args[optionsIndex];
    let is: string | undefined;
    let registry: Registry | null | undefined;
    // https://dom.spec.whatwg.org/#flatten-element-creation-options
    if (isObject(options)) {
      args[optionsIndex - 1] = toDOMString(args[optionsIndex - 1]);
      let { customElementRegistry } = options;
      const isOption = options.is;
      if (isOption !== undefined) is = toDOMString(isOption);
      if (customElementRegistry !== undefined && scoping.toRegistry) {
        registry = scoping.toRegistry(customElementRegistry, this, true);
        customElementRegistry = undefined;
        if (is !== undefined) throw notSupported(windowOf(this), 'Give either "is" or "customElementRegistry".');
      }
      args[optionsIndex] = { is, customElementRegistry };
    }

    const create = (): Element => {
      const element = native.apply(this, args) as Element;
      if (onCreated.length) notify(onCreated, element, registry === undefined ? scoping.registryOf(this) : registry);
      return element;
    };
    const element = create();
    const elementName = localName(element);
    const isAutonomous = elementName.includes('-');
    if (!isAutonomous) {
      if (is === undefined) return element;
      setIsValue(element, is);
    }
    const definition = lookUpDefinition(element, isAutonomous ? elementName : is);
    if (!definition) return element;

    // Should the constructor fail, its stand-in must not convert the arguments again.
    if (isObject(args[0]) || isObject(args[optionsIndex - 1])) {
      args = optionsIndex > 1 ? [element.namespaceURI, elementName] : [elementName];
    }
    drainOuterCall();
    const start = pushElementQueue();
    try {
      return createElement(element, definition, create);
    } finally {
      popElementQueue(start);
    }
  };
}

export function wrapCreation(win: Global): void {
  wrap(win.Document.prototype, 'createElement createElementNS', wrapCreateElement);
}
