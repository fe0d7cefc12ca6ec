'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');
var documents = require('./documents.cjs');

let held = /* @__PURE__ */ new detection.KeptMap();
let holdDepth;
const isHolding = () => holdDepth === engine.stackDepth;
const overdue = /* @__PURE__ */ new detection.KeptSet();
const hasOverdueUpgrades = () => overdue.size > 0;
function recoverHold() {
  holdDepth = void 0;
  held.clear();
  overdue.clear();
}
function release(element, reactions) {
  for (const { callback, args } of reactions.splice(0)) engine.enqueueReaction(engine.ensureState(element), callback, args);
}
function releaseAt(element, name) {
  const reactions = held.get(element);
  if (reactions == null ? void 0 : reactions.some((reaction) => reaction.name === name)) release(element, reactions);
}
function hold(steps) {
  const outer = held;
  const outerDepth = holdDepth;
  held = /* @__PURE__ */ new detection.KeptMap();
  holdDepth = engine.stackDepth;
  try {
    return steps();
  } finally {
    held.forEach((reactions, element) => {
      const definition = postponed.get(element);
      if (definition && outerDepth === engine.stackDepth - 1) outer.set(element, reactions);
      else if (definition) engine.enqueueUpgradeReaction(element, definition);
      release(element, reactions);
    });
    held = outer;
    holdDepth = outerDepth;
  }
}
const earlyFormReactions = /* @__PURE__ */ new detection.KeptWeakMap();
const postponed = /* @__PURE__ */ new detection.KeptWeakMap();
const postponedDefinitionOf = (element) => postponed.has(element) && engine.isInWindow(element) ? postponed.get(element) : void 0;
function postponeUpgrade(element, definition) {
  postponed.set(element, definition);
  engine.blankElements.add(element);
  overdue.add(element);
  held.set(element, []);
}
function handBack(state) {
  var _a;
  const { element } = state;
  state.definition = void 0;
  state.customElementState = engine.UNDEFINED;
  postponed.delete(element);
  engine.blankElements.delete(element);
  overdue.delete(element);
  for (const name of ["formAssociatedCallback", "formDisabledCallback"]) {
    const reaction = (_a = earlyFormReactions.get(element)) == null ? void 0 : _a.get(name);
    if (reaction == null ? void 0 : reaction.args[0]) release(element, [reaction]);
  }
  earlyFormReactions.delete(element);
}
function receiveEarly(element, reaction) {
  if (reaction.name.startsWith("form")) {
    earlyFormReactions.set(element, (earlyFormReactions.get(element) || /* @__PURE__ */ new detection.KeptMap()).set(reaction.name, reaction));
  } else if (reaction.name === "connectedCallback" && !isHolding()) {
    engine.withElementQueue(() => engine.tryToUpgrade(element));
  }
}
const relay = (name, callback) => function(...args) {
  const state = engine.states.get(this);
  if (state && postponed.has(this)) return receiveEarly(this, { name, callback, args });
  if (isHolding() && (name !== "attributeChangedCallback" || held.has(this))) {
    held.set(this, (held.get(this) || []).concat({ name, callback, args }));
  } else if (state == null ? void 0 : state.firstReaction) {
    engine.withElementQueue(() => engine.enqueueReaction(state, callback, args));
  } else {
    callback.apply(this, args);
  }
};

const replaySearch = /* @__PURE__ */ engine.createSearch([engine.stepsSearch, engine.anyCustomSearch]);
let hasNativeDefinitions = false;
function noteNativeDefinition(name) {
  hasNativeDefinitions = true;
  engine.includeKind(engine.anyCustomSearch, name);
}
const isInterleaving = () => hasNativeDefinitions && engine.engine.isActive;
const hasIsValue = (element) => engine.isValueOf(element) !== null;
const needsHold = (elements) => isInterleaving() && (isHolding() || hasOverdueUpgrades() || elements.some(hasIsValue));
const holdIfInterleaving = (steps) => isInterleaving() ? hold(steps) : steps();
function seekFailed(element) {
  if (engine.blankElements.has(element)) engine.includeKind(engine.customElementSearch, engine.localName(element));
}
let hasReplacedWindow = false;
function noteReplacedWindow() {
  hasReplacedWindow = true;
}
function trackShadowRoot(shadowHost, root) {
  if (hasReplacedWindow) return engine.setShadowRoot(shadowHost, root);
  engine.ensureState(shadowHost).attachedRoot = root;
  engine.includeKind(engine.engine.isActive ? replaySearch : engine.removalSearch, engine.localName(shadowHost));
}
function seekShadowHostsAround([first]) {
  let root = engine.getRootNode(first);
  for (let shadowHost = engine.shadowHostOf(root); shadowHost; shadowHost = engine.shadowHostOf(root)) {
    engine.setShadowRoot(shadowHost, root);
    root = engine.getRootNode(shadowHost);
  }
}

