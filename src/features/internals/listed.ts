// The listed elements of a form or fieldset, native and custom together, in tree order.
import { getRootNode, localName, matches, queryArray } from '../../host/natives.js';
import { customElementSearch } from '../../algorithms/searches.js';
import { controlOf, formOwner, has } from './control.js';

const BUILT_IN = 'button,fieldset,input,object,output,select,textarea';

/** Unlike `form.elements`, this includes image buttons. */
export function listedElements(container: Element): Element[] {
  const isForm = localName(container) === 'form';
  const scope = isForm && has(container, 'id') ? getRootNode(container) : container;
  return queryArray(scope, `${BUILT_IN},${customElementSearch.selector}`).filter((element) => {
    if (matches(element, BUILT_IN)) return !isForm || (element as HTMLInputElement).form === container;
    // The engine knows a native registry's controls by these pseudo-classes.
    const isControl =
      controlOf(element) || (localName(element).includes('-') && matches(element, ':enabled,:disabled'));
    return isControl && (!isForm || formOwner(element) === container);
  });
}
