import { addFrame, captureReports, defineLogged, expect, stage, uniqueName } from '../support/elements.js';

const TAGS = `a area audio base blockquote body br button canvas caption col data datalist del details dialog div dl
  embed fieldset form h1 head hr html iframe img input label legend li link map menu meta meter object ol optgroup
  option output p picture pre progress script section select slot source span style table tbody td template textarea
  time title tr track ul video`.split(/\s+/);

describe('construction', () => {
  it('works with new, createElement and createElementNS', () => {
    const { name, Logged, take } = defineLogged();
    const prefixed = document.createElementNS('http://www.w3.org/1999/xhtml', `p:${name}`);
    for (const element of [new Logged(), document.createElement(name.toUpperCase()), prefixed]) {
      expect(element).to.be.instanceOf(Logged).and.include({ localName: name });
    }
    expect(prefixed.prefix).to.equal('p');
    expect(document.createElementNS('http://www.w3.org/2000/svg', name)).not.to.be.instanceOf(Logged);
    expect(take()).to.have.length(3);
  });

  it('refuses an unknown class, a bare interface and the wrong interface', () => {
    expect(() => new (class extends HTMLElement {})()).to.throw(TypeError, 'define');
    expect(() => new HTMLElement()).to.throw(TypeError);
    expect(() => HTMLElement()).to.throw(TypeError);
    const { Logged } = defineLogged({ extends: 'button' });
    expect(() => new Logged()).to.throw(TypeError, 'HTMLButtonElement');
  });

  for (const [fault, constructed] of Object.entries({
    'has attributes': (element) => void element.setAttribute('a', ''),
    'has children': (element) => void element.append('text'),
    'has a parent': (element) => void stage.append(element),
    'has another name': () => document.createElement('p'),
  })) {
    it(`fails a createElement whose result ${fault}`, async () => {
      const { create } = defineLogged({
        hooks: {
          constructed() {
            return constructed(this);
          },
        },
      });
      const { errors } = await captureReports(() => expect(create()).to.be.instanceOf(HTMLUnknownElement));
      expect(errors.map((error) => error.name)).to.eql(['NotSupportedError']);
      expect(errors[0].message).to.include(fault);
    });
  }

  it('customizes every built-in interface', () => {
    for (const tag of TAGS) {
      const base = document.createElement(tag).constructor;
      const { name, Logged, take } = defineLogged({ base, extends: tag });
      const created = document.createElement(tag, { is: name });
      for (const element of [created, new Logged(), created.cloneNode()]) {
        expect(element instanceof Logged && element.localName).to.equal(tag);
        expect(element.hasAttribute('is')).to.equal(false);
      }
      expect(take(), tag).to.have.length(3);
    }
  });

  it('takes the is value from creation, not from a later attribute', () => {
    const name = uniqueName();
    stage.innerHTML = `<p is="${name}"></p><p></p>`;
    const [parsed, plain] = stage.children;
    parsed.removeAttribute('is');
    plain.setAttribute('is', name);
    const { Logged } = defineLogged({ name, base: HTMLParagraphElement, extends: 'p' });
    expect([parsed, plain, plain.cloneNode()].map((element) => element instanceof Logged)).to.eql([true, false, false]);
  });

  it('leaves interfaces and their members looking as they did', () => {
    const original = addFrame().contentWindow;
    const describeMembers = (object) =>
      Object.entries(Object.getOwnPropertyDescriptors(object))
        .filter(([key]) => !/^(customElementRegistry|arguments|caller)$/.test(key))
        .map(([key, { value, get, set, ...flags }]) => {
          const functions = [value, get, set].map(
            (item) => typeof item === 'function' && `${item.name}/${item.length}`,
          );
          return `${key} ${functions} ${JSON.stringify(flags)}`;
        })
        .sort();
    const pattern = /^(HTML\w*Element|Element|Node|Document|DocumentFragment|ShadowRoot|Range|DOMTokenList)$/;
    for (const name of Object.getOwnPropertyNames(original).filter((key) => pattern.test(key))) {
      expect(describeMembers(window[name]), name).to.eql(describeMembers(original[name]));
      expect(describeMembers(window[name].prototype), name).to.eql(describeMembers(original[name].prototype));
      expect(window[name].name).to.equal(name);
      expect(Object.getPrototypeOf(window[name])).to.equal(
        window[Object.getPrototypeOf(original[name]).name] ?? Function.prototype,
      );
    }
    expect(new Image()).to.be.instanceOf(HTMLImageElement);
  });

  it('leaves no property or attribute on an element', () => {
    const { name } = defineLogged({ observed: ['a'] });
    stage.innerHTML = `<${name}></${name}>`;
    expect(stage.firstChild.matches(':defined')).to.equal(true);
    expect([Reflect.ownKeys(stage.firstChild), stage.innerHTML]).to.eql([[], `<${name}></${name}>`]);
  });
});
