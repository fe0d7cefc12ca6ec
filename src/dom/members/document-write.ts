// Members that hand a document to its parser or its editor, and so can change any part of it.
import { blockedDocument } from '../../algorithms/in-progress.js';
import { host } from '../../engine/host.js';
import { windowOf } from '../../engine/realms.js';
import { domException } from '../../platform/errors.js';
import { isNode } from '../../platform/nodes.js';
import type { Method } from '../../platform/patch.js';
import { withCall } from '../tracking/calls.js';
import { catchUpAll } from '../tracking/watchers.js';

export const editDocument = (native: Method): Method =>
  function (...args) {
    if (!isNode(this)) return native.apply(this, args);
    const watchers = host.allWatchersOf(this);
    return withCall(watchers, () => {
      try {
        return native.apply(this, args);
      } finally {
        catchUpAll(watchers);
      }
    });
  };

// https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html
export function writeDocument(native: Method, name: string): Method {
  const edit = editDocument(native);
  return function (...args) {
    // With three arguments, open() is window.open().
    if (name === 'open' && args.length > 2) return native.apply(this, args);
    if (blockedDocument && this === blockedDocument) {
      const message = `document.${name}() cannot run while the parser creates a custom element.`;
      throw domException(windowOf(blockedDocument), 'InvalidStateError', message);
    }
    return edit.apply(this, args);
  };
}
