// streamHTML() and its kin, whose parser builds in the real place as the markup arrives. Each piece is parsed aside too,
// which tells the extension's elements from any that the page has added.
import { captureUnwrapped } from '../../platform/capture.js';
import type { Method } from '../../platform/patch.js';
import { contentOf, type Gap, namedGap, placeOf, relayStream } from '../../wrappers/markup.js';
import { copyOfContext, isOwnPlace, namedContextOf, type Place } from './contexts.js';
import { withoutPageElements } from './page-markup.js';
import { claimLikeModels, listUndefined } from './parsed-elements.js';

type Open = (context: Element, options?: unknown) => WritableStream;

function claimWhileWriting(stream: WritableStream, open: Open, place: Place, gap: Gap): WritableStream {
  const contextCopy = copyOfContext(place);
  const aside = open(contextCopy).getWriter();
  const known = new WeakSet<Element>();

  function claimNew(): void {
    const models = listUndefined(contentOf(contextCopy), true).filter((model) => !known.has(model));
    for (const model of models) known.add(model);
    claimLikeModels(gap, true, models, isOwnPlace(place) ? models : withoutPageElements(models));
  }

  // eslint-disable-next-line no-restricted-properties -- This is the caller's own markup.
  return relayStream(stream, (chunk = '') => aside.write(chunk).then(claimNew));
}

export function wrapStream(native: Method, name: string): Method {
  const open = captureUnwrapped<Open>('Element', name.replace(/\w*HTML/, 'streamAppendHTML'));
  return function (...args) {
    const gap = namedGap(this, placeOf(name));
    const [parent] = gap;
    const context = parent && namedContextOf(this as Node, parent);
    const stream = native.apply(this, args) as WritableStream;
    return context ? claimWhileWriting(stream, (copy) => open(copy, args[0]), { context, parent }, gap) : stream;
  };
}
