import { type Global, intrinsics, ownWindow } from './world.js';

const LEGACY_CODES = { NotFoundError: 8, NotSupportedError: 9, InvalidStateError: 11, SyntaxError: 12 };

export const typeError = (win: Global, message: string): TypeError => new (intrinsics(win).TypeError)(message);

export function domException(win: Global, name: keyof typeof LEGACY_CODES, message: string): DOMException {
  try {
    return new (intrinsics(win).DOMException)(message, name);
  } catch {
    // QtWebKit cannot construct one.
    return Object.create(ownWindow().DOMException.prototype, {
      name: { value: name },
      message: { value: message },
      code: { value: LEGACY_CODES[name] },
    }) as DOMException;
  }
}

export const notSupported = (win: Global, message: string): DOMException =>
  domException(win, 'NotSupportedError', message);

/** The format string keeps a `%c` in a tag name from being read as a directive. */
export function warn(message: string, element: Element): void {
  console.warn('%s', message, element);
}
