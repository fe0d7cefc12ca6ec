import { WORLDS } from '../support/browsers.js';

const WHERE_WE_REPLACE = ['chromium', 'firefox', WORLDS];
const CONTENT_SCRIPTS = WHERE_WE_REPLACE.map((name) => `${name} content script`);

/** Subtests that pass natively and fail on our script, by file and name or by message. docs/conformance.md explains each. */
export const KNOWN_FAILURES = [
  {
    engines: WHERE_WE_REPLACE,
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
    engines: WHERE_WE_REPLACE,
    reason: 'an indexed setter cannot be wrapped, so its reactions take the backup queue',
    subtests: {
      'reactions/HTMLOptionsCollection.html': /^The indexed setter/,
      'reactions/HTMLSelectElement.html': /^The indexed setter/,
    },
  },
  {
    engines: WHERE_WE_REPLACE,
    reason: 'script cannot reach a closed shadow root that the parser or cloning made',
    subtests: { 'registries/CustomElementRegistry-upgrade.html': /when called on a shadow root with/ },
  },
  {
    engines: WHERE_WE_REPLACE,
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
    engines: ['webkit', WORLDS],
    reason: 'the test asserts that a built-in which script made has no "is" attribute',
    subtests: {
      'Document-createElement-customized-builtins.html': /with unknown "is" value should create/,
      'Document-createElementNS-customized-builtins.html': /^builtin: .* with prefixes/,
    },
  },
  {
    engines: CONTENT_SCRIPTS,
    reason: "the rule is in the page's stylesheet, which a content script leaves alone",
    subtests: {
      'pseudo-class-defined.html': /^Upgraded/,
      'pseudo-class-defined-customized-builtins.html': /^Upgraded/,
      'state/state-css-selector.html': /influence|multiple times|clear/,
      'state/state-css-selector-nth-of.html': /influence|clear/,
      'state/state-pseudo-class.html': /and ::part/,
    },
  },
  {
    engines: CONTENT_SCRIPTS,
    reason: "the test does what no content script can: evaluate a string, write into the parser or take a page's class",
    message: /unsafe-eval|operation is insecure/,
    subtests: {
      'parser/parser-uses-registry-of-owner-document.html': /./,
      'registries/Element-customElementRegistry-exceptions.html': /created by parser/,
      'upgrading/upgrade-custom-element-error-event.html': /^customized built-in: exception thrown/,
    },
  },
  {
    engines: ['chromium content script'],
    reason: 'Chromium does not show a content script which roots have shadowrootcustomelementregistry',
    subtests: {
      'registries/CustomElementRegistry-initialize.html': /^initialize (sets element|does not set)/,
      'registries/Document-importNode.html': /null-ness|declarative/,
      'registries/Element-customElementRegistry.html': /shadowrootcustomelementregistry/,
      'registries/Element-customElementRegistry-exceptions.html': /created by parser/,
      'registries/template.window.js': /differs from its host/,
    },
  },
  {
    engines: ['firefox content script', WORLDS],
    reason: "the test waits for an error on the page's window, which we keep from it",
    message: /uncaughtError( is|\.name)/,
    subtests: {
      'Document-createElement.html': /must report/,
      'upgrading.html': /disable shadow is true/,
      'upgrading/Node-cloneNode.html': /must not try to upgrade/,
    },
  },
  {
    engines: ['firefox content script'],
    reason: "behind Xrays all frames share the content script's realm, or are closed to it",
    subtests: {
      'htmlconstructor/newtarget.html': /^If prototype is not object/,
      'registries/scoped-registry-define-upgrade-criteria.html': /closed windows/,
      'htmlconstructor/newtarget-customized-builtins.html': /^If prototype is not object/,
    },
  },
  {
    engines: ['firefox content script'],
    reason: "Firefox runs no microtask between a content script's files",
    subtests: { 'microtasks-and-constructors.html': /empty inside the parser$/ },
  },
  {
    engines: [WORLDS],
    reason: "the rule is in the page's stylesheet, which a content script leaves alone",
    subtests: { 'pseudo-class-defined-customized-builtins.html': /should not be :defined$/ },
  },
  {
    engines: ['private registry'],
    reason: "the element is in the page's markup, which a private registry does not upgrade",
    subtests: {
      'attribute-changed-callback.html': /parser created element/,
      'builtin-coverage.html': /^(body|html): document parser/,
      'custom-element-reaction-queue.html': /upgrading a custom element/i,
      'customized-built-in-constructor-exceptions.html': /./,
      'ElementInternals-accessibility.html': /is (not )?defined in ElementInternals/,
      'form-associated/disabled-delegatesFocus.html': /^Focus events/,
      'form-associated/ElementInternals-form.html': /form owner/,
      'form-associated/ElementInternals-setFormValue-nullish-value.html': /clears submission value/,
      'form-associated/fieldset-elements.html': /./,
      'form-associated/focusability.html': /./,
      'form-associated/form-associated-callback.html': /^Associate by parser/,
      'form-associated/form-elements-namedItem.html': /./,
      'microtasks-and-constructors.html': /^Microtasks evaluate/,
      'parser/parser-constructs-custom-elements.html': /must create a defined/,
      'parser/parser-constructs-custom-elements-with-is.html': /must create a defined/,
      'parser/parser-uses-create-an-element-for-a-token-svg.svg': /should create/,
      'range-and-constructors.html': /should invoke constructor/,
      'reactions/Document.html': /^write(ln)? on Document must enqueue connectedCallback/,
      'registries/Document-importNode.html': /^importNode should clone a shadow host with a declarative/,
      'state/custom-state-set-strong-ref.html': /./,
      'state/state-css-selector.html': /^state selector/,
      'state/state-css-selector-nth-of.html': /^state selector/,
      'state/state-css-selector-shadow-dom.html': /^state selector/,
      'throw-on-dynamic-markup-insertion-counter-construct.html': /./,
      'throw-on-dynamic-markup-insertion-counter-reactions.html': /./,
      'upgrading.html': /^Infinite constructor recursion/,
      'upgrading/upgrading-enqueue-reactions.html': /./,
      'upgrading/upgrading-parser-created-element.html': /./,
    },
  },
  {
    engines: ['firefox private registry'],
    reason: "the rule is in the page's stylesheet, which a content script leaves alone",
    subtests: {
      'pseudo-class-defined.html': /^createElement.*"a-a"\) should not/,
      'pseudo-class-defined-customized-builtins.html': /^createElement.*"my-abbr"\) should not/,
    },
  },
  {
    engines: ['firefox private registry', WORLDS],
    reason: "the test waits for an error on a frame's window, which we keep from the page",
    subtests: { 'cross-realm-callback-report-exception.html': /Callback$/ },
  },
];

/** The files in which a lean entry may fail for lack of each add-on. */
export const FILES_OF_ADD_ON = {
  internals: /internals|^form-associated\/|^state\//i,
  scoped: /scoped-registry|^registries\/(?!define|upgrade|per-global|initial-about-blank)/,
  selectors: /^pseudo-class-defined|^state\/|^form-associated\//,
};
