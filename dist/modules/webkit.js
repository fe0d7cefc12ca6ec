import { isInWindow, UNDEFINED, blankElements, enqueueReaction, ensureState, stackDepth, states, withElementQueue, tryToUpgrade, enqueueUpgradeReaction, setShadowRoot, includeKind, localName, engine, removalSearch, createSearch, anyCustomSearch, stepsSearch, isValueOf, getRootNode, shadowHostOf, customElementSearch, isAutonomous, customize, addDefinition, label, defineValue, activeDefinition, construct, documentOf, isParsing, catchUpAround, withShadowTrees, upgradeCopy, withTreeCall, listAsCloned, method, flattenOptions, setIsValue, withCall, parseAndReplay, parseAsPlanned, globalOf, windowOf, createRealm, keepGlobals, replaceElementConstructors, wrapCommonMembers, setOwnership, setWatching, subscribe, support, createRegistryInterface, createRegistry, wrap, prototypeOf, redirectSuper, isObject, setInterleaving, removingSteps, adoptingSteps, insertionSteps, afterInsertion, onRestyle, onIdle, changeTree, innerHTML, outerHTML, insertAdjacentHTML } from './engine.js';
import { KeptWeakMap, KeptSet, KeptMap, readMember, KeptWeakSet, KeptReflect, usableRegistry, probe, readGlobal, read, REGISTRY_METHODS } from './detection.js';
import { followDocuments, EVERY_ELEMENT, WHOLE_TREES } from './documents.js';

let held = /* @__PURE__ */ new KeptMap();
let holdDepth;
const isHolding = () => holdDepth === stackDepth;
const overdue = /* @__PURE__ */ new KeptSet();
const hasOverdueUpgrades = () => overdue.size > 0;
function recoverHold() {
  holdDepth = void 0;
  held.clear();
  overdue.clear();
}
function release(element, reactions) {
  for (const { callback, args } of reactions.splice(0)) enqueueReaction(ensureState(element), callback, args);
}
function releaseAt(element, name) {
  const reactions = held.get(element);
  if (reactions == null ? void 0 : reactions.some((reaction) => reaction.name === name)) release(element, reactions);
}
function hold(steps) {
  const outer = held;
  const outerDepth = holdDepth;
  held = /* @__PURE__ */ new KeptMap();
  holdDepth = stackDepth;
  try {
    return steps();
  } finally {
    held.forEach((reactions, element) => {
      const definition = postponed.get(element);
      if (definition && outerDepth === stackDepth - 1) outer.set(element, reactions);
      else if (definition) enqueueUpgradeReaction(element, definition);
      release(element, reactions);
    });
    held = outer;
    holdDepth = outerDepth;
  }
}
const earlyFormReactions = /* @__PURE__ */ new KeptWeakMap();
const postponed = /* @__PURE__ */ new KeptWeakMap();
const postponedDefinitionOf = (element) => postponed.has(element) && isInWindow(element) ? postponed.get(element) : void 0;
function postponeUpgrade(element, definition) {
  postponed.set(element, definition);
  blankElements.add(element);
  overdue.add(element);
  held.set(element, []);
}
function handBack(state) {
  var _a;
  const { element } = state;
  state.definition = void 0;
  state.customElementState = UNDEFINED;
  postponed.delete(element);
  blankElements.delete(element);
  overdue.delete(element);
  for (const name of ["formAssociatedCallback", "formDisabledCallback"]) {
    const reaction = (_a = earlyFormReactions.get(element)) == null ? void 0 : _a.get(name);
    if (reaction == null ? void 0 : reaction.args[0]) release(element, [reaction]);
  }
  earlyFormReactions.delete(element);
}
function receiveEarly(element, reaction) {
  if (reaction.name.startsWith("form")) {
    earlyFormReactions.set(element, (earlyFormReactions.get(element) || /* @__PURE__ */ new KeptMap()).set(reaction.name, reaction));
  } else if (reaction.name === "connectedCallback" && !isHolding()) {
    withElementQueue(() => tryToUpgrade(element));
  }
}
const relay = (name, callback) => function(...args) {
  const state = states.get(this);
  if (state && postponed.has(this)) return receiveEarly(this, { name, callback, args });
  if (isHolding() && (name !== "attributeChangedCallback" || held.has(this))) {
    held.set(this, (held.get(this) || []).concat({ name, callback, args }));
  } else if (state == null ? void 0 : state.firstReaction) {
    withElementQueue(() => enqueueReaction(state, callback, args));
  } else {
    callback.apply(this, args);
  }
};

