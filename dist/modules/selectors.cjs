'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');
var shared = require('./shared.cjs');

const COMMENT = "/\\*[^]*?(?:\\*/|$)";
const ESCAPE = "\\\\(?:[\\da-f]{1,6}(?:\\r\\n|[ \\t\\n\\r\\f])?|[^])";
const WORD = `[\\w\\x80-\\uffff-]|${ESCAPE}`;
const STRING = `"(?:\\\\[^]|[^"\\\\]+)*"?|'(?:\\\\[^]|[^'\\\\]+)*'?`;
const TOKEN = /* @__PURE__ */ new RegExp(`${COMMENT}|${STRING}|(?:${WORD})+|\\s+|[^]`, "gi");
const ESCAPES = /* @__PURE__ */ new RegExp(ESCAPE, "gi");
const IDENTIFIER = /^(--|-?[a-z_\\\x80-\uffff])/i;
const tokenize = (selector) => selector.match(TOKEN) || [];
const isComment = (token) => !!(token == null ? void 0 : token.startsWith("/*"));
const isSpace = (token) => /^[ \t\n\r\f]/.test(token);
const unescape = (word) => word.replace(ESCAPES, (escape) => {
  const code = parseInt(escape.slice(1), 16);
  return isNaN(code) ? escape[1] : String.fromCodePoint(code && code < 1114112 ? code : 65533);
});
const opens = (token) => token === "(" || token === "[";
function endOfGroup(tokens, start) {
  let depth = 0;
  for (let i = start; i < tokens.length; i++) {
    if (opens(tokens[i])) depth++;
    else if (tokens[i] === ")" || tokens[i] === "]") depth--;
    if (depth <= 0) return i;
  }
  return tokens.length;
}
function splitList(tokens) {
  const members = [];
  let start = 0;
  for (let i = 0; i < tokens.length; i = endOfGroup(tokens, i) + 1) {
    if (tokens[i] !== ",") continue;
    members.push(tokens.slice(start, i));
    start = i + 1;
  }
  return [...members, tokens.slice(start)];
}
function readPseudo(tokens, start) {
  let nameAt = start + 1;
  let prefix = "";
  for (; isComment(tokens[nameAt]) || tokens[nameAt] === ":"; nameAt++) if (tokens[nameAt] === ":") prefix = ":";
  const name = prefix + unescape(tokens[nameAt] || "").toLowerCase();
  if (tokens[nameAt + 1] !== "(") return { name, inner: void 0, nameAt, end: nameAt };
  const end = endOfGroup(tokens, nameAt + 1);
  return { name, inner: tokens.slice(nameAt + 2, end), nameAt, end };
}
function stateOf({ name, inner }) {
  const words = name === "state" && inner ? inner.filter((token) => !isComment(token) && !isSpace(token)) : [];
  return words.length === 1 && IDENTIFIER.test(words[0]) ? unescape(words[0]) : void 0;
}
const isOurs = (pseudo) => pseudo.inner ? shared.customStates.areOurs && stateOf(pseudo) !== void 0 : shared.pseudoClasses.has(pseudo.name);
const MAY_BE_CORE = /:(\/\*|[a-z]*\\|state|defined)/i;
const MAY_BE_FORM = /:(disabled|enabled|invalid|valid)/i;
const mayUseOurs = (text) => MAY_BE_CORE.test(text) || shared.pseudoClasses.has("disabled") && MAY_BE_FORM.test(text);

