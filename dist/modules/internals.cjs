'use strict';

var detection = require('./detection.cjs');
var engine = require('./engine.cjs');
var shared = require('./shared.cjs');

const MARKER = "ce-aria";
const ariaProperties = (win) => Object.keys(engine.prototypeOf(win, "Element")).filter((name) => /^aria[A-Z]/.test(name) && name !== "ariaNotify").concat("role");
const isElementReference = (property) => /Elements?$/.test(property);
const attributeFor = (property) => property.replace(/^aria/, "aria-").replace(/Elements?$/, "").toLowerCase();
function holdsDefault(element, name) {
  var _a;
  const own = (_a = engine.states.get(element)) == null ? void 0 : _a.ownAttributes;
  if (!own || typeof name !== "string") return false;
  const value = own.get(name.toLowerCase());
  return value !== void 0 && engine.getAttribute(element, name) === (typeof value === "string" ? value : "");
}
const hideByArgument = (native, method) => {
  const index = method.endsWith("NS") ? 1 : 0;
  const absent = method.startsWith("has") ? false : null;
  return function(...args) {
    const isHidden = holdsDefault(this, args[index]) && !(index === 1 && args[0]);
    return isHidden ? absent : native.apply(this, args);
  };
};
const hideProperty = (native, property) => {
  const name = attributeFor(property);
  return function() {
    return holdsDefault(this, name) ? null : native.call(this);
  };
};
const toggleOverDefault = (native, setAttribute) => function(...args) {
  const [name, force = true] = args;
  if (!holdsDefault(this, name)) return native.apply(this, args);
  if (force) setAttribute.call(this, name, "");
  return !!force;
};
function hasDefaults(element) {
  var _a;
  const own = (_a = engine.states.get(element)) == null ? void 0 : _a.ownAttributes;
  return !!own && [...own.values()].some((value) => value !== void 0);
}
const authorsAttributes = (element) => engine.toArray(engine.attributes(element)).filter(({ name }) => name !== MARKER && !holdsDefault(element, name));
const hideFromNames = (native, method) => function() {
  if (!hasDefaults(this)) return native.call(this);
  const names = authorsAttributes(this).map(({ name }) => name);
  return method === "hasAttributes" ? names.length > 0 : names;
};
const isInRange = (key, length) => {
  var _a;
  return ((_a = engine.toIndex(key)) != null ? _a : -1) < length;
};
function createView(element, map) {
  const item = (index) => authorsAttributes(element)[index >>> 0] || null;
  const get = (_, key) => {
    const index = engine.toIndex(key);
    if (index !== void 0) return authorsAttributes(element)[index];
    if (key === "length") return authorsAttributes(element).length;
    if (key === "item") return item;
    return key === detection.KeptSymbol.iterator ? Array.prototype[detection.KeptSymbol.iterator] : engine.forward(map, key);
  };
  return new detection.KeptProxy(map, {
    get,
    has: (_, key) => key in map && isInRange(key, authorsAttributes(element).length),
    ownKeys() {
      const { length } = authorsAttributes(element);
      return detection.KeptReflect.ownKeys(map).filter((key) => isInRange(key, length));
    }
  });
}
const views = /* @__PURE__ */ new detection.KeptWeakMap();
const hideFromMap = (native) => function() {
  const map = native.call(this);
  if (hasDefaults(this) && !views.has(map)) views.set(map, createView(this, map));
  return views.get(map) || map;
};
const wrappedPrototypes = /* @__PURE__ */ new detection.KeptWeakSet();
function hideDefaults(win) {
  const prototype = engine.prototypeOf(win, "Element");
  if (wrappedPrototypes.has(prototype)) return;
  wrappedPrototypes.add(prototype);
  engine.wrap(prototype, ["getAttribute", "getAttributeNS", "hasAttribute", "hasAttributeNS"], hideByArgument);
  engine.wrap(prototype, ["getAttributeNames", "hasAttributes"], hideFromNames);
  engine.wrap(prototype, ["toggleAttribute"], (native) => toggleOverDefault(native, detection.read(prototype, "setAttribute")));
  if (engine.hasProxy) engine.wrap(prototype, ["attributes"], hideFromMap, "get");
  engine.wrap(prototype, ariaProperties(win), hideProperty, "get");
}

const controls = /* @__PURE__ */ new detection.KeptWeakMap();
function controlOf(element) {
  var _a;
  const state = engine.states.get(element);
  if (!((_a = state == null ? void 0 : state.definition) == null ? void 0 : _a.formAssociated) || !engine.isAutonomous(state.definition)) return void 0;
  let control = controls.get(element);
  if (!control) {
    control = {
      state,
      knownForm: null,
      knownDisabled: false,
      knownInvalid: false,
      countedIn: [],
      validityFlags: [],
      message: ""
    };
    controls.set(element, control);
  }
  return control;
}
const has = (element, name) => engine.attributeOf(element, name) !== null;
const quote = (value) => `"${value.replace(/["\\\n\r\f]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `)}"`;
const elementsWithId = (root, id) => engine.queryArray(root, `[id=${quote(id)}]`);
const elementById = (root, id) => engine.isElement(root) ? elementsWithId(root, id)[0] : detection.readMember(root, "getElementById")(id);
function closestHTML(node, localName) {
  const found = engine.isElement(node) ? engine.closest(node, localName) : null;
  return !found || engine.isHTML(found, localName) ? found : closestHTML(engine.parentNode(found), localName);
}
function formOwner(element, within) {
  const id = engine.attributeOf(element, "form");
  const isById = id !== null && !within && engine.isConnected(element);
  const form = isById ? elementById(engine.getRootNode(element), id) : closestHTML(element, "form");
  const isOwner = engine.isHTML(form, "form") && (!within || isInside(form, within));
  return isOwner ? form : null;
}
function isInside(node, ancestor) {
  let current = node;
  while (current && current !== ancestor) current = engine.parentOrHost(current);
  return current !== null;
}
function fieldsetsAround(element) {
  const fieldsets = [];
  for (let found = closestHTML(element, "fieldset"); found; found = closestHTML(engine.parentNode(found), "fieldset")) {
    fieldsets.push(found);
  }
  return fieldsets;
}
const isLegend = (element, absent) => engine.isHTML(element, "legend") && element !== absent;
function isFirstLegend(element, absent) {
  if (!isLegend(element, absent)) return false;
  let sibling = engine.previousElementSibling(element);
  while (sibling && !isLegend(sibling, absent)) sibling = engine.previousElementSibling(sibling);
  return sibling === null;
}
function isDisabled(element, within, absentLegend) {
  if (has(element, "disabled")) return true;
  if (!engine.closest(element, "fieldset[disabled]")) return false;
  for (let child = element, parent = engine.parentNode(child); child !== within && engine.isElement(parent); parent = engine.parentNode(child)) {
    if (engine.isHTML(parent, "fieldset") && has(parent, "disabled") && !isFirstLegend(child, absentLegend)) return true;
    child = parent;
  }
  return false;
}
const VALIDITY_FLAGS = [
  "badInput",
  "customError",
  "patternMismatch",
  "rangeOverflow",
  "rangeUnderflow",
  "stepMismatch",
  "tooLong",
  "tooShort",
  "typeMismatch",
  "valueMissing"
];
const willValidate = (element) => !isDisabled(element) && !has(element, "readonly") && !closestHTML(element, "datalist");
const isInvalid = (element) => {
  var _a;
  return !!((_a = controlOf(element)) == null ? void 0 : _a.validityFlags.length) && willValidate(element);
};
const invalidCounts = /* @__PURE__ */ new detection.KeptWeakMap();
const hasInvalidControls = (container) => !!invalidCounts.get(container);
function countInvalid(control) {
  var _a, _b;
  const { element } = control.state;
  const before = control.countedIn;
  control.knownInvalid = isInvalid(element);
  if (!control.knownInvalid && before.length === 0) return;
  control.countedIn = control.knownInvalid ? fieldsetsAround(element).concat(control.knownForm || []) : [];
  for (const container of before) invalidCounts.set(container, invalidCounts.get(container) - 1);
  for (const container of control.countedIn) invalidCounts.set(container, (invalidCounts.get(container) || 0) + 1);
  for (const container of before.concat(control.countedIn)) (_b = (_a = engine.onRestyle).run) == null ? void 0 : _b.call(_a, container);
}
function matchesInvalid(element) {
  if (controlOf(element)) return willValidate(element) ? isInvalid(element) : void 0;
  return hasInvalidControls(element) || void 0;
}
const activeElementBeside = (element) => detection.readMember(engine.getRootNode(element), "activeElement");

