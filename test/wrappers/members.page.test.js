import { defineLogged, expect, loadFrame, stage } from '../support/elements.js';

const PLACES = {
  'the document': () => stage.appendChild(document.createElement('div')),
  'an open shadow root': () =>
    PLACES['the document']().attachShadow({ mode: 'open' }).appendChild(document.createElement('div')),
  'a closed shadow root': () =>
    PLACES['the document']().attachShadow({ mode: 'closed' }).appendChild(document.createElement('div')),
  'a detached tree': () => document.createElement('div'),
};

const around = (node) => {
  const range = new Range();
  range.selectNode(node);
  return range;
};

const ATTRIBUTE_CHANGES = [
  [(element) => element.setAttribute('TITLE', 1), 'title: old > 1'],
  [(element) => element.setAttribute('title', 'old'), 'title: old > old'],
  [(element) => element.setAttributeNS('urn:x', 'x:title', 'new'), 'title: null > new'],
  [(element) => element.toggleAttribute('title'), 'title: old > null'],
  [(element) => (element.title = 'new'), 'title: old > new'],
  [(element) => (element.ariaLabel = 'new'), 'aria-label: null > new'],
  [(element) => (element.attributes.title.value = 'new'), 'title: old > new'],
  [(element) => (element.attributes.title.textContent = 'new'), 'title: old > new'],
  [(element) => element.attributes.removeNamedItem('title'), 'title: old > null'],
  [(element) => element.classList.add('new'), 'class: null > new'],
  [(element) => (element.dataset.someKey = 'new'), 'data-some-key: null > new'],
  [(element) => (element.style.top = '1px'), 'style: null > top: 1px;'],
  [(element) => element.style.setProperty('top', '1px'), 'style: null > top: 1px;'],
];

const REMOVALS = [
  (element) => element.remove(),
  (element) => element.parentNode.removeChild(element),
  (element) => element.replaceWith('text'),
  (element) => (element.outerHTML = ''),
  (element) => (element.parentNode.textContent = ''),
  (element) => (element.parentNode.innerText = ''),
  (element) => element.parentNode.replaceChildren(),
  (element) => around(element).deleteContents(),
  (element) => around(element).extractContents(),
  (element) => document.adoptNode(element),
];

const INSERTIONS = [
  (parent, element) => parent.appendChild(element),
  (parent, element) => parent.insertBefore(element, null),
  (parent, element) => parent.prepend('text', element),
  (parent, element) => parent.appendChild(new Text()).after(element),
  (parent, element) => parent.insertAdjacentElement('beforeend', element),
  (parent, element) => around(parent.appendChild(new Text())).insertNode(element),
];

const PARSERS = [
  (parent, markup) => (parent.innerHTML = markup),
  (parent, markup) => parent.insertAdjacentHTML('afterbegin', markup),
  (parent, markup) => (parent.appendChild(document.createElement('p')).outerHTML = markup),
  (parent, markup) => parent.setHTMLUnsafe(`<div><template shadowrootmode="open">${markup}</template></div>`),
  (parent, markup) => parent.append(new Range().createContextualFragment(markup)),
];

for (const [place, createParent] of Object.entries(PLACES)) {
  describe(`in ${place}, reactions are delivered before the return of`, () => {
    const { name, create, take } = defineLogged({
      observed: ['title', 'aria-label', 'class', 'data-some-key', 'style'],
    });
    const ifConnected = (entry) => (place.includes('detached') ? [] : [entry]);
    const check = async (action, expected) => {
      take();
      action();
      expect(take(), String(action)).to.eql(expected);
      await null;
      expect(take()).to.eql([]);
    };

    for (const [change, expected] of ATTRIBUTE_CHANGES) {
      it(String(change), () => {
        const element = Object.assign(createParent().appendChild(create()), { title: 'old' });
        return check(() => change(element), [expected]);
      });
    }
    for (const remove of REMOVALS) {
      it(String(remove), () => {
        const element = createParent().appendChild(create());
        return check(() => remove(element), ifConnected('disconnected'));
      });
    }
    for (const insert of INSERTIONS) {
      it(String(insert), () => {
        const element = create();
        return check(() => insert(createParent(), element), ifConnected('connected'));
      });
    }
    for (const parse of PARSERS) {
      it(String(parse), () =>
        check(() => parse(createParent(), `<${name}></${name}>`), ['constructed', ...ifConnected('connected')]),
      );
    }
  });
}

describe('reactions are delivered before the return of', () => {
  it('table methods and the setters of built-ins', () => {
    const { name, take } = defineLogged({ base: HTMLTableCellElement, extends: 'td', observed: ['colspan'] });
    stage.innerHTML = `<table><tr><td is="${name}">`;
    stage.querySelector('td').colSpan = 2;
    stage.firstChild.deleteRow(0);
    expect(take()).to.eql(['constructed', 'connected', 'colspan: null > 2', 'disconnected']);
  });

  it('document.write', async () => {
    const win = await loadFrame('<script src="/dist/custom-elements.min.js"></script>');
    const { name, take } = defineLogged({ base: win.HTMLElement, registry: win.customElements });
    win.document.write(`<${name}></${name}>`);
    expect(take()).to.eql(['constructed', 'connected']);
  });

  it('a removal of a form whose controls hide its properties', () => {
    const { name, take } = defineLogged();
    const controls =
      'localName firstChild firstElementChild nodeType parentNode ownerDocument isConnected shadowRoot sheet host';
    stage.innerHTML = `<form>${controls.replace(/\w+/g, '<input name=$&>')}<${name}></${name}></form>`;
    stage.appendChild(stage.removeChild(stage.firstChild));
    expect(take()).to.eql(['constructed', 'connected', 'disconnected', 'connected']);
  });
});

describe('the hot members', () => {
  const { name, create, take } = defineLogged({ observed: ['a', 'src'] });
  beforeEach(take);

  it('take attribute names and values of any type', () => {
    const element = create();
    const text = (value) => ({ toString: () => value });
    for (const value of [1, null, text('x'), 'y']) element.setAttribute('a', value);
    element.setAttribute(text('A'), undefined);
    element.setAttribute('src', true);
    element.removeAttribute(text('a'));
    expect(take().slice(1).join()).to.equal(
      'a: null > 1,a: 1 > null,a: null > x,a: x > y,a: y > undefined,src: null > true,a: undefined > null',
    );
  });

  it('upgrade with the attributes that have a namespace, prefixed or not', () => {
    const element = document.implementation.createHTMLDocument('').createElement(name);
    element.setAttributeNS('urn:x', 'a', '1');
    element.setAttributeNS(null, 'a', '2');
    element.setAttributeNS('urn:y', 'y:a', '3');
    stage.append(element);
    expect(take()).to.eql(['constructed', 'a: null > 1', 'a: null > 2', 'a: null > 3', 'connected']);
  });

  it('connect a node that is given twice in its last place', () => {
    const [a, b] = ['a', 'b'].map((id) => Object.assign(create(), { id }));
    take();
    stage.append(a, b, a);
    expect(take()).to.eql(['b connected', 'a connected']);
  });

  it('leave nothing half done when they throw', async () => {
    const element = stage.appendChild(create());
    take();
    expect(() => stage.insertBefore(create(), document.head)).to.throw(DOMException);
    expect(() => document.head.removeChild(element)).to.throw(DOMException);
    expect(() => element.appendChild(stage)).to.throw(DOMException);
    await null;
    expect(take()).to.eql(['constructed']);
  });
});
