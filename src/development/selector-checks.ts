// Finds the rules and queries that ask the browser what only we know about an element.
import { prototypeOf } from '../platform/globals.js';
import { dom } from '../platform/natives.js';
import { childElements, isElement, shadowHostOf, toArray } from '../platform/nodes.js';
import { wrap } from '../platform/patch.js';
import { type Global, read, readMember } from '../platform/world.js';
import { advise, classFor, hasFeature, hasIgnoredIs, howToAdd, isInContentScript, isOurs, tagOf } from './advice.js';
import type { Pausing, Tree } from './element-checks.js';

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
function listSubjects(path: string, root: ParentNode): ArrayLike<Element> {
  const shadowHost = shadowHostOf(root);
  const [, scope, rest] = /^(?:[^]*(:host|:slotted|:has)\()?([^]*)$/i.exec(path)!;
  if (/^:host$/i.test(scope || rest)) return shadowHost ? [shadowHost] : [];
  const plain = rest.replace(/::?[\w-]+\(?|&/g, '').replace(/^[\s>+~]+/, '');
  const selector = /(^|[\s>+~])$/.test(plain) ? `${plain}*` : plain;
  try {
    if (scope !== ':slotted') return readMember(root, 'querySelectorAll')(selector);
    return shadowHost ? childElements(shadowHost).filter((child) => dom.matches(child, selector)) : [];
  } catch {
    return [];
  }
}

function isAnsweredWrongly(element: Element, pseudoClass: string, win: Global): boolean {
  if (!isOurs(element, win)) return false;
  if (pseudoClass === 'defined') return !isDefinedToBrowser(element);
  const mayHaveInternals = hasFeature(win, 'internals') && dom.localName(element).includes('-');
  return mayHaveInternals && (pseudoClass === 'state' || !!read(classFor(element, win)!, 'formAssociated'));
}

function isDefinedToBrowser(element: Element): boolean {
  try {
    return dom.matches(element, ':defined');
  } catch {
    return false;
  }
}

/** One of our pseudo-classes in a selector. */
interface Use {
  readonly selector: string;
  readonly name: string;
  readonly path: string;
}

function listUses(selector: string, uses: Use[] = []): Use[] {
  const text = selector.replace(OPAQUE, '');
  for (let match; (match = PSEUDO_CLASS.exec(text));) {
    uses.push({ selector, name: match[1].toLowerCase(), path: pathTo(text.slice(0, match.index)) });
  }
  return uses;
}

/** Returns whether the browser is wrong about the element. */
function checkSubject(kind: string, { selector, name }: Use, subject: Element, win: Global): boolean {
  const warn = (heading: string, problem: string): true => {
    advise(heading, selector, `The ${kind} "${selector}" uses :${name} on <${tagOf(subject)}>, ${problem}`);
    return true;
  };
  if (name === 'defined' && hasIgnoredIs(subject, win)) {
    const remedy = 'Have the class set an attribute, and test that.';
    return warn('A built-in always counts as defined', `but here :not(:defined) never matches a built-in. ${remedy}`);
  }
  if (!isAnsweredWrongly(subject, name, win)) return false;
  const remedy = howToAdd(win, 'selectors');
  return warn('A selector needs the selectors add-on', `which the browser answers wrongly. ${remedy}`);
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
          if (typeof selector !== 'string' || !selector.includes(':') || hasFeature(win, 'selectors')) return result;
          for (const use of listUses(selector))
            listAsked(use.path, this, name).some((subject) => checkSubject('query', use, subject, win));
          return result;
        },
    );
  }
}

/** As `listSubjects`, for a query. Where it is asked of one element, that and its ancestors are all that matter. */
function listAsked(path: string, node: Element, method: string): Element[] {
  if (method.startsWith('query')) return toArray(listSubjects(path, node));
  const line = [node];
  for (let parent = dom.parentNode(node); method === 'closest' && isElement(parent); parent = dom.parentNode(parent))
    line.push(parent);
  const name = /(?:^|[\s>+~])([a-z][\w-]*)[^\s>+~]*$/i.exec(path)?.[1];
  return line.filter((element) => !name || dom.localName(element) === name);
}

type Rule = Partial<CSSStyleRule & CSSImportRule>;

function rulesOf(owner: CSSStyleSheet | Rule): ArrayLike<Rule> | undefined {
  try {
    // Old engines give null for a sheet of another origin.
    return owner.cssRules === null ? undefined : owner.cssRules || [];
  } catch {
    return undefined;
  }
}

/** What a sheet holds, with its imports. With the add-on, only those that cannot be read matter. */
interface Contents {
  readonly uses: Use[];
  readonly unreadable: string[];
}

function* readRules(owner: CSSStyleSheet | Rule, contents: Contents, hasAddOn: boolean): Pausing<Contents> {
  const rules = rulesOf(owner);
  const { href } = owner as CSSStyleSheet;
  if (!rules && href && hasAddOn) contents.unreadable.push(href);
  for (let i = 0; rules && i < rules.length; i++) {
    const rule = rules[i];
    // No import can follow a rule that has a block.
    if (hasAddOn && (rule.style || rule.cssRules)) break;
    listUses(rule.selectorText || '', contents.uses);
    yield* readRules(rule.styleSheet || rule, contents, hasAddOn);
    yield;
  }
  return contents;
}

function* checkContents({ uses, unreadable }: Contents, { root, isOwn }: Tree, win: Global): Pausing {
  const isPagesTree = !isOwn && isInContentScript(win);
  for (const href of isPagesTree ? [] : unreadable) {
    const message = `The stylesheet ${href} cannot be read, so :defined, :state() and the form pseudo-classes in it miss our elements.`;
    advise(
      'A stylesheet cannot be read',
      href,
      `${message} Serve it with CORS and add crossorigin to its link, or move those rules to a <style>.`,
    );
  }
  for (const use of uses) {
    const subjects = listSubjects(use.path, root);
    for (let i = 0; i < subjects.length; i++) {
      // An add-on would leave the page's own rules as they are, and those do not name an extension's tags.
      const isNamed = !isPagesTree || use.selector.includes(tagOf(subjects[i])!);
      if (isNamed && checkSubject('rule', use, subjects[i], win)) break;
      yield;
    }
    yield;
  }
}

export function* checkSheets(trees: Tree[], win: Global): Pausing {
  // Thousands of shadow roots can share one sheet.
  const known = new Map<CSSStyleSheet, Contents>();
  for (const tree of trees) {
    const owned = toArray(readMember(tree.root, 'styleSheets') || []);
    for (const sheet of owned.concat(toArray(readMember(tree.root, 'adoptedStyleSheets') || []))) {
      if (!known.has(sheet))
        known.set(sheet, yield* readRules(sheet, { uses: [], unreadable: [] }, hasFeature(win, 'selectors')));
      yield* checkContents(known.get(sheet)!, tree, win);
    }
    yield;
  }
}
