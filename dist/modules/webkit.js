import { stackDepth, blankElements, tryToUpgrade, UNDEFINED, enqueueReaction, ensureState, states, withElementQueue, host, subscribe, removingSteps, adoptingSteps, insertionSteps, onRestyle, onIdle, includeName, dom, customElementSearch, isValueOf, label, activeDefinition, construct, engine, documentOf, isParsing, catchUpAround, changeTree, isNode, callWithSteps, planParsing, parseIntoGap, listElements, upgradeSearch, withTreeCall, listForReplay, flattenOptions, setIsValue, withCall, announceCopy, sought, setShadowRoot, seekHost, replaySearch, hostOf, createRealm, replaceElementConstructors, wrapCommonMembers, createRegistryInterface, createRegistry, wrap, isAutonomous, addDefinition, onDefined, anyCustomSearch, afterInsertion } from './engine.js';
import { usableRegistry, probe, read, REGISTRY_METHODS } from './detection.js';
import { startPage, followDocuments } from './page.js';

let held = /* @__PURE__ */ new Map();
let holdDepth;
const isHolding = () => holdDepth === stackDepth;
function recoverHold() {
  holdDepth = void 0;
  held.clear();
}
function release(element, reactions) {
  for (const { se: callback, r: args } of reactions.splice(0)) enqueueReaction(ensureState(element), callback, args);
}
function releaseAt(element, name) {
  const reactions = held.get(element);
  if (reactions == null ? void 0 : reactions.some((reaction) => reaction.name === name)) release(element, reactions);
}
function hold(steps) {
  const outer = held;
  const outerDepth = holdDepth;
  held = /* @__PURE__ */ new Map();
  holdDepth = stackDepth;
  try {
    return steps();
  } finally {
    held.forEach((reactions, element) => {
      if (outerDepth === stackDepth - 1 && blankElements.has(element)) outer.set(element, reactions);
      else tryToUpgrade(element);
      release(element, reactions);
    });
    held = outer;
    holdDepth = outerDepth;
  }
}
const earlyFormReactions = /* @__PURE__ */ new WeakMap();
function postponeUpgrade(element, definition) {
  blankElements.set(element, definition);
  held.set(element, []);
}
function finishUpgrade(state) {
  var _a;
  const { e: element } = state;
  state.i = void 0;
  state.de = UNDEFINED;
  blankElements.delete(element);
  for (const name of ["formAssociatedCallback", "formDisabledCallback"]) {
    const reaction = (_a = earlyFormReactions.get(element)) == null ? void 0 : _a.get(name);
    if (reaction == null ? void 0 : reaction.r[0]) release(element, [reaction]);
  }
  earlyFormReactions.delete(element);
}
function receiveEarly(element, reaction) {
  if (reaction.name.startsWith("form")) {
    earlyFormReactions.set(element, (earlyFormReactions.get(element) || /* @__PURE__ */ new Map()).set(reaction.name, reaction));
  } else if (reaction.name === "connectedCallback" && !isHolding()) {
    withElementQueue(() => tryToUpgrade(element));
  }
}
const relay = (name, callback) => function(...args) {
  const state = states.get(this);
  if (state && blankElements.has(this)) return receiveEarly(this, { name, se: callback, r: args });
  if (isHolding() && (name !== "attributeChangedCallback" || held.has(this))) {
    held.set(this, (held.get(this) || []).concat({ name, se: callback, r: args }));
  } else if (state == null ? void 0 : state.ft) {
    withElementQueue(() => enqueueReaction(state, callback, args));
  } else {
    callback.apply(this, args);
  }
};

