import { replaceConstructors } from './interfaces.js';
import type { Global } from './world.js';

/** Xray wrappers ignore `new.target`, so a subclass of `Event` or `EventTarget` would lose its prototype. */
export function repairSubclassing(win: Global): void {
  replaceConstructors(
    win,
    /Event$|^EventTarget$/,
    (native) =>
      function (this: object, ...args: never[]) {
        const object = new native(...args);
        const prototype = Object.getPrototypeOf(this) as object;
        return prototype === native.prototype ? object : (Object.setPrototypeOf(object, prototype) as object);
      },
  );
}
