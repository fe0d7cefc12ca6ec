import { internalsWithCarriers } from './internals.js';
import { scoped } from './scoped.js';
import { selectors } from './selectors.js';
import { contentScript } from './content-script.js';
import { withShadyDOM } from './legacy.js';
import { page } from './page.js';
import { privateRegistry } from './private.js';
import { webKit } from './webkit.js';
import { withFeatures, createInstaller } from './engine.js';
import { ownWindow, brandOf, detectSupport } from './detection.js';

let installer;
const real = (win) => typeof window === "object" && win === window ? ownWindow() : win;
function isInstalled(win = ownWindow()) {
  return !!brandOf(real(win));
}
function nativeSupport(win = ownWindow()) {
  var _a;
  return ((_a = brandOf(real(win))) == null ? void 0 : _a.nativeSupport) || (win ? detectSupport(real(win)) : "none");
}
function install(win = ownWindow(), options) {
  installer || (installer = withFeatures(createInstaller([privateRegistry, contentScript, page, webKit].map(withShadyDOM)), [
    scoped,
    internalsWithCarriers,
    selectors
  ]));
  installer(real(win), options);
}

export { install, isInstalled, nativeSupport };
//# sourceMappingURL=install.js.map
