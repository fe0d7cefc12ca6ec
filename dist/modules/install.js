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
function isInstalled(win = ownWindow()) {
  return !!brandOf(win);
}
function nativeSupport(win = ownWindow()) {
  var _a;
  return ((_a = brandOf(win)) == null ? void 0 : _a.nativeSupport) || (win ? detectSupport(win) : "none");
}
function install(win = ownWindow(), options) {
  installer || (installer = withFeatures(createInstaller([privateRegistry, contentScript, page, webKit].map(withShadyDOM)), [
    scoped,
    internalsWithCarriers,
    selectors
  ]));
  installer(win, options);
}

export { install, isInstalled, nativeSupport };
//# sourceMappingURL=install.js.map
