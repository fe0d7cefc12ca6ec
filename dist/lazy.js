const servesOldEngines = typeof ONLY_FOR === "undefined";
servesOldEngines || ONLY_FOR !== "safari";

const HTML_NAMESPACE = "http://www.w3.org/1999/xhtml";
function findDescriptor(prototype, name) {
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return descriptor;
  }
  return void 0;
}
function readMember(node, name) {
  const { get, value } = findDescriptor(Object.getPrototypeOf(node), name) || {};
  return get ? get.call(node) : value == null ? void 0 : value.bind(node);
}
let foundWindow;
function ownWindow() {
  if (typeof document !== "object") return void 0;
  return foundWindow || (foundWindow = readMember(document, "defaultView") || window);
}
const isNative = (value) => /^\[object \w+Constructor|\[native code]\s*}\s*$/.test(`${value}`);
const hasRealDOM = () => typeof document === "object" && isNative(Object.getPrototypeOf(document).constructor);

function probe({ document }, selector) {
  try {
    const element = readMember(document, "createElementNS")(HTML_NAMESPACE, "p", { is: "a-" });
    return element.matches(selector);
  } catch (e) {
    return void 0;
  }
}

const ready = Promise.resolve(
  hasRealDOM() && probe(ownWindow(), ":defined") && import('./builtins.js')
).then(() => {
});

export { ready };