let running;
let isCreating = false;
function whileCreating(steps) {
  isCreating = true;
  try {
    return engine.withElementQueue(steps);
  } finally {
    isCreating = false;
  }
}
const scopedClasses = /* @__PURE__ */ new detection.KeptWeakSet();
function constructNatively(native, newTarget, standIn) {
  if (standIn !== running && scopedClasses.has(newTarget)) {
    try {
      return detection.KeptReflect.construct(native, [], newTarget);
    } catch (e) {
    }
  }
  running = void 0;
  return detection.KeptReflect.construct(native, [], standIn);
}
function catchUpWithParser(realm) {
  const document2 = engine.documentOf(realm);
  if (engine.isParsing(document2)) engine.withElementQueue(() => engine.catchUpAround(document2));
}
function createRelays({ lifecycleCallbacks }) {
  const relays = { connectedCallback: relay("connectedCallback", () => {
  }) };
  for (const name of Object.keys(lifecycleCallbacks)) {
    const callback = lifecycleCallbacks[name];
    if (callback) relays[name] = relay(name, callback);
  }
  return relays;
}
function createStandIn(definition) {
  const { elementConstructor, elementPrototype, observedAttributes, disabledFeatures, formAssociated } = definition;
  const { realm } = definition.registry;
  function takeBlankElement() {
    const element = detection.KeptReflect.construct(realm.nativeHTMLElement, [], StandIn);
    return engine.ensureState(Object.setPrototypeOf(element, realm.nativeHTMLElement.prototype));
  }
  function StandIn() {
    const isUpgrade = engine.engine.isActive && !isCreating;
    isCreating = false;
    if (isUpgrade && isHolding()) {
      const { element } = takeBlankElement();
      postponeUpgrade(element, definition);
      return element;
    }
    if (isUpgrade && engine.activeDefinition(realm, elementConstructor)) {
      return engine.construct(definition, takeBlankElement(), true);
    }
    if (isUpgrade) catchUpWithParser(realm);
    running = StandIn;
    return new elementConstructor();
  }
  engine.label(StandIn, "name", definition.name);
  StandIn.prototype = createRelays(definition);
  return Object.defineProperties(StandIn, {
    observedAttributes: { value: observedAttributes },
    disabledFeatures: { value: disabledFeatures },
    formAssociated: {
      // By now define() has taken the prototype that it reads the callbacks from. Elements get the class's.
      get() {
        StandIn.prototype = elementPrototype;
        return formAssociated;
      }
    }
  });
}
function createIdleStandIn({ nativeHTMLElement }) {
  function StandIn() {
    return Object.setPrototypeOf(detection.KeptReflect.construct(nativeHTMLElement, [], StandIn), nativeHTMLElement.prototype);
  }
  return StandIn;
}
function shareDefinitions(registry) {
  const native = registry;
  const { get, getName } = native;
  const standIns = /* @__PURE__ */ new detection.KeptWeakMap();
  const classes = /* @__PURE__ */ new detection.KeptWeakMap();
  const isFirstScript = detection.readMember(document, "currentScript") && detection.readMember(document, "scripts").length === 1;
  native.get = (name) => classes.get(get(name)) || get(name);
  native.getName = (constructor) => {
    var _a;
    return getName ? getName(standIns.get(constructor) || constructor) : ((_a = standIns.get(constructor)) == null ? void 0 : _a.name) || null;
  };
  function share({ name, elementConstructor }, standIn) {
    classes.set(standIn, elementConstructor);
    engine.defineValue(standIn, "then", (resolve) => resolve(elementConstructor));
    native.define(name, standIn);
  }
  function addBuiltIn(definition) {
    engine.addDefinition(definition);
    try {
      if (!isFirstScript) share(definition, createIdleStandIn(definition.registry.realm));
    } catch (e) {
    }
  }
  return {
    addDefinition(definition) {
      if (!engine.isAutonomous(definition)) return addBuiltIn(definition);
      noteNativeDefinition(definition.name);
      const standIn = createStandIn(definition);
      standIns.set(definition.elementConstructor, standIn);
      share(definition, standIn);
    },
    customize: (state, definition) => engine.isAutonomous(definition) ? handBack(state) : engine.customize(state, definition),
    constructNatively(realm, base, newTarget) {
      const standIn = standIns.get(newTarget);
      const isAdapted = standIn && base === realm.previousHTMLElement;
      return constructNatively(isAdapted ? realm.nativeHTMLElement : base, newTarget, standIn || newTarget);
    }
  };
}

