// Watches the same-origin windows around ours. Their own methods can take in a detached element of ours,
// and there would be no other sign of it.
import { withElementQueue } from '../../engine/reactions.js';
import { engine } from '../../engine/registry.js';
import { prototypeOf } from '../../platform/globals.js';
import { dom } from '../../platform/natives.js';
import { isHTML } from '../../platform/nodes.js';
import { wrap } from '../../platform/patch.js';
import { queueTask } from '../../platform/scheduling.js';
import { type Global, isWindow, parentOf, readGlobal } from '../../platform/world.js';
import { listWithTreeSteps } from '../../tracking/traversal.js';
import { insertElements } from '../../tracking/tree-steps.js';
import { watching } from '../../tracking/watching.js';

const watchedDocuments = new WeakSet<Document>();

/** Popups that were opened before the first definition. Firefox allows no weak reference to a window. */
let earlyPopups: Window[] = [];

function documentIn(win: unknown): Document | undefined {
  try {
    return isWindow(win) ? win.document : undefined;
  } catch {
    // No element can cross to another origin.
    return undefined;
  }
}

export function watchDocument(document: Document | undefined): void {
  if (!engine.isActive || !document || watchedDocuments.has(document)) return;
  watchedDocuments.add(document);
  watching.watchRoot(document);
  const win = dom.defaultView(document);
  if (!win) return;
  dom.listen(document, 'load', onLoad, true);
  for (let i = 0; win[i]; i++) watchWindow(win[i]);
  watchWindow(parentOf(win));
  watchWindow(readGlobal(win, 'opener'));
}

const watchWindow = (win: unknown): void => watchDocument(documentIn(win));

/** An element may have been put in the new document while it loaded. */
function watchLoaded(win: Window | null): void {
  const document = documentIn(win);
  if (!engine.isActive || !document || watchedDocuments.has(document)) return;
  watchDocument(document);
  withElementQueue(() => insertElements(listWithTreeSteps(document), document));
}

function onLoad({ target }: Event): void {
  if (isHTML(target, 'iframe')) watchLoaded(dom.contentWindow(target));
}

/** A frame in a shadow root is not among its window's `frames`, and its `load` event stays in that root. */
export function watchFrame(element: Element): void {
  if (!isHTML(element, 'iframe')) return;
  dom.listen(element, 'load', onLoad);
  watchWindow(dom.contentWindow(element));
}

const isOpen = (popup: Window): boolean => !!documentIn(popup) && readGlobal(popup, 'closed') !== true;

/** Nothing tells an opener of its popup's next document, but the old one tells when it goes. */
function watchPopup(popup: Window): void {
  if (!isOpen(popup)) return;
  watchLoaded(popup);
  dom.listen(popup, 'pagehide', onPopupNavigation);
  // A popup keeps its window, listeners included, when it leaves its first about:blank.
  dom.listen(popup, 'readystatechange', onPopupNavigation, true);
}

function onPopupNavigation({ currentTarget }: Event): void {
  queueTask(() => watchPopup(currentTarget as Window));
}

export function watchEarlyPopups(): void {
  earlyPopups.splice(0).forEach(watchPopup);
}

export function wrapWindowGetters(win: Global): void {
  wrap<Element>(
    prototypeOf(win, 'HTMLIFrameElement'),
    ['contentDocument', 'contentWindow'],
    (native) =>
      function () {
        const value = native.call(this);
        if (engine.isActive) watchFrame(this);
        return value;
      },
    'get',
  );
  wrap(
    win,
    ['open'],
    (native) =>
      function (...args) {
        const popup = native.apply(this, args) as Window | null;
        if (popup && engine.isActive) watchPopup(popup);
        else if (popup) earlyPopups = [...earlyPopups.filter(isOpen), popup];
        return popup;
      },
  );
}
