// Each window has members of its own, and what a content script makes with those must be its own too. So the engine
// joins a same-origin window when the script first gets hold of it. It never joins one that may outlive its own.
import { brandOf } from '../../platform/detection.js';
import { prototypeOf } from '../../platform/globals.js';
import { dom } from '../../platform/natives.js';
import { wrap, type Wrap } from '../../platform/patch.js';
import { type Global, ownWindow } from '../../platform/world.js';

function join<T>(win: T): T {
  try {
    // A window of another origin has no prototype, which tells it without the cost of an exception.
    if (win && Object.getPrototypeOf(win)) brandOf(ownWindow())!.install(win as unknown as Window, { extension: true });
  } catch {
    // The script has asked only for the window, and must get it.
  }
  return win;
}

const joinAgain = ({ target }: Event): unknown => join(dom.contentWindow(target as Element));

const joinFrame: Wrap<Element> = (native) =>
  function () {
    const value = native.call(this);
    // The script may keep the window, which leads to the frame's next document too.
    if (join(dom.contentWindow(this))) dom.listen(this, 'load', joinAgain);
    return value;
  };

const joinFrames: Wrap<unknown> = (native) =>
  function () {
    const frames = native.call(this) as Window;
    for (let i = 0; frames[i]; i++) join(frames[i]);
    return frames;
  };

/** A popup with an address gets a content script of its own, which must not depend on the opener's staying open. */
const joinBlankPopup: Wrap<unknown> = (native) =>
  function (...args) {
    const popup = native.apply(this, args);
    return !args[0] || args[0] === 'about:blank' ? join(popup) : popup;
  };

const joinResult: Wrap<unknown> = (native) =>
  function () {
    return join(native.call(this));
  };

const joinWhenOpen: Wrap<unknown> = (native) =>
  function (...args) {
    return Promise.resolve(native.apply(this, args)).then(join);
  };

export function joinFramesByElement(win: Global): void {
  wrap(prototypeOf(win, 'HTMLIFrameElement'), ['contentDocument', 'contentWindow'], joinFrame, 'get');
}

export function joinWindowsWhenReached(win: Global): void {
  const pictureInPicture = prototypeOf(win, 'DocumentPictureInPicture');
  joinFramesByElement(win);
  wrap(win, ['frames'], joinFrames, 'get');
  wrap(win, ['open'], joinBlankPopup);
  wrap(pictureInPicture, ['requestWindow'], joinWhenOpen);
  for (const prototype of [pictureInPicture, prototypeOf(win, 'DocumentPictureInPictureEvent')])
    wrap(prototype, ['window'], joinResult, 'get');
}
