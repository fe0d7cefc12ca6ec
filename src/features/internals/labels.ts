import {
  getAttribute,
  getRootNode,
  isElement,
  localName,
  matches,
  parentNode,
  queryArray,
} from '../../host/natives.js';
import { wrap } from '../../host/patch.js';
import type { Global } from '../../host/world.js';
import { customElementSearch } from '../../algorithms/searches.js';
import { inTreeOrder } from '../../algorithms/tree-order.js';
import { controlOf, formOwner } from './control.js';

const LABELABLE = 'button,input:not([type=hidden]),meter,output,progress,select,textarea';

// https://html.spec.whatwg.org/multipage/forms.html#labeled-control
/** The labeled control, if it is one of ours. */
export function labeledControl(label: Element): Element | undefined {
  const id = getAttribute(label, 'for');
  const element = id === null ? firstLabelable(label) : elementById(getRootNode(label), id);
  return element && controlOf(element) ? element : undefined;
}

const firstLabelable = (label: Element): Element | undefined =>
  queryArray(label, `${LABELABLE},${customElementSearch.selector}`).find(
    (inner) => controlOf(inner) || matches(inner, LABELABLE),
  );

/** A detached element has no table of ids. */
const elementById = (root: Node, id: string): Element | null | undefined =>
  isElement(root) ? queryArray(root, `[id="${CSS.escape(id)}"]`)[0] : (root as Document).getElementById(id);

export function labelsOf(element: Element): Element[] {
  const id = getAttribute(element, 'id');
  const labels = new Set(id ? queryArray(getRootNode(element), `label[for="${CSS.escape(id)}"]`) : []);
  for (let node = parentNode(element); isElement(node); node = parentNode(node)) {
    if (localName(node) === 'label') labels.add(node);
  }
  return inTreeOrder(Array.from(labels).filter((label) => labeledControl(label) === element));
}

export function wrapLabels(win: Global): void {
  wrap<Element>(
    win.HTMLLabelElement.prototype,
    ['control', 'form'],
    (native, name) =>
      function () {
        const nativeValue = native.call(this);
        const control = labeledControl(this);
        return control ? (name === 'form' ? formOwner(control) : control) : nativeValue;
      },
    'get',
  );
}
