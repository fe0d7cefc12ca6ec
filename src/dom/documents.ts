// Which documents are observed: those with definitions, and the frames around them,
// whose own methods can take in a detached element of ours without any other sign.
import { listen } from '../host/natives.js';
import { wrap } from '../host/patch.js';
import type { Global } from '../host/world.js';
import { documentOf, type Realm } from '../algorithms/registry.js';
import type { Observer } from '../algorithms/state.js';
import { withReactions } from './ce-reactions.js';
import { activate, observerOfTree, observeRoot } from './observer.js';
import { isParsing, rediscover, revisitOpenElements } from './parser.js';

const observedDocuments = new WeakSet<Document>();

function observeWindow(win: Window | null | undefined): void {
  try {
    if (win) observeRoot(win.document);
  } catch {
    // No element can cross to another origin.
  }
}

export function observeDocument(document: Document): Observer | undefined {
  activate();
  const observer = observerOfTree(document);
  if (!observedDocuments.has(document)) {
    observedDocuments.add(document);
    const win = document.defaultView;
    for (let i = 0; win && i < win.length; i++) observeWindow(win[i]);
    observeWindow(win?.parent);
    listen(document, 'load', (event) => observeWindow((event.target as HTMLIFrameElement).contentWindow), true);
  }
  revisitOpenElements(document);
  return observer;
}

/** When parsing ends, finds what no record told of: late declarative shadow roots, or a whole new document. */
export function followDocuments(realm: Realm): void {
  let finished: Document | undefined;
  listen(
    realm.win,
    'readystatechange',
    () => {
      const document = documentOf(realm);
      // In a window that is reused, Chromium tells of only one of the changes.
      if (isParsing(document) || document === finished) return;
      finished = document;
      if (!realm.globalRegistry.byName.size) return;
      withReactions([observeDocument(document)], () => rediscover(document));
    },
    true,
  );
}

export function wrapFrameGetters(win: Global): void {
  wrap(
    win.HTMLIFrameElement.prototype,
    'contentDocument contentWindow',
    (native, name) =>
      function () {
        const value = native.call(this) as (Window & Document) | null;
        observeWindow(name === 'contentWindow' ? value : value?.defaultView);
        return value;
      },
    'get',
  );
}
