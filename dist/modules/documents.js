import { engine, redirectSuper, withCall, warn, localName, globalOf, inherits, nameOfPrototype, builtInInterface, documentOf, addElementDefinition, reportException, wrap, prototypeOf, watching, defaultView, listen, isHTML, contentWindow, withElementQueue, queueTask, insertElements, listWithTreeSteps, activate, revisitOpenElements, nodeDocument, isParsing, discoverElements, childElements, parentIfNode, dropCandidateIndex, firstChild, tracks, listRealms, dropCandidateIndexes, support, readyState, method, isNode, documentIfConnected, discoverWithTemplates, templateContent, isValueOf, interfaceName, toDOMString, createBareElement, setShadowRoot, listElements, addInsertionSteps, inEveryRealm, isNativelyDefined, isAutonomous, watchOutwards, watcherOfRoot, getRootNode, takeTreeWatcher, ATTRIBUTES, watchTree } from './engine.js';
import { KeptWeakSet, KeptReflect, isNative, parentOf, readGlobal, isWindow, readMember } from './detection.js';

const knownClasses = /* @__PURE__ */ new KeptWeakSet();
const interfaceOf = (constructor) => nameOfPrototype(constructor.prototype);
function isEarly({ win }, constructor) {
  const base = constructor && !knownClasses.has(constructor) && globalOf(win, interfaceOf(constructor));
  return isNative(base) && inherits(constructor.prototype, base.prototype);
}
function earlyClass(realm, name) {
  var _a;
  const constructor = (_a = realm.nativeRegistry) == null ? void 0 : _a.get(name);
  return isEarly(realm, constructor) ? constructor : void 0;
}
function takeOver(realm, name, tags) {
  const constructor = earlyClass(realm, name);
  if (!constructor) return void 0;
  const elementInterface = interfaceOf(constructor);
  const base = tags.find((tag) => builtInInterface(documentOf(realm), tag) === elementInterface);
  if (!base) return void 0;
  const registry = realm.globalRegistry;
  knownClasses.add(constructor);
  try {
    addElementDefinition(registry, name, constructor, elementInterface, base);
  } catch (exception) {
    reportException(exception, constructor);
  }
  if (elementInterface === "HTMLElement" && registry.byConstructor.delete(constructor))
    knownClasses.delete(constructor);
  return registry.byName.get(name);
}
function findEarlyDefinition(element, name) {
  const registry = engine.registryOf(element);
  return (registry == null ? void 0 : registry.isScoped) === false ? takeOver(registry.realm, name, [localName(element)]) : void 0;
}
const ABBREVIATED_TAGS = ["a", "caption", "dl", "img", "ol", "p", "tr", "ul"];
function takeOverWhenMet(realm, native) {
  engine.findEarlyDefinition = findEarlyDefinition;
  const { addDefinition, constructNatively } = realm;
  const { get } = native;
  native.get = (name) => {
    const constructor = get(name);
    if (isEarly(realm, constructor) && interfaceOf(constructor) !== "HTMLElement") redirectSuper(realm, constructor);
    return constructor;
  };
  realm.addDefinition = (definition) => {
    knownClasses.add(definition.elementConstructor);
    addDefinition(definition);
  };
  realm.constructNatively = (_, base, newTarget) => {
    var _a;
    const name = knownClasses.has(newTarget) ? null : (_a = native.getName) == null ? void 0 : _a.call(native, newTarget);
    const tag = name && interfaceOf(base).slice("HTML".length, -"Element".length).toLowerCase();
    if (tag && withCall([], () => takeOver(realm, name, [tag, ...ABBREVIATED_TAGS])))
      return KeptReflect.construct(base.prototype.constructor, [], newTarget);
    const element = constructNatively(realm, base, newTarget);
    if (name && realm.globalRegistry.byName.has(name))
      warn(`<${name}> was defined before the polyfill, so use createElement() with "is":`, element);
    return element;
  };
}

