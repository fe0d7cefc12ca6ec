// What holds for all the windows that one copy of the script serves.
import type { Registry } from '../algorithms/registry.js';
import { globalRegistryOf } from './realms.js';

interface Engine {
  /** Until the first definition nothing can react, so nothing is watched or walked. It never turns off. */
  isActive: boolean;
  /** Whether insertion and removing steps matter in detached trees, where they cause no callback of the engine's. */
  tracksDetachedTrees: boolean;
  /** Whether every new node and copy has steps, and not only the elements that a search finds. */
  tracksEveryNode: boolean;
  /**
   * https://dom.spec.whatwg.org/#element-custom-element-registry
   * A caller that knows the node's type saves a call into the browser by giving it.
   */
  registryOf(node: Node, type?: number): Registry | null;
}

export const engine: Engine = {
  isActive: false,
  tracksDetachedTrees: false,
  tracksEveryNode: false,
  registryOf: globalRegistryOf,
};
