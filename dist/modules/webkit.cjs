'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');
var page = require('./page.cjs');

let held = /* @__PURE__ */ new Map();
let holdDepth;
const isHolding = () => holdDepth === engine.stackDepth;
function recoverHold() {
  holdDepth = void 0;
  held.clear();
}
function release(element, reactions) {
  for (const { se: callback, r: args } of reactions.splice(0)) engine.enqueueReaction(engine.ensureState(element), callback, args);
}
function releaseAt(element, name) {
  const reactions = held.get(element);
  if (reactions == null ? void 0 : reactions.some((reaction) => reaction.name === name)) release(element, reactions);
}
function hold(steps) {
  const outer = held;
  const outerDepth = holdDepth;
  held = /* @__PURE__ */ new Map();
  holdDepth = engine.stackDepth;
  try {
    return steps();
  } finally {
    held.forEach((reactions, element) => {
      if (outerDepth === engine.stackDepth - 1 && engine.blankElements.has(element)) outer.set(element, reactions);
      else engine.tryToUpgrade(element);
      release(element, reactions);
    });
    held = outer;
    holdDepth = outerDepth;
  }
}
const earlyFormReactions = /* @__PURE__ */ new WeakMap();
function postponeUpgrade(element, definition) {
  engine.blankElements.set(element, definition);
  held.set(element, []);
}
function finishUpgrade(state) {
  var _a;
  const { e: element } = state;
  state.i = void 0;
  state.de = engine.UNDEFINED;
  engine.blankElements.delete(element);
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
    engine.withElementQueue(() => engine.tryToUpgrade(element));
  }
}
const relay = (name, callback) => function(...args) {
  const state = engine.states.get(this);
  if (state && engine.blankElements.has(this)) return receiveEarly(this, { name, se: callback, r: args });
  if (isHolding() && (name !== "attributeChangedCallback" || held.has(this))) {
    held.set(this, (held.get(this) || []).concat({ name, se: callback, r: args }));
  } else if (state == null ? void 0 : state.ft) {
    engine.withElementQueue(() => engine.enqueueReaction(state, callback, args));
  } else {
    callback.apply(this, args);
  }
};