const replaySearch = /* @__PURE__ */ createSearch([stepsSearch, anyCustomSearch]);
let hasNativeDefinitions = false;
function noteNativeDefinition(name) {
  hasNativeDefinitions = true;
  includeKind(anyCustomSearch, name);
}
const isInterleaving = () => hasNativeDefinitions && engine.isActive;
const hasIsValue = (element) => isValueOf(element) !== null;
const needsHold = (elements) => isInterleaving() && (isHolding() || hasOverdueUpgrades() || elements.some(hasIsValue));
const holdIfInterleaving = (steps) => isInterleaving() ? hold(steps) : steps();
function seekFailed(element) {
  if (blankElements.has(element)) includeKind(customElementSearch, localName(element));
}
let hasReplacedWindow = false;
function noteReplacedWindow() {
  hasReplacedWindow = true;
}
function trackShadowRoot(shadowHost, root) {
  if (hasReplacedWindow) return setShadowRoot(shadowHost, root);
  ensureState(shadowHost).attachedRoot = root;
  includeKind(engine.isActive ? replaySearch : removalSearch, localName(shadowHost));
}
function seekShadowHostsAround([first]) {
  let root = getRootNode(first);
  for (let shadowHost = shadowHostOf(root); shadowHost; shadowHost = shadowHostOf(root)) {
    setShadowRoot(shadowHost, root);
    root = getRootNode(shadowHost);
  }
}

let running;
let isCreating = false;
function whileCreating(steps) {
  isCreating = true;
  try {
    return withElementQueue(steps);
  } finally {
    isCreating = false;
  }
}
const scopedClasses = /* @__PURE__ */ new KeptWeakSet();
function constructNatively(native, newTarget, standIn) {
  if (standIn !== running && scopedClasses.has(newTarget)) {
    try {
      return KeptReflect.construct(native, [], newTarget);
    } catch (e) {
    }
  }
  running = void 0;
  return KeptReflect.construct(native, [], standIn);
}
function catchUpWithParser(realm) {
  const document2 = documentOf(realm);
  if (isParsing(document2)) withElementQueue(() => catchUpAround(document2));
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
    const element = KeptReflect.construct(realm.nativeHTMLElement, [], StandIn);
    return ensureState(Object.setPrototypeOf(element, realm.nativeHTMLElement.prototype));
  }
  function StandIn() {
    const isUpgrade = engine.isActive && !isCreating;
    isCreating = false;
    if (isUpgrade && isHolding()) {
      const { element } = takeBlankElement();
      postponeUpgrade(element, definition);
      return element;
    }
    if (isUpgrade && activeDefinition(realm, elementConstructor)) {
      return construct(definition, takeBlankElement(), true);
    }
    if (isUpgrade) catchUpWithParser(realm);
    running = StandIn;
    return new elementConstructor();
  }
  label(StandIn, "name", definition.name);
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
    return Object.setPrototypeOf(KeptReflect.construct(nativeHTMLElement, [], StandIn), nativeHTMLElement.prototype);
  }
  return StandIn;
}
function shareDefinitions(registry) {
  const native = registry;
  const { get, getName } = native;
  const standIns = /* @__PURE__ */ new KeptWeakMap();
  const classes = /* @__PURE__ */ new KeptWeakMap();
  const isFirstScript = readMember(document, "currentScript") && readMember(document, "scripts").length === 1;
  native.get = (name) => classes.get(get(name)) || get(name);
  native.getName = (constructor) => {
    var _a;
    return getName ? getName(standIns.get(constructor) || constructor) : ((_a = standIns.get(constructor)) == null ? void 0 : _a.name) || null;
  };
  function share({ name, elementConstructor }, standIn) {
    classes.set(standIn, elementConstructor);
    defineValue(standIn, "then", (resolve) => resolve(elementConstructor));
    native.define(name, standIn);
  }
  function addBuiltIn(definition) {
    addDefinition(definition);
    try {
      if (!isFirstScript) share(definition, createIdleStandIn(definition.registry.realm));
    } catch (e) {
    }
  }
  return {
    addDefinition(definition) {
      if (!isAutonomous(definition)) return addBuiltIn(definition);
      noteNativeDefinition(definition.name);
      const standIn = createStandIn(definition);
      standIns.set(definition.elementConstructor, standIn);
      share(definition, standIn);
    },
    customize: (state, definition) => isAutonomous(definition) ? handBack(state) : customize(state, definition),
    constructNatively(realm, base, newTarget) {
      const standIn = standIns.get(newTarget);
      const isAdapted = standIn && base === realm.previousHTMLElement;
      return constructNatively(isAdapted ? realm.nativeHTMLElement : base, newTarget, standIn || newTarget);
    }
  };
}

