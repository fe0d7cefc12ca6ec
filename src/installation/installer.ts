// What the entries share. Each lists only the hosts that it can use, so that it holds no others.
import { joinEngine } from '../engine/realms.js';
import { type Brand, brandOf, detectSupport, type Installer, type Options, setBrand } from '../platform/detection.js';
import { type Global, hasRealDOM, isContentScript, isWindow, ownWindow, parentOf } from '../platform/world.js';
import { type Host, startEngine } from '../wrappers/windows.js';

interface Installation {
  /** Whether an entry has run, though it may have found nothing to do. */
  hasEntry: boolean;
  /** The host that started the engine. */
  firstHost?: Host;
  /** Whether another copy lacks a feature that this one has. */
  fallsShort?: (other: Brand) => boolean;
}

export const installation: Installation = { hasEntry: false };

/** The standard gives frames one reactions stack, so a frame joins the copy that an ancestor runs. */
function ancestorBrand(win: Window): Brand | undefined {
  const parent = parentOf(win);
  return parent === win ? undefined : brandOf(parent) || ancestorBrand(parent);
}

function installIn(win: Global, options: Options, hosts: Host[], install: Installer): void {
  const nativeSupport = detectSupport(win);
  const suitable = hosts.find((one) => one.suits(win, options, nativeSupport));
  if (!suitable) return;

  const ancestor = ancestorBrand(win);
  if (ancestor && ancestor.install !== install && !installation.fallsShort?.(ancestor)) {
    ancestor.install(win, options);
    // An ancestor that lacks the host for this window leaves it to us.
    if (brandOf(win)) return;
  }
  if (!installation.firstHost) {
    startEngine(win, suitable);
    installation.firstHost = suitable;
  }
  // The engine is one for all its windows, so in a content script the first of them decides whether it is private.
  const realm = (isContentScript(win) ? installation.firstHost : suitable).install(win);
  setBrand(win, { install, nativeSupport, features: realm.features });
  joinEngine(realm);
}

export function createInstaller(hosts: Host[]): Installer {
  const install: Installer = (win = ownWindow(), options) => {
    installation.hasEntry = true;
    if (!hasRealDOM()) return;
    if (!isWindow(win)) throw new TypeError('install() needs a window.');
    // Reading the document is also what refuses a cross-origin frame, before anything is changed.
    if (win.document && !brandOf(win)) installIn(win, options || {}, hosts, install);
  };
  return install;
}
