import { internalsWithCarriers } from './modules/internals.js';
import { scoped } from './modules/scoped.js';
import { selectors } from './modules/selectors.js';
import { contentScript } from './modules/content-script.js';
import { withShadyDOM } from './modules/legacy.js';
import { page } from './modules/page.js';
import { reserve, privateRegistry, shareReservation } from './modules/private.js';
import { webKit, besideWebKit } from './modules/webkit.js';
import { withFeatures, createInstaller } from './modules/engine.js';
import { ownWindow, brandOf, detectSupport } from './modules/detection.js';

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
  installer || (installer = withFeatures(
    createInstaller([privateRegistry, contentScript, besideWebKit(page), webKit].map(withShadyDOM)),
    [scoped, internalsWithCarriers, selectors]
  ));
  installer(real(win), options);
  shareReservation(real(win));
}
const reserveTags = reserve;

export { install, isInstalled, nativeSupport, reserveTags };
//# sourceMappingURL=install.bundler.js.map