const semanticsOf = /* @__PURE__ */ new detection.KeptWeakMap();
function setReference(element, property, value) {
  const set = engine.captureUnwrapped("Element", property, "set");
  engine.unobserved([engine.attributeWatcherOf(element)], () => set(element, value));
}
const markerWord = (name, value) => `${name}=${(value || "").replace(/[%\s]/g, encodeURIComponent)}`;
function writeMarker({ element, ownAttributes }) {
  const words = [...ownAttributes.keys()].map((name) => markerWord(name, engine.getAttribute(element, name)));
  engine.writeAttribute(element, MARKER, words.join(" ") || null);
}
function removeCopiedDefaults(element) {
  const marker = engine.getAttribute(element, MARKER);
  if (marker === null) return;
  for (const word of marker.split(" ")) {
    const [name] = word.split("=");
    const isDefault = word === name || word === markerWord(name, engine.getAttribute(element, name));
    if (isDefault && isAriaAttribute(name)) engine.writeAttribute(element, name, null);
  }
  engine.writeAttribute(element, MARKER, null);
}
const isAriaAttribute = (name) => name === "role" || name.startsWith("aria-");
function applyDefault(state, property, value) {
  var _a;
  const { element } = state;
  const own = state.ownAttributes;
  const name = attributeFor(property);
  const isAuthors = !own.has(name) && engine.getAttribute(element, name) !== null;
  if (isAuthors || ((_a = own.get(name)) != null ? _a : null) === value) return;
  if (value !== null && isElementReference(property)) setReference(element, property, value);
  else engine.writeAttribute(element, name, value);
  if (value === null) own.delete(name);
  else own.set(name, value);
}
function spellOut({ element, attachedRoot }, values, references, text) {
  const elements = values.get(references);
  if (!values.has(text)) values.set(text, null);
  if (!(elements == null ? void 0 : elements.some((other) => isInside(other, attachedRoot)))) return;
  values.set(references, null).set(text, elements.map((other) => detection.readMember(other, "textContent")).join(" "));
  const semantics = semanticsOf.get(element);
  semantics.observer || (semantics.observer = engine.createMutationObserver(document, () => applyDefaults(element)));
  semantics.observer.observe(attachedRoot, { characterData: true, childList: true, subtree: true });
}
function applyDefaults(element) {
  const semantics = semanticsOf.get(element);
  const state = semantics && engine.states.get(element);
  if (!engine.isCustom(state) || !engine.isConnected(element)) return;
  const { explicit, implied } = semantics;
  state.ownAttributes || (state.ownAttributes = /* @__PURE__ */ new detection.KeptMap());
  engine.watchAttributes(state);
  const values = new detection.KeptMap(implied);
  explicit.forEach((value, property) => {
    var _a;
    return values.set(property, (_a = value != null ? value : implied.get(property)) != null ? _a : null);
  });
  const hasOwnName = explicit.get("ariaLabel") || !state.ownAttributes.has("aria-label") && has(element, "aria-label");
  if (hasOwnName && !explicit.get("ariaLabelledByElements")) values.set("ariaLabelledByElements", null);
  spellOut(state, values, "ariaLabelledByElements", "ariaLabel");
  spellOut(state, values, "ariaDescribedByElements", "ariaDescription");
  values.forEach((value, property) => applyDefault(state, property, value));
  writeMarker(state);
}
function yieldToAuthor(state, name) {
  const { element } = state;
  if (!state.ownAttributes || !semanticsOf.has(element) || !(name === MARKER || isAriaAttribute(name))) return;
  if (name !== MARKER && engine.getAttribute(element, MARKER) !== null) writeMarker(state);
  engine.restoreLater(element, applyDefaults);
}
const explicitDefault = (element, property) => {
  var _a, _b;
  return (_b = (_a = semanticsOf.get(element)) == null ? void 0 : _a.explicit.get(property)) != null ? _b : null;
};
function setDefault(element, rank, property, value) {
  var _a;
  let semantics = semanticsOf.get(element);
  if (((_a = semantics == null ? void 0 : semantics[rank].get(property)) != null ? _a : null) === value) return;
  if (!semantics) {
    semantics = { explicit: /* @__PURE__ */ new detection.KeptMap(), implied: /* @__PURE__ */ new detection.KeptMap() };
    semanticsOf.set(element, semantics);
    hideDefaults(engine.windowOf(element));
    engine.subscribe(engine.insertionSteps, applyDefaults);
    engine.subscribe(engine.onRestyle, applyDefaults);
    engine.subscribe(engine.attributeChangeSteps, yieldToAuthor);
  }
  semantics[rank].set(property, value);
  engine.catchUp(engine.attributeWatcherOf(element));
  applyDefaults(element);
}

const NO_PHASE = 0;
const pending = [];
function runPendingActions() {
  for (const entry of pending.filter(({ event }) => event.eventPhase === NO_PHASE)) {
    const index = pending.indexOf(entry);
    if (index >= 0) pending.splice(index, 1)[0].action();
  }
}
function afterDispatch(event, action) {
  pending.push({ event, action });
  engine.queueMicrotask(runPendingActions);
  engine.queueTask(runPendingActions);
}
function setDefaultAction(event, action) {
  afterDispatch(event, () => {
    if (!event.defaultPrevented) engine.withElementQueue(action);
  });
}
const elementsOnPath = (event) => {
  var _a;
  return (((_a = event.composedPath) == null ? void 0 : _a.call(event)) || [event.target]).filter(engine.isElement);
};

const LABELABLE = "button,input:not([type=hidden]),meter,output,progress,select,textarea";
const disarmed = /* @__PURE__ */ new detection.KeptWeakSet();
function labeledControl(label) {
  if (!engine.isHTMLElement(label)) return void 0;
  const id = disarmed.has(label) ? null : engine.attributeOf(label, "for");
  const element = id === null ? firstLabelable(label) : elementById(engine.getRootNode(label), id);
  return element && controlOf(element) ? element : void 0;
}
const firstLabelable = (label) => engine.queryArray(label, `${LABELABLE},${engine.customElementSearch.selector}`).find(
  (inner) => controlOf(inner) || engine.matches(inner, LABELABLE) && engine.isHTMLElement(inner)
);
function labelsOf(element) {
  const id = engine.attributeOf(element, "id");
  const labels = new detection.KeptSet(id ? engine.queryArray(engine.getRootNode(element), `label[for=${quote(id)}]`) : []);
  for (let node = engine.parentNode(element); engine.isElement(node); node = engine.parentNode(node)) {
    if (engine.isHTML(node, "label")) labels.add(node);
  }
  return engine.inTreeOrder([...labels].filter((label) => labeledControl(label) === element));
}
const LABELABLE_INTERFACES = ["Button", "Input", "Meter", "Output", "Progress", "Select", "TextArea"];
const withoutOurLabels = (native, win) => function() {
  const labels = native.call(this);
  if (!labels || !engine.closest(this, "label")) return labels;
  const own = engine.toArray(labels).filter((label) => !labeledControl(label));
  return own.length === labels.length ? labels : engine.createNodeList(win, "NodeList", own);
};
function wrapLabels(win) {
  for (const name of LABELABLE_INTERFACES) {
    engine.wrap(engine.prototypeOf(win, `HTML${name}Element`), ["labels"], (native) => withoutOurLabels(native, win), "get");
  }
  engine.wrap(
    engine.prototypeOf(win, "HTMLLabelElement"),
    ["control", "form"],
    (native, name) => function() {
      const nativeValue = native.call(this);
      const control = labeledControl(this);
      return control ? name === "form" ? formOwner(control) : control : nativeValue;
    },
    "get"
  );
}
const INTERACTIVE = "label,a[href],audio[controls],button,details,embed,iframe,input,select,textarea,video[controls]";
const nativeControlOf = /* @__PURE__ */ engine.captureLater("HTMLLabelElement", "control");
const handled = /* @__PURE__ */ new detection.KeptWeakSet();
function disarm(label, event) {
  if (!nativeControlOf(label)) return;
  disarmed.add(label);
  engine.writeAttribute(label, "for", "");
  afterDispatch(event, () => {
    engine.writeAttribute(label, "for", null);
    disarmed.delete(label);
  });
}
const beingClicked = /* @__PURE__ */ new detection.KeptWeakSet();
function activateControl(control, original) {
  if (isDisabled(control) || beingClicked.has(control)) return;
  const win = engine.windowOf(control);
  engine.focus(control);
  beingClicked.add(control);
  const { constructor } = engine.prototypeOf(win, "PointerEvent") || engine.prototypeOf(win, "MouseEvent");
  engine.dispatchEvent(control, new constructor("click", original));
  beingClicked.delete(control);
  runPendingActions();
}
function onLabelClick(event) {
  if (!("button" in event) || handled.has(event)) return;
  const path = elementsOnPath(event);
  const label = path.find((element) => engine.matches(element, INTERACTIVE));
  const control = engine.isHTML(label, "label") ? labeledControl(label) : void 0;
  if (!control) return;
  handled.add(event);
  disarm(label, event);
  if (path.indexOf(control) >= 0) return;
  setDefaultAction(event, () => activateControl(control, event));
}

