import { domException } from '../host/errors.js';
import { typeOfNode } from '../host/natives.js';
import { wrap } from '../host/patch.js';
import type { Global } from '../host/world.js';
import { windowOf } from '../algorithms/registry.js';
import { blockedDocument } from '../algorithms/upgrade.js';
import { withReactions } from './ce-reactions.js';
import { observerOfTree } from './observer.js';

// https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html
export function wrapDynamicMarkupInsertion(win: Global): void {
  wrap<Document>(
    win.Document.prototype,
    'open close write writeln',
    (native, name) =>
      function (...args) {
        // With three arguments, open() is window.open().
        if (!typeOfNode(this) || (name === 'open' && args.length > 2)) return native.apply(this, args);
        if (this === blockedDocument) {
          const message = `document.${name}() cannot run while the parser creates a custom element.`;
          throw domException(windowOf(this), 'InvalidStateError', message);
        }
        return withReactions([observerOfTree(this)], native, this, args, null);
      },
  );
}
