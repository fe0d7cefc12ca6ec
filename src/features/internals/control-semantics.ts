// What assistive technology learns of a control natively: its labels, and whether it is disabled or invalid.
// Nothing reads the accessibility tree before a microtask has passed, so changes are gathered until then.
import { dom } from '../../platform/natives.js';
import { attributeOf, isHTML, queryArray } from '../../platform/nodes.js';
import { queueMicrotask } from '../../platform/scheduling.js';
import { type ElementState, ensureState, watchAttributes, watching } from '../engine.js';
import { explicitDefault, setDefault } from './aria.js';
import { controlOf } from './control.js';
import { labeledControl, labelsOf } from './labels.js';

/** With more controls than this to name, one pass over a tree's labels is cheaper than a query for each. */
const MOST_QUERIES = 8;

const changedControls = new Set<Element>();
const changedLabels = new Set<Element>();
const controlsByLabel = new WeakMap<Element, Element>();
const knownLabels = new WeakMap<Element, Element[]>();

/** Without a role the element is only a box, and what is inside it speaks for itself. */
const hasRole = (element: Element): boolean =>
  attributeOf(element, 'role') !== null || explicitDefault(element, 'role') !== null;

function groupLabels(elements: Element[]): Map<Element, Element[]> {
  if (elements.length <= MOST_QUERIES) return new Map(elements.map((element) => [element, labelsOf(element)]));
  const groups = new Map<Element, Element[]>(elements.map((element) => [element, []]));
  new Set(elements.map((element) => dom.getRootNode(element))).forEach((root) => {
    for (const label of queryArray(root, 'label')) groups.get(labeledControl(label)!)?.push(label);
  });
  return groups;
}

function nameControl(labels: Element[], element: Element): void {
  const known = knownLabels.get(element) || [];
  if (known.length === labels.length && known.every((label, i) => label === labels[i])) return;
  knownLabels.set(element, labels);
  for (const label of known) if (controlsByLabel.get(label) === element) controlsByLabel.delete(label);
  for (const label of labels) {
    controlsByLabel.set(label, element);
    watchAttributes(ensureState(label));
    watching.follow?.(label);
  }
  if ('ariaLabelledByElements' in element) {
    setDefault(element, 'implied', 'ariaLabelledByElements', labels.length > 0 ? labels : null);
  }
}

function update(): void {
  changedLabels.forEach((label) => {
    for (const control of [controlsByLabel.get(label), labeledControl(label)])
      if (control) changedControls.add(control);
  });
  changedControls.forEach((element) => {
    // A label must not keep a removed control alive.
    if (!dom.isConnected(element)) nameControl([], element);
  });
  const elements = [...changedControls].filter((element) => controlOf(element) && dom.isConnected(element));
  changedLabels.clear();
  changedControls.clear();
  for (const element of elements) {
    const { knownDisabled, knownInvalid } = controlOf(element)!;
    const isExposed = hasRole(element);
    setDefault(element, 'implied', 'ariaDisabled', isExposed && knownDisabled ? 'true' : null);
    setDefault(element, 'implied', 'ariaInvalid', isExposed && knownInvalid ? 'true' : null);
    if (!isExposed) nameControl([], element);
  }
  groupLabels(elements.filter(hasRole)).forEach(nameControl);
}

function note(changed: Set<Element>, element: Element): void {
  if (changedControls.size === 0 && changedLabels.size === 0) queueMicrotask(update);
  changed.add(element);
}

/** Takes a control or a label that has changed or moved. Any other element is ignored. */
export function refreshSemantics(element: Element): void {
  if (controlOf(element)) {
    note(changedControls, element);
  } else if (isHTML(element, 'label')) {
    watchAttributes(ensureState(element));
    note(changedLabels, element);
  }
}

export function refreshSemanticsAfterAttribute({ element }: ElementState, name: string): void {
  if (name === 'id' || name === 'for' || name === 'role') refreshSemantics(element);
}