const MOST_QUERIES = 8;
const changedControls = /* @__PURE__ */ new detection.KeptSet();
const changedLabels = /* @__PURE__ */ new detection.KeptSet();
const controlsByLabel = /* @__PURE__ */ new detection.KeptWeakMap();
const knownLabels = /* @__PURE__ */ new detection.KeptWeakMap();
const hasRole = (element) => engine.attributeOf(element, "role") !== null || explicitDefault(element, "role") !== null;
function groupLabels(elements) {
  if (elements.length <= MOST_QUERIES) return new detection.KeptMap(elements.map((element) => [element, labelsOf(element)]));
  const groups = new detection.KeptMap(elements.map((element) => [element, []]));
  new detection.KeptSet(elements.map((element) => engine.getRootNode(element))).forEach((root) => {
    var _a;
    for (const label of engine.queryArray(root, "label")) (_a = groups.get(labeledControl(label))) == null ? void 0 : _a.push(label);
  });
  return groups;
}
function nameControl(labels, element) {
  var _a, _b;
  const known = knownLabels.get(element) || [];
  if (known.length === labels.length && known.every((label, i) => label === labels[i])) return;
  knownLabels.set(element, labels);
  for (const label of known) if (controlsByLabel.get(label) === element) controlsByLabel.delete(label);
  for (const label of labels) {
    controlsByLabel.set(label, element);
    engine.watchAttributes(engine.ensureState(label));
    (_b = (_a = engine.watching).follow) == null ? void 0 : _b.call(_a, label);
  }
  if ("ariaLabelledByElements" in element) {
    setDefault(element, "implied", "ariaLabelledByElements", labels.length > 0 ? labels : null);
  }
}
function update() {
  changedLabels.forEach((label) => {
    for (const control of [controlsByLabel.get(label), labeledControl(label)])
      if (control) changedControls.add(control);
  });
  changedControls.forEach((element) => {
    if (!engine.isConnected(element)) nameControl([], element);
  });
  const elements = [...changedControls].filter((element) => controlOf(element) && engine.isConnected(element));
  changedLabels.clear();
  changedControls.clear();
  for (const element of elements) {
    const { knownDisabled, knownInvalid } = controlOf(element);
    const isExposed = hasRole(element);
    setDefault(element, "implied", "ariaDisabled", isExposed && knownDisabled ? "true" : null);
    setDefault(element, "implied", "ariaInvalid", isExposed && knownInvalid ? "true" : null);
    if (!isExposed) nameControl([], element);
  }
  groupLabels(elements.filter(hasRole)).forEach(nameControl);
}
function note(changed, element) {
  if (changedControls.size === 0 && changedLabels.size === 0) engine.queueMicrotask(update);
  changed.add(element);
}
function refreshSemantics(element) {
  if (controlOf(element)) {
    note(changedControls, element);
  } else if (engine.isHTML(element, "label")) {
    engine.watchAttributes(engine.ensureState(element));
    note(changedLabels, element);
  }
}
function refreshSemanticsAfterAttribute({ element }, name) {
  if (name === "id" || name === "for" || name === "role") refreshSemantics(element);
}

const NAME$1 = "CustomStateSet";
const targets = /* @__PURE__ */ new detection.KeptWeakMap();
function installCustomStateSet(win) {
  const setOf = (object) => shared.statesSets.get(engine.unwrap(win, targets, object, NAME$1));
  function toState(method, args) {
    engine.requireArguments(win, method, args, 1);
    return engine.toDOMString(args[0]);
  }
  function change(object, steps) {
    var _a, _b;
    const set = setOf(object);
    const { size } = set;
    const result = steps(set);
    if (set.size !== size) (_b = (_a = engine.onRestyle).run) == null ? void 0 : _b.call(_a, targets.get(object));
    return result;
  }
  class CustomStateSet {
    constructor() {
      throw engine.typeError(win, "Illegal constructor.");
    }
    get size() {
      return setOf(this).size;
    }
    forEach(callback, thisArgument = void 0) {
      const set = setOf(this);
      if (typeof callback !== "function") throw engine.typeError(win, "forEach() needs a function.");
      set.forEach((state) => callback.call(thisArgument, state, state, this));
    }
    add(...args) {
      change(this, (set) => set.add(toState("add", args)));
      return this;
    }
    delete(...args) {
      return change(this, (set) => set.delete(toState("delete", args)));
    }
    has(...args) {
      return setOf(this).has(toState("has", args));
    }
    clear() {
      change(this, (set) => set.clear());
    }
    entries() {
      return setOf(this).entries();
    }
    keys() {
      return setOf(this).keys();
    }
    values() {
      return setOf(this).values();
    }
  }
  const { prototype } = CustomStateSet;
  for (const name of ["add", "delete", "has"]) engine.label(detection.read(prototype, name), "length", 1);
  engine.defineValue(prototype, detection.KeptSymbol.iterator, detection.read(prototype, "values"));
  engine.exposeInterface(win, NAME$1, CustomStateSet);
  return (element) => {
    const object = Object.create(prototype);
    targets.set(object, element);
    shared.statesSets.set(element, /* @__PURE__ */ new detection.KeptSet());
    return object;
  };
}

const controlsByForm = /* @__PURE__ */ new detection.KeptWeakMap();
const hasHadControls = (form) => controlsByForm.has(form);
const countControls = (form) => {
  var _a;
  return ((_a = controlsByForm.get(form)) == null ? void 0 : _a.size) || 0;
};
const hasControls = (form) => countControls(form) > 0;
const ownedControls = (form) => [...controlsByForm.get(form) || []];
function moveControl(element, from, to) {
  if (from) controlsByForm.get(from).delete(element);
  if (to) controlsByForm.set(to, (controlsByForm.get(to) || /* @__PURE__ */ new detection.KeptSet()).add(element));
}
const namesByForm = /* @__PURE__ */ new detection.KeptWeakMap();
const mayNameControl = (form, name) => {
  var _a;
  return !!((_a = namesByForm.get(form)) == null ? void 0 : _a.has(name));
};
function noteNames({ state: { element }, knownForm }) {
  if (!knownForm) return;
  const names = namesByForm.get(knownForm) || /* @__PURE__ */ new detection.KeptSet();
  namesByForm.set(knownForm, names.add(engine.attributeOf(element, "name")).add(engine.attributeOf(element, "id")));
}
let refreshes = 0;
function countRefresh() {
  refreshes++;
}
const elementsOfForm = /* @__PURE__ */ engine.captureLater("HTMLFormElement", "elements");
const elementsOfFieldset = /* @__PURE__ */ engine.captureLater("HTMLFieldSetElement", "elements");
const isForm = (element) => engine.isHTML(element, "form");
const nativeElementsOf = (container) => (isForm(container) ? elementsOfForm : elementsOfFieldset)(container);
const lengthOf = /* @__PURE__ */ engine.captureLater("HTMLCollection", "length");
const countNative = (container) => lengthOf(nativeElementsOf(container));
function listNative(container) {
  const collection = nativeElementsOf(container);
  return engine.toArray(collection, lengthOf(collection));
}
const controlsOf = (container) => isForm(container) ? ownedControls(container) : engine.queryArray(container, engine.customElementSearch.selector).filter(controlOf);
const elementsOf = (container, others = []) => engine.inTreeOrder(controlsOf(container).concat(listNative(container), others));
function listedElements(form, withOuterImages = false) {
  const images = engine.queryArray(withOuterImages ? engine.getRootNode(form) : form, "input[type=image]");
  return elementsOf(
    form,
    images.filter((image) => image.form === form)
  );
}

