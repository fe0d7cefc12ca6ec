// Random programs for interpreter.js. A step is [operation, a, b, c], and `define` adds a step for each callback.
import fc from 'fast-check';

const WEIGHTS = {
  create: 5,
  construct: 1,
  appendChild: 8,
  insertBefore: 2,
  append: 2,
  replaceChild: 1,
  replaceChildren: 1,
  replaceWith: 1,
  after: 1,
  remove: 2,
  moveBefore: 1,
  textContent: 1,
  fragment: 1,
  innerHTML: 6,
  insertAdjacentHTML: 2,
  outerHTML: 1,
  template: 2,
  cloneNode: 2,
  importNode: 1,
  adoptNode: 2,
  attachShadow: 3,
  setAttribute: 2,
  setAttributeNS: 1,
  removeAttribute: 1,
  reflect: 1,
  classList: 1,
  dataset: 1,
  attr: 1,
  upgrade: 1,
  deleteContents: 1,
  cloneContents: 1,
  extractContents: 1,
  define: 1,
  throwHalfWay: 3,
  createPlain: 3,
  putInInert: 1,
  importOddly: 1,
  cloneOddly: 1,
  appendOddly: 1,
  insertAdjacent: 2,
  upperCaseMarkup: 1,
  createInUpperCase: 1,
  nameOddly: 2,
  setDuringChange: 1,
  createNS: 1,
  contextualFragment: 1,
  setHTMLUnsafe: 1,
  largeInsertion: 1,
};

const FORM_WEIGHTS = {
  defineControl: 5,
  formMarkup: 7,
  createContainer: 1,
  create: 1,
  form: 2,
  id: 2,
  disabled: 2,
  reset: 1,
  appendChild: 5,
  insertBefore: 3,
  remove: 2,
  replaceWith: 1,
  textContent: 1,
  cloneNode: 1,
  attachShadow: 1,
  upgrade: 1,
};

const operand = fc.noBias(fc.nat(127));

function stepFrom(weights) {
  const names = Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name));
  return fc.tuple(fc.noBias(fc.constantFrom(...names)), operand, operand, operand);
}

function programFrom(weights) {
  const step = stepFrom(weights);
  const reaction = fc.oneof({ weight: 2, arbitrary: fc.constant(null) }, { weight: 1, arbitrary: step });
  const reactions = fc.tuple(reaction, reaction, reaction, reaction, reaction);
  const definition = fc.tuple(fc.constant('define'), operand, operand, operand, reactions);
  const anyStep = fc.oneof({ weight: 5, arbitrary: step }, { weight: 1, arbitrary: definition });
  return fc.array(anyStep, { maxLength: 30, size: 'max' });
}

export const program = programFrom(WEIGHTS);

/** WebKit has no moveBefore(), and refuses outerHTML on a fragment's child. */
const WEBKIT_WEIGHTS = { ...WEIGHTS, moveBefore: 0, outerHTML: 0, outerHTMLInElement: 1 };

/** WebKit also loses or misplaces nodes in a call that is given both a fragment and one of its children. */
export const webKitProgram = programFrom({
  ...WEBKIT_WEIGHTS,
  append: 0,
  appendApart: 2,
  fragment: 0,
  fragmentApart: 1,
});

const EARLY_WEIGHTS = {
  ...WEBKIT_WEIGHTS,
  ...{ takeParsed: 8, parseDocument: 2, parseUnsafe: 2, parseElsewhere: 3, boxUnseen: 5, remove: 6 },
  // On another window's elements these reach objects of that window, which are not wrapped.
  ...{ attr: 0, classList: 0 },
  ...{ fillTemplate: 4, stampTemplate: 4, plainRun: 5, connectAll: 2 },
};

/** For a fresh page: it makes and detaches trees, then defines, and then mixes those trees with plain work. */
export const earlyProgram = fc
  .tuple(
    fc.array(stepFrom({ ...EARLY_WEIGHTS, define: 0 }), { maxLength: 15, size: 'max' }),
    fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2 }),
    programFrom(EARLY_WEIGHTS),
  )
  .map(([before, tags, after]) => [
    ...before,
    ...tags.map((tag) => ['define', tag, 0, 0]),
    ...after,
    ['connectAll', 0, 0, 0],
  ]);

export const formProgram = fc.array(stepFrom(FORM_WEIGHTS), { maxLength: 16, size: 'max' });

const namingMarkup = fc.tuple(fc.constant('formMarkup'), operand, operand, fc.noBias(fc.constantFrom(6, 7, 14, 15)));

/** Several controls name forms by id, and then those forms change and move. */
export const namedFormProgram = fc
  .tuple(
    fc.array(namingMarkup, { minLength: 3, maxLength: 5 }),
    fc.array(stepFrom({ id: 3, form: 1, appendChild: 3, insertBefore: 2, remove: 2, textContent: 1 }), {
      minLength: 1,
      maxLength: 3,
    }),
  )
  .map((parts) => [['defineControl', 0, 0, 0], ['defineControl', 1, 0, 0], ...parts.flat()]);
