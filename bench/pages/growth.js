// Work that is easily made quadratic. `npm run bench:scale` runs it at two sizes.
const { bench } = window;

const defineControl = () =>
  customElements.define(
    'x-control',
    class extends HTMLElement {
      static formAssociated = true;
      internals = this.attachInternals();
      constructor() {
        super();
        this.internals.role = 'textbox';
        this.internals.states.add('has-value');
        this.internals.setValidity({ badInput: true }, 'Bad');
      }
    },
  );

/** Asks something of each of many rows. The answer must be true for all. */
const askEachRow = (ask) => (stage, size) => {
  defineControl();
  stage.innerHTML = '<p><x-control><b></b></x-control><button></button></p>'.repeat(size / 20);
  const rows = [...stage.children];
  let answers;
  return [() => (answers = rows.filter(ask).length), () => bench.expect('answers', answers, rows.length)];
};

/** Renders markup once for each of many numbers, inside a form and a fieldset, and times some work on that form. */
const inForm = (markup, work) => (stage, size) => {
  defineControl();
  const numbers = Array.from({ length: size / 20 }, (_, i) => i);
  stage.innerHTML = `<form><fieldset>${numbers.map(markup).join('')}</fieldset></form>`;
  let count;
  return [() => (count = work(stage.firstChild, numbers)), () => bench.expect('count', count, numbers.length)];
};

const field = (i) => (i % 10 ? `<input name=n${i}>` : `<x-control name=n${i}></x-control>`);