const creating = (optionsIndex) => (native) => engine.method({
  steps(...args) {
    var _a;
    if (args.length === optionsIndex && !engine.engine.isActive) return native.apply(this, args);
    const is = (_a = engine.flattenOptions(args, optionsIndex)) == null ? void 0 : _a.is;
    const name = args[optionsIndex - 1];
    const mayBeNative = isInterleaving() && (typeof name !== "string" || name.includes("-"));
    const element = mayBeNative ? whileCreating(() => native.apply(this, args)) : native.apply(this, args);
    if (is === void 0 || engine.localName(element).includes("-")) return element;
    engine.setIsValue(element, is);
    engine.withCall([], () => engine.tryToUpgrade(element));
    return element;
  }
});
function copyNode({ originals, makeCopy }) {
  const elements = engine.withShadowTrees(originals, engine.stepsSearch);
  if (!needsHold(elements))
    return (isInterleaving() || elements.length === 0) && !hasReplacedWindow ? makeCopy() : engine.upgradeCopy(makeCopy());
  return engine.withTreeCall([], () => {
    const copy = makeCopy();
    engine.listAsCloned(copy).forEach(engine.tryToUpgrade);
    return copy;
  });
}
function mayHoldBuiltIn(markup, parent) {
  const policies = engine.globalOf(engine.windowOf(parent), "trustedTypes");
  return typeof markup !== "string" || /\bis\s*=/i.test(markup) || !!(policies == null ? void 0 : policies.defaultPolicy);
}
const parse = (plan, gap, markup) => {
  const mustHold = isInterleaving() && (needsHold(plan.leaving) || mayHoldBuiltIn(markup, plan.parent));
  return mustHold ? engine.parseAndReplay(plan, gap) : engine.parseAsPlanned(plan, gap, !isInterleaving());
};
const parsing = (kind) => (native, name) => kind(native, name, parse);

function extendRegistry(realm) {
  const { win } = realm;
  const object = detection.readGlobal(win, "customElements");
  const { prototype } = engine.createRegistryInterface(realm);
  realm.globalRegistry = engine.createRegistry(realm, object);
  engine.wrap(
    engine.prototypeOf(win, "CustomElementRegistry"),
    detection.REGISTRY_METHODS,
    (native, name) => function(...args) {
      if (name === "define") engine.redirectSuper(realm, args[1]);
      if (this === object) return detection.read(prototype, name).apply(this, args);
      if (name === "define" && typeof args[1] === "function") scopedClasses.add(args[1]);
      return native.apply(this, args);
    }
  );
  engine.wrap(
    object,
    ["define"],
    (other) => function(...args) {
      const isBuiltIn = engine.isObject(args[2]) && args[2].extends !== void 0;
      return (isBuiltIn ? detection.read(prototype, "define") : other).apply(this, args);
    }
  );
}
function start() {
  engine.setOwnership(Object.assign({ foreignDefinitionOf: postponedDefinitionOf, copyNode }, documents.EVERY_ELEMENT));
  engine.setWatching(Object.assign({}, documents.WHOLE_TREES, { trackShadowRoot }));
  engine.setInterleaving({ needsReplay: needsHold, replaySearch, surround: holdIfInterleaving });
  engine.subscribe(engine.removingSteps, (element) => releaseAt(element, "disconnectedCallback"));
  engine.subscribe(engine.adoptingSteps, (element) => releaseAt(element, "adoptedCallback"));
  engine.subscribe(engine.insertionSteps, (element) => releaseAt(element, "connectedCallback"));
  engine.subscribe(engine.afterInsertion, seekShadowHostsAround);
  engine.subscribe(engine.onRestyle, seekFailed);
  engine.subscribe(engine.onIdle, recoverHold);
}
const createMemberTable = () => ({
  Document: { createElement: creating(1), createElementNS: creating(2), moveBefore: engine.changeTree },
  DocumentFragment: { moveBefore: engine.changeTree },
  Element: {
    innerHTML: parsing(engine.innerHTML),
    insertAdjacentHTML: parsing(engine.insertAdjacentHTML),
    moveBefore: engine.changeTree,
    outerHTML: parsing(engine.outerHTML)
  },
  ShadowRoot: { innerHTML: parsing(engine.innerHTML) }
});
const webKit = {
  suits: (win, { auto, extension }) => !!(auto || extension) && !!detection.usableRegistry(win) && !!detection.probe(win, ":defined"),
  start,
  install(win) {
    const realm = engine.createRealm(win, shareDefinitions);
    realm.features.push("internals", "scoped");
    engine.keepGlobals(win, ["trustedTypes"]);
    extendRegistry(realm);
    engine.replaceElementConstructors(realm);
    engine.wrapCommonMembers(win, createMemberTable());
    documents.followDocuments(realm);
    return realm;
  }
};
const besideWebKit = (other) => ({
  suits: other.suits,
  start: () => engine.support.hasDefinedSelector && !engine.support.hasIsValues ? start() : other.start(),
  install(win) {
    noteReplacedWindow();
    return other.install(win);
  }
});

exports.besideWebKit = besideWebKit;
exports.webKit = webKit;
