'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');

const knownClasses = /* @__PURE__ */ new detection.KeptWeakSet();
const interfaceOf = (constructor) => engine.nameOfPrototype(constructor.prototype);
function isEarly({ win }, constructor) {
  const base = constructor && !knownClasses.has(constructor) && engine.globalOf(win, interfaceOf(constructor));
  return detection.isNative(base) && engine.inherits(constructor.prototype, base.prototype);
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
  const base = tags.find((tag) => engine.builtInInterface(engine.documentOf(realm), tag) === elementInterface);
  if (!base) return void 0;
  const registry = realm.globalRegistry;
  knownClasses.add(constructor);
  try {
    engine.addElementDefinition(registry, name, constructor, elementInterface, base);
  } catch (exception) {
    engine.reportException(exception, constructor);
  }
  if (elementInterface === "HTMLElement" && registry.byConstructor.delete(constructor))
    knownClasses.delete(constructor);
  return registry.byName.get(name);
}
function findEarlyDefinition(element, name) {
  const registry = engine.engine.registryOf(element);
  return (registry == null ? void 0 : registry.isScoped) === false ? takeOver(registry.realm, name, [engine.localName(element)]) : void 0;
}
const ABBREVIATED_TAGS = ["a", "caption", "dl", "img", "ol", "p", "tr", "ul"];
function takeOverWhenMet(realm, native) {
  engine.engine.findEarlyDefinition = findEarlyDefinition;
  const { addDefinition, constructNatively } = realm;
  const { get } = native;
  native.get = (name) => {
    const constructor = get(name);
    if (isEarly(realm, constructor) && interfaceOf(constructor) !== "HTMLElement") engine.redirectSuper(realm, constructor);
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
    if (tag && engine.withCall([], () => takeOver(realm, name, [tag, ...ABBREVIATED_TAGS])))
      return detection.KeptReflect.construct(base.prototype.constructor, [], newTarget);
    const element = constructNatively(realm, base, newTarget);
    if (name && realm.globalRegistry.byName.has(name))
      engine.warn(`<${name}> was defined before the polyfill, so use createElement() with "is":`, element);
    return element;
  };
}

const watchedDocuments = /* @__PURE__ */ new detection.KeptWeakSet();
let earlyPopups = [];
function documentIn(win) {
  try {
    return detection.isWindow(win) ? win.document : void 0;
  } catch (e) {
    return void 0;
  }
}
function watchDocument(document) {
  if (!engine.engine.isActive || !document || watchedDocuments.has(document)) return;
  watchedDocuments.add(document);
  engine.watching.watchRoot(document);
  const win = engine.defaultView(document);
  if (!win) return;
  engine.listen(document, "load", onLoad, true);
  for (let i = 0; win[i]; i++) watchWindow(win[i]);
  watchWindow(detection.parentOf(win));
  watchWindow(detection.readGlobal(win, "opener"));
}
const watchWindow = (win) => watchDocument(documentIn(win));
function watchLoaded(win) {
  const document = documentIn(win);
  if (!engine.engine.isActive || !document || watchedDocuments.has(document)) return;
  watchDocument(document);
  engine.withElementQueue(() => engine.insertElements(engine.listWithTreeSteps(document), document));
}
function onLoad({ target }) {
  if (engine.isHTML(target, "iframe")) watchLoaded(engine.contentWindow(target));
}
function watchFrame(element) {
  if (!engine.isHTML(element, "iframe")) return;
  engine.listen(element, "load", onLoad);
  watchWindow(engine.contentWindow(element));
}
const isOpen = (popup) => !!documentIn(popup) && detection.readGlobal(popup, "closed") !== true;
function watchPopup(popup) {
  if (!isOpen(popup)) return;
  watchLoaded(popup);
  engine.listen(popup, "pagehide", onPopupNavigation);
  engine.listen(popup, "readystatechange", onPopupNavigation, true);
}
function onPopupNavigation({ currentTarget }) {
  engine.queueTask(() => watchPopup(currentTarget));
}
function watchEarlyPopups() {
  earlyPopups.splice(0).forEach(watchPopup);
}
function wrapWindowGetters(win) {
  engine.wrap(
    engine.prototypeOf(win, "HTMLIFrameElement"),
    ["contentDocument", "contentWindow"],
    (native) => function() {
      const value = native.call(this);
      if (engine.engine.isActive) watchFrame(this);
      return value;
    },
    "get"
  );
  engine.wrap(
    win,
    ["open"],
    (native) => function(...args) {
      const popup = native.apply(this, args);
      if (popup && engine.engine.isActive) watchPopup(popup);
      else if (popup) earlyPopups = [...earlyPopups.filter(isOpen), popup];
      return popup;
    }
  );
}

