// A form of Material Web controls that is rendered, filled in, read and reset.
import '@material/web/checkbox/checkbox.js';
import '@material/web/switch/switch.js';
import '@material/web/textfield/filled-text-field.js';

const { bench } = window;

const group = (_, i) => `<p>
  <md-filled-text-field name="first${i}" label="First" required></md-filled-text-field>
  <md-filled-text-field name="last${i}" label="Last"></md-filled-text-field>
  <md-checkbox name="agrees${i}"></md-checkbox><md-switch name="active${i}"></md-switch></p>`;

bench.workloads['Material form'] = (stage, size) => {
  const count = size / 100;
  const markup = `<form>${Array.from({ length: count / 4 }, group).join('')}</form>`;
  let entries;
  const work = async () => {
    stage.innerHTML = markup;
    await bench.settle();
    const form = stage.firstChild;
    for (const control of form.querySelectorAll('[name]')) {
      Object.assign(control, { value: 'text', checked: true, selected: true });
    }
    await bench.settle();
    entries = form.checkValidity() && [...new FormData(form)].length;
    form.reset();
    await bench.settle();
  };
  return [work, () => bench.expect('entries', entries, count)];
};
