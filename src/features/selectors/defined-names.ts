// A rewritten `:defined` lists the defined tags, so that an ordinary element needs no marker.
// This keeps those lists current.
import { dom } from '../../platform/natives.js';
import { isNode, shadowHostOf } from '../../platform/nodes.js';
import { WeakList } from '../../platform/weak-list.js';
import { type Definition, EVERYTHING, globalRegistryOf, isAutonomous, typeSelector } from '../engine.js';
import { withDefinedNames } from './rewrite.js';

interface Entry {
  readonly rule: CSSStyleRule;
  readonly document: Document;
  /** The only local names that the rule asks about, if it is plain which they are. */
  readonly subjects: string[] | undefined;
}

/** Entries by each of their subjects, or else under EVERYTHING. */
const entriesBySubject = new Map<string, WeakList<Entry>>();

/** Keeps a sheet's entries for as long as its element, or itself if it has none. */
const entriesByOwner = new WeakMap<object, { sheet: CSSStyleSheet; entries: Map<CSSRule, Entry> }>();

const isListable = (definition: Definition): boolean => typeSelector(definition.name) !== EVERYTHING;

/** Editing a rule restyles the whole page, so a definition waits here until an element has it. */
let unlisted = new WeakSet<Definition>();
const unlistedNames = new Set<string>();

export function isListedAsDefined(element: Element): boolean {
  const name = dom.localName(element);
  const definition = globalRegistryOf(element)?.byName.get(
    name.includes('-') ? name : dom.getAttribute(element, 'is')!,
  );
  const isListed = definition?.localName === name && isListable(definition);
  if (isListed && unlisted.has(definition)) listWaitingNames();
  return isListed;
}

function selectorsFor({ document, subjects }: Entry): string[] {
  const byName = globalRegistryOf(document)?.byName;
  if (!byName) return [];
  const isAllAutonomous = subjects?.every((name) => name.includes('-'));
  const definitions = isAllAutonomous ? subjects!.map((name) => byName.get(name)) : [...byName.values()];
  return definitions
    .filter((definition): definition is Definition => !!definition && isListable(definition))
    .map((definition) =>
      isAutonomous(definition) ? definition.name : `${definition.localName}[is="${definition.name}"]`,
    );
}

const TEST_OF_ONE_TAG =
  /(?:^|[\s,>+~(])([a-z][a-z\d_-]*)(?:[.#][\w-]+)*(?::defined|:not\(:defined\))|:host\((?::defined|:not\(:defined\))\)/g;

function findSubjects(selector: string, owner: Node | null): string[] | undefined {
  const shadowHost = owner && shadowHostOf(dom.getRootNode(owner));
  const subjects: string[] = [];
  const rest = selector.replace(TEST_OF_ONE_TAG, (match, name: string | undefined) => {
    const subject = name || (shadowHost && dom.localName(shadowHost));
    if (subject) subjects.push(subject);
    return subject ? '' : match;
  });
  return /defined/i.test(rest) ? undefined : subjects;
}

function topSheetOf(rule: CSSRule): CSSStyleSheet {
  const sheet = rule.parentStyleSheet!;
  return sheet.ownerRule ? topSheetOf(sheet.ownerRule) : sheet;
}

/** A rule that was deleted or replaced has no sheet. */
const isInUse = ({ rule, document }: Entry): boolean => isNode(document) && !!rule.parentStyleSheet;

/** Lists the defined names in a rule's rewritten selector, and later adds those that follow. */
export function listDefinedNames(rule: CSSStyleRule, rewritten: string, document: Document): string {
  const sheet = topSheetOf(rule);
  const owner = sheet.ownerNode || sheet;
  if (entriesByOwner.get(owner)?.sheet !== sheet) entriesByOwner.set(owner, { sheet, entries: new Map() });
  const { entries } = entriesByOwner.get(owner)!;
  if (!entries.has(rule)) {
    const entry = { rule, document, subjects: findSubjects(rule.selectorText, sheet.ownerNode) };
    entries.set(rule, entry);
    for (const subject of entry.subjects || [EVERYTHING]) {
      const list = entriesBySubject.get(subject) || new WeakList<Entry>(isInUse);
      entriesBySubject.set(subject, list);
      list.add(entry);
    }
  }
  return withDefinedNames(rewritten, selectorsFor(entries.get(rule)!));
}

/** Takes a sheet whose rules have all been replaced. */
export function forgetRules(sheet: CSSStyleSheet): void {
  entriesByOwner.delete(sheet);
}

export function addDefinedName(definition: Definition): void {
  if (definition.registry.isScoped) return;
  unlisted.add(definition);
  unlistedNames.add(definition.localName);
}

function listWaitingNames(): void {
  const subjects = [EVERYTHING, ...unlistedNames];
  unlisted = new WeakSet();
  unlistedNames.clear();
  for (const subject of subjects) {
    for (const entry of entriesBySubject.get(subject)?.items() || []) {
      entry.rule.selectorText = withDefinedNames(entry.rule.selectorText, selectorsFor(entry));
    }
  }
}
