import { captureReports, defineLogged, expect, stage, thrownBy, uniqueName } from '../../support/elements.js';

const order = (element) => getComputedStyle(element).order;
const dataURL = (css) => URL.createObjectURL(new Blob([css], { type: 'text/css' }));
const loaded = (element) => new Promise((resolve) => element.addEventListener('load', resolve));
const addStyle = (root, textContent) =>
  root.appendChild(Object.assign(document.createElement('style'), { textContent }));

const defineStateful = (name) =>
  defineLogged({
    name,
    hooks: {
      constructed() {
        this.states = this.attachInternals().states;
      },
    },
  });

describe('selector APIs', () => {
  it('answer :defined and :state() without a trace', () => {
    const { name } = defineStateful();
    stage.innerHTML = `<${name}></${name}><x-never></x-never><p></p>`;
    const [custom, never, plain] = stage.children;
    const before = stage.innerHTML;
    const observer = new MutationObserver(() => {});
    observer.observe(stage, { attributes: true, subtree: true });
    expect([...stage.querySelectorAll(':DEFINED')]).to.eql([custom, plain]);
    expect(stage.querySelector(':\\64 efined + :not(:defined)')).to.equal(never);
    custom.states.add('a b');
    expect([
      custom.matches(':state(a\\ b)'),
      custom.matches(':state(a)'),
      stage.matches(':has(:state(a\\20 b))'),
    ]).to.eql([true, false, true]);
    expect(observer.takeRecords()).to.eql([]);
    expect(stage.innerHTML).to.equal(before);
  });

  it('leave strings alone, and quote the original in errors', () => {
    stage.innerHTML = '<p title=":defined"></p>';
    expect(stage.querySelector('[title=":defined"]:defined')).to.equal(stage.firstChild);
    const error = thrownBy(() => stage.matches(':defined >'));
    expect(error.name).to.equal('SyntaxError');
    expect(error.message).not.to.include('ce-state');
  });
});

const SHEETS = {
  '<style>': (root, css) => addStyle(root, css),
  'a <style> whose text changes': (root, css) => (addStyle(root, 'a {}').textContent = css),
  '<link>': (root, css) =>
    loaded(root.appendChild(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: dataURL(css) }))),
  '@import': (root, css) => loaded(addStyle(root, `@import "${dataURL(css)}";`)),
  'nested rules': (root, css) => addStyle(root, `@layer { @media all { div { ${css} } } }`),
  insertRule: (root, css) => addStyle(root, '').sheet.insertRule(`@media all { ${css} }`),
  replaceSync(root, css) {
    root.adoptedStyleSheets = [new CSSStyleSheet()];
    root.adoptedStyleSheets[0].replaceSync(css);
  },
  replace: async (root, css) => root.adoptedStyleSheets.push(await new CSSStyleSheet().replace(css)),
};

describe('stylesheets', () => {
  for (const [kind, addSheet] of Object.entries(SHEETS)) {
    it(`see :defined and :state() through ${kind}`, async () => {
      const root = stage.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
      const name = uniqueName();
      root.innerHTML = `<div><${name}></${name}></div>`;
      const element = root.querySelector(name);
      await addSheet(
        root,
        `${name}:not(:defined) { order: 1 } ${name}:defined { order: 2 } ${name}:state(on) { order: 3 }`,
      );
      expect(order(element)).to.equal('1');
      defineStateful(name);
      expect(order(element)).to.equal('2');
      element.states.add('on');
      expect(order(element)).to.equal('3');
      element.states.clear();
      expect(order(element)).to.equal('2');
    });
  }

  it('keep a failed element, and an undefined copy of a defined one, :not(:defined)', async () => {
    const { name } = defineLogged({
      hooks: {
        constructed() {
          if (this.id) throw 1;
        },
      },
    });
    stage.innerHTML = `<style>:not(:defined) { order: 1 }</style><${name}></${name}>`;
    await captureReports(() =>
      stage.insertAdjacentHTML('beforeend', stage.lastChild.outerHTML.replace('>', ' id=bad>')),
    );
    expect([...stage.querySelectorAll(name)].map(order)).to.eql(['0', '1']);
  });

  it('keep their specificity', () => {
    const element = stage.appendChild(defineStateful().create());
    element.className = 'c';
    element.states.add('on');
    for (const selector of [':defined', ':state(on)']) {
      const style = addStyle(
        stage,
        `.c { order: 1; z-index: 1 } ${selector} { order: 2; z-index: 2 } .c { z-index: 3 }`,
      );
      expect([order(element), getComputedStyle(element).zIndex]).to.eql(['2', '3']);
      style.remove();
    }
  });

  it('see states in :host() and after ::part()', () => {
    const { name, create } = defineStateful();
    const host = stage.appendChild(create());
    host.attachShadow({ mode: 'open' }).innerHTML =
      `<style>:host(:state(on)) { order: 1 }</style><${name} part=p></${name}>`;
    const part = host.shadowRoot.lastChild;
    addStyle(stage, '::part(p):state(on) { order: 2 } ::part(p) { order: 3 }');
    expect([order(host), order(part)]).to.eql(['0', '3']);
    for (const element of [host, part]) element.states.add('on');
    expect([order(host), order(part)]).to.eql(['1', '2']);
  });

  it("see a control's :disabled and :invalid", () => {
    const { create } = defineLogged({ statics: { formAssociated: true } });
    addStyle(stage, ':disabled { order: 1 } :invalid { order: 2 }');
    const form = stage.appendChild(document.createElement('form'));
    const control = form.appendChild(create());
    control.attachInternals().setValidity({ badInput: true }, 'Bad');
    expect([order(form), order(control)]).to.eql(['2', '2']);
    control.toggleAttribute('disabled');
    expect([order(form), order(control)]).to.eql(['0', '1']);
  });
});
