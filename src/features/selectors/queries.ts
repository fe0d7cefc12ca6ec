// matches(), closest(), querySelector() and querySelectorAll().
import { isActive } from '../../dom/tracking/activity.js';
import { writeAttribute } from '../../dom/tracking/unobserved.js';
import { getAttribute, getRootNode, hostOf, isElement, localName, queryArray, typeOfNode } from '../../host/natives.js';
import { prototypeOf, wrap, type Wrap } from '../../host/patch.js';
import { hasIsValues } from '../../host/support.js';
import { toDOMString } from '../../host/webidl.js';
import type { Global } from '../../host/world.js';
import { pseudoClasses } from '../../algorithms/pseudo-classes.js';
import { customElementSearch } from '../../algorithms/searches.js';
import { markerFor } from './markers.js';
import { canCombine, MARKER, mayNeedRewrite, rewrite } from './rewrite.js';

/** The elements whose pseudo-classes a selector could look at. */
function elementsInReach(node: Node, selector: string, method: string): Element[] {
  if (/atches/.test(method) && !/[\s>+~]|has|nth/i.test(selector)) return [node as Element];
  const root = getRootNode(node);
  const top = hostOf(root) || root;
  return queryArray(root, customElementSearch.selector).concat(isElement(top) ? top : []);
}

/** Names whose elements are all defined need no marker, and so cause no mutation. */
function definedNames(elements: Element[]): Set<string> {
  const names = new Set<string>();
  const others = new Set<string>();
  for (const element of elements) {
    const isDefined = pseudoClasses.get('defined')!(element);
    if (isDefined !== undefined) (isDefined ? names : others).add(localName(element));
  }
  others.forEach((name) => names.delete(name));
  return names;
}

const wrapQuery: Wrap<Node> = (native, method) =>
  function (...args) {
    const hasNoPseudoClass = typeof args[0] === 'string' && !args[0].includes(':');
    if (hasNoPseudoClass || !args.length || !typeOfNode(this)) return native.apply(this, args);
    const selector = (args[0] = toDOMString(args[0]));
    const used = new Set<string>();
    const isAffected = (isActive || !hasIsValues) && selector.includes(':') && mayNeedRewrite(selector);
    if (isAffected) rewrite(selector, used);
    if (!used.size) return native.apply(this, args);

    const elements = elementsInReach(this, selector, method);
    const names = definedNames(canCombine && used.has('defined') ? elements : []);
    const alsoDefined = Array.from(names, (name) => `:where(${CSS.escape(name)}),`).join('');
    const withoutDefined = new Set(used);
    withoutDefined.delete('defined');
    const restore = new Map<Element, string | null>();
    try {
      for (const element of elements) {
        const current = getAttribute(element, MARKER);
        const marker = markerFor(element, names.has(localName(element)) ? withoutDefined : used);
        // What a stylesheet keeps on the element usually says enough already.
        if (marker ? marker.split(' ').every((token) => ` ${current} `.includes(` ${token} `)) : !current) continue;
        restore.set(element, current);
        writeAttribute(element, MARKER, marker);
      }
      return native.call(this, rewrite(selector, used, alsoDefined));
    } catch {
      // The error should quote the selector as it was written.
      return native.apply(this, args);
    } finally {
      restore.forEach((value, element) => writeAttribute(element, MARKER, value));
    }
  };

export function wrapQueries(win: Global): void {
  for (const name of ['Element', 'Document', 'DocumentFragment']) {
    wrap(
      prototypeOf(win, name),
      ['matches', 'webkitMatchesSelector', 'closest', 'querySelector', 'querySelectorAll'],
      wrapQuery,
    );
  }
}