const watchedDocuments = /* @__PURE__ */ new KeptWeakSet();
let earlyPopups = [];
function documentIn(win) {
  try {
    return isWindow(win) ? win.document : void 0;
  } catch (e) {
    return void 0;
  }
}
function watchDocument(document) {
  if (!engine.isActive || !document || watchedDocuments.has(document)) return;
  watchedDocuments.add(document);
  watching.watchRoot(document);
  const win = defaultView(document);
  if (!win) return;
  listen(document, "load", onLoad, true);
  for (let i = 0; win[i]; i++) watchWindow(win[i]);
  watchWindow(parentOf(win));
  watchWindow(readGlobal(win, "opener"));
}
const watchWindow = (win) => watchDocument(documentIn(win));
function watchLoaded(win) {
  const document = documentIn(win);
  if (!engine.isActive || !document || watchedDocuments.has(document)) return;
  watchDocument(document);
  withElementQueue(() => insertElements(listWithTreeSteps(document), document));
}
function onLoad({ target }) {
  if (isHTML(target, "iframe")) watchLoaded(contentWindow(target));
}
function watchFrame(element) {
  if (!isHTML(element, "iframe")) return;
  listen(element, "load", onLoad);
  watchWindow(contentWindow(element));
}
const isOpen = (popup) => !!documentIn(popup) && readGlobal(popup, "closed") !== true;
function watchPopup(popup) {
  if (!isOpen(popup)) return;
  watchLoaded(popup);
  listen(popup, "pagehide", onPopupNavigation);
  listen(popup, "readystatechange", onPopupNavigation, true);
}
function onPopupNavigation({ currentTarget }) {
  queueTask(() => watchPopup(currentTarget));
}
function watchEarlyPopups() {
  earlyPopups.splice(0).forEach(watchPopup);
}
function wrapWindowGetters(win) {
  wrap(
    prototypeOf(win, "HTMLIFrameElement"),
    ["contentDocument", "contentWindow"],
    (native) => function() {
      const value = native.call(this);
      if (engine.isActive) watchFrame(this);
      return value;
    },
    "get"
  );
  wrap(
    win,
    ["open"],
    (native) => function(...args) {
      const popup = native.apply(this, args);
      if (popup && engine.isActive) watchPopup(popup);
      else if (popup) earlyPopups = [...earlyPopups.filter(isOpen), popup];
      return popup;
    }
  );
}

let scanned = /* @__PURE__ */ new KeptWeakSet();
function forgetScans() {
  scanned = /* @__PURE__ */ new KeptWeakSet();
  dropCandidateIndexes();
}
function scanDocument(document, fromParser) {
  watchDocument(document);
  dropCandidateIndex(document);
  scanned.add(document);
  insertElements(discoverElements(document), document, fromParser);
}
const lookedAt = /* @__PURE__ */ new KeptWeakSet();
const needsLook = (document) => !lookedAt.has(firstChild(document));
function noteLook(document) {
  var _a;
  lookedAt.add(firstChild(document) || document);
  (_a = tracks).earlyCalls && (_a.earlyCalls = listRealms().map(documentOf).some(needsLook));
}
function trackEarlyCall(parent, args, old) {
  const document = nodeDocument(parent);
  if (!needsLook(document)) return;
  if (defaultView(document) && !isParsing(document)) {
    discoverElements(document);
    noteLook(document);
  }
  const leaving = old === parent ? childElements(parent) : old ? [old] : [];
  for (const node of leaving.concat(args.filter(parentIfNode))) discoverElements(node);
}
function scanForDefinition({ registry }) {
  if (!engine.isActive) {
    activate();
    watchEarlyPopups();
  }
  watchDocument(documentOf(registry.realm));
  for (const document of registry.documents()) {
    if (!scanned.has(document)) scanDocument(document, false);
    revisitOpenElements(document);
  }
}
function rescanAfterParsing(realm) {
  let finished;
  const onReadyStateChange = () => {
    const document = documentOf(realm);
    if (isParsing(document) || document === finished) return;
    finished = document;
    if (realm.globalRegistry.byName.size > 0)
      withCall(watching.allWatchersOf(document), () => scanDocument(document, true));
  };
  listen(realm.win, "readystatechange", onReadyStateChange, true);
}

