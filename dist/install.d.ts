/// <reference path="./built-in-types.d.ts" />
/**
 * What the browser offers by itself. `"autonomous"` is a complete registry without customized built-in
 * elements, as in Safari. `"none"` is a missing, partial or unusable one.
 */
export type NativeSupport = 'full' | 'autonomous' | 'none';
export interface InstallOptions {
    /** Leave a working native registry in charge, and add only what it lacks. The default is false. */
    auto?: boolean;
    /**
     * In a content script, make a private registry that upgrades only the extension's own elements.
     * Anywhere else it means `auto`. The default is false.
     */
    extension?: boolean;
    /**
     * Says that this script runs in a world of its own beside a page, where the polyfill cannot tell. On a page itself
     * it would hide the native registry from the page's scripts. The default is false.
     */
    contentScript?: boolean;
}
/** Whether any copy of the polyfill is installed in the window. */
export declare function isInstalled(win?: Window | null): boolean;
/** What the window's native registry can do, or could before the polyfill was installed. */
export declare function nativeSupport(win?: Window | null): NativeSupport;
/**
 * Installs the polyfill in a window, by default the current one, or in a same-origin frame.
 * It does nothing if the polyfill is already there, or where there is no DOM. It refuses null, which is the
 * `contentWindow` of a frame that is in no document.
 */
export declare function install(win?: Window | null, options?: InstallOptions): void;
/**
 * Says which tags are the extension's own: those that it defines, and those that start with one of these prefixes.
 * The page gets all others. Calls add up, and do nothing outside a content script.
 */
export declare const reserveTags: (...prefixes: string[]) => void;
