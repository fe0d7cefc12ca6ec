/** Subtests that pass natively and fail on our script, by file and name. docs/conformance.md explains each. */
export const KNOWN_FAILURES = [
  {
    engines: ['chromium', 'firefox'],
    reason: 'the parser cannot be paused, so its elements are upgraded after it has made them',
    subtests: {
      'declarative/declarative-with-disabled-shadow.html': /should fail if attachShadow\(\) already called/,
      'microtasks-and-constructors.html': /causing the checks on no attributes to fail/,
      'parser/parser-constructs-custom-element-in-document-write.html': /before appending child nodes/,
      'parser/parser-constructs-custom-element-synchronously.html': /must only append nodes that appear before/,
      'parser/parser-sets-attributes-and-children.html': /before calling constructor|before appending|must enqueue/,
      'parser/parser-uses-constructed-element.html': /must use the returned value/,
      'perform-microtask-checkpoint-before-construction.html': /must perform a microtask checkpoint/,
      'perform-microtask-checkpoint-before-construction-xml-parser.xhtml': /must perform a microtask checkpoint/,
    },
  },
  {
    engines: ['chromium', 'firefox'],
    reason: 'an indexed setter cannot be wrapped, so its reactions take the backup queue',
    subtests: {
      'reactions/HTMLOptionsCollection.html': /^The indexed setter/,
      'reactions/HTMLSelectElement.html': /^The indexed setter/,
    },
  },
  {
    engines: ['chromium', 'firefox'],
    reason: 'script cannot reach a closed shadow root that the parser or cloning made',
    subtests: { 'registries/CustomElementRegistry-upgrade.html': /when called on a shadow root with/ },
  },
  {
    engines: ['chromium', 'firefox'],
    reason: 'a rewritten rule shows its new selector',
    subtests: { 'state/state-pseudo-class.html': /serialization/ },
  },
  {
    engines: ['firefox'],
    reason: 'a plain function reads new.target.prototype before its first statement',
    subtests: {
      'HTMLElement-constructor.html': /must not get \.prototype until/,
      'HTMLElement-constructor-customized-builtins.html': /must not get \.prototype until/,
      'htmlconstructor/newtarget-customized-builtins.html': /must not get \.prototype until/,
    },
  },
  {
    engines: ['firefox'],
    reason: "Firefox's parser drops shadowrootcustomelementregistry without a trace",
    subtests: { 'registries/Element-customElementRegistry-exceptions.html': /created by parser/ },
  },
  {
    engines: ['webkit'],
    reason: 'the test uses the registry or selectors of a frame, which has no script',
    subtests: {
      'htmlconstructor/newtarget-customized-builtins.html': /^If prototype is not object .* NewTarget's realm \(cus/,
      'pseudo-class-defined-customized-builtins.html': /should not be :defined$/,
      'registries/define-customized-builtins.html': /^If extends is/,
      'upgrading/Document-importNode-customized-builtins.html': /should import/,
    },
  },
  {
    engines: ['webkit'],
    reason: 'WebKit writes no "is" into markup for an element without that attribute',
    subtests: {
      'parser/serializing-html-fragments-customized-builtins.html': /"is" value should be serialized (if|even for)/,
    },
  },
];

/** The files in which a lean entry may fail for lack of each add-on. */
export const FILES_OF_ADD_ON = {
  internals: /internals|^form-associated\/|^state\//i,
  scoped: /scoped-registry|^registries\/(?!define|upgrade|per-global|initial-about-blank)/,
  selectors: /^pseudo-class-defined|^state\/|^form-associated\//,
};