const NO_ENTRY = "fieldset,object,output,[type=checkbox]:not(:checked),[type=radio]:not(:checked)";
function entriesOf(formData) {
  const entries = [];
  formData.forEach((value, name) => entries.push([name, value]));
  return entries;
}
const isSubmitted = (element) => !isDisabled(element);
const isSubmitButton = (element) => element.type === "submit";
function nativeNames(element) {
  const { type, files } = element;
  const name = engine.attributeOf(element, "name");
  if (type === "image") return ["x", "y"].map((axis) => name ? `${name}.${axis}` : axis);
  if (!name || type === "reset" || type === "button" || engine.matches(element, NO_ENTRY)) return [];
  if (engine.isHTML(element, "select")) return engine.queryArray(element, "option:checked:not(:disabled)").map(() => name);
  return new Array((files == null ? void 0 : files.length) || 1).fill(name).concat(engine.attributeOf(element, "dirname") || []);
}
function namesLeftOver(entries, fields) {
  const counts = /* @__PURE__ */ new detection.KeptMap();
  const add = (name, count) => counts.set(name, (counts.get(name) || 0) + count);
  for (const [name] of entries) add(name, 1);
  for (const field of fields) for (const name of nativeNames(field)) add(name, -1);
  return new detection.KeptSet([...counts.keys()].filter((name) => counts.get(name) > 0));
}
function entriesOfControl({ submissionValue: value, state }) {
  if (Array.isArray(value)) return value;
  const name = engine.attributeOf(state.element, "name");
  return name && !engine.isNullish(value) ? [[name, value]] : [];
}
function addEntries(form, formData, submitter) {
  var _a;
  const native = entriesOf(formData);
  const mayHaveImage = native.some(([name], i) => {
    var _a2;
    return /(^|\.)x$/.test(name) && /(^|\.)y$/.test((_a2 = native[i + 1]) == null ? void 0 : _a2[0]);
  });
  const elements = listedElements(form, mayHaveImage).filter(isSubmitted);
  const leftOver = namesLeftOver(
    native,
    elements.filter((element) => !controlOf(element) && !isSubmitButton(element))
  );
  const merged = [];
  let taken = 0;
  const isSubmitter = (button) => {
    const [name, value] = native[taken] || [];
    const isOwnValue = button.value === value || engine.matches(button, "input:not([value])");
    return (submitter || button) === button && name === engine.attributeOf(button, "name") && isOwnValue && leftOver.delete(name);
  };
  for (const element of elements) {
    const control = controlOf(element);
    if (control) {
      for (const entry of entriesOfControl(control)) merged.push(entry);
    } else if (!isSubmitButton(element) || isSubmitter(element)) {
      for (const name of nativeNames(element)) if (((_a = native[taken]) == null ? void 0 : _a[0]) === name) merged.push(native[taken++]);
    }
  }
  if (merged.length === taken) return;
  new detection.KeptSet(native.map(([name]) => name)).forEach((name) => formData.delete(name));
  for (const [name, value] of merged.concat(native.slice(taken))) formData.append(name, value);
}

const STYLE = "all:initial;position:fixed;z-index:2147483647;max-width:300px;padding:8px;border:1px solid;border-radius:4px;background:#fff;color:#000;font:14px sans-serif;white-space:pre-wrap;pointer-events:none";
const ENDING_EVENTS = ["input", "blur", "mousedown", "close"];
let shown;
function hideBubbleIfValid(control) {
  if ((shown == null ? void 0 : shown.control) === control && !(control.knownInvalid && engine.isConnected(control.state.element))) shown.hide();
}
function containerFor(anchor) {
  let node = anchor;
  while (node && !(engine.isElement(node) && engine.matches(node, "dialog,body")))
    node = detection.readMember(node, "assignedSlot") || engine.parentOrHost(node);
  return node || detection.readMember(engine.nodeDocument(anchor), "documentElement");
}
function showBubble(control, anchor) {
  var _a;
  shown == null ? void 0 : shown.hide();
  const document = engine.nodeDocument(anchor);
  const bubble = engine.createElementNS(document, detection.HTML_NAMESPACE, "div");
  const place = () => {
    const { left, top, bottom } = detection.readMember(anchor, "getBoundingClientRect")();
    const { offsetWidth, offsetHeight } = bubble;
    const [innerWidth, innerHeight] = ["innerWidth", "innerHeight"].map(
      (name) => detection.readGlobal(engine.windowOf(anchor), name)
    );
    bubble.style.left = `${Math.max(0, Math.min(left, innerWidth - offsetWidth))}px`;
    bubble.style.top = `${bottom + offsetHeight < innerHeight ? bottom : top - offsetHeight}px`;
  };
  const setListeners = (set) => {
    for (const root of [document, engine.getRootNode(anchor)]) {
      for (const type of ENDING_EVENTS) set(root, type, hide, true);
      set(root, "scroll", place, true);
    }
  };
  function hide() {
    shown = void 0;
    setListeners(engine.unlisten);
    engine.remove(bubble);
  }
  shown = { control, hide };
  setListeners(engine.listen);
  engine.setAttribute(bubble, "role", "alert");
  engine.setAttribute(bubble, "popover", "manual");
  bubble.style.cssText = STYLE;
  bubble.textContent = control.message;
  engine.insertBefore(containerFor(anchor), bubble, null);
  (_a = bubble.showPopover) == null ? void 0 : _a.call(bubble);
  place();
}

const attributeFilter = ["id", "name", "form", "type"];
const kept = /* @__PURE__ */ new detection.KeptMap();
function drop(container) {
  var _a;
  (_a = kept.get(container)) == null ? void 0 : _a.observer.disconnect();
  kept.delete(container);
}
function createListing(container) {
  const elements = elementsOf(container);
  const byName = /* @__PURE__ */ new detection.KeptMap();
  for (const element of elements) {
    (/* @__PURE__ */ new detection.KeptSet([engine.attributeOf(element, "id"), engine.attributeOf(element, "name")])).forEach((name) => {
      if (!name) return;
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name).push(element);
    });
  }
  return { elements, controls: elements.filter(controlOf), byName };
}
function listingOf(container) {
  const nativeLength = countNative(container);
  const old = kept.get(container);
  const isCurrent = (old == null ? void 0 : old.refreshes) === refreshes && old.nativeLength === nativeLength;
  if (isCurrent && old.observer.takeRecords().length === 0) return old.listing;
  drop(container);
  engine.catchUpAround(container);
  const listing = createListing(container);
  const observer = engine.createMutationObserver(engine.nodeDocument(container), () => drop(container));
  observer.observe(container, { attributeFilter, childList: true, subtree: true });
  for (const element of listing.elements)
    if (engine.attributeOf(element, "form") !== null) observer.observe(element, { attributeFilter });
  if (kept.size === 0) engine.queueTask(() => kept.forEach((_, other) => drop(other)));
  kept.set(container, { listing, observer, refreshes, nativeLength });
  return listing;
}
function createRadioNodeList(win, items) {
  const radios = () => items().filter((item) => engine.matches(item, "input[type=radio]"));
  return engine.createLiveList(win, "RadioNodeList", items, {
    get value() {
      var _a, _b;
      return (_b = (_a = radios().find((radio) => radio.checked)) == null ? void 0 : _a.value) != null ? _b : "";
    },
    set value(value) {
      const text = engine.toDOMString(value);
      const radio = radios().find((item) => item.value === text);
      if (radio) radio.checked = true;
    }
  });
}
function namedItem(win, container, name) {
  const items = () => listingOf(container).byName.get(name) || [];
  const found = items();
  if (found.length < 2 || !isForm(container)) return found[0] || null;
  return found.some(controlOf) ? createRadioNodeList(win, items) : detection.read(engine.prototypeOf(win, "HTMLFormControlsCollection"), "namedItem").call(
    nativeElementsOf(container),
    name
  );
}
function countElements(container) {
  engine.catchUpAround(container);
  return isForm(container) ? countNative(container) + countControls(container) : listingOf(container).elements.length;
}
function createCollection(win, container) {
  const members = {
    get length() {
      return countElements(container);
    },
    namedItem: (name) => namedItem(win, container, engine.toDOMString(name))
  };
  const type = isForm(container) ? "HTMLFormControlsCollection" : "HTMLCollection";
  return engine.createLiveList(win, type, () => listingOf(container).elements, members, {
    names: () => [...listingOf(container).byName.keys()],
    item: members.namedItem
  });
}
const controlAt = (container, index) => listingOf(container).controls[index - countNative(container)];
const extensions = /* @__PURE__ */ new detection.KeptWeakSet();
function extend(object, container, findByName) {
  const prototype = Object.getPrototypeOf(object);
  if (extensions.has(prototype)) return;
  const find = (key) => engine.toIndex(key) === void 0 ? findByName(key) : controlAt(container, engine.toIndex(key));
  const extension = new detection.KeptProxy(Object.create(prototype), {
    get: (target, key, receiver) => {
      var _a;
      return (_a = find(key)) != null ? _a : detection.KeptReflect.get(target, key, receiver);
    },
    has: (target, key) => key in target || find(key) !== void 0
  });
  extensions.add(extension);
  Object.setPrototypeOf(object, extension);
}
function extendForm(form) {
  if (!engine.hasProxy || !hasHadControls(form)) return;
  const pastNames = /* @__PURE__ */ new detection.KeptMap();
  extend(form, form, (key) => {
    var _a;
    if (!mayNameControl(form, key)) return void 0;
    const item = namedItem(engine.windowOf(form), form, key);
    if (engine.isElement(item)) pastNames.set(key, item);
    return item != null ? item : ((_a = controlOf(pastNames.get(key) || null)) == null ? void 0 : _a.knownForm) === form ? pastNames.get(key) : void 0;
  });
}
const collections = /* @__PURE__ */ new detection.KeptWeakMap();
function includeControls(container) {
  if (!engine.hasProxy || collections.has(container) || !(engine.isHTML(container, "form") || engine.isHTML(container, "fieldset"))) return;
  const collection = createCollection(engine.windowOf(container), container);
  collections.set(container, collection);
  extend(nativeElementsOf(container), container, (key) => engine.forward(collection, key));
}
function wrapCollections(win) {
  if (!engine.hasProxy) return;
  const wrapElements = (native) => function() {
    return collections.get(this) || native.call(this);
  };
  const wrapLength = (native) => function() {
    return hasHadControls(this) ? countElements(this) : native.call(this);
  };
  engine.wrap(engine.prototypeOf(win, "HTMLFormElement"), ["elements"], wrapElements, "get");
  engine.wrap(engine.prototypeOf(win, "HTMLFieldSetElement"), ["elements"], wrapElements, "get");
  engine.wrap(engine.prototypeOf(win, "HTMLFormElement"), ["length"], wrapLength, "get");
}