let scanned = /* @__PURE__ */ new detection.KeptWeakSet();
function forgetScans() {
  scanned = /* @__PURE__ */ new detection.KeptWeakSet();
  engine.dropCandidateIndexes();
}
function scanDocument(document, fromParser) {
  watchDocument(document);
  engine.dropCandidateIndex(document);
  scanned.add(document);
  engine.insertElements(engine.discoverElements(document), document, fromParser);
}
const lookedAt = /* @__PURE__ */ new detection.KeptWeakSet();
const needsLook = (document) => !lookedAt.has(engine.firstChild(document));
function noteLook(document) {
  var _a;
  lookedAt.add(engine.firstChild(document) || document);
  (_a = engine.tracks).earlyCalls && (_a.earlyCalls = engine.listRealms().map(engine.documentOf).some(needsLook));
}
function trackEarlyCall(parent, args, old) {
  const document = engine.nodeDocument(parent);
  if (!needsLook(document)) return;
  if (engine.defaultView(document) && !engine.isParsing(document)) {
    engine.discoverElements(document);
    noteLook(document);
  }
  const leaving = old === parent ? engine.childElements(parent) : old ? [old] : [];
  for (const node of leaving.concat(args.filter(engine.parentIfNode))) engine.discoverElements(node);
}
function scanForDefinition({ registry }) {
  if (!engine.engine.isActive) {
    engine.activate();
    watchEarlyPopups();
  }
  watchDocument(engine.documentOf(registry.realm));
  for (const document of registry.documents()) {
    if (!scanned.has(document)) scanDocument(document, false);
    engine.revisitOpenElements(document);
  }
}
function rescanAfterParsing(realm) {
  let finished;
  const onReadyStateChange = () => {
    const document = engine.documentOf(realm);
    if (engine.isParsing(document) || document === finished) return;
    finished = document;
    if (realm.globalRegistry.byName.size > 0)
      engine.withCall(engine.watching.allWatchersOf(document), () => scanDocument(document, true));
  };
  engine.listen(realm.win, "readystatechange", onReadyStateChange, true);
}

