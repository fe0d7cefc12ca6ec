// ShadyDOM, if it was loaded first. The members that we capture and wrap are then its own, and show its logical tree.
// Its shadow roots are plain objects, and mutation records tell of the tree that it renders.
import { ownWindow, read } from './world.js';

interface ShadyDOM {
  readonly noPatch?: unknown;
  isShadyRoot?(value: unknown): boolean;
}

const shadyDOM = ownWindow && read<ShadyDOM | undefined>(ownWindow, 'ShadyDOM');

/** Until ShadyDOM takes over, the global holds only its settings. */
export const hasShadyDOM = !!shadyDOM?.isShadyRoot && !shadyDOM.noPatch;

export const isShadyRoot = (node: unknown): node is ShadowRoot => hasShadyDOM && shadyDOM!.isShadyRoot!(node);

/** Takes a captured getter that would refuse one of its roots. */
export function allowShadyRoots<F extends (node: Node) => unknown>(name: string, getter: F): F {
  if (!hasShadyDOM) return getter;
  return ((node) => (isShadyRoot(node) ? read(node, name) : getter(node))) as F;
}
