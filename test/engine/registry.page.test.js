import { defineLogged, expect, stage, thrownBy, uniqueName } from '../support/elements.js';

const newClass = () => class extends HTMLElement {};

describe('the registry', () => {
  it('answers get, getName and whenDefined', async () => {
    const name = uniqueName();
    const promise = customElements.whenDefined(name);
    expect(customElements.whenDefined(name)).to.equal(promise);
    expect(customElements.get(name)).to.equal(undefined);
    const { Logged } = defineLogged({ name });
    expect([customElements.get(name), await promise, await customElements.whenDefined(name)]).to.eql(
      Array(3).fill(Logged),
    );
    expect([customElements.getName(Logged), customElements.getName(newClass())]).to.eql([name, null]);
  });

  for (const name of ['plain', 'X-upper', '1-digit', 'font-face', 'a- b', '']) {
    it(`refuses the name "${name}"`, async () => {
      const error = thrownBy(() => customElements.define(name, newClass()));
      expect(error).to.be.instanceOf(DOMException).and.include({ name: 'SyntaxError' });
      expect(error.message).to.include(`"${name}"`);
      expect((await customElements.whenDefined(name).catch((reason) => reason)).name).to.equal('SyntaxError');
    });
  }

  it('names the tag and the cause of a refusal, and stays as it was', () => {
    const { name: taken, Logged } = defineLogged();
    const name = uniqueName();
    const withCallback = (value) => Object.assign(newClass().prototype, { connectedCallback: value }).constructor;
    for (const [args, type, cause] of [
      [[taken, newClass()], 'NotSupportedError', 'already defined'],
      [[name, Logged], 'NotSupportedError', taken],
      [[name, () => {}], 'TypeError', 'not a constructor'],
      [[name, newClass(), { extends: 'nothing' }], 'NotSupportedError', 'nothing'],
      [[name, newClass(), { extends: taken }], 'NotSupportedError', taken],
      [[name, withCallback(1)], 'TypeError', 'connectedCallback'],
      [[name, Object.assign(newClass(), { disabledFeatures: 1 })], 'TypeError', 'disabledFeatures'],
    ]) {
      const error = thrownBy(() => customElements.define(...args));
      expect(error.name).to.equal(type);
      expect(error.message).to.include(args[0]).and.include(cause);
    }
    expect(customElements.get(name)).to.equal(undefined);
    expect(defineLogged({ name }).create().localName).to.equal(name);
  });

  it('reads a class in the order of the standard', () => {
    const reads = [];
    const spy = (target) =>
      new Proxy(target, {
        get(_, key) {
          reads.push(key);
          return key === 'prototype' ? spy({ attributeChangedCallback() {} }) : target[key];
        },
      });
    customElements.define(
      uniqueName(),
      spy(function () {}),
    );
    expect(reads.filter((key) => key !== 'connectedMoveCallback').join(' ')).to.equal(
      'prototype connectedCallback disconnectedCallback adoptedCallback attributeChangedCallback ' +
        'observedAttributes disabledFeatures formAssociated',
    );
  });

  it('refuses a definition made while another is being read', () => {
    let error;
    customElements.define(
      uniqueName(),
      class extends HTMLElement {
        static get disabledFeatures() {
          error = thrownBy(() => customElements.define(uniqueName(), newClass()));
          return [];
        }
      },
    );
    expect(error.name).to.equal('NotSupportedError');
  });

  it('upgrades in shadow-including tree order before define returns', () => {
    const name = uniqueName();
    stage.innerHTML = `<${name} id=a><${name} id=c></${name}></${name}><div></div><${name} id=e></${name}>`;
    stage.firstChild.attachShadow({ mode: 'closed' }).innerHTML = `<${name} id=b></${name}>`;
    stage.children[1].attachShadow({ mode: 'open' }).innerHTML = `<${name} id=d></${name}>`;
    expect(defineLogged({ name }).take()).to.eql(
      [...'abcde'].flatMap((id) => [`${id} constructed`, `${id} connected`]),
    );
  });

  it('finds candidates that came, moved or left between two definitions', () => {
    const name = uniqueName();
    stage.innerHTML = `<${name} id=gone></${name}><${name} id=b></${name}><${name} id=a></${name}>`;
    defineLogged();
    stage.firstChild.remove();
    stage.append(stage.firstChild, Object.assign(document.createElement(name), { id: 'c' }));
    expect(defineLogged({ name }).take().join()).to.equal(
      'a constructed,a connected,b constructed,b connected,c constructed,c connected',
    );
  });

  it('upgrades many candidates in tree order, whatever order they came in', () => {
    const name = uniqueName();
    defineLogged();
    const ids = Array.from({ length: 40 }, (_, i) => `${i}`);
    for (const id of ids.toReversed()) stage.prepend(Object.assign(document.createElement(name), { id }));
    stage.firstChild.innerHTML = `<${name} id=light></${name}>`;
    stage.firstChild.attachShadow({ mode: 'closed' }).innerHTML = `<${name} id=shadow></${name}>`;
    const constructed = defineLogged({ name })
      .take()
      .filter((entry) => entry.endsWith('constructed'));
    expect(constructed).to.eql(ids.toSpliced(1, 0, 'shadow', 'light').map((id) => `${id} constructed`));
  });

  it('upgrades a detached tree only when asked', () => {
    const name = uniqueName();
    const element = document.createElement(name);
    const { take } = defineLogged({ name });
    expect(take()).to.eql([]);
    customElements.upgrade(element);
    expect(take()).to.eql(['constructed']);
    expect(() => customElements.upgrade({})).to.throw(TypeError, 'node');
  });
});