const hasIsValue = (element) => engine.isValueOf(element) !== null;
const needsHold = (elements) => isHolding() || elements.some(hasIsValue);
const releaseRemoved = (element) => releaseAt(element, "disconnectedCallback");
const releaseAdopted = (element) => releaseAt(element, "adoptedCallback");
const releaseInserted = (element) => releaseAt(element, "connectedCallback");
function seekFailed(element) {
  if (engine.blankElements.has(element)) engine.includeName(engine.customElementSearch, engine.dom.l(element));
}
const isInterleaving = () => !!engine.host.fs;
function startInterleaving() {
  engine.host.cs = needsHold;
  engine.host.fs = hold;
  engine.subscribe(engine.removingSteps, releaseRemoved);
  engine.subscribe(engine.adoptingSteps, releaseAdopted);
  engine.subscribe(engine.insertionSteps, releaseInserted);
  engine.subscribe(engine.onRestyle, seekFailed);
  engine.subscribe(engine.onIdle, recoverHold);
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
  const document = engine.documentOf(realm);
  if (engine.isParsing(document)) engine.withElementQueue(() => engine.catchUpAround(document));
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
    return engine.ensureState(Object.setPrototypeOf(element, realm.ss.prototype));
  }
  function StandIn() {
    const isUpgrade = engine.engine.m && !isCreating;
    isCreating = false;
    if (isUpgrade && isHolding()) {
      const { e: element } = takeBlankElement();
      postponeUpgrade(element, postponed);
      return element;
    }
    if (isUpgrade && engine.activeDefinition(realm, elementConstructor)) {
      return engine.construct(postponed, takeBlankElement(), true);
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

const creating = (optionsIndex) => (native) => function(...args) {
  var _a;
  const is = (_a = engine.flattenOptions(args, optionsIndex)) == null ? void 0 : _a.is;
  const name = args[optionsIndex - 1];
  const mayBeNative = isInterleaving() && (typeof name !== "string" || name.includes("-"));
  const element = mayBeNative ? whileCreating(() => native.apply(this, args)) : native.apply(this, args);
  if (is === void 0 || engine.dom.l(element).includes("-")) return element;
  engine.setIsValue(element, is);
  engine.withCall([], () => engine.tryToUpgrade(element));
  return element;
};
const copying = (sourceOf) => (native) => function(...args) {
  const source = sourceOf(this, args);
  const makeCopy = () => engine.announceCopy(native.apply(this, args), source);
  if (!engine.engine.m || !engine.isNode(source) || !needsHold(engine.listElements(source, engine.upgradeSearch))) return makeCopy();
  return engine.withTreeCall([], () => {
    const copy = makeCopy();
    engine.listForReplay(copy).forEach(engine.tryToUpgrade);
    return copy;
  });
};
const mayHoldBuiltIn = (markup) => typeof markup !== "string" || /\bis\s*=/i.test(markup);
const parsing = (native) => function(...args) {
  if (!engine.engine.m || !engine.isNode(this)) return native.apply(this, args);
  if (!isInterleaving()) return engine.callWithSteps(engine.planParsing(native, this, args, engine.tryToUpgrade));
  const plan = engine.planParsing(native, this, args);
  const mustHold = needsHold(plan.rt) || mayHoldBuiltIn(args[0]);
  return mustHold ? engine.parseIntoGap(native, this, args, [plan.parent, null, null]) : engine.callWithSteps(plan);
};
const createMemberTable = () => ({
  Document: {
    createElement: creating(1),
    createElementNS: creating(2),
    importNode: copying((_, args) => args[0]),
    moveBefore: engine.changeTree
  },
  DocumentFragment: { moveBefore: engine.changeTree },
  Element: { innerHTML: parsing, moveBefore: engine.changeTree },
  Node: { cloneNode: copying((node) => node) },
  ShadowRoot: { innerHTML: parsing }
});

function trackShadowRoot(shadowHost, root) {
  if (engine.sought.fo) return engine.setShadowRoot(shadowHost, root);
  if (engine.engine.m || root.mode === "closed") engine.ensureState(shadowHost).ne = root;
  if (!engine.engine.m) engine.seekHost(shadowHost);
  engine.includeName(engine.replaySearch, engine.dom.l(shadowHost));
}
function seekHostsAround([first]) {
  let root = engine.dom.g(first);
  for (let shadowHost = engine.hostOf(root); shadowHost; shadowHost = engine.hostOf(root)) {
    engine.setShadowRoot(shadowHost, root);
    root = engine.dom.g(shadowHost);
  }
}

function extendRegistry(realm) {
  const { o: win } = realm;
  const object = win.customElements;
  const { prototype } = engine.createRegistryInterface(realm);
  realm.yn = engine.createRegistry(realm, object);
  engine.wrap(
    win.CustomElementRegistry.prototype,
    detection.REGISTRY_METHODS,
    (native, name) => function(...args) {
      if (this === object) return detection.read(prototype, name).apply(this, args);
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
    if (!engine.isAutonomous(definition)) return engine.addDefinition(definition);
    const { name, dt: elementConstructor } = definition;
    engine.includeName(engine.anyCustomSearch, name);
    if (engine.engine.m) startInterleaving();
    else engine.subscribe(engine.onDefined, startInterleaving);
    const standIn = createStandIn(definition);
    standIns.set(elementConstructor, standIn);
    classes.set(standIn, elementConstructor);
    names.set(elementConstructor, name);
    native.define(name, standIn);
  };
}
const webKit = {
  fn: (win, { auto, extension }) => !!(auto || extension) && !!detection.usableRegistry(win) && !!detection.probe(":defined"),
  b: page.startPage,
  install(win) {
    const realm = engine.createRealm(win);
    realm.features.push("internals", "scoped");
    engine.host.so = trackShadowRoot;
    engine.subscribe(engine.afterInsertion, seekHostsAround);
    extendRegistry(realm);
    shareDefinitions(realm);
    engine.replaceElementConstructors(realm);
    engine.wrapCommonMembers(win, createMemberTable());
    page.followDocuments(realm);
    return realm;
  }
};

exports.webKit = webKit;