function expect(realm, name) {
  if (earlyClass(realm, name))
    engine.withCall(engine.watching.allWatchersOf(engine.documentOf(realm)), () => scanForDefinition({ registry: realm.globalRegistry }));
}
function expectAllIn(realm, node) {
  for (const element of engine.discoverWithTemplates(node)) {
    const content = engine.templateContent(element);
    expect(realm, engine.isValueOf(element));
    if (content) expectAllIn(realm, content);
  }
}
const IS_ATTRIBUTE = /\bis\s*=\s*["']?([^\s"'>]*)/i;
const seen = /* @__PURE__ */ new detection.KeptWeakSet();
function expectFromNode(realm, value) {
  if (seen.has(value) || !engine.isNode(value)) return;
  seen.add(value);
  expectAllIn(realm, value);
}
function expectFromArgument(realm, value) {
  if (typeof value !== "string" && (seen.has(value) || engine.interfaceName(value) !== "TrustedHTML"))
    return expectFromNode(realm, value);
  engine.toDOMString(value).split(IS_ATTRIBUTE).forEach((part, i) => i % 2 && expect(realm, part));
}
const TAKES_MARKUP_OR_NODE = /HTML|^(importNode|adoptNode|upgrade|write|createContextualFragment|parseFromString)/;
function wrapSources(realm) {
  const { win } = realm;
  const byArguments = (native) => engine.method({
    steps(...args) {
      if (!engine.engine.isActive) for (const value of args) expectFromArgument(realm, value);
      return native.apply(this, args);
    }
  });
  const byResult = (native) => function(...args) {
    const result = native.apply(this, args);
    if (!engine.engine.isActive) expectFromNode(realm, result);
    return result;
  };
  const byOriginal = (native) => engine.method({
    steps(...args) {
      const isNew = !engine.engine.isActive && !seen.has(this) && engine.isNode(this);
      if (isNew && engine.documentIfConnected(this) !== realm.lastDocument) expectFromNode(realm, this);
      return native.apply(this, args);
    }
  });
  const owners = ["Element", "ShadowRoot", "Document", "Range", "DOMParser", "CustomElementRegistry"];
  for (const owner of [...owners.map((name) => engine.prototypeOf(win, name)), engine.prototypeOf(win, "Document").constructor]) {
    const names = Object.keys(owner || {}).filter((name) => TAKES_MARKUP_OR_NODE.test(name));
    engine.wrap(owner, names, byArguments);
  }
  engine.wrap(engine.prototypeOf(win, "XMLHttpRequest"), ["response", "responseXML"], byResult, "get");
  engine.wrap(engine.prototypeOf(win, "XSLTProcessor"), ["transformToDocument", "transformToFragment"], byResult);
  engine.wrap(engine.prototypeOf(win, "Node"), ["cloneNode"], byOriginal);
}
function lookAtDocument(realm) {
  const document = engine.documentOf(realm);
  expectAllIn(realm, document);
  if (!engine.isParsing(document)) noteLook(document);
}
function serveEarlyBuiltIns(realm) {
  const { win, nativeRegistry, globalRegistry } = realm;
  if (engine.support.hasIsValues || !nativeRegistry) return;
  takeOverWhenMet(realm, nativeRegistry);
  wrapSources(realm);
  const onReadyStateChange = () => {
    if (globalRegistry.byName.size === 0 && engine.readyState(engine.documentOf(realm)) === "interactive") lookAtDocument(realm);
  };
  engine.listen(win, "readystatechange", onReadyStateChange, true);
  if (detection.readMember(win.document, "body")) lookAtDocument(realm);
}

const watchersOfTree = (node) => [engine.watcherOfRoot(engine.getRootNode(node))];
function observeAttributes(element) {
  const watcher = engine.takeTreeWatcher(document);
  watcher.observer.observe(element, engine.ATTRIBUTES);
  return watcher;
}
const EVERY_ELEMENT = {
  createElement: engine.createBareElement,
  mayUpgrade: () => true,
  isTaken: (element, definition) => !!definition.registry.realm.nativeRegistry && engine.isNativelyDefined(element, engine.isAutonomous(definition))
};
const WHOLE_TREES = {
  ownsTree: () => true,
  listInDocument: engine.listElements,
  trackEarlyCall,
  trackDefinition: scanForDefinition,
  trackShadowRoot: engine.setShadowRoot,
  watchRoot: (root) => engine.watchOutwards(root, engine.watchTree),
  observeAttributes,
  watchersBelow: watchersOfTree,
  allWatchersOf: watchersOfTree
};
function followDocuments(realm) {
  engine.tracks.earlyCalls = !engine.engine.isActive;
  engine.addInsertionSteps("iframe", watchFrame);
  wrapWindowGetters(realm.win);
  rescanAfterParsing(realm);
  engine.inEveryRealm(serveEarlyBuiltIns);
}

exports.EVERY_ELEMENT = EVERY_ELEMENT;
exports.WHOLE_TREES = WHOLE_TREES;
exports.followDocuments = followDocuments;
exports.forgetScans = forgetScans;
exports.scanForDefinition = scanForDefinition;
exports.trackEarlyCall = trackEarlyCall;
