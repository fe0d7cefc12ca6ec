// Firefox takes milliseconds to make the shield's frame. So when a tag needs the frame a second time, more elements
// are shielded than were asked for, and the next tasks take those.
import { blankElements } from '../../engine/ownership.js';
import { dom } from '../../platform/natives.js';
import { shieldInFrame } from './frame-shield.js';
import { importNode, inertTwinOf } from './inert.js';
import { frameCount } from './shield-frame.js';

const SPARES_PER_FRAME = 16;

interface Stock {
  /** The frame that its kind last visited. */
  readonly frame: number;
  readonly spares: Element[];
}

const stocks = new Map<string, Stock>();

const kindOf = (element: Element, name: string): string => `${dom.prefix(element)} ${dom.localName(element)} ${name}`;

/** A shielded element that can stand for a new, empty one. */
export const takeSpare = (element: Element, name: string): Element | undefined =>
  stocks.size > 0 ? stocks.get(kindOf(element, name))?.spares.pop() : undefined;

/** Takes a new, empty element in an inert document, just after it was claimed. */
export function restock(element: Element, name: string): void {
  if (!blankElements.has(element)) return;
  const kind = kindOf(element, name);
  const last = stocks.get(kind);
  if (last?.frame === frameCount) return;
  // In our own window, because Firefox cuts us off from the nodes of a frame that closes.
  const makeSpare = (): Element => importNode(inertTwinOf(document), element);
  const spares = new Array(last ? SPARES_PER_FRAME : 0).fill(0).map(makeSpare);
  stocks.set(kind, { frame: frameCount, spares: spares.filter((spare) => shieldInFrame(spare, name)) });
}
