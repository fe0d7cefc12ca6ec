import { defineValue, prototypeOf } from './patch.js';
import type { Global } from './world.js';

/** A fixed list that passes for a NodeList. The methods that it inherits are those of arrays. */
export function createNodeList(win: Global, name: string, nodes: Element[]): object {
  const list = Object.assign(Object.create(prototypeOf(win, name)!) as object, nodes);
  defineValue(list, 'length', nodes.length);
  defineValue(list, 'item', (index: number) => nodes[index] || null);
  return list;
}