const MARKER = "ce-state";
const canCombine = () => engine.hasIsSelector() && engine.support.hasDefinedSelector;
const stateToken = (name) => "--" + name.replace(/[^a-z\d-]/gi, (character) => `_${character.charCodeAt(0)}_`);
const partToken = (token) => `${MARKER}-${token}`;
const UNAFFECTED = "unaffected";
const VALID_CONTROL = ":valid:where(:required, :optional, :in-range)";
const marked = (token) => `[${MARKER}~="${token}"]`;
const UNLESS_MARKED = `:where(:not([${MARKER}`;
const PART_PADDING = ":is(*,:host)";
const DEFINED_NAMES = /:where\(\[ce-state~="defined"\][^)]*\)/g;
const withDefinedNames = (rewritten, names) => rewritten.replace(DEFINED_NAMES, `:where(${[marked("defined"), ...names].join()})`);
function replacementFor(pseudo, original) {
  const state = stateOf(pseudo);
  const token = state === void 0 ? pseudo.name : stateToken(state);
  const unlessMarked = `:where(:not(${marked(`not-${token}`)}))`;
  if (token === "defined") {
    if (!canCombine()) return `:not(${marked("not-defined")})`;
    return `:is(:where(${marked(token)})${unlessMarked},${original}${unlessMarked})`;
  }
  if (state !== void 0 && !engine.hasStateSelector()) return marked(token);
  return canCombine() ? `:is(${marked(token)},${original}${unlessMarked})` : original;
}
function asPartNames(tokens, start, part, used) {
  const result = tokens.slice();
  const names = [];
  for (let i = part.end + 1; tokens[i] === ":"; i++) {
    const pseudo = readPseudo(tokens, i);
    if (isOurs(pseudo) && pseudo.name !== "defined") {
      const state = stateOf(pseudo);
      names.push(partToken(state === void 0 ? pseudo.name : stateToken(state)));
      used.add(`part ${pseudo.name}`);
      result.fill("", i, pseudo.end + 1);
    }
    i = pseudo.end;
  }
  if (names.length === 0) return void 0;
  result[start] = `${names.map(() => PART_PADDING).join("")}:`;
  result[part.nameAt + 1] = `(${names.join(" ")} `;
  return result.join("");
}
function rewriteComplex(tokens, used) {
  for (let i = 0; i < tokens.length; i++) {
    if (tokens[i] !== ":") continue;
    const pseudo = readPseudo(tokens, i);
    if (pseudo.name.startsWith(":") && pseudo.name !== ":slotted") {
      const forParts = pseudo.name === ":part" && canCombine() ? asPartNames(tokens, i, pseudo, used) : void 0;
      const original = tokens.join("");
      if (!forParts) return [original];
      if (used.has("part valid") && /:valid$/.test(original)) {
        const forForms = original.replace(/::part\(/i, `$&${partToken(UNAFFECTED)} `);
        return [original.replace(/:valid$/, VALID_CONTROL), forParts, forForms];
      }
      return engine.hasStateSelector() || !/:state\(/i.test(original) ? [original, forParts] : [forParts];
    }
    if (!isOurs(pseudo)) {
      i = pseudo.nameAt;
      continue;
    }
    used.add(pseudo.name);
    const following = tokens.slice(pseudo.end + 1, pseudo.end + 9).join("");
    if (!following.startsWith(UNLESS_MARKED)) {
      const replacement = replacementFor(pseudo, tokens.slice(i, pseudo.end + 1).join(""));
      tokens.fill("", i, pseudo.end + 1)[i] = replacement;
    }
    i = pseudo.end;
  }
  return [tokens.join("")];
}
function rewrite(selector, used) {
  const members = [];
  for (const tokens of splitList(tokenize(selector.split(VALID_CONTROL).join(":valid")))) {
    if (!tokens.join("").includes(`::part(${MARKER}-`)) members.push(...rewriteComplex(tokens, used));
  }
  const result = members.join();
  return canCombine() ? result : result.split(`:not(:not(${marked("not-defined")}))`).join(marked("not-defined"));
}

const entriesBySubject = /* @__PURE__ */ new detection.KeptMap();
const entriesByOwner = /* @__PURE__ */ new detection.KeptWeakMap();
const isListable = (definition) => engine.typeSelector(definition.name) !== engine.EVERYTHING;
let unlisted = /* @__PURE__ */ new detection.KeptWeakSet();
const unlistedNames = /* @__PURE__ */ new detection.KeptSet();
function isListedAsDefined(element) {
  var _a;
  const name = engine.localName(element);
  const definition = (_a = engine.globalRegistryOf(element)) == null ? void 0 : _a.byName.get(
    name.includes("-") ? name : engine.getAttribute(element, "is")
  );
  const isListed = (definition == null ? void 0 : definition.localName) === name && isListable(definition);
  if (isListed && unlisted.has(definition)) listWaitingNames();
  return isListed;
}
function selectorsFor({ document, subjects }) {
  var _a;
  const byName = (_a = engine.globalRegistryOf(document)) == null ? void 0 : _a.byName;
  if (!byName) return [];
  const isAllAutonomous = subjects == null ? void 0 : subjects.every((name) => name.includes("-"));
  const definitions = isAllAutonomous ? subjects.map((name) => byName.get(name)) : [...byName.values()];
  return definitions.filter((definition) => !!definition && isListable(definition)).map(
    (definition) => engine.isAutonomous(definition) ? definition.name : `${definition.localName}[is="${definition.name}"]`
  );
}
const TEST_OF_ONE_TAG = /(?:^|[\s,>+~(])([a-z][a-z\d_-]*)(?:[.#][\w-]+)*(?::defined|:not\(:defined\))|:host\((?::defined|:not\(:defined\))\)/g;
function findSubjects(selector, owner) {
  const shadowHost = owner && engine.shadowHostOf(engine.getRootNode(owner));
  const subjects = [];
  const rest = selector.replace(TEST_OF_ONE_TAG, (match, name) => {
    const subject = name || shadowHost && engine.localName(shadowHost);
    if (subject) subjects.push(subject);
    return subject ? "" : match;
  });
  return /defined/i.test(rest) ? void 0 : subjects;
}
function topSheetOf(rule) {
  const sheet = rule.parentStyleSheet;
  return sheet.ownerRule ? topSheetOf(sheet.ownerRule) : sheet;
}
const isInUse$1 = ({ rule, document }) => engine.isNode(document) && !!rule.parentStyleSheet;
function listDefinedNames(rule, rewritten, document) {
  var _a;
  const sheet = topSheetOf(rule);
  const owner = sheet.ownerNode || sheet;
  if (((_a = entriesByOwner.get(owner)) == null ? void 0 : _a.sheet) !== sheet) entriesByOwner.set(owner, { sheet, entries: /* @__PURE__ */ new detection.KeptMap() });
  const { entries } = entriesByOwner.get(owner);
  if (!entries.has(rule)) {
    const entry = { rule, document, subjects: findSubjects(rule.selectorText, sheet.ownerNode) };
    entries.set(rule, entry);
    for (const subject of entry.subjects || [engine.EVERYTHING]) {
      const list = entriesBySubject.get(subject) || new engine.WeakList(isInUse$1);
      entriesBySubject.set(subject, list);
      list.add(entry);
    }
  }
  return withDefinedNames(rewritten, selectorsFor(entries.get(rule)));
}
function forgetRules(sheet) {
  entriesByOwner.delete(sheet);
}
function addDefinedName(definition) {
  if (definition.registry.isScoped) return;
  unlisted.add(definition);
  unlistedNames.add(definition.localName);
}
function listWaitingNames() {
  var _a;
  const subjects = [engine.EVERYTHING, ...unlistedNames];
  unlisted = /* @__PURE__ */ new detection.KeptWeakSet();
  unlistedNames.clear();
  for (const subject of subjects) {
    for (const entry of ((_a = entriesBySubject.get(subject)) == null ? void 0 : _a.items()) || []) {
      entry.rule.selectorText = withDefinedNames(entry.rule.selectorText, selectorsFor(entry));
    }
  }
}

const usedByDocument = /* @__PURE__ */ new detection.KeptWeakMap();
function definedToken(element) {
  const state = engine.states.get(element);
  if (engine.isCustom(state)) return canCombine() && !isListedAsDefined(element) ? "defined" : void 0;
  if (shared.pseudoClasses.get("defined")(element) !== false) return void 0;
  if ((state == null ? void 0 : state.customElementState) !== engine.FAILED && engine.lookUpDefinition(element)) return void 0;
  const engineKnows = (engine.support.hasIsValues || engine.localName(element).includes("-")) && !engine.blankElements.has(element);
  return canCombine() && engineKnows && !isListedAsDefined(element) ? void 0 : "not-defined";
}
function tokenFor(element, name) {
  if (name === "defined") return definedToken(element);
  const isMatch = shared.pseudoClasses.get(name)(element);
  return isMatch ? name : isMatch === false && !engine.isCustom(engine.states.get(element)) ? `not-${name}` : void 0;
}
const stateTokens = (element) => [...shared.statesSets.get(element) || []].map(stateToken);
function markerTokens(element, used) {
  const tokens = used.has("state") ? stateTokens(element) : [];
  shared.pseudoClasses.forEach((_, name) => {
    const token = used.has(name) ? tokenFor(element, name) : void 0;
    if (token) tokens.push(token);
  });
  return tokens;
}
function partTokens(element, used) {
  const tokens = used.has("part state") ? stateTokens(element) : [];
  shared.pseudoClasses.forEach((answer, name) => {
    if (used.has(`part ${name}`) && answer(element)) tokens.push(name);
  });
  const isContainer = used.has("part valid") && engine.matches(element, "form[part],fieldset[part]");
  if (isContainer && !shared.pseudoClasses.get("invalid")(element)) tokens.push(UNAFFECTED);
  return tokens.map(partToken);
}
function updateParts(element, tokens) {
  var _a;
  const words = (_a = engine.getAttribute(element, "part")) == null ? void 0 : _a.split(/\s+/);
  const own = words == null ? void 0 : words.filter((word) => !word.startsWith(partToken("")));
  if (own && (tokens.length > 0 || own.length < words.length))
    engine.writeAttribute(element, "part", own.concat(tokens).join(" "));
}
function updateMarkers(element) {
  var _a;
  const used = usedByDocument.get(engine.nodeDocument(element));
  if (!used || !engine.isConnected(element)) return;
  const tokens = markerTokens(element, used);
  const parts = partTokens(element, used);
  if (tokens.length > 0 || parts.length > 0) {
    if (!engine.ownership.mayUpgrade(element) && !engine.states.has(element) && !engine.watching.ownsTree(engine.getRootNode(element))) return;
    engine.watchAttributes(engine.ensureState(element));
  }
  if (!engine.states.has(element) && !engine.watching.ownsTree(engine.nodeDocument(element))) return;
  engine.writeAttribute(element, MARKER, tokens.join(" ") || null);
  if (((_a = engine.states.get(element)) == null ? void 0 : _a.attributeWatcher) || engine.isCustom(engine.states.get(element))) updateParts(element, parts);
}
function restoreMarkers({ element }, name) {
  if (name === MARKER || name === "part") engine.restoreLater(element, updateMarkers);
}
const usesPseudoClass = (document, name) => {
  var _a;
  return !!((_a = usedByDocument.get(document)) == null ? void 0 : _a.has(name));
};
function markFor(document, names) {
  const used = usedByDocument.get(document) || /* @__PURE__ */ new detection.KeptSet();
  const { size } = used;
  names.forEach((name) => used.add(name));
  if (used.size === size) return;
  usedByDocument.set(document, used);
  engine.subscribe(engine.insertionSteps, updateMarkers);
  engine.subscribe(engine.onRestyle, updateMarkers);
  engine.subscribe(engine.attributeChangeSteps, restoreMarkers);
  engine.visitDocument(document, updateMarkers);
}

const toParent = (node) => [engine.isElement(node) ? engine.parentNode(node) : null];
const toPrevious = (node) => [engine.isElement(node) ? engine.previousElementSibling(node) : null];
const toNext = (node) => [engine.isElement(node) ? engine.nextElementSibling(node) : null];
function answersOf({ answers }, test) {
  if (!answers.has(test)) answers.set(test, /* @__PURE__ */ new detection.KeptMap());
  return answers.get(test);
}
function related(neighbours, goesOn, test) {
  const isRelated = (start, context) => {
    const known = answersOf(context, isRelated);
    const path = known.has(start) ? [] : [[start, neighbours(start)]];
    while (path.length > 0) {
      const next = path[path.length - 1][1].pop();
      if (!next) known.set(path.pop()[0], false);
      else if (test(next, context) || goesOn && known.get(next))
        for (const [node] of path.splice(0)) known.set(node, true);
      else if (goesOn && !known.has(next)) path.push([next, neighbours(next)]);
    }
    return known.get(start);
  };
  return isRelated;
}
function placeOf(start, neighbours, test, context) {
  const places = answersOf(context, test);
  const unknown = [];
  let node = start;
  for (; node && !places.has(node); [node] = neighbours(node)) unknown.push(node);
  let place = places.get(node) || 0;
  for (const sibling of unknown.reverse()) places.set(sibling, place += Number(test(sibling, context)));
  return place;
}

const isValid = (selector) => engine.browserAccepts(rewrite(selector, /* @__PURE__ */ new detection.KeptSet()));
function matchesInBrowser(node, { forEngine, forHost }) {
  if (engine.isElement(node)) return !forEngine || engine.matches(node, forEngine);
  return !!forHost && !!engine.shadowHostOf(node) && engine.matches(node.firstElementChild, `${forEngine}${forHost}>*`);
}
const testOf = (compound) => (node, context) => matchesInBrowser(node, compound) && compound.tests.every((test) => test(node, context));
const both = (first, second) => (node, context) => first(node, context) && second(node, context);
const not = (test) => (node, context) => engine.isElement(node) && !test(node, context);
const anyOf = (tests) => (node, context) => tests.some((test) => test(node, context));
const combine = (combinator, test, isForward) => related(
  " >".includes(combinator) ? isForward ? engine.childElements : toParent : isForward ? toNext : toPrevious,
  " ~".includes(combinator),
  test
);
const testOfComplex = ([first, ...others]) => others.reduce((before, compound) => both(testOf(compound), combine(compound.combinator, before)), testOf(first));
const testOfRelative = (complex) => complex.reduceRight(
  (after, compound) => combine(compound.combinator, both(testOf(compound), after), true),
  () => true
);
const testOfList = (list) => anyOf(list.map(testOfComplex));
function compileOurs(pseudo, original) {
  const state = stateOf(pseudo);
  const answer = shared.pseudoClasses.get(pseudo.name) || ((element) => {
    var _a;
    return (_a = shared.statesSets.get(element)) == null ? void 0 : _a.has(state);
  });
  const browserKnows = engine.browserAccepts(original);
  return (node) => {
    var _a;
    return engine.isElement(node) && ((_a = answer(node)) != null ? _a : browserKnows ? engine.matches(node, original) : pseudo.name === "defined");
  };
}
function compileNth(inner, ofAt, isFromEnd, isInHas) {
  const words = inner.slice(0, ofAt).filter((token) => !isComment(token) && !isSpace(token));
  const formula = words.join("").toLowerCase().replace("odd", "2n+1").replace("even", "2n");
  const [stepText, offsetText] = formula.includes("n") ? formula.split("n") : ["0", formula];
  const step = /\d/.test(stepText) ? Number(stepText) : Number(`${stepText}1`);
  const test = testOfList(parseList(inner.slice(ofAt + 1), isInHas));
  return both(test, (node, context) => {
    const distance = placeOf(node, isFromEnd ? toNext : toPrevious, test, context) - Number(offsetText);
    return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0;
  });
}
function compileHost(test, isContext) {
  return both(
    (node) => !!engine.shadowHostOf(node),
    related((node) => [engine.parentOrHost(node)], isContext, test)
  );
}
const isScope = (node, { scope }) => node === scope;
function compilePseudo(pseudo, original, isInHas) {
  const { name, inner } = pseudo;
  if (isOurs(pseudo)) return compileOurs(pseudo, original);
  if (name === "scope") return isScope;
  if (!inner || !(mayUseOurs(original) || /:scope|&/i.test(original))) return void 0;
  if (name === "has") return anyOf(parseList(inner, true).map(testOfRelative));
  const ofAt = inner.findIndex((token) => token.toLowerCase() === "of");
  if (name.startsWith("nth")) return ofAt < 0 ? void 0 : compileNth(inner, ofAt, name.includes("last"), isInHas);
  if (!/^(is|where|not|host(-context)?)$/.test(name)) return void 0;
  const isForgiving = name === "is" || name === "where";
  const isKept = (text) => !isForgiving || isValid(`${isInHas ? ":has(" : ""}:not(${text}`);
  const members = splitList(inner).filter((tokens) => isKept(tokens.join("")));
  const test = testOfList(members.map((tokens) => parseComplex(tokens, isInHas)));
  if (name.startsWith("host")) return compileHost(test, name !== "host");
  return name === "not" ? not(test) : test;
}
function parseComplex(tokens, isInHas) {
  const complex = [];
  let combinator = " ";
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (isComment(token)) continue;
    if (isSpace(token) || ">+~".includes(token)) {
      combinator = isSpace(token) ? combinator || " " : token;
      continue;
    }
    if (combinator) complex.push({ combinator, forEngine: "", tests: [] });
    combinator = void 0;
    const compound = complex[complex.length - 1];
    const pseudo = token === ":" ? readPseudo(tokens, i) : void 0;
    const end = pseudo ? pseudo.end : endOfGroup(tokens, i);
    const original = tokens.slice(i, end + 1).join("");
    const test = token === "&" ? isScope : pseudo && compilePseudo(pseudo, original, isInHas);
    if (test) compound.tests.push(test);
    else compound.forEngine += original;
    if (pseudo && /host|\\/i.test(original)) compound.forHost = ":host";
    if (compound.forHost && (pseudo == null ? void 0 : pseudo.name) === "has") compound.forHost += ":has(*)";
    i = end;
  }
  return complex;
}
const parseList = (tokens, isInHas = false) => splitList(tokens).map((member) => parseComplex(member, isInHas));

const MAY_LOOK_AROUND = /\([^]*[\s>+~]|:(has|host|nth|scope|\/)|\\/i;
const MOST_CACHED = 256;
const cache = /* @__PURE__ */ new detection.KeptMap();
const forgetQueries = () => cache.clear();
function createQuery(selector) {
  const used = /* @__PURE__ */ new detection.KeptSet();
  rewrite(selector, used);
  if (used.size === 0 || !isValid(selector)) return null;
  const list = parseList(tokenize(selector));
  const isAccepted = engine.browserAccepts(selector);
  const isLocal = isAccepted && !MAY_LOOK_AROUND.test(selector.replace(/,\s+/g, ",")) && list.every((complex) => complex.slice(0, -1).every(({ tests }) => tests.length === 0));
  const containers = used.has("valid") || used.has("invalid") ? "form,fieldset," : "";
  const widened = () => isLocal ? `${engine.anyCustomSearch.selector},${containers}${selector}` : list.map((complex) => complex[complex.length - 1].forEngine || "*").join();
  const isAffectedBy = (element) => [...used].some(
    (name) => {
      var _a;
      return (name === "state" ? shared.statesSets.get(element) : (_a = shared.pseudoClasses.get(name)) == null ? void 0 : _a(element)) !== void 0;
    }
  );
  return { test: testOfList(list), widened, isLocal, isAffectedBy: isAccepted && isAffectedBy };
}
function queryFor(selector) {
  if (!(engine.engine.isActive || !engine.support.hasIsValues) || !mayUseOurs(selector)) return null;
  if (!cache.has(selector)) {
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(selector, createQuery(selector));
  }
  return cache.get(selector);
}
function startMatching(node, { test }) {
  const scope = engine.nodeType(node) === engine.DOCUMENT_NODE && detection.readMember(node, "documentElement") || node;
  const context = { scope, answers: /* @__PURE__ */ new detection.KeptMap() };
  return (element) => test(element, context);
}
const isUnaffected = (node, query) => !query.isLocal && !!query.isAffectedBy && node === engine.nodeDocument(node) && !engine.queryArray(node, engine.anyCustomSearch.selector).some(query.isAffectedBy);
const wrapQuery = (native, answer) => engine.method({
  steps(...args) {
    const hasNoPseudoClass = typeof args[0] === "string" && !args[0].includes(":");
    if (hasNoPseudoClass || args.length === 0 || !engine.typeOfNode(this)) return native.apply(this, args);
    const selector = engine.toDOMString(args[0]);
    const query = queryFor(selector);
    return query && !isUnaffected(this, query) ? answer(this, query, selector) : native.call(this, selector);
  }
});
const answerMatches = (node, query) => startMatching(node, query)(node);
const answerClosest = (scope, query) => {
  const isMatch = startMatching(scope, query);
  for (let node = scope; engine.isElement(node); node = engine.parentNode(node)) if (isMatch(node)) return node;
  return null;
};
function wrapSearches(win, prototype) {
  engine.wrap(
    prototype,
    ["querySelector"],
    (native) => wrapQuery(native, (node, query) => {
      const isMatch = startMatching(node, query);
      const first = native.call(node, query.widened());
      return !first || isMatch(first) ? first : engine.queryArray(node, query.widened()).find(isMatch) || null;
    })
  );
  engine.wrap(
    prototype,
    ["querySelectorAll"],
    (native) => wrapQuery(native, (node, query, selector) => {
      const found = native.call(node, query.widened());
      const elements = engine.toArray(found).filter(startMatching(node, query));
      if (elements.length === found.length) return found;
      const own = query.isLocal ? native.call(node, selector) : void 0;
      const isSame = (own == null ? void 0 : own.length) === elements.length && elements.every((element, i) => element === own[i]);
      return isSame ? own : engine.createNodeList(win, "NodeList", elements);
    })
  );
}
function wrapQueries(win) {
  engine.keepGlobals(win, ["NodeList"]);
  const prototype = engine.prototypeOf(win, "Element");
  engine.wrap(prototype, ["matches", "webkitMatchesSelector"], (native) => wrapQuery(native, answerMatches));
  engine.wrap(prototype, ["closest"], (native) => wrapQuery(native, answerClosest));
  for (const name of ["Element", "Document", "DocumentFragment", "ShadowRoot"])
    wrapSearches(win, engine.prototypeOf(win, name));
}

function rewriteSelector(rule, document, usedInSheet) {
  const { selectorText } = rule;
  const used = /* @__PURE__ */ new detection.KeptSet();
  let rewritten = rewrite(selectorText, used);
  if (canCombine() && used.has("defined")) rewritten = listDefinedNames(rule, rewritten, document);
  if (rewritten !== selectorText) rule.selectorText = rewritten;
  used.forEach((name) => usedInSheet.add(name));
}
function rewriteRule(rule, document, used) {
  if (mayUseOurs(rule.selectorText || "")) rewriteSelector(rule, document, used);
  let rules;
  try {
    rules = (rule.styleSheet || rule).cssRules;
  } catch (e) {
  }
  for (let i = 0; rules && i < rules.length; i++) rewriteRule(rules[i], document, used);
}
function rewriteRules(rules, document) {
  if (!engine.engine.isActive) return;
  const used = /* @__PURE__ */ new detection.KeptSet();
  rewriteRule(rules, document, used);
  markFor(document, used);
}
const mayBeDropped = (css) => !engine.hasStateSelector() && (engine.support.hasDefinedSelector ? /:state\(/i : /:state\(|:defined/i).test(css);
function splitAtPunctuation(css) {
  const tokens = tokenize(css);
  const pieces = [];
  let start = 0;
  for (let i = 0; i < tokens.length; i = endOfGroup(tokens, i) + 1) {
    if (!"{};".includes(tokens[i])) continue;
    pieces.push(tokens.slice(start, i + 1));
    start = i + 1;
  }
  return [...pieces, tokens.slice(start)];
}
function rewriteText(css, document) {
  const used = /* @__PURE__ */ new detection.KeptSet();
  const pieces = splitAtPunctuation(css).map((tokens) => {
    const text = tokens.join("");
    const isAtRule = tokens.find((token) => !isSpace(token) && !isComment(token)) === "@";
    return text.endsWith("{") && !isAtRule && mayBeDropped(text) ? `${rewrite(text.slice(0, -1), used)}{` : text;
  });
  markFor(document, used);
  return pieces.join("");
}
function splitIntoRules(css) {
  const rules = [""];
  let depth = 0;
  for (const tokens of splitAtPunctuation(css)) {
    const last = tokens[tokens.length - 1];
    rules[rules.length - 1] += tokens.join("");
    if (last === "{") depth++;
    if (last === "}" && depth > 0) depth--;
    if (depth === 0) rules.push("");
  }
  return rules;
}
const insertRule = /* @__PURE__ */ engine.captureLater(
  "CSSStyleSheet",
  "insertRule"
);
function tryToInsert(sheet, rule, index) {
  try {
    insertRule(sheet, rule, index);
    return true;
  } catch (e) {
    return false;
  }
}
function findRule(sheet, rule, start) {
  const { cssRules } = sheet;
  const { length } = cssRules;
  if (!tryToInsert(sheet, rule, length)) return -1;
  const { cssText } = cssRules[length];
  sheet.deleteRule(length);
  for (let i = start; i < length; i++) if (cssRules[i].cssText === cssText) return i;
  return -1;
}
const restored = /* @__PURE__ */ new detection.KeptWeakSet();
function restoreDroppedRules(sheet, css, document) {
  var _a;
  if (!mayBeDropped(css) || restored.has(sheet)) return;
  restored.add(sheet);
  let index = 0;
  while (/^@(charset|import|namespace)/.test((_a = sheet.cssRules[index]) == null ? void 0 : _a.cssText)) index++;
  for (const rule of splitIntoRules(css)) {
    const found = findRule(sheet, rule, index);
    if (found >= 0) index = found + 1;
    if (!mayBeDropped(rule) || !tryToInsert(sheet, rewriteText(rule, document), index)) continue;
    if (found >= 0) sheet.deleteRule(found);
    else index++;
  }
  const { disabled } = sheet;
  sheet.disabled = !disabled;
  sheet.disabled = disabled;
}

const SHEET_OWNERS = ["style", "link"];
const ownElements = /* @__PURE__ */ new detection.KeptWeakSet();
const followed = /* @__PURE__ */ new detection.KeptWeakSet();
let upToDate = /* @__PURE__ */ new detection.KeptWeakSet();
const visitedDocuments = /* @__PURE__ */ new detection.KeptWeakSet();
const isInUse = (document2) => {
  var _a;
  return (engine.watching.ownsTree(document2) ? !!((_a = engine.globalRegistryOf(document2)) == null ? void 0 : _a.byName.size) : !!engine.defaultView(document2)) || visitedDocuments.has(document2);
};
function isOwnSheetOwner(node) {
  var _a;
  const root = engine.getRootNode(node);
  return engine.watching.ownsTree(root) || ownElements.has(node) || !!((_a = engine.states.get(engine.shadowHostOf(root))) == null ? void 0 : _a.definition);
}
const isSheetOwner = (element) => SHEET_OWNERS.indexOf(engine.localName(element)) >= 0;
const TEXT = { characterData: true, childList: true, subtree: true };
const takeTextWatcher = /* @__PURE__ */ engine.createPool(
  (records) => records.map(({ target }) => ({
    kind: "children",
    parent: !followed.has(target) && engine.parentNode(target) || target
  }))
);
function follow(element) {
  var _a, _b;
  followed.add(element);
  if (engine.localName(element) === "style") takeTextWatcher(document).observer.observe(element, TEXT);
  (_b = (_a = engine.watching).follow) == null ? void 0 : _b.call(_a, element);
  engine.listen(element, "load", onLoad);
}
function readSheetOf(element, hasLoaded = false) {
  if (!isSheetOwner(element) || !isOwnSheetOwner(element) || !isInUse(engine.nodeDocument(element))) return;
  if (!followed.has(element)) follow(element);
  const { sheet } = element;
  if (!sheet || upToDate.has(sheet) && !hasLoaded) return;
  const { textContent } = element;
  const hasUnseenRules = !textContent || /@import/i.test(textContent);
  const needsReading = hasUnseenRules || !upToDate.has(sheet) && mayUseOurs(textContent);
  upToDate.add(sheet);
  restoreDroppedRules(sheet, textContent || "", engine.nodeDocument(element));
  if (needsReading) rewriteRules(sheet, engine.nodeDocument(element));
}
const onLoad = (event) => readSheetOf(event.target, true);
function visit(document2) {
  if (isInUse(document2) || !engine.defaultView(document2)) return;
  visitedDocuments.add(document2);
  engine.visitDocument(document2, (element) => readSheetOf(element));
}
function visitDocumentOf({ knownDocument, definition }) {
  const { registry } = definition;
  if (registry.isScoped || knownDocument !== registry.realm.lastDocument) visit(knownDocument);
}
function visitAfterAdoption(_, state) {
  if (engine.isCustom(state)) visitDocumentOf(state);
}
function visitScopedDocuments({ registry }) {
  if (registry.isScoped) registry.documents().forEach(visit);
}
function readEdited(parent) {
  if (followed.has(parent)) readSheetOf(parent);
}
function readWithElement(element, state) {
  visitAfterAdoption(element, state);
  readSheetOf(element);
}
function readAgain() {
  upToDate = /* @__PURE__ */ new detection.KeptWeakSet();
  if (engine.definedNames.size > 0) engine.visitEveryElement(readWithElement);
}
function claimSheetOwners(node) {
  for (const element of engine.listElements(node, engine.stepsSearch)) if (isSheetOwner(element)) ownElements.add(element);
}
const claimParsed = (native) => function(...args) {
  const parsed = native.apply(this, args);
  claimSheetOwners(parsed);
  return parsed;
};
function readDeclarativeRoot({ attachedRoot }) {
  if (!attachedRoot || engine.watching.ownsTree(attachedRoot)) return;
  for (const element of engine.listElements(attachedRoot, engine.stepsSearch)) readSheetOf(element);
}
let hasStarted = false;
function followSheetOwners(win) {
  for (const name of SHEET_OWNERS) {
    engine.addInsertionSteps(name, readSheetOf);
  }
  engine.subscribe(engine.onDefined, visitScopedDocuments);
  engine.subscribe(shared.onPseudoClassesAdded, readAgain);
  engine.subscribe(engine.onCustomized, visitDocumentOf);
  engine.subscribe(engine.adoptingSteps, visitAfterAdoption);
  engine.subscribe(engine.childrenChangedSteps, readEdited);
  if (engine.definedNames.size > 0 && hasStarted) engine.visitDocument(win.document, readWithElement);
  else readAgain();
  hasStarted = true;
  if (engine.watching.ownsTree(document)) return;
  for (const name of SHEET_OWNERS) engine.includeName(engine.removalSearch, name);
  engine.subscribe(engine.onCreated, claimSheetOwners);
  engine.wrap(engine.prototypeOf(win, "DOMParser"), ["parseFromString"], claimParsed);
  engine.subscribe(engine.onCustomized, readDeclarativeRoot);
}

const knownBySheet = /* @__PURE__ */ new detection.KeptWeakMap();
const allKnown = /* @__PURE__ */ new engine.WeakList(({ document: document2 }) => engine.isNode(document2));
function remember(sheet, document2) {
  if (knownBySheet.has(sheet)) return;
  const known = { sheet, document: document2 };
  knownBySheet.set(sheet, known);
  allKnown.add(known);
}
function readAllAgain() {
  for (const { sheet, document: document2 } of allKnown.items()) rewriteRules(sheet, document2);
}
const keptAlive = /* @__PURE__ */ new detection.KeptWeakMap();
function keepAdopted(root, sheets = detection.readMember(root, "adoptedStyleSheets")) {
  const list = engine.toArray(sheets || []);
  keptAlive.set(root, list);
  return list;
}
function readAdopted(root, sheets) {
  for (const sheet of keepAdopted(root, sheets)) {
    if (knownBySheet.has(sheet)) continue;
    const owner = engine.nodeDocument(root);
    const home = engine.defaultView(owner) ? owner : document;
    remember(sheet, home);
    rewriteRules(sheet, home);
  }
}
const asked = /* @__PURE__ */ new detection.KeptSet();
function takeAsked(take) {
  for (const root of [...asked]) take(root);
  asked.clear();
}
function readForDefinition({ registry }) {
  if (engine.definedNames.size === 1) readAllAgain();
  readAdopted(engine.documentOf(registry.realm));
}
const wrapEditor = (native, method, realm) => function(...args) {
  const sheet = this.parentStyleSheet || this;
  const owner = sheet.ownerNode;
  if (owner && !isOwnSheetOwner(owner)) return native.apply(this, args);
  const document2 = owner ? engine.nodeDocument(owner) : engine.documentOf(realm);
  const [css] = args;
  if (typeof css === "string" && mayBeDropped(css)) args[0] = rewriteText(css, document2);
  const result = native.apply(this, args);
  const isUnread = !owner && method === "insertRule" && !knownBySheet.has(sheet);
  remember(sheet, document2);
  if (method !== "insertRule") forgetRules(sheet);
  const read = () => {
    if (isUnread) rewriteRules(sheet, document2);
    else if (typeof css !== "string" || mayUseOurs(css)) {
      rewriteRules(typeof result === "number" ? this.cssRules[result] : sheet, document2);
    }
  };
  if (method === "replace") result.then(read, () => {
  });
  else read();
  return result;
};
function wrapAdoption(prototype, take) {
  engine.wrap(
    prototype,
    ["adoptedStyleSheets"],
    (native) => function(value) {
      native.call(this, value);
      take(this, Array.isArray(value) ? value : void 0);
    }
  );
  engine.wrap(
    prototype,
    ["adoptedStyleSheets"],
    (native) => function() {
      const sheets = native.call(this);
      if (asked.size === 0) engine.queueMicrotask(() => takeAsked(take));
      asked.add(this);
      return sheets;
    },
    "get"
  );
}
const readRoots = /* @__PURE__ */ new detection.KeptWeakSet();
function readRootOf(_, state) {
  const root = state == null ? void 0 : state.attachedRoot;
  if (!root || readRoots.has(root) || !engine.watching.ownsTree(root)) return;
  readRoots.add(root);
  readAdopted(root);
}
function followScriptedSheets(realm) {
  const { win } = realm;
  engine.subscribe(shared.onPseudoClassesAdded, readAllAgain);
  for (const name of ["CSSStyleSheet", "CSSGroupingRule", "CSSMediaRule", "CSSStyleRule"]) {
    engine.wrap(
      engine.prototypeOf(win, name),
      ["insertRule", "replace", "replaceSync"],
      (native, method) => wrapEditor(native, method, realm)
    );
  }
  const isLate = engine.hasAttachedRoots || engine.definedNames.size > 0;
  if (isLate) engine.forEveryElement(readRootOf);
  const ownsDocument = engine.watching.ownsTree(win.document);
  for (const name of ["Document", "ShadowRoot"])
    wrapAdoption(engine.prototypeOf(win, name), ownsDocument ? readAdopted : keepAdopted);
  if (!ownsDocument) return;
  if (isLate) readAdopted(engine.documentOf(realm));
  engine.subscribe(engine.onDefined, readForDefinition);
  engine.engine.onShadowRootFound = readAdopted;
}

function restyleForDefinition(definition) {
  const document = engine.documentOf(definition.registry.realm);
  if (!usesPseudoClass(document, "defined")) return;
  addDefinedName(definition);
  engine.listCandidates(document, definition.name).forEach(updateMarkers);
}
function install(realm) {
  wrapQueries(realm.win);
  followSheetOwners(realm.win);
  followScriptedSheets(realm);
  engine.subscribe(engine.onDefined, restyleForDefinition);
  engine.subscribe(shared.onPseudoClassesAdded, forgetQueries);
}
const selectors = { name: "selectors", install };

exports.selectors = selectors;
