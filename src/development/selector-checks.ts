// Finds the rules and queries that ask the browser what only we know about an element.
import { toArray } from '../platform/nodes.js';
import { prototypeOf, wrap } from '../platform/patch.js';
import { type Global, read } from '../platform/world.js';
import { advise, hasFeature, howToAdd, isInContentScript, isOurs, tagOf } from './advice.js';
import type { Tree } from './element-checks.js';

const PSEUDO_CLASS = /:(defined|state|enabled|disabled|valid|invalid)(?![\w-])/gi;

/** Strings, escapes and comments can hold anything, and so can the attribute selectors that have such a string. */
const OPAQUE = /\\[^]|\/\*[^]*?\*\/|\[[^\]"']*(["'])(?![\w-]*\1)(?:\\[^]|(?!\1)[^\\])*\1[^\]]*\]/g;

const CLOSED_GROUP = /\([^()]*\)/g;

/** The part of a selector that leads to a pseudo-class: its own member of each list, without what is closed by then. */
function pathTo(before: string): string {
  const open = before.replace(CLOSED_GROUP, '');
  if (open !== before) return pathTo(open);
  return open
    .replace(/\([^(]*,\s*/g, '(')
    .replace(/^[^]*,\s*/, '')
    .replace(/:(not|is|where)\(/gi, '');
}

/** The elements that a pseudo-class at the end of a path is tested on, or some more. */
function listSubjects(path: string, root: ParentNode & Node): Element[] {
  const { host } = root as Partial<ShadowRoot>;
  const [, scope, rest] = /^(?:[^]*(:host|:slotted|:has)\()?([^]*)$/i.exec(path)!;
  if (/^:host$/i.test(scope || rest)) return host ? [host] : [];
  const plain = rest.replace(/::?[\w-]+\(?|&/g, '').replace(/^[\s>+~]+/, '');
  const selector = /(^|[\s>+~])$/.test(plain) ? `${plain}*` : plain;
  try {
    if (scope === ':slotted') return toArray(host?.children || []).filter((child) => child.matches(selector));
    return toArray(root.querySelectorAll(selector));
  } catch {
    return [];
  }
}

function isAnsweredWrongly(element: Element, pseudoClass: string, win: Global): boolean {
  if (!isOurs(element, win)) return false;
  if (pseudoClass === 'defined') return !isDefinedToBrowser(element);
  return hasFeature(win, 'internals') && (pseudoClass === 'state' || !!read(element.constructor, 'formAssociated'));
}

let isChecking = false;

function isDefinedToBrowser(element: Element): boolean {
  try {
    return element.matches(':defined');
  } catch {
    return false;
  }
}

/** `findSubjects` lists the elements that a pseudo-class at the end of a path is tested on. */
function checkSelector(kind: string, selector: string, win: Global, findSubjects: (path: string) => Element[]): void {
  if (isChecking || hasFeature(win, 'selectors')) return;
  isChecking = true;
  const text = selector.replace(OPAQUE, '');
  for (let match; (match = PSEUDO_CLASS.exec(text));) {
    const name = match[1].toLowerCase();
    const subject = findSubjects(pathTo(text.slice(0, match.index))).find((one) => isAnsweredWrongly(one, name, win));
    if (!subject) continue;
    const message = `The ${kind} "${selector}" uses :${name} on <${tagOf(subject)}>, which the browser answers wrongly.`;
    advise('A selector needs the selectors add-on', selector, `${message} ${howToAdd(win, 'selectors')}`);
  }
  isChecking = false;
}

export function checkQueries(win: Global): void {
  for (const owner of ['Element', 'Document', 'DocumentFragment']) {
    wrap<Element>(
      prototypeOf(win, owner),
      ['querySelector', 'querySelectorAll', 'matches', 'closest'],
      (native, name) =>
        function (...args) {
          const result = native.apply(this, args);
          const [selector] = args;
          if (typeof selector !== 'string' || !selector.includes(':')) return result;
          checkSelector('query', selector, win, (path) => listAsked(path, this, name));
          return result;
        },
    );
  }
}

/** As `listSubjects`, for a query. Where it is asked of one element, that and its ancestors are all that matter. */
function listAsked(path: string, node: Element, method: string): Element[] {
  if (method.startsWith('query')) return listSubjects(path, node);
  const line = [node];
  while (method === 'closest' && line[line.length - 1].parentElement) line.push(line[line.length - 1].parentElement!);
  const name = /(?:^|[\s>+~])([a-z][\w-]*)[^\s>+~]*$/i.exec(path)?.[1];
  return line.filter((element) => !name || element.localName === name);
}

type Rule = Partial<CSSStyleRule & CSSImportRule>;

function rulesOf(owner: CSSStyleSheet | Rule): Rule[] | undefined {
  try {
    // Old engines give null for a sheet of another origin.
    return owner.cssRules === null ? undefined : toArray(owner.cssRules || []);
  } catch {
    return undefined;
  }
}

function checkRules(owner: CSSStyleSheet | Rule, tree: Tree, win: Global): void {
  const rules = rulesOf(owner);
  const { href } = owner as CSSStyleSheet;
  if (!rules && href && hasFeature(win, 'selectors') && !isPagesTree(tree, win)) {
    const message = `The stylesheet ${href} cannot be read, so :defined, :state() and the form pseudo-classes in it miss our elements.`;
    advise(
      'A stylesheet cannot be read',
      href,
      `${message} Serve it with CORS and add crossorigin to its link, or move those rules to a <style>.`,
    );
  }
  for (const rule of rules || []) {
    const { selectorText = '' } = rule;
    // An add-on would leave the page's own rules as they are, and those do not name an extension's tags.
    const isNamed = (element: Element): boolean => !isPagesTree(tree, win) || selectorText.includes(tagOf(element)!);
    checkSelector('rule', selectorText, win, (path) => listSubjects(path, tree.root).filter(isNamed));
    checkRules(rule.styleSheet || rule, tree, win);
  }
}

const isPagesTree = (tree: Tree, win: Global): boolean => !tree.isOwn && isInContentScript(win);

export function checkSheets(trees: Tree[], win: Global): void {
  const hasOurElements = trees.some(({ candidates }) => candidates.some((element) => isOurs(element, win)));
  if (!hasOurElements) return;
  for (const tree of trees) {
    const { styleSheets, adoptedStyleSheets } = tree.root;
    for (const sheet of toArray(styleSheets || []).concat(toArray(adoptedStyleSheets || [])))
      checkRules(sheet, tree, win);
  }
}
