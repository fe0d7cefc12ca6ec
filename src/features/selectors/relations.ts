// How a selector's parts relate nodes to each other. One query remembers every answer, so that it looks at each node
// only once for each part.
import { dom, previousElementSibling } from '../../platform/natives.js';
import { isElement } from '../../platform/nodes.js';

interface Context {
  /** What `:scope` matches. */
  readonly scope: Node;
  readonly answers: Map<unknown, Map<Node, unknown>>;
}

export type Test = (node: Node, context: Context) => boolean;

type Neighbours = (node: Node) => (Node | null)[];

export const toParent: Neighbours = (node) => [isElement(node) ? dom.parentNode(node) : null];
export const toPrevious: Neighbours = (node) => [isElement(node) ? previousElementSibling(node) : null];
export const toNext: Neighbours = (node) => [isElement(node) ? dom.nextElementSibling(node) : null];

function answersOf<T>({ answers }: Context, test: Test): Map<Node, T> {
  if (!answers.has(test)) answers.set(test, new Map());
  return answers.get(test) as Map<Node, T>;
}

/** Whether a neighbour passes `test`, or with `goesOn`, any node that further such steps lead to. */
export function related(neighbours: Neighbours, goesOn: boolean, test: Test): Test {
  const isRelated: Test = (start, context) => {
    const known = answersOf<boolean>(context, isRelated);
    const path: [node: Node, unvisited: (Node | null)[]][] = known.has(start) ? [] : [[start, neighbours(start)]];
    while (path.length > 0) {
      const next = path[path.length - 1][1].pop();
      if (!next) known.set(path.pop()![0], false);
      else if (test(next, context) || (goesOn && known.get(next)))
        for (const [node] of path.splice(0)) known.set(node, true);
      else if (goesOn && !known.has(next)) path.push([next, neighbours(next)]);
    }
    return known.get(start)!;
  };
  return isRelated;
}

/** A node's place, from 1, among its siblings that pass `test`. `neighbours` leads to the first of them. */
export function placeOf(start: Node, neighbours: Neighbours, test: Test, context: Context): number {
  const places = answersOf<number>(context, test);
  const unknown: Node[] = [];
  let node: Node | null = start;
  for (; node && !places.has(node); [node] = neighbours(node)) unknown.push(node);
  let place = places.get(node!) || 0;
  for (const sibling of unknown.reverse()) places.set(sibling, (place += Number(test(sibling, context))));
  return place;
}