Object.assign(bench.workloads, {
  'elements by index': inForm(field, (form, numbers) => numbers.filter((i) => form.elements[i + 1]).length),
  'elements by name': inForm(field, (form, numbers) => numbers.filter((i) => form.elements[`n${i}`]).length),

  'removing rows that each name their form'(stage, size) {
    defineControl();
    const row = (_, i) => `<form id=row${i}></form><x-control form=row${i}></x-control>`;
    stage.innerHTML = `<div>${Array.from({ length: size / 20 }, row).join('')}</div>`;
    const rows = stage.firstChild;
    return [() => rows.remove(), () => bench.expect('form', rows.lastChild.internals.form, null)];
  },

  'moving a form that many controls name'(stage, size) {
    defineControl();
    stage.innerHTML = `<form id=named></form>${'<x-control form=named></x-control>'.repeat(size / 20)}`;
    const form = stage.firstChild;
    return [() => stage.append(form), () => bench.expect('controls', form.elements.length, size / 20)];
  },

  'disabling a fieldset': inForm(
    () => '<x-control></x-control>',
    (form) => {
      form.firstChild.disabled = true;
      return form.querySelectorAll('x-control:disabled').length;
    },
  ),

  'labels that wrap': inForm(
    () => '<label><x-control></x-control></label>',
    (form) => [...form.querySelectorAll('x-control')].filter(({ internals }) => internals.labels.length).length,
  ),

  'FormData of many forms'(stage, size) {
    defineControl();
    stage.innerHTML = Array.from({ length: size / 20 }, (_, i) => `<form id=f${i}>${field(0)}${field(1)}</form>`).join(
      '',
    );
    const forms = [...stage.children];
    let count;
    const work = () => (count = forms.filter((form) => new FormData(form).has('n1')).length);
    return [work, () => bench.expect('forms', count, forms.length)];
  },

  'appending controls to a form'(stage, size) {
    defineControl();
    const form = stage.appendChild(document.createElement('form'));
    const work = () => {
      for (let i = 0; i < size / 20; i++) form.append(document.createElement('x-control'));
    };
    return [work, () => bench.expect('controls', form.length, size / 20)];
  },

  'controls that count form.elements as they join'(stage, size) {
    const form = stage.appendChild(document.createElement('form'));
    let count;
    customElements.define(
      'x-counting',
      class extends HTMLElement {
        static formAssociated = true;
        formAssociatedCallback() {
          count = form.elements.length;
        }
      },
    );
    const work = () => {
      for (let i = 0; i < size / 20; i++) form.append(document.createElement('x-counting'));
    };
    return [work, () => bench.expect('controls', count, size / 20)];
  },

  ':has() above many results': inForm(
    field,
    (form) => form.parentNode.querySelectorAll('form:has(:invalid) [name]').length,
  ),
  ':has() of later siblings': inForm(field, (form) => form.querySelectorAll('[name]:not(:has(~ :disabled))').length),
  'earlier siblings': inForm(field, (form) => form.querySelectorAll(':invalid ~ [name]').length + 1),
  ':nth-child(of)': inForm(field, (form) => form.querySelectorAll('[name]:nth-child(n of :enabled)').length),

  'descendant combinators'(stage, size) {
    defineControl();
    let parent = stage;
    for (let i = 0; i < size / 500; i++) parent = parent.appendChild(document.createElement('div'));
    const control = parent.appendChild(document.createElement('x-control'));
    let count = 0;
    const work = () => {
      for (let i = 0; i < 200; i++) count += control.matches('.dialog div div div div div :enabled');
    };
    return [work, () => bench.expect('matches', count, 0)];
  },

  'definitions under :not(:defined), between layouts'(stage, size) {
    stage.hidden = false;
    stage.innerHTML = `<style>:not(:defined) { visibility: hidden }</style>${'<p><b>a</b></p>'.repeat(size / 10)}`;
    defineControl();
    let height = stage.offsetHeight;
    const work = () => {
      for (let i = 0; i < size / 400; i++) {
        customElements.define(`x-unused${i}`, class extends HTMLElement {});
        height = stage.offsetHeight;
      }
    };
    return [work, () => bench.expect('has a height', height > 0, true)];
  },

  'copying short ranges of a long list'(stage, size) {
    customElements.define('x-item', class extends HTMLLIElement {}, { extends: 'li' });
    for (let i = 0; i < size / 10; i++) stage.append(document.createElement('li', { is: 'x-item' }));
    const range = new Range();
    range.setStart(stage, 1);
    range.setEnd(stage, 3);
    let count = 0;
    const work = () => {
      for (let i = 0; i < size / 100; i++) count += range.cloneContents().childNodes.length;
    };
    return [work, () => bench.expect('copies', count, size / 50)];
  },

  'shallow copies of a large tree'(stage, size) {
    customElements.define('x-item', class extends HTMLLIElement {}, { extends: 'li' });
    stage.innerHTML = '<p><i></i><b></b></p>'.repeat(size / 10);
    stage.append(document.createElement('li', { is: 'x-item' }));
    let count = 0;
    const work = () => {
      for (let i = 0; i < size / 10; i++) count += stage.cloneNode().hidden;
    };
    return [work, () => bench.expect('copies', count, size / 10)];
  },

  'short plain runs in a large shadow tree'(stage, size) {
    customElements.define('x-item', class extends HTMLElement {});
    const root = stage.attachShadow({ mode: 'open' });
    root.innerHTML = '<p><i></i><b></b></p>'.repeat(size / 10);
    const work = async () => {
      for (let turn = 0; turn < size / 200; turn++) {
        for (let i = 0; i < 50; i++) root.append('text');
        await null;
      }
    };
    return [work, () => bench.expect('nodes', root.childNodes.length, size / 10 + size / 4)];
  },

  'a deep tree with one of ours at each level'(stage, size) {
    customElements.define('x-item', class extends HTMLElement {});
    stage.appendChild(document.createElement('p')).remove();
    const work = () => {
      let parent = stage;
      for (let i = 0; i < size / 100; i++) {
        parent = parent.appendChild(document.createElement('div'));
        parent.append(document.createElement('x-item'));
      }
    };
    return [work, () => bench.expect('items', stage.querySelectorAll('x-item').length, size / 100)];
  },

  'inserting plain forms'(stage, size) {
    defineControl();
    const work = () => {
      for (let i = 0; i < size / 20; i++) stage.append(Object.assign(document.createElement('form'), { id: `f${i}` }));
    };
    return [work, () => bench.expect('forms', stage.childElementCount, size / 20)];
  },

  'querySelector in each row': askEachRow((row) => row.querySelector('button:not(:disabled)')),
  'closest in each row': askEachRow((row) => row.firstChild.firstChild.closest(':state(has-value)')),
  'matches in each row': askEachRow((row) => row.firstChild.matches(':state(has-value)')),

  'labelled controls into an :invalid fieldset'(stage, size) {
    defineControl();
    stage.innerHTML = '<style>:invalid { order: 1 }</style><fieldset></fieldset>';
    const fieldset = stage.lastChild;
    const work = () => {
      for (let i = 0; i < size / 20; i++) {
        const label = Object.assign(document.createElement('label'), { htmlFor: `c${i}` });
        fieldset.append(label, Object.assign(document.createElement('x-control'), { id: `c${i}` }));
      }
    };
    return [work, () => bench.expect('order', getComputedStyle(fieldset).order, '1')];
  },

  'select.add, detached'(stage, size) {
    defineControl();
    const select = document.createElement('select');
    // A select that picks one option searches them all after each addition, natively too.
    select.multiple = true;
    const work = () => {
      for (let i = 0; i < size / 20; i++) select.add(new Option('text'));
    };
    return [work, () => bench.expect('options', select.length, size / 20)];
  },

  'define, each renders the next'(stage, size) {
    const count = size / 100;
    let connected = 0;
    stage.innerHTML = '<x-step0></x-step0>';
    const defineStep = (i) =>
      customElements.define(
        `x-step${i}`,
        class extends HTMLElement {
          connectedCallback() {
            connected++;
            const section = stage.appendChild(document.createElement('section'));
            section.attachShadow({ mode: 'open' }).innerHTML = bench.row(`x-step${i + 1}`);
          }
        },
      );
    const work = () => {
      for (let i = 0; i < count; i++) defineStep(i);
    };
    return [work, () => bench.expect('connected', connected, count)];
  },
});
