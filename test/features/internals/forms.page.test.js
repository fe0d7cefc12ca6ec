import { expect, nextTask, stage, uniqueName } from '../../support/elements.js';

const log = [];
const NAME = uniqueName();

customElements.define(
  NAME,
  class extends HTMLElement {
    static formAssociated = true;
    internals = this.attachInternals();
    connectedCallback() {
      this.internals.setFormValue(this.getAttribute('value'));
    }
    formAssociatedCallback(form) {
      log.push(`form ${form && form.getAttribute('id')}`);
    }
    formDisabledCallback(disabled) {
      log.push(`disabled ${disabled}`);
    }
    formResetCallback() {
      log.push('reset');
    }
  },
);

/** Renders markup in which `<c>` is a control, and returns the first form and control. */
function render(markup) {
  stage.innerHTML = markup.replace(/<c\b([^>]*)>/g, `<${NAME}$1></${NAME}>`);
  log.length = 0;
  return [stage.querySelector('form'), stage.querySelector(NAME)];
}

const query = (...args) => String(new URLSearchParams(new FormData(...args)));

describe('a form-associated element', () => {
  it('submits in tree order among native controls, and adds no node', () => {
    const [form] = render(`<c form=f name=a value=0><form id=f>
      <input name=a value=1><input type=checkbox name=a value=no><c name=a value=2>
      <select name=a multiple><option selected>3<option>no<option selected>4</select><c name=a value=5>
      <button name=a value=no></button><c name=a value=6><button name=a value=7></button>
      <c name=a value=no disabled><c value=no><c name=a><input name=a value=8 dirname=d><c name=a value=9></form>`);
    const { length } = stage.querySelectorAll('*');
    expect(query(form, form.querySelector('[value="7"]'))).to.equal('a=0&a=1&a=2&a=3&a=4&a=5&a=6&a=7&a=8&d=ltr&a=9');
    expect(stage.querySelectorAll('*').length).to.equal(length);
  });

  it('submits a file, or a copy of a FormData', () => {
    const [form, { internals }] = render('<form><c name=a></form>');
    internals.setFormValue(new File([''], 'file.txt'));
    expect(new FormData(form).get('a').name).to.equal('file.txt');
    const entries = new FormData();
    entries.append('b', '1');
    internals.setFormValue(entries);
    entries.append('c', '2');
    expect(query(form)).to.equal('b=1');
  });

  it("is in the entries before the page's formdata listeners run", () => {
    const [form] = render('<form><c name=a value=1></form>');
    stage.addEventListener('formdata', ({ formData }) => formData.set('b', formData.get('a')), {
      once: true,
      capture: true,
    });
    expect(query(form)).to.equal('a=1&b=1');
  });

  it('follows its form owner', () => {
    const [form, control] = render('<form id=f><c></form><form id=g></form>');
    control.setAttribute('form', 'g');
    stage.lastChild.id = 'h';
    form.id = 'g';
    control.remove();
    control.removeAttribute('form');
    Object.assign(document.createElement('form'), { id: 'detached' }).append(control);
    control.remove();
    expect(log).to.eql(['form g', 'form null', 'form g', 'form null', 'form detached', 'form null']);
  });

  it('goes straight to the next form of the same id when its own moves away', () => {
    const [form] = render('<c form=f><form id=f></form><form id=f></form>');
    stage.append(form);
    expect(log).to.deep.equal(['form f']);
  });

  it('loses its form before it gains the one that replaces it', () => {
    render(`<c form='1"\\'><div><form id='1"\\'></form></div>`);
    stage.querySelector('div').innerHTML += '';
    expect(log).to.deep.equal(['form null', 'form 1"\\']);
  });

  it('is listed in elements, live', () => {
    const [form, control] = render('<form><input name=a><fieldset><c name=b></fieldset><input type=image></form>');
    const { elements } = form;
    expect([...elements].map((element) => element.localName)).to.eql(['input', 'fieldset', NAME]);
    expect([form.length, elements.b, elements.item(2), elements[1].elements[0]]).to.eql([3, control, control, control]);
    control.setAttribute('name', 'a');
    expect([...elements.namedItem('a')]).to.eql([form.firstChild, control]);
    control.remove();
    expect(elements).to.be.instanceOf(HTMLFormControlsCollection).and.have.property('length', 2);
  });

  it('is disabled by a fieldset, except in its first legend', () => {
    const [form, inLegend] = render(
      '<form><fieldset><legend><c name=a value=1></legend><c name=b value=2></fieldset></form>',
    );
    const fieldset = form.firstChild;
    fieldset.disabled = true;
    expect([log, query(form)]).to.eql([['disabled true'], 'a=1']);
    expect([inLegend.matches(':enabled'), fieldset.lastChild.matches(':disabled')]).to.eql([true, true]);
  });

  it('has labels that click it, unless cancelled', () => {
    const [, control] = render('<label for=c>one</label><label>two <c id=c tabindex=0></label>');
    let clicks = 0;
    control.addEventListener('click', () => clicks++);
    expect([...control.internals.labels]).to.eql([...stage.children]);
    for (const label of stage.children) label.click();
    expect([clicks, document.activeElement]).to.eql([2, control]);
    stage.addEventListener('click', (event) => event.preventDefault(), { once: true });
    stage.firstChild.click();
    expect(clicks).to.equal(2);
  });

  it('is reset with its form, unless that is cancelled', async () => {
    const [form] = render('<form><c><button type=reset></button></form>');
    form.reset();
    expect(log).to.eql(['reset']);
    form.lastChild.click();
    form.onreset = () => false;
    form.reset();
    await nextTask();
    expect(log).to.eql(['reset', 'reset']);
  });

  it('blocks submission while invalid', () => {
    const [form, control] = render('<form><c tabindex=0><button formnovalidate></button></form>');
    const events = [];
    control.addEventListener('invalid', () => events.push('invalid'));
    form.onsubmit = () => !events.push('submit');
    control.internals.setValidity({ valueMissing: true }, 'Fill me in');
    expect([form.checkValidity(), form.matches(':invalid'), control.internals.validity.valid]).to.eql([
      false,
      true,
      false,
    ]);
    form.requestSubmit();
    expect(document.activeElement).to.equal(control);
    form.requestSubmit(form.lastChild);
    control.internals.setValidity({});
    form.requestSubmit();
    expect(events).to.eql(['invalid', 'invalid', 'submit', 'submit']);
  });

  it('keeps its validity when setValidity is refused', () => {
    const [form, { internals }] = render('<form><c></form>');
    expect(() => internals.setValidity({ badInput: true })).to.throw(TypeError, 'message');
    expect(() => internals.setValidity({ badInput: true }, 'Bad', form)).to.throw(DOMException, 'anchor');
    expect(internals.checkValidity()).to.equal(true);
  });

  it('focuses its anchor, and changes nothing on it', () => {
    const [form, control] = render('<form><c></form><input>');
    const anchor = control.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
    control.internals.setValidity({ customError: true }, 'Taken', anchor);
    expect(form.reportValidity()).to.equal(false);
    expect([control.shadowRoot.activeElement, anchor.validationMessage]).to.eql([anchor, '']);
  });

  it('leaves other forms as they are', () => {
    const [form] = render('<form><input name=a value=1><x-plain name=b></x-plain></form>');
    expect(HTMLCollection.prototype.item.call(form.elements, 0)).to.equal(form.firstChild);
    expect([form.length, query(form)]).to.eql([1, 'a=1']);
  });
});