const WITHHELD_EVENTS = ["mousedown", "mouseup", "click", "dblclick"];
const isDisabledControl = (target) => !!controlOf(target) && isDisabled(target);
const refusesFocus = (target) => isDisabledControl(target) && !delegatesFocus(target);
const hasFocusItself = (element) => {
  var _a, _b;
  return activeElementBeside(element) === element && !((_b = (_a = engine.states.get(element)) == null ? void 0 : _a.attachedRoot) == null ? void 0 : _b.activeElement);
};
const listed = /* @__PURE__ */ new detection.KeptWeakSet();
const disabledControls = /* @__PURE__ */ new engine.WeakList((control) => {
  if (!control.knownDisabled) listed.delete(control);
  return control.knownDisabled && engine.isNode(control.state.element);
});
function noteDisabled(control) {
  if (!listed.has(control)) disabledControls.add(control);
  listed.add(control);
  const element = control.state.element;
  if (!hasFocusItself(element)) return;
  engine.queueTask(() => {
    if (control.knownDisabled && hasFocusItself(element)) detection.readMember(element, "blur")();
  });
}
const hiddenTabIndexes = /* @__PURE__ */ new detection.KeptMap();
function restoreTabIndexes() {
  hiddenTabIndexes.forEach(
    (tabIndex, element) => {
      var _a;
      return engine.writeAttribute(element, "tabindex", (_a = engine.attributeOf(element, "tabindex")) != null ? _a : tabIndex);
    }
  );
  hiddenTabIndexes.clear();
}
function hideFromFocus(scope) {
  for (const {
    state: { element }
  } of disabledControls.items()) {
    const tabIndex = engine.attributeOf(element, "tabindex");
    if (tabIndex === null || !isInside(element, scope)) continue;
    if (hiddenTabIndexes.size === 0) engine.queueTask(restoreTabIndexes);
    hiddenTabIndexes.set(element, tabIndex);
    engine.writeAttribute(element, "tabindex", null);
  }
}
const delegatesFocus = (element) => {
  var _a, _b;
  return !!((_b = (_a = engine.states.get(element)) == null ? void 0 : _a.attachedRoot) == null ? void 0 : _b.delegatesFocus);
};
function beforeFocusMoves(event) {
  const target = event.target;
  const isTab = event.key === "Tab";
  if (event.isTrusted && (isTab || event.newState === "open")) hideFromFocus(engine.nodeDocument(target));
}
function onFocus(event) {
  const [target] = elementsOnPath(event);
  if (!target || !isDisabledControl(target) || !hasFocusItself(target)) return;
  event.stopImmediatePropagation();
  detection.readMember(target, "blur")();
}
const stop = (event) => event.stopPropagation();
function nodeBelow(control, event) {
  const path = event.composedPath();
  const root = engine.states.get(control).attachedRoot;
  const isInRoot = (root == null ? void 0 : root.mode) === "closed" && root.elementFromPoint(event.clientX, event.clientY) !== control;
  return isInRoot ? root : path[path.indexOf(control) - 1];
}
function withholdMouseEvent(event) {
  const path = event.isTrusted ? elementsOnPath(event) : [];
  const controls = path.filter(isDisabledControl);
  if (event.type === "mousedown") controls.concat(path.filter(delegatesFocus)).forEach(hideFromFocus);
  if (controls.length === 0) return false;
  const below = nodeBelow(controls[0], event);
  if (below) {
    engine.listen(below, event.type, stop);
    afterDispatch(event, () => engine.unlisten(below, event.type, stop));
  } else {
    event.stopImmediatePropagation();
  }
  return true;
}

const carried = /* @__PURE__ */ new detection.KeptWeakMap();
const OF_THE_CARRIER = [
  "target",
  "srcElement",
  "currentTarget",
  "eventPhase",
  "composedPath",
  "cancelBubble",
  "stopPropagation",
  "stopImmediatePropagation"
];
function takeTrustedEvent(document) {
  let trusted;
  const input = engine.createElementNS(document, detection.HTML_NAMESPACE, "input");
  input.required = true;
  engine.listen(input, "invalid", (event) => trusted = event);
  input.checkValidity();
  return trusted;
}
function fireInvalid(element) {
  const carrier = engine.createEvent("invalid", true);
  const trusted = takeTrustedEvent(engine.nodeDocument(element));
  for (const name of OF_THE_CARRIER) {
    const set = (value) => detection.KeptReflect.set(carrier, name, value);
    Object.defineProperty(trusted, name, {
      get: () => engine.forward(carrier, name),
      set,
      enumerable: false,
      configurable: true
    });
  }
  carried.set(carrier, trusted);
  return engine.dispatchEvent(element, carrier) && !trusted.defaultPrevented;
}
const relays = /* @__PURE__ */ new detection.KeptWeakMap();
const listeners = /* @__PURE__ */ new detection.KeptWeakMap();
function relayFor(listener) {
  if (!relays.has(listener)) {
    const relay = function(event, ...others) {
      const handed = carried.get(event) || event;
      return typeof listener === "function" ? listener.call(this, handed, ...others) : listener.handleEvent(handed);
    };
    relays.set(listener, relay);
    listeners.set(relay, listener);
  }
  return relays.get(listener);
}
const wrapListenerMethod = (native, name) => function(...args) {
  const listener = args[1];
  if (args[0] !== "invalid" || !engine.isObject(listener)) return native.apply(this, args);
  if (name === "removeEventListener") native.apply(this, args);
  args[1] = relayFor(listener);
  return native.apply(this, args);
};
const wrapHandlerSetter = (native) => function(handler) {
  native.call(this, typeof handler === "function" ? relayFor(handler) : handler);
};
const wrapHandlerGetter = (native) => function() {
  const handler = native.call(this);
  return listeners.get(handler) || handler;
};
function wrapInvalidListeners(win) {
  engine.wrap(engine.prototypeOf(win, "EventTarget"), ["addEventListener", "removeEventListener"], wrapListenerMethod);
  engine.wrap(engine.prototypeOf(win, "HTMLElement"), ["oninvalid"], wrapHandlerSetter);
  engine.wrap(engine.prototypeOf(win, "HTMLElement"), ["oninvalid"], wrapHandlerGetter, "get");
}

const isNativelyInvalid = (element) => !controlOf(element) && !!element.willValidate && !element.validity.valid;
const interceptions = /* @__PURE__ */ new detection.KeptMap();
function interceptInvalid(event) {
  const intercept = interceptions.get(event.target);
  interceptions.delete(event.target);
  intercept == null ? void 0 : intercept(event);
  return intercept !== void 0;
}
function withInterception(element, intercept, action) {
  engine.listen(engine.getRootNode(element), "invalid", interceptInvalid, true);
  interceptions.set(element, intercept);
  action();
  interceptions.delete(element);
}
function fireInvalidAt(element) {
  if (controlOf(element)) return fireInvalid(element);
  let fired;
  withInterception(
    element,
    (event) => fired = event,
    () => element.checkValidity()
  );
  return !!fired && !fired.defaultPrevented;
}
const anchorOf = (element) => {
  var _a;
  return ((_a = controlOf(element)) == null ? void 0 : _a.validationAnchor) || element;
};
function takeFocus(element) {
  const anchor = anchorOf(element);
  engine.focus(anchor);
  const activeElement = activeElementBeside(anchor);
  return !!activeElement && isInside(activeElement, anchor);
}
function showProblem(unhandled) {
  const focused = unhandled.find(takeFocus);
  const element = focused || unhandled[0];
  const control = controlOf(element);
  const anchor = anchorOf(element);
  if (!focused) engine.warn("An invalid form control is not focusable:", element);
  if (isNativelyInvalid(anchor) && (!control || control.message === anchor.validationMessage)) {
    withInterception(
      anchor,
      (event) => event.stopImmediatePropagation(),
      () => {
        var _a;
        return (_a = anchor.reportValidity) == null ? void 0 : _a.call(anchor);
      }
    );
  } else if (control && anchor.getClientRects().length > 0) {
    showBubble(control, anchor);
  }
}
function validate(elements, isInteractive) {
  const invalid = elements.filter((element) => isInvalid(element) || isNativelyInvalid(element));
  const unhandled = invalid.filter(fireInvalidAt);
  if (isInteractive && unhandled.length > 0) showProblem(unhandled);
  return invalid.length === 0;
}
const validateForm = (form, isInteractive) => !hasInvalidControls(form) || validate(listedElements(form), isInteractive);
function cancel(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}
function replaceValidation(form, first) {
  cancel(first);
  const rest = listedElements(form).filter((element) => isNativelyInvalid(element) && element !== first.target);
  validateForm(form, true);
  for (const element of rest) interceptions.set(element, cancel);
  engine.queueTask(() => interceptions.clear());
}

