import { getAttribute, getRootNode, matches, queryArray } from '../../host/natives.js';
import { wrap } from '../../host/patch.js';
import type { Global } from '../../host/world.js';
import { customElementSearch } from '../../algorithms/searches.js';
import { controlOf, formOwner } from './control.js';

const LABELABLE = 'button,input:not([type=hidden]),meter,output,progress,select,textarea';

// https://html.spec.whatwg.org/multipage/forms.html#labeled-control
/** The labeled control, if it is one of ours. */
export function labeledControl(label: Element): Element | undefined {
  const id = getAttribute(label, 'for');
  const element =
    id === null
      ? queryArray(label, `${LABELABLE},${customElementSearch.selector}`).find(
          (inner) => controlOf(inner) || matches(inner, LABELABLE),
        )
      : id && queryArray(getRootNode(label), `[id="${CSS.escape(id)}"]`)[0];
  return element && controlOf(element) ? element : undefined;
}

export function labelsOf(element: Element): Element[] {
  const root = getRootNode(element);
  const id = getAttribute(element, 'id');
  const labels = ((root as Element).localName === 'label' ? [root as Element] : []).concat(queryArray(root, 'label'));
  return labels.filter((label) => (getAttribute(label, 'for') ?? id) === id && labeledControl(label) === element);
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
