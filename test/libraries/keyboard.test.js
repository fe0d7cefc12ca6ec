// A whole form is filled in by keyboard alone, refused, corrected by script, submitted and reset.
// Each step must end as it does natively.
import { bundle } from '../support/bundles.js';
import { describeCases } from '../support/cases.js';

const importAll = (pattern, names) => names.map((name) => `import '${pattern.replaceAll('*', name)}';`).join('');

const markupWith = (text, check, button) => `<form>
  <${text} id=first name=first required></${text}><${text} id=off name=off disabled></${text}>
  <${text} id=last name=last required></${text}><${check} id=agrees name=agrees value=yes></${check}>
  <${button} id=send type=submit>Send</${button}><${button} id=clear type=reset>Clear</${button}></form>`;

/* global loadLibrary, MARKUP */
const filledIn = async (source, markup) => ({
  constants: `const MARKUP = ${JSON.stringify(`<input id=start>${markup}`)}; function loadLibrary() { ${await bundle(source)} }`,
  expected: {
    filled: ['send', 'Ada', true],
    refused: [['invalid last'], 'last'],
    submitted: ['submit first=Ada&last=King&agrees=yes'],
    reset: [['reset'], '', '', false],
  },
  async run({ $, press, render, type, wait }) {
    loadLibrary();
    render(MARKUP);
    await wait(200);
    const log = [];
    const form = $('form');
    form.addEventListener('invalid', ({ target }) => log.push(`invalid ${target.id}`), true);
    form.addEventListener('reset', () => log.push('reset'));
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      log.push(`submit ${[...new FormData(form)].map((entry) => entry.join('=')).join('&')}`);
    });
    const keys = async (...names) => {
      for (const name of names) await (name === 'Ada' ? type(name) : press(name));
      await wait(150);
    };

    $('#start').focus();
    await keys('Tab', 'Ada', 'Tab', 'Tab', ' ', 'Tab');
    const filled = [document.activeElement.id, $('#first').value, $('#agrees').checked];
    await keys('Enter');
    const refused = [log.splice(0), document.activeElement.id];
    $('#last').value = 'King';
    await keys();
    await keys('Tab', 'Tab', 'Enter');
    const submitted = log.splice(0);
    await keys('Tab', 'Enter');
    return {
      filled,
      refused,
      submitted,
      reset: [log, $('#first').value ?? '', $('#last').value ?? '', $('#agrees').checked],
    };
  },
});

describeCases('a form by keyboard', {
  'Material Web': await filledIn(
    importAll('@material/web/*.js', ['textfield/filled-text-field', 'checkbox/checkbox', 'button/filled-button']),
    markupWith('md-filled-text-field', 'md-checkbox', 'md-filled-button'),
  ),
  'Web Awesome': await filledIn(
    importAll('@awesome.me/webawesome/dist/components/*/*.js', ['input', 'checkbox', 'button']),
    markupWith('wa-input', 'wa-checkbox', 'wa-button'),
  ),
  Fluent: await filledIn(
    importAll('@fluentui/web-components/*.js', ['text-input', 'checkbox', 'button']),
    markupWith('fluent-text-input', 'fluent-checkbox', 'fluent-button'),
  ),
});