let hasFormControls = false;
function expectFormControls() {
  hasFormControls = true;
}
let attempt;
function noteAttempt(form, submitter, event) {
  const own = { form, submitter, event };
  attempt = own;
  engine.queueTask(() => {
    if (attempt === own) attempt = void 0;
  });
}
function noteSubmitRequest(event) {
  const isClick = event.type === "click";
  if (!isClick && event.key !== "Enter") return;
  const source = elementsOnPath(event).find((element) => engine.matches(element, "button,input"));
  if ((source == null ? void 0 : source.form) && (!isClick || source.type === "submit" || source.type === "image"))
    noteAttempt(source.form, isClick && source, event);
}
function onInvalid(event) {
  const { form } = event.target;
  if (interceptInvalid(event) || !form || (attempt == null ? void 0 : attempt.form) !== form) return;
  if (attempt.event && (attempt.event.eventPhase !== NO_PHASE || attempt.event.defaultPrevented)) return;
  attempt = void 0;
  engine.catchUpAround(form);
  if (hasInvalidControls(form)) replaceValidation(form, event);
}
const lastSubmits = /* @__PURE__ */ new detection.KeptWeakMap();
function submitterOf({ submitter, target }) {
  if (submitter !== void 0) return submitter;
  return (attempt == null ? void 0 : attempt.form) === target && engine.isElement(attempt.submitter) ? attempt.submitter : null;
}
const onValidSubmit = { run: void 0 };
function onSubmit(form, event) {
  var _a;
  const submitter = submitterOf(event);
  attempt = void 0;
  if (!hasControls(form)) return;
  const skipsValidation = has(form, "novalidate") || submitter && has(submitter, "formnovalidate");
  if (!skipsValidation && !validateForm(form, true)) return cancel(event);
  (_a = onValidSubmit.run) == null ? void 0 : _a.call(onValidSubmit, event);
  lastSubmits.set(form, { event, submitter });
  engine.queueTask(() => lastSubmits.delete(form));
}
function onFormData(form, { formData }) {
  const submit = lastSubmits.get(form);
  addEntries(form, formData, (submit == null ? void 0 : submit.event.defaultPrevented) ? void 0 : submit == null ? void 0 : submit.submitter);
}
function onReset(form, event) {
  setDefaultAction(event, () => {
    for (const element of engine.inTreeOrder(ownedControls(form))) {
      engine.enqueueCallbackReaction(controlOf(element).state, "formResetCallback");
    }
  });
}
const seenEvents = /* @__PURE__ */ new detection.KeptWeakSet();
function onFormEvent(event) {
  const { type, target } = event;
  if (!hasFormControls || !event.isTrusted || seenEvents.has(event) || !engine.isElement(target)) return;
  seenEvents.add(event);
  if (type === "invalid") return onInvalid(event);
  engine.catchUpAround(target);
  if (type === "submit") return onSubmit(target, event);
  if (!hasControls(target)) return;
  if (type === "reset") onReset(target, event);
  else onFormData(target, event);
}
function listenForForms(target) {
  for (const type of ["formdata", "invalid", "reset", "submit"]) engine.listen(target, type, onFormEvent, true);
}
function wrapFormMethods(win) {
  const prototype = engine.prototypeOf(win, "HTMLFormElement");
  engine.wrap(
    prototype,
    ["checkValidity", "reportValidity"],
    (native, name) => function() {
      if (!engine.isElement(this)) return native.call(this);
      engine.catchUpAround(this);
      return validateForm(this, name === "reportValidity") && native.call(this);
    }
  );
  engine.wrap(
    prototype,
    ["requestSubmit"],
    (native) => function(...args) {
      noteAttempt(this, args[0]);
      try {
        return native.apply(this, args);
      } finally {
        attempt = void 0;
      }
    }
  );
}

function onMouseEvent(event) {
  const isWithheld = withholdMouseEvent(event);
  if (event.type !== "click") return;
  noteSubmitRequest(event);
  if (!isWithheld) onLabelClick(event);
}
const listening = /* @__PURE__ */ new detection.KeptWeakSet();
function listenAt(node) {
  if (listening.has(node)) return;
  const win = node === engine.nodeDocument(node) && engine.defaultView(engine.nodeDocument(node));
  listening.add(node);
  if (win) engine.queueTask(() => listening.delete(node));
  const target = win || node;
  listenForForms(target);
  for (const type of WITHHELD_EVENTS) engine.listen(target, type, onMouseEvent, true);
  for (const type of ["keydown", "beforetoggle"]) engine.listen(target, type, beforeFocusMoves, true);
  engine.listen(target, "keypress", noteSubmitRequest, true);
  engine.listen(target, "focus", onFocus, true);
}
const thenRunActions = (native) => function(...args) {
  const result = native.apply(this, args);
  runPendingActions();
  return result;
};
const choosesFocus = (native, name) => function(...args) {
  if (name === "focus" && refusesFocus(this)) return void 0;
  if (name === "focus" && !delegatesFocus(this)) return native.apply(this, args);
  hideFromFocus(engine.nodeDocument(this));
  try {
    return native.apply(this, args);
  } finally {
    restoreTabIndexes();
  }
};
function wrapActivation(win) {
  const prototype = engine.prototypeOf(win, "HTMLElement");
  engine.wrap(engine.prototypeOf(win, "EventTarget"), ["dispatchEvent"], thenRunActions);
  engine.wrap(engine.prototypeOf(win, "HTMLFormElement"), ["reset"], thenRunActions);
  engine.wrap(
    prototype,
    ["click"],
    (native) => function() {
      if (isDisabledControl(this)) return;
      native.call(this);
      if (!engine.matches(this, "[type=reset]")) runPendingActions();
    }
  );
  engine.wrap(prototype, ["focus", "showPopover", "togglePopover"], choosesFocus);
  engine.wrap(engine.prototypeOf(win, "HTMLDialogElement"), ["show", "showModal"], choosesFocus);
}

function joinContainer(container) {
  listenAt(container);
  includeControls(container);
  extendForm(container);
}
const referrersById = /* @__PURE__ */ new detection.KeptMap();
function noteNamedId(control) {
  const id = engine.attributeOf(control.state.element, "form");
  if (id === control.namedId) return;
  control.namedId = id;
  if (id === null) return;
  if (!referrersById.has(id))
    referrersById.set(id, new engine.WeakList((other) => other.namedId === id && engine.isNode(other.state.element)));
  referrersById.get(id).add(control);
}
const fieldsetsByLegend = /* @__PURE__ */ new detection.KeptWeakMap();
const legendsOf = (fieldset, absent) => engine.childElements(fieldset).filter((child) => isLegend(child, absent));
const controlsByLegend = /* @__PURE__ */ new detection.KeptWeakMap();
function noteLegend(control) {
  const legend = control.knownDisabled ? closestHTML(control.state.element, "legend") : null;
  if (control.knownLegend) controlsByLegend.get(control.knownLegend).delete(control);
  control.knownLegend = legend;
  if (legend) controlsByLegend.set(legend, (controlsByLegend.get(legend) || /* @__PURE__ */ new detection.KeptSet()).add(control));
}
function watchFieldset(fieldset) {
  var _a;
  joinContainer(fieldset);
  if ((_a = engine.states.get(fieldset)) == null ? void 0 : _a.attributeWatcher) return;
  engine.watchAttributes(engine.ensureState(fieldset));
  for (const legend of legendsOf(fieldset)) fieldsetsByLegend.set(legend, fieldset);
}
function setFormOwner(control, form) {
  var _a, _b;
  const { state, knownForm } = control;
  if (form === knownForm) return;
  control.knownForm = form;
  moveControl(state.element, knownForm, form);
  if (form) {
    engine.watchAttributes(engine.ensureState(form));
    (_b = (_a = engine.watching).follow) == null ? void 0 : _b.call(_a, form);
    joinContainer(form);
  }
  engine.enqueueCallbackReaction(state, "formAssociatedCallback", [form]);
}
function setDisabled(control, disabled) {
  if (disabled === control.knownDisabled) return;
  control.knownDisabled = disabled;
  engine.enqueueCallbackReaction(control.state, "formDisabledCallback", [disabled]);
  if (disabled) noteDisabled(control);
}
function refreshControl(element, removedWith, absentLegend) {
  const control = controlOf(element);
  if (!control || !engine.isCustom(control.state)) return;
  const within = removedWith && isInside(element, removedWith) ? removedWith : void 0;
  countRefresh();
  noteNamedId(control);
  engine.watchAttributes(control.state);
  fieldsetsAround(element).forEach(watchFieldset);
  joinContainer(engine.getRootNode(element));
  setFormOwner(control, formOwner(element, within));
  noteNames(control);
  setDisabled(control, isDisabled(element, within, absentLegend));
  noteLegend(control);
  restyleControl(control);
}
function restyleControl(control) {
  var _a, _b;
  countInvalid(control);
  hideBubbleIfValid(control);
  (_b = (_a = engine.onRestyle).run) == null ? void 0 : _b.call(_a, control.state.element);
  refreshSemantics(control.state.element);
}