const hasIsValue = (element) => isValueOf(element) !== null;
const needsHold = (elements) => isHolding() || elements.some(hasIsValue);
const releaseRemoved = (element) => releaseAt(element, "disconnectedCallback");
const releaseAdopted = (element) => releaseAt(element, "adoptedCallback");
const releaseInserted = (element) => releaseAt(element, "connectedCallback");
function seekFailed(element) {
  if (blankElements.has(element)) includeName(customElementSearch, dom.l(element));
}
const isInterleaving = () => !!host.fs;
function startInterleaving() {
  host.cs = needsHold;
  host.fs = hold;
  subscribe(removingSteps, releaseRemoved);
  subscribe(adoptingSteps, releaseAdopted);
  subscribe(insertionSteps, releaseInserted);
  subscribe(onRestyle, seekFailed);
  subscribe(onIdle, recoverHold);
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
const scopedClasses = /* @__PURE__ */ new WeakSet();
function constructNatively(native, newTarget, standIn) {
  if (standIn !== running && scopedClasses.has(newTarget)) {
    try {
      return Reflect.construct(native, [], newTarget);
    } catch (e) {
    }
  }
  running = void 0;
  return Reflect.construct(native, [], standIn);
}
function catchUpWithParser(realm) {
  const document = documentOf(realm);
  if (isParsing(document)) withElementQueue(() => catchUpAround(document));
}
function createRelays({ to: lifecycleCallbacks }) {
  const relays = { connectedCallback: relay("connectedCallback", () => {
  }) };
  for (const name of Object.keys(lifecycleCallbacks)) {
    const callback = lifecycleCallbacks[name];
    if (callback) relays[name] = relay(name, callback);
  }
  return relays;
}
function createStandIn(definition) {
  const { dt: elementConstructor, ec: elementPrototype, observedAttributes, disabledFeatures, formAssociated } = definition;
  const { u: realm } = definition.registry;
  const postponed = Object.assign({ br: finishUpgrade }, definition);
  function takeBlankElement() {
    const element = Reflect.construct(realm.ss, [], StandIn);
    return ensureState(Object.setPrototypeOf(element, realm.ss.prototype));
  }
  function StandIn() {
    const isUpgrade = engine.m && !isCreating;
    isCreating = false;
    if (isUpgrade && isHolding()) {
      const { e: element } = takeBlankElement();
      postponeUpgrade(element, postponed);
      return element;
    }
    if (isUpgrade && activeDefinition(realm, elementConstructor)) {
      return construct(postponed, takeBlankElement(), true);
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

const creating = (optionsIndex) => (native) => function(...args) {
  var _a;
  const is = (_a = flattenOptions(args, optionsIndex)) == null ? void 0 : _a.is;
  const name = args[optionsIndex - 1];
  const mayBeNative = isInterleaving() && (typeof name !== "string" || name.includes("-"));
  const element = mayBeNative ? whileCreating(() => native.apply(this, args)) : native.apply(this, args);
  if (is === void 0 || dom.l(element).includes("-")) return element;
  setIsValue(element, is);
  withCall([], () => tryToUpgrade(element));
  return element;
};
const copying = (sourceOf) => (native) => function(...args) {
  const source = sourceOf(this, args);
  const makeCopy = () => announceCopy(native.apply(this, args), source);
  if (!engine.m || !isNode(source) || !needsHold(listElements(source, upgradeSearch))) return makeCopy();
  return withTreeCall([], () => {
    const copy = makeCopy();
    listForReplay(copy).forEach(tryToUpgrade);
    return copy;
  });
};
const mayHoldBuiltIn = (markup) => typeof markup !== "string" || /\bis\s*=/i.test(markup);
const parsing = (native) => function(...args) {
  if (!engine.m || !isNode(this)) return native.apply(this, args);
  if (!isInterleaving()) return callWithSteps(planParsing(native, this, args, tryToUpgrade));
  const plan = planParsing(native, this, args);
  const mustHold = needsHold(plan.rt) || mayHoldBuiltIn(args[0]);
  return mustHold ? parseIntoGap(native, this, args, [plan.parent, null, null]) : callWithSteps(plan);
};
const createMemberTable = () => ({
  Document: {
    createElement: creating(1),
    createElementNS: creating(2),
    importNode: copying((_, args) => args[0]),
    moveBefore: changeTree
  },
  DocumentFragment: { moveBefore: changeTree },
  Element: { innerHTML: parsing, moveBefore: changeTree },
  Node: { cloneNode: copying((node) => node) },
  ShadowRoot: { innerHTML: parsing }
});

function trackShadowRoot(shadowHost, root) {
  if (sought.fo) return setShadowRoot(shadowHost, root);
  if (engine.m || root.mode === "closed") ensureState(shadowHost).ne = root;
  if (!engine.m) seekHost(shadowHost);
  includeName(replaySearch, dom.l(shadowHost));
}
function seekHostsAround([first]) {
  let root = dom.g(first);
  for (let shadowHost = hostOf(root); shadowHost; shadowHost = hostOf(root)) {
    setShadowRoot(shadowHost, root);
    root = dom.g(shadowHost);
  }
}

function extendRegistry(realm) {
  const { o: win } = realm;
  const object = win.customElements;
  const { prototype } = createRegistryInterface(realm);
  realm.yn = createRegistry(realm, object);
  wrap(
    win.CustomElementRegistry.prototype,
    REGISTRY_METHODS,
    (native, name) => function(...args) {
      if (this === object) return read(prototype, name).apply(this, args);
      if (name === "define" && typeof args[1] === "function") scopedClasses.add(args[1]);
      return native.apply(this, args);
    }
  );
}
function shareDefinitions(realm) {
  const native = realm.ln;
  const { get, getName } = native;
  const standIns = /* @__PURE__ */ new WeakMap();
  const classes = /* @__PURE__ */ new WeakMap();
  const names = /* @__PURE__ */ new WeakMap();
  native.get = (name) => classes.get(get(name)) || get(name);
  native.getName = (constructor) => getName ? getName(standIns.get(constructor) || constructor) : names.get(constructor) || null;
  realm.po = (base, newTarget) => constructNatively(base, newTarget, standIns.get(newTarget) || newTarget);
  realm.mt = (definition) => {
    if (!isAutonomous(definition)) return addDefinition(definition);
    const { name, dt: elementConstructor } = definition;
    includeName(anyCustomSearch, name);
    if (engine.m) startInterleaving();
    else subscribe(onDefined, startInterleaving);
    const standIn = createStandIn(definition);
    standIns.set(elementConstructor, standIn);
    classes.set(standIn, elementConstructor);
    names.set(elementConstructor, name);
    native.define(name, standIn);
  };
}
const webKit = {
  fn: (win, { auto, extension }) => !!(auto || extension) && !!usableRegistry(win) && !!probe(":defined"),
  b: startPage,
  install(win) {
    const realm = createRealm(win);
    realm.features.push("internals", "scoped");
    host.so = trackShadowRoot;
    subscribe(afterInsertion, seekHostsAround);
    extendRegistry(realm);
    shareDefinitions(realm);
    replaceElementConstructors(realm);
    wrapCommonMembers(win, createMemberTable());
    followDocuments(realm);
    return realm;
  }
};

export { webKit };
//# sourceMappingURL=webkit.js.map
