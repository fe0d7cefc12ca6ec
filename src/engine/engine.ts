// What holds for all the windows that one copy of the script serves.
import type { Registry } from '../algorithms/registry.js';
import type { ElementState } from '../algorithms/state.js';
import { globalRegistryOf } from './realms.js';

interface Engine {
  /** Until the first definition nothing can react, so nothing is watched or walked. It never turns off. */
  isActive: boolean;
  /** Whether insertion and removing steps matter in detached trees, where they cause no callback of the engine's. */
  tracksDetachedTrees: boolean;
  /** Takes an attribute that has changed. True means that until then it was our output, and not there for the author. */
  releaseOutput: ((state: ElementState, name: string) => boolean) | undefined;
  /**
   * https://dom.spec.whatwg.org/#element-custom-element-registry
   * A caller that knows the node's type saves a call into the browser by giving it.
   */
  registryOf(node: Node, type?: number): Registry | null;
}

export const engine: Engine = {
  isActive: false,
  tracksDetachedTrees: false,
  releaseOutput: undefined,
  registryOf: globalRegistryOf,
};
