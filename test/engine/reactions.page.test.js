import { captureReports, defineLogged, expect, stage, uniqueName } from '../support/elements.js';

describe('reactions', () => {
  it('follow an upgrade: attributes, then connected', () => {
    const { name, take } = defineLogged({ observed: ['a', 'b'] });
    stage.innerHTML = `<${name} b=2 c=3 a=1></${name}>`;
    expect(take()).to.eql(['constructed', 'b: null > 2', 'a: null > 1', 'connected']);
  });

  it('come in order when an element changes document', () => {
    const { create, take } = defineLogged();
    const element = stage.appendChild(create());
    take();
    document.implementation.createHTMLDocument('').body.append(element);
    expect(take()).to.eql(['disconnected', 'adopted', 'connected']);
  });

  it("drain an element's own queue when a callback touches it", () => {
    const { name, take } = defineLogged({
      observed: ['a'],
      hooks: {
        connected() {
          if (this.id === 'first') this.nextSibling.setAttribute('a', '1');
        },
      },
    });
    const parent = document.createElement('div');
    parent.innerHTML = `<${name} id=first></${name}><${name} id=second></${name}><${name} id=third></${name}>`;
    take();
    stage.append(parent);
    expect(take()).to.eql(['first connected', 'second connected', 'second a: null > 1', 'third connected']);
  });

  it('ignore what a constructor does to its own element during an upgrade', () => {
    const { name, take } = defineLogged({
      observed: ['a'],
      hooks: {
        constructed() {
          this.setAttribute('a', '1');
        },
      },
    });
    stage.innerHTML = `<${name}></${name}>`;
    expect(take()).to.eql(['constructed', 'connected']);
  });

  it('are neither lost nor doubled when an inserted script changes the DOM', () => {
    const { create, take } = defineLogged();
    const script = Object.assign(document.createElement('script'), {
      text: 'document.currentScript.previousSibling.remove()',
    });
    const fragment = document.createDocumentFragment();
    fragment.append(create(), script);
    stage.appendChild(fragment);
    expect(take()).to.eql(['constructed', 'connected', 'disconnected']);
  });

  it('upgrade clones and imports, but not the contents of a template', () => {
    const { name, take } = defineLogged();
    const template = document.createElement('template');
    template.innerHTML = `<${name}></${name}>`;
    template.content.cloneNode(true);
    expect(take()).to.eql([]);
    document.importNode(template.content, true).cloneNode(true);
    expect(take()).to.eql(['constructed', 'constructed']);
  });

  for (const [shape, build] of Object.entries({
    '5,000 deep': (name) =>
      Array.from({ length: 5000 }).reduce((parent) => parent.appendChild(document.createElement(name)), stage),
    '100,000 wide': (name) => (stage.innerHTML = `<${name}></${name}>`.repeat(100_000)),
  })) {
    it(`upgrade a tree ${shape}`, function () {
      this.timeout(120_000);
      const name = uniqueName();
      stage.hidden = true;
      build(name);
      const count = stage.querySelectorAll(name).length;
      const { take } = defineLogged({ name });
      stage.replaceChildren();
      stage.hidden = false;
      expect(count).to.be.at.least(5000);
      expect(take().length).to.equal(count * 3);
    });
  }

  it('report a callback that overflows the stack, and go on working', async () => {
    const runaway = defineLogged({
      observed: ['a'],
      hooks: {
        changed() {
          this.setAttribute('a', '');
        },
      },
    });
    const { errors } = await captureReports(() => runaway.create().setAttribute('a', ''));
    expect(errors[0].name).to.be.oneOf(['RangeError', 'InternalError']);
    const { create, take } = defineLogged();
    stage.append(create());
    expect(take()).to.eql(['constructed', 'connected']);
  });
});
