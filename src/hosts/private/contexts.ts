// Where markup is parsed, and a copy of that place in which it can be parsed aside.
import { closest, dom, insertBefore } from '../../platform/natives.js';
import { isElement, nodeDocument, shadowHostOf, templateContent } from '../../platform/nodes.js';
import { HTML_NAMESPACE } from '../../platform/world.js';
import { isOwnRoot } from '../worlds/index.js';
import { inertTwinOf } from './other-documents.js';
import { createShielded } from './registry-shield.js';

export interface Place {
  /** The element that markup is parsed in. Null stands for a body. */
  readonly context: Element | null;
  /** The node that gets what it makes. */
  readonly parent: Node;
}

/** The context for markup that goes beside a node. The root element stands for a body there. */
export const contextOf = (parent: Node): Element | null =>
  isElement(parent) && dom.localName(parent) !== 'html' ? parent : null;

/** The context for `innerHTML`, `setHTML()` and their kin. Without one, the browser refuses the call. */
export function namedContextOf(receiver: Node, parent: Node): Element | undefined {
  const isBeside = parent === dom.parentNode(receiver);
  const node = isBeside ? parent : receiver;
  if (!isElement(node)) return shadowHostOf(node);
  return isBeside && templateContent(node) ? undefined : node;
}

/** Where libraries render: in the extension's shadow roots, and in templates that are not in the page. */
export const isOwnPlace = ({ context, parent }: Place): boolean =>
  isOwnRoot(dom.getRootNode(parent)) || (!!context && !!templateContent(context) && !dom.isConnected(context));

/** A detached element in which markup parses as it would in `context`, and the page's registry upgrades nothing. */
export function copyOfContext({ context, parent }: Place, inWindow = false): Element {
  const document = nodeDocument(parent);
  const create = (namespace: string, name: string): Element =>
    inWindow ? createShielded(document, namespace, name) : dom.createElementNS(inertTwinOf(document), namespace, name);
  const contextCopy = context
    ? create(dom.namespaceURI(context)!, dom.localName(context))
    : create(HTML_NAMESPACE, 'body');
  // With this a <select> picks none of the options that pass through it.
  dom.setAttribute(contextCopy, 'multiple', '');
  // It says whether an <annotation-xml> holds HTML.
  dom.setAttribute(contextCopy, 'encoding', (context && dom.getAttribute(context, 'encoding')) || '');
  // Inside a form, the parser ignores a <form> tag.
  if (context && closest(context, 'form')) insertBefore(create(HTML_NAMESPACE, 'form'), contextCopy, null);
  return contextCopy;
}