function convert(win, property, value) {
  if (engine.isNullish(value)) return null;
  if (!isElementReference(property)) return engine.toDOMString(value);
  if (!property.endsWith("s")) {
    if (engine.isElement(value)) return value;
    throw engine.typeError(win, `${property} must be an element.`);
  }
  const elements = engine.isObject(value) && detection.KeptSymbol.iterator in value ? [...value] : void 0;
  if (elements == null ? void 0 : elements.every(engine.isElement)) return Object.freeze(elements);
  throw engine.typeError(win, `${property} must be a list of elements.`);
}
function defineAriaMixin(win, prototype, targetOf) {
  for (const property of ariaProperties(win)) {
    engine.defineMembers(prototype, {
      get [property]() {
        return explicitDefault(targetOf(this), property);
      },
      set [property](value) {
        setDefault(targetOf(this), "explicit", property, convert(win, property, value));
        if (property === "role") refreshSemantics(targetOf(this));
      }
    });
  }
}
const NAME = "ElementInternals";
const slots = /* @__PURE__ */ new detection.KeptWeakMap();
function createValidityState(win, control) {
  const members = {};
  for (const flag of VALIDITY_FLAGS.concat("valid")) {
    engine.defineMembers(members, {
      get [flag]() {
        return flag === "valid" ? !control.validityFlags.length : control.validityFlags.indexOf(flag) >= 0;
      }
    });
  }
  return engine.createPlatformObject(win, "ValidityState", members);
}
function installElementInternals(win) {
  const createStateSet = installCustomStateSet(win);
  const targetOf = (internals) => engine.unwrap(win, slots, internals, NAME).element;
  const controlFor = (internals) => {
    const element = targetOf(internals);
    const control = controlOf(element);
    if (!control) throw engine.notSupported(win, `<${engine.localName(element)}> is not form-associated.`);
    return control;
  };
  const controlElement = (internals) => controlFor(internals).state.element;
  class ElementInternals {
    constructor() {
      throw engine.typeError(win, "Illegal constructor.");
    }
    get shadowRoot() {
      const element = targetOf(this);
      const { attachedRoot, hasEarlyRoot } = engine.states.get(element);
      return hasEarlyRoot ? null : attachedRoot || engine.shadowRoot(element);
    }
    get states() {
      var _a;
      const element = targetOf(this);
      return (_a = slots.get(this)).stateSet || (_a.stateSet = createStateSet(element));
    }
    get form() {
      const { state } = controlFor(this);
      return engine.isCustom(state) ? formOwner(state.element) : null;
    }
    get labels() {
      var _a;
      const element = controlElement(this);
      return (_a = slots.get(this)).labels || (_a.labels = engine.createLiveList(win, "NodeList", () => labelsOf(element)));
    }
    setFormValue(value) {
      const control = controlFor(this);
      engine.requireArguments(win, "setFormValue", arguments, 1);
      const type = engine.isObject(value) && engine.interfaceName(value);
      control.submissionValue = type === "FormData" ? entriesOf(value) : type === "File" || engine.isNullish(value) ? value : engine.toDOMString(value);
    }
    setValidity(flags = void 0, message, anchor) {
      const control = controlFor(this);
      const { element } = control.state;
      const dictionary = engine.toDictionary(win, flags, "The validity flags");
      const raised = VALIDITY_FLAGS.filter((flag) => dictionary[flag]);
      const text = message === void 0 ? "" : engine.toDOMString(message);
      if (anchor !== void 0 && !engine.isHTMLElement(anchor)) throw engine.typeError(win, "The anchor must be an HTML element.");
      if (raised.length && !text) throw engine.typeError(win, "setValidity() needs a message when a flag is set.");
      if (anchor && !isInside(anchor, element)) {
        throw engine.domException(win, "NotFoundError", `The anchor is not inside <${engine.localName(element)}>.`);
      }
      control.validityFlags = raised;
      control.message = raised.length ? text.replace(/\r\n?/g, "\n") : "";
      control.validationAnchor = anchor;
      restyleControl(control);
    }
    get willValidate() {
      return willValidate(controlElement(this));
    }
    get validity() {
      var _a;
      const control = controlFor(this);
      return (_a = slots.get(this)).validityState || (_a.validityState = createValidityState(win, control));
    }
    get validationMessage() {
      return controlFor(this).message;
    }
    checkValidity() {
      return validate([controlElement(this)], false);
    }
    reportValidity() {
      return validate([controlElement(this)], true);
    }
  }
  defineAriaMixin(win, ElementInternals.prototype, targetOf);
  engine.exposeInterface(win, NAME, ElementInternals);
  return (element) => {
    const internals = Object.create(ElementInternals.prototype);
    slots.set(internals, { element });
    return internals;
  };
}

function refreshUnlessMoving(element, absentLegend) {
  var _a;
  if (((_a = engine.states.get(element)) == null ? void 0 : _a.knownConnected) === engine.isConnected(element))
    refreshControl(element, void 0, absentLegend);
}
function refreshControlsIn(ancestor, absentLegend) {
  for (const element of engine.queryArray(ancestor, engine.customElementSearch.selector)) refreshUnlessMoving(element, absentLegend);
}
function referrersOf(form) {
  var _a;
  const naming = ((_a = referrersById.get(engine.attributeOf(form, "id"))) == null ? void 0 : _a.items()) || [];
  const owned = ownedControls(form).filter((element) => has(element, "form"));
  return [...new detection.KeptSet(engine.inTreeOrder(owned).concat(engine.inTreeOrder(naming.map(({ state }) => state.element))))];
}
const fieldsetsToRefresh = [];
function enableLeaving(legend, lost) {
  var _a;
  if (!legend || isDisabled(legend, void 0, lost)) return;
  (_a = controlsByLegend.get(legend)) == null ? void 0 : _a.forEach((control) => {
    const { element, knownConnected } = control.state;
    if (knownConnected && !engine.isConnected(element) && !isDisabled(element, void 0, lost))
      setDisabled(control, false);
  });
}
function refreshFieldsets() {
  if (fieldsetsToRefresh.length === 0) return;
  for (const [fieldset, lost] of fieldsetsToRefresh.splice(0)) {
    const legends = legendsOf(fieldset, lost);
    if (has(fieldset, "disabled")) for (const legend of legends.slice(0, 2)) refreshControlsIn(legend, lost);
    enableLeaving(legends[0], lost);
  }
}
const htmlNameOf = (element) => engine.isHTMLElement(element) && engine.localName(element);
const placedForms = /* @__PURE__ */ new detection.KeptWeakSet();
function refreshInserted(element) {
  const name = htmlNameOf(element);
  if (name === "label") {
    refreshSemantics(element);
  } else if (name === "legend") {
    const parent = engine.parentNode(element);
    if (!engine.isHTML(parent, "fieldset")) return;
    fieldsetsByLegend.set(element, parent);
    fieldsetsToRefresh.push([parent]);
  } else if (name === "form") {
    engine.watchAttributes(engine.ensureState(element));
    if (engine.isConnected(element)) placedForms.add(element);
    for (const referrer of referrersOf(element)) refreshUnlessMoving(referrer);
  } else {
    refreshControl(element);
  }
}
const leavingForms = /* @__PURE__ */ new detection.KeptMap();
function noteLeavingForms(elements) {
  leavingForms.clear();
  for (const form of elements.filter(isForm).reverse()) {
    const id = engine.attributeOf(form, "id");
    if (!referrersById.has(id)) continue;
    if (!leavingForms.has(id)) leavingForms.set(id, []);
    leavingForms.get(id).push(form);
  }
}
function findPlacedForms() {
  let last;
  return (root, id) => {
    if ((last == null ? void 0 : last[0]) !== root || last[1] !== id) {
      const form = elementById(root, id) ? elementsWithId(root, id).find((one) => placedForms.has(one)) : void 0;
      last = [root, id, form];
    }
    return last[2];
  };
}
function loseForm(form, removedWith) {
  var _a;
  const findPlaced = findPlacedForms();
  for (const element of referrersOf(form)) {
    const control = controlOf(element);
    if (control.knownForm !== form) continue;
    const id = engine.attributeOf(element, "form");
    const [next] = ((_a = leavingForms.get(id)) == null ? void 0 : _a.slice(-1)) || [];
    if (next) {
      setFormOwner(control, next);
    } else if (removedWith ? isInside(element, removedWith) : !engine.isConnected(element)) {
      setFormOwner(control, formOwner(element, removedWith));
    } else {
      setFormOwner(control, findPlaced(engine.getRootNode(element), id) || null);
      if (formOwner(element) !== form) refreshControl(element);
    }
  }
}
function refreshRemoved(element, _, removedWith) {
  var _a;
  const name = htmlNameOf(element);
  if (name === "label") {
    refreshSemantics(element);
  } else if (name === "legend") {
    const fieldset = fieldsetsByLegend.get(element);
    if (fieldset && (!removedWith || removedWith === element)) fieldsetsToRefresh.push([fieldset, removedWith]);
  } else if (name === "form") {
    placedForms.delete(element);
    (_a = leavingForms.get(engine.attributeOf(element, "id"))) == null ? void 0 : _a.pop();
    loseForm(element, removedWith);
  } else {
    refreshControl(element, removedWith);
  }
}
const CONTROL_ATTRIBUTES = ["disabled", "form", "id", "name", "readonly"];
function refreshAfterAttribute({ element }, name) {
  if (name === "disabled" && engine.isHTML(element, "fieldset")) refreshControlsIn(element);
  else if (name === "id" && isForm(element)) referrersOf(element).forEach((one) => refreshControl(one));
  else if (CONTROL_ATTRIBUTES.indexOf(name) >= 0) refreshControl(element);
}

