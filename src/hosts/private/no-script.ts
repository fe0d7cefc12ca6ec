// In an inert document, Chromium and WebKit parse the text of a <noscript> as elements, which would go on to load.
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { isInWindow, queryArray } from '../../platform/nodes.js';
import { hasXrays } from '../../platform/world.js';
import type { Place } from './contexts.js';
import { serialize, textOf } from './page-markup.js';

const isEqualNode = /* @__PURE__ */ captureLater<(node: Node, other: Node) => boolean>('Node', 'isEqualNode');

const setText = /* @__PURE__ */ captureLater<(node: Node, text: string) => void>('Node', 'textContent', 'set');

export const mayHaveNoScript = ({ context, parent }: Place, markup: string): boolean =>
  (/<noscript/i.test(markup) || (!!context && dom.localName(context) === 'noscript')) &&
  !hasXrays() &&
  isInWindow(parent);

const templatesOf = (root: Node): string => queryArray(root, 'template').map(serialize).join();

/** `model` is the same markup as a window has parsed it. Returns false if the two still differ. */
export function restoreNoScripts(fragment: Node, model: Node): boolean {
  const models = queryArray(model, 'noscript');
  queryArray(fragment, 'noscript').forEach((element, i) => setText(element, models[i] ? textOf(models[i]) : ''));
  return isEqualNode(fragment, model) && templatesOf(fragment) === templatesOf(model);
}