function expect(realm, name) {
  if (earlyClass(realm, name))
    withCall(watching.allWatchersOf(documentOf(realm)), () => scanForDefinition({ registry: realm.globalRegistry }));
}
function expectAllIn(realm, node) {
  for (const element of discoverWithTemplates(node)) {
    const content = templateContent(element);
    expect(realm, isValueOf(element));
    if (content) expectAllIn(realm, content);
  }
}
const IS_ATTRIBUTE = /\bis\s*=\s*["']?([^\s"'>]*)/i;
const seen = /* @__PURE__ */ new KeptWeakSet();
function expectFromNode(realm, value) {
  if (seen.has(value) || !isNode(value)) return;
  seen.add(value);
  expectAllIn(realm, value);
}
function expectFromArgument(realm, value) {
  if (typeof value !== "string" && (seen.has(value) || interfaceName(value) !== "TrustedHTML"))
    return expectFromNode(realm, value);
  toDOMString(value).split(IS_ATTRIBUTE).forEach((part, i) => i % 2 && expect(realm, part));
}
const TAKES_MARKUP_OR_NODE = /HTML|^(importNode|adoptNode|upgrade|write|createContextualFragment|parseFromString)/;
function wrapSources(realm) {
  const { win } = realm;
  const byArguments = (native) => method({
    steps(...args) {
      if (!engine.isActive) for (const value of args) expectFromArgument(realm, value);
      return native.apply(this, args);
    }
  });
  const byResult = (native) => function(...args) {
    const result = native.apply(this, args);
    if (!engine.isActive) expectFromNode(realm, result);
    return result;
  };
  const byOriginal = (native) => method({
    steps(...args) {
      const isNew = !engine.isActive && !seen.has(this) && isNode(this);
      if (isNew && documentIfConnected(this) !== realm.lastDocument) expectFromNode(realm, this);
      return native.apply(this, args);
    }
  });
  const owners = ["Element", "ShadowRoot", "Document", "Range", "DOMParser", "CustomElementRegistry"];
  for (const owner of [...owners.map((name) => prototypeOf(win, name)), prototypeOf(win, "Document").constructor]) {
    const names = Object.keys(owner || {}).filter((name) => TAKES_MARKUP_OR_NODE.test(name));
    wrap(owner, names, byArguments);
  }
  wrap(prototypeOf(win, "XMLHttpRequest"), ["response", "responseXML"], byResult, "get");
  wrap(prototypeOf(win, "XSLTProcessor"), ["transformToDocument", "transformToFragment"], byResult);
  wrap(prototypeOf(win, "Node"), ["cloneNode"], byOriginal);
}
function lookAtDocument(realm) {
  const document = documentOf(realm);
  expectAllIn(realm, document);
  if (!isParsing(document)) noteLook(document);
}
function serveEarlyBuiltIns(realm) {
  const { win, nativeRegistry, globalRegistry } = realm;
  if (support.hasIsValues || !nativeRegistry) return;
  takeOverWhenMet(realm, nativeRegistry);
  wrapSources(realm);
  const onReadyStateChange = () => {
    if (globalRegistry.byName.size === 0 && readyState(documentOf(realm)) === "interactive") lookAtDocument(realm);
  };
  listen(win, "readystatechange", onReadyStateChange, true);
  if (readMember(win.document, "body")) lookAtDocument(realm);
}

const watchersOfTree = (node) => [watcherOfRoot(getRootNode(node))];
function observeAttributes(element) {
  const watcher = takeTreeWatcher(document);
  watcher.observer.observe(element, ATTRIBUTES);
  return watcher;
}
const EVERY_ELEMENT = {
  createElement: createBareElement,
  mayUpgrade: () => true,
  isTaken: (element, definition) => !!definition.registry.realm.nativeRegistry && isNativelyDefined(element, isAutonomous(definition))
};
const WHOLE_TREES = {
  ownsTree: () => true,
  listInDocument: listElements,
  trackEarlyCall,
  trackDefinition: scanForDefinition,
  trackShadowRoot: setShadowRoot,
  watchRoot: (root) => watchOutwards(root, watchTree),
  observeAttributes,
  watchersBelow: watchersOfTree,
  allWatchersOf: watchersOfTree
};
function followDocuments(realm) {
  tracks.earlyCalls = !engine.isActive;
  addInsertionSteps("iframe", watchFrame);
  wrapWindowGetters(realm.win);
  rescanAfterParsing(realm);
  inEveryRealm(serveEarlyBuiltIns);
}

export { EVERY_ELEMENT, WHOLE_TREES, followDocuments, forgetScans, scanForDefinition, trackEarlyCall };
//# sourceMappingURL=documents.js.map