const matchesDisabled = (element) => controlOf(element) && isDisabled(element);
const opposite = (matches) => matches === void 0 ? matches : !matches;
function refreshCustomized({ element }) {
  refreshControl(element);
  extendForm(element);
}
const realmsWithOurInternals = /* @__PURE__ */ new detection.KeptWeakSet();
function wrapFormMembers(realm) {
  if (!realmsWithOurInternals.has(realm)) return;
  const { win } = realm;
  wrapCollections(win);
  engine.wrapSetters(win, "HTMLFieldSetElement");
  engine.wrapSetters(win, "HTMLLabelElement");
  wrapLabels(win);
  wrapInvalidListeners(win);
  wrapActivation(win);
  wrapFormMethods(win);
}
let hasWarned = false;
function warnIfOutOfReach(element) {
  if (hasWarned || !controlOf(element) || !engine.isInWindow(element)) return;
  if (realmsWithOurInternals.has(engine.realmOf(element))) return;
  hasWarned = true;
  engine.warn(
    `<${engine.localName(element)}> has moved to a window that this copy of ${detection.PACKAGE} does not serve, where form.elements, checkValidity() and labels leave it out. Make it in that window, or install() there first:`,
    element
  );
}
function startForms({ formAssociated }) {
  var _a, _b;
  if (!formAssociated || hasFormControls) return;
  expectFormControls();
  engine.inEveryRealm(wrapFormMembers);
  engine.tracks.detachedTrees = true;
  for (const name of ["form", "fieldset", "label", "legend"]) engine.includeName(engine.removalSearch, name);
  engine.includeSelector(engine.arrivalSearch, "form[id],label[for]");
  engine.subscribe(engine.onCustomized, refreshCustomized);
  engine.subscribe(engine.adoptingSteps, warnIfOutOfReach);
  engine.subscribe(engine.afterInsertion, refreshFieldsets);
  engine.engine.beforeRemoval = noteLeavingForms;
  engine.subscribe(engine.removingSteps, refreshRemoved);
  engine.subscribe(engine.afterRemoval, refreshFieldsets);
  engine.subscribe(engine.attributeChangeSteps, refreshAfterAttribute);
  engine.subscribe(engine.attributeChangeSteps, refreshSemanticsAfterAttribute);
  shared.pseudoClasses.set("disabled", matchesDisabled).set("enabled", (element) => opposite(matchesDisabled(element))).set("invalid", matchesInvalid).set("valid", (element) => opposite(matchesInvalid(element)));
  engine.forEveryElement(refreshInserted);
  refreshFieldsets();
  (_b = (_a = shared.onPseudoClassesAdded).run) == null ? void 0 : _b.call(_a);
}

function hasControlsNow(form) {
  if (!engine.isElement(form)) return false;
  engine.catchUpAround(form);
  return hasControls(form);
}
function insertCarrier(element, [name, value]) {
  const input = engine.createElementNS(engine.nodeDocument(element), detection.HTML_NAMESPACE, "input");
  const formId = engine.attributeOf(element, "form");
  if (formId !== null) engine.setAttribute(input, "form", formId);
  input.name = name;
  if (typeof value === "string") {
    input.type = "hidden";
    input.value = value;
  } else {
    const transfer = new (engine.globalOf(engine.windowOf(element), "DataTransfer"))();
    transfer.items.add(value);
    input.type = "file";
    input.files = transfer.files;
  }
  engine.insertBefore(engine.parentNode(element), input, element);
  return input;
}
const carriers = [];
function removeCarriers() {
  for (const carrier of carriers.splice(0)) engine.remove(carrier);
}
function insertCarriers(form) {
  removeCarriers();
  for (const element of hasControlsNow(form) ? ownedControls(form).filter(isSubmitted) : []) {
    for (const entry of entriesOfControl(controlOf(element))) carriers.push(insertCarrier(element, entry));
  }
}
function carryValuesAfter(event) {
  const { target } = event;
  const top = event.composedPath().pop();
  const carry = () => {
    if (!event.defaultPrevented) insertCarriers(target);
  };
  engine.listen(top, event.type, carry);
  for (const name of ["stopPropagation", "stopImmediatePropagation"]) {
    const stop = event[name];
    engine.defineValue(event, name, () => {
      stop.call(event);
      carry();
    });
  }
  afterDispatch(event, () => {
    engine.unlisten(top, event.type, carry);
    removeCarriers();
  });
}
function installCarriers(win) {
  var _a;
  if (detection.readGlobal(win, "FormDataEvent") || !("forEach" in Object((_a = detection.readGlobal(win, "FormData")) == null ? void 0 : _a.prototype))) return;
  engine.keepGlobals(win, ["DataTransfer"]);
  engine.subscribe(onValidSubmit, carryValuesAfter);
  engine.replaceConstructors(
    win,
    /^FormData$/,
    (native) => function(...args) {
      const [form] = args;
      const wasCarrying = carriers.length > 0 && carriers[0].form === form;
      if (wasCarrying) removeCarriers();
      const formData = detection.KeptReflect.construct(native, args, new.target);
      if (hasControlsNow(form)) addEntries(form, formData);
      if (wasCarrying) insertCarriers(form);
      return formData;
    }
  );
  engine.wrap(
    engine.prototypeOf(win, "HTMLFormElement"),
    ["submit"],
    (native) => function() {
      insertCarriers(this);
      try {
        native.call(this);
      } finally {
        removeCarriers();
      }
    }
  );
}

const attached = /* @__PURE__ */ new detection.KeptWeakSet();
function findRefusal(element, definition) {
  if (!definition || !engine.isAutonomous(definition)) return "is not an autonomous custom element";
  if (definition.disabledFeatures.indexOf("internals") >= 0) return 'lists "internals" in its disabledFeatures';
  return attached.has(element) ? "already has its internals" : void 0;
}
const COLLECTIONS = ["HTMLCollection", "HTMLFormControlsCollection", "NodeList", "RadioNodeList"];
const OTHER_INTERFACES = ["EventTarget", "MouseEvent", "PointerEvent", "ValidityState"];
function installInternals(realm) {
  var _a, _b;
  const { win } = realm;
  engine.keepGlobals(win, COLLECTIONS.concat(OTHER_INTERFACES));
  realmsWithOurInternals.add(realm);
  const publishInterfaces = engine.exposeOnDemand(
    win,
    ["ElementInternals", "CustomStateSet"],
    () => installElementInternals(win)
  );
  if (!shared.customStates.areOurs) {
    shared.customStates.areOurs = true;
    (_b = (_a = shared.onPseudoClassesAdded).run) == null ? void 0 : _b.call(_a);
  }
  engine.engine.beforeUpgrade = removeCopiedDefaults;
  engine.subscribe(engine.onDefined, startForms);
  listenForForms(win);
  engine.defineMembers(engine.prototypeOf(win, "HTMLElement"), {
    // https://html.spec.whatwg.org/multipage/custom-elements.html#dom-attachinternals
    attachInternals() {
      var _a2;
      if (engine.isLeftToBrowser(this) && engine.attachInternals) return engine.attachInternals(this);
      const cause = findRefusal(this, (_a2 = engine.states.get(this)) == null ? void 0 : _a2.definition);
      if (cause) throw engine.notSupported(win, `attachInternals(): this <${engine.localName(this)}> ${cause}.`);
      attached.add(this);
      return publishInterfaces()(this);
    }
  });
}
const internals = { name: "internals", install: installInternals };
const internalsWithCarriers = {
  name: "internals",
  install(realm) {
    installInternals(realm);
    installCarriers(realm.win);
  }
};

exports.internals = internals;
exports.internalsWithCarriers = internalsWithCarriers;
