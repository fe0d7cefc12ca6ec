// What happens when the page defines one of our tags too.
import { type Definition, isAutonomous } from '../../algorithms/definition.js';
import { isNativelyDefined } from '../../engine/ownership.js';
import { warn } from '../../platform/errors.js';

const clashes = new Set<string>();

export function warnOfClash(name: string, element: Element, wayRound: string): void {
  if (clashes.has(name)) return;
  clashes.add(name);
  warn(
    `The page also defines <${name}>, so this element is left to it. ${wayRound} give your tag another name:`,
    element,
  );
}

export function isTakenByPage(element: Element, definition: Definition, wayRound: string): boolean {
  const isTaken = isNativelyDefined(element, isAutonomous(definition));
  if (isTaken) warnOfClash(definition.name, element, wayRound);
  return isTaken;
}