const creating = (optionsIndex) => (native) => method({
  steps(...args) {
    var _a;
    if (args.length === optionsIndex && !engine.isActive) return native.apply(this, args);
    const is = (_a = flattenOptions(args, optionsIndex)) == null ? void 0 : _a.is;
    const name = args[optionsIndex - 1];
    const mayBeNative = isInterleaving() && (typeof name !== "string" || name.includes("-"));
    const element = mayBeNative ? whileCreating(() => native.apply(this, args)) : native.apply(this, args);
    if (is === void 0 || localName(element).includes("-")) return element;
    setIsValue(element, is);
    withCall([], () => tryToUpgrade(element));
    return element;
  }
});
function copyNode({ originals, makeCopy }) {
  const elements = withShadowTrees(originals, stepsSearch);
  if (!needsHold(elements))
    return (isInterleaving() || elements.length === 0) && !hasReplacedWindow ? makeCopy() : upgradeCopy(makeCopy());
  return withTreeCall([], () => {
    const copy = makeCopy();
    listAsCloned(copy).forEach(tryToUpgrade);
    return copy;
  });
}
function mayHoldBuiltIn(markup, parent) {
  const policies = globalOf(windowOf(parent), "trustedTypes");
  return typeof markup !== "string" || /\bis\s*=/i.test(markup) || !!(policies == null ? void 0 : policies.defaultPolicy);
}
const parse = (plan, gap, markup) => {
  const mustHold = isInterleaving() && (needsHold(plan.leaving) || mayHoldBuiltIn(markup, plan.parent));
  return mustHold ? parseAndReplay(plan, gap) : parseAsPlanned(plan, gap, !isInterleaving());
};
const parsing = (kind) => (native, name) => kind(native, name, parse);

function extendRegistry(realm) {
  const { win } = realm;
  const object = readGlobal(win, "customElements");
  const { prototype } = createRegistryInterface(realm);
  realm.globalRegistry = createRegistry(realm, object);
  wrap(
    prototypeOf(win, "CustomElementRegistry"),
    REGISTRY_METHODS,
    (native, name) => function(...args) {
      if (name === "define") redirectSuper(realm, args[1]);
      if (this === object) return read(prototype, name).apply(this, args);
      if (name === "define" && typeof args[1] === "function") scopedClasses.add(args[1]);
      return native.apply(this, args);
    }
  );
  wrap(
    object,
    ["define"],
    (other) => function(...args) {
      const isBuiltIn = isObject(args[2]) && args[2].extends !== void 0;
      return (isBuiltIn ? read(prototype, "define") : other).apply(this, args);
    }
  );
}
function start() {
  setOwnership(Object.assign({ foreignDefinitionOf: postponedDefinitionOf, copyNode }, EVERY_ELEMENT));
  setWatching(Object.assign({}, WHOLE_TREES, { trackShadowRoot }));
  setInterleaving({ needsReplay: needsHold, replaySearch, surround: holdIfInterleaving });
  subscribe(removingSteps, (element) => releaseAt(element, "disconnectedCallback"));
  subscribe(adoptingSteps, (element) => releaseAt(element, "adoptedCallback"));
  subscribe(insertionSteps, (element) => releaseAt(element, "connectedCallback"));
  subscribe(afterInsertion, seekShadowHostsAround);
  subscribe(onRestyle, seekFailed);
  subscribe(onIdle, recoverHold);
}
const createMemberTable = () => ({
  Document: { createElement: creating(1), createElementNS: creating(2), moveBefore: changeTree },
  DocumentFragment: { moveBefore: changeTree },
  Element: {
    innerHTML: parsing(innerHTML),
    insertAdjacentHTML: parsing(insertAdjacentHTML),
    moveBefore: changeTree,
    outerHTML: parsing(outerHTML)
  },
  ShadowRoot: { innerHTML: parsing(innerHTML) }
});
const webKit = {
  suits: (win, { auto, extension }) => !!(auto || extension) && !!usableRegistry(win) && !!probe(win, ":defined"),
  start,
  install(win) {
    const realm = createRealm(win, shareDefinitions);
    realm.features.push("internals", "scoped");
    keepGlobals(win, ["trustedTypes"]);
    extendRegistry(realm);
    replaceElementConstructors(realm);
    wrapCommonMembers(win, createMemberTable());
    followDocuments(realm);
    return realm;
  }
};
const besideWebKit = (other) => ({
  suits: other.suits,
  start: () => support.hasDefinedSelector && !support.hasIsValues ? start() : other.start(),
  install(win) {
    noteReplacedWindow();
    return other.install(win);
  }
});

export { besideWebKit, webKit };
//# sourceMappingURL=webkit.js.map
