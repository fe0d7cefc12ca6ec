import { install, isInstalled, nativeSupport } from '../../../dist/install.js';
import {
  addFrame,
  captureReports,
  defineLogged,
  expect,
  loadFrame,
  nextTask,
  stage,
  uniqueName,
} from '../../support/elements.js';

const SCRIPT = '<script src="/dist/custom-elements.min.js"></script>';

const FRAMES = {
  'its own script': () => loadFrame(SCRIPT),
  'install()': async () => {
    const win = await loadFrame('');
    install(win);
    return win;
  },
  'no script': () => loadFrame(''),
};

const defineIn = (win, options) => defineLogged({ base: win.HTMLElement, registry: win.customElements, ...options });

for (const [kind, createFrame] of Object.entries(FRAMES)) {
  describe(`a frame with ${kind}`, () => {
    it('takes in and gives back elements, with their callbacks', async () => {
      const win = await createFrame();
      const { create, take } = defineLogged({ observed: ['a'] });
      const element = create();
      const after = async (action) => {
        take();
        action();
        if (kind === 'no script') await nextTask();
        return take();
      };
      expect(await after(() => win.document.body.appendChild(element))).to.eql(['adopted', 'connected']);
      expect(await after(() => element.setAttribute('a', '1'))).to.eql(['a: null > 1']);
      expect(await after(() => stage.append(element))).to.eql(['disconnected', 'adopted', 'connected']);
      expect(await after(() => win.document.body.append(element))).to.eql(['disconnected', 'adopted', 'connected']);
      expect(await after(() => (win.document.body.textContent = ''))).to.eql(['disconnected']);
    });

    it("keeps its nodes' prototypes", async () => {
      const win = await createFrame();
      defineLogged();
      win.document.body.innerHTML = '<p></p>';
      await nextTask();
      expect(win.document.body.firstChild).to.be.instanceOf(win.HTMLParagraphElement);
      expect(isInstalled(win)).to.equal(kind !== 'no script');
    });

    if (kind === 'no script') return;

    it('has a registry of its own, which throws its own errors', async () => {
      const win = await createFrame();
      const outer = defineLogged();
      const inner = defineIn(win, { name: outer.name });
      win.document.body.innerHTML = `<${outer.name}></${outer.name}>`;
      expect([outer.take(), inner.take()]).to.eql([[], ['constructed', 'connected']]);
      expect(() => win.customElements.define('a-b', 1)).to.throw(win.TypeError);
      expect(nativeSupport(win)).to.equal('full');
    });

    it("gets the errors of its own classes, and not its parent's", async () => {
      const win = await createFrame();
      const name = uniqueName();
      win.eval(`customElements.define('${name}', class extends HTMLElement { constructor() { throw 'inner' } })`);
      let inner;
      const outer = await captureReports(
        async () => (inner = await captureReports(() => win.document.createElement(name), win)),
      );
      expect([outer.errors, inner.errors]).to.eql([[], ['inner']]);
    });

    it('can close while an element that it made lives on', async () => {
      const win = await createFrame();
      const host = win.document.body.appendChild(win.document.createElement('div'));
      const root = host.attachShadow({ mode: 'open' });
      const { create, take } = defineLogged();
      const element = root.appendChild(create());
      stage.append(host);
      win.frameElement.remove();
      take();
      addFrame().contentWindow.Element.prototype.remove.call(element);
      await nextTask();
      expect(take()).to.eql(['disconnected']);
    });
  });
}

describe('install()', () => {
  it('refuses what is not a window', () => {
    expect(() => install({})).to.throw(TypeError, 'window');
  });

  it('changes nothing the second time', () => {
    const [registry, base] = [customElements, HTMLElement];
    install();
    expect(customElements === registry && HTMLElement === base).to.equal(true);
  });
});
