/// <reference path="./built-in-types.d.ts" />
/**
 * Says which tags are the extension's own: those that it defines, and those that start with one of these prefixes.
 * The page gets all others. Calls add up, and do nothing outside a content script.
 */
export declare const reserveTags: (...prefixes: string[]) => void;
