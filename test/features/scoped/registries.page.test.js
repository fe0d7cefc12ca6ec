import { defineLogged, expect, stage, thrownBy, uniqueName } from '../../support/elements.js';

const shadowWith = (customElementRegistry) =>
  stage
    .appendChild(document.createElement('div'))
    .attachShadow({ mode: 'open', clonable: true, customElementRegistry });

describe('scoped registries', () => {
  let name, registry, Global, Scoped;
  beforeEach(() => {
    registry = new CustomElementRegistry();
    ({ name, Logged: Global } = defineLogged());
    ({ Logged: Scoped } = defineLogged({ name, registry }));
  });

  it('share a tag name with the global one', () => {
    const root = shadowWith(registry);
    root.innerHTML = `<p><${name}></${name}></p>`;
    root.firstChild.insertAdjacentHTML('beforeend', `<${name}></${name}>`);
    expect([...root.querySelectorAll(name)].map((element) => element.constructor)).to.eql([Scoped, Scoped]);
    expect(document.createElement(name, { customElementRegistry: registry })).to.be.instanceOf(Scoped);
    expect(document.createElement(name)).to.be.instanceOf(Global);
    expect(root.customElementRegistry).to.equal(registry);
    expect(root.host.customElementRegistry).to.equal(customElements);
    expect(() => new Scoped()).to.throw(TypeError);
  });

  it('upgrade only their own elements on a late definition', () => {
    const late = uniqueName();
    const root = shadowWith(registry);
    root.innerHTML = `<${late} id=in></${late}>`;
    stage.insertAdjacentHTML('beforeend', `<${late} id=out></${late}>`);
    expect(defineLogged({ name: late, registry }).take()).to.eql(['in constructed', 'in connected']);
    expect(defineLogged({ name: late }).take()).to.eql(['out constructed', 'out connected']);
  });

  it('stay with an element through moves, clones and adoption', () => {
    const root = shadowWith(registry);
    root.innerHTML = `<${name}></${name}>`;
    expect(root.host.cloneNode().shadowRoot.firstChild).to.be.instanceOf(Scoped);
    const element = stage.appendChild(root.firstChild);
    expect(element.cloneNode()).to.be.instanceOf(Scoped);
    const plain = document.createElement('p');
    document.implementation.createHTMLDocument('').body.append(element, plain);
    expect(element.customElementRegistry).to.equal(registry);
    expect(plain.customElementRegistry).to.equal(null);
  });

  it("are the fallback for a template's contents in importNode", () => {
    const template = document.createElement('template');
    template.innerHTML = `<${name}></${name}>`;
    expect(document.importNode(template.content, { customElementRegistry: registry }).firstChild).to.be.instanceOf(
      Scoped,
    );
    expect(document.importNode(template.content, true).firstChild).to.be.instanceOf(Global);
  });

  it('take over a null registry with initialize, once', () => {
    const root = shadowWith(null);
    root.innerHTML = `<${name}></${name}>`;
    expect([root.customElementRegistry, root.firstChild.customElementRegistry]).to.eql([null, null]);
    expect(root.firstChild.matches(':defined')).to.equal(false);
    registry.initialize(root);
    customElements.initialize(root);
    expect(root.firstChild).to.be.instanceOf(Scoped);
    expect(root.customElementRegistry).to.equal(registry);
  });

  it('answer to the earlier draft too', () => {
    const template = Object.assign(document.createElement('template'), { innerHTML: `<${name}></${name}>` });
    const attach = (options) => document.createElement('div').attachShadow({ mode: 'open', ...options });
    for (const [root, Class] of [
      [attach({ customElements: registry }), Scoped],
      [attach({ registry }), Scoped],
      [attach({ registry: 'not a registry' }), Global],
    ]) {
      expect(root.createElement(name)).to.be.instanceOf(Class);
      expect(root.createElementNS(stage.namespaceURI, name)).to.be.instanceOf(Class);
      expect(root.importNode(template.content, true).firstChild).to.be.instanceOf(Class);
      expect(root.importNode(template.content).firstChild).to.equal(null);
    }
  });

  it('refuse what the standard refuses', () => {
    const other = document.implementation.createHTMLDocument('');
    for (const [action, type] of [
      [() => defineLogged({ registry, extends: 'p' }), 'NotSupportedError'],
      [() => document.createElement('p', { is: name, customElementRegistry: registry }), 'NotSupportedError'],
      [() => other.createElement('p', { customElementRegistry: customElements }), 'NotSupportedError'],
      [() => customElements.initialize(other), 'NotSupportedError'],
      [() => shadowWith({}), 'TypeError'],
      [() => registry.initialize('text'), 'TypeError'],
    ]) {
      expect(thrownBy(action).name, String(action)).to.equal(type);
    }
  });
});
