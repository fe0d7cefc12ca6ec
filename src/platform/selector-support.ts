// Which selectors the browser can parse.
import { dom } from './natives.js';
import { HTML_NAMESPACE } from './nodes.js';

export function browserAccepts(selector: string): boolean {
  try {
    dom.matches(dom.createElementNS(document, HTML_NAMESPACE, 'p'), selector);
    return true;
  } catch {
    return false;
  }
}

const answers = new Map<string, boolean>();

function knows(selector: string): boolean {
  if (!answers.has(selector)) answers.set(selector, browserAccepts(selector));
  return answers.get(selector)!;
}

export const hasIsSelector = (): boolean => knows(':is(p):where(p)');

export const hasStateSelector = (): boolean => knows(':state(a)');
