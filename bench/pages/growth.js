// Work that is easily made quadratic. `npm run bench:scale` runs it at two sizes.
const { bench } = window;

Object.assign(bench.workloads, {
  'select.add, detached'(stage, size) {
    customElements.define(
      'x-control',
      class extends HTMLElement {
        static formAssociated = true;
      },
    );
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
