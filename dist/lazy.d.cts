/// <reference path="./built-in-types.d.ts" />
/**
 * Fulfils once the browser has customized built-ins, or will get none from us. Only code that makes one with `new` or
 * `createElement()` has to wait for it.
 */
export declare const ready: Promise<void>;
