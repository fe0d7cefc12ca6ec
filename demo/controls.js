// Wires the page's buttons to the DOM calls that they show.
/* global badge, BrokenCard, call, CountButton, Greeting, StarRating */
const $ = (selector) => document.querySelector(selector);

function onClick(selector, description, action) {
  $(selector).addEventListener('click', () => call(description, () => action($(selector))));
}

call('customElements.define(…), on load', () => {
  customElements.define('name-tag', class extends Greeting {});
  customElements.define('broken-card', BrokenCard);
  customElements.define('count-button', CountButton, { extends: 'button' });
  customElements.define('star-rating', StarRating);
});

onClick('#define', "customElements.define('hello-card', …)", (button) => {
  customElements.define('hello-card', Greeting);
  button.disabled = true;
});

onClick('#rename', "element.setAttribute('name', …)", () => $('name-tag').setAttribute('name', $('#name').value));

onClick('#rename-unwrapped', "frameSetAttribute.call(element, 'name', …)", () => {
  $('iframe').contentWindow.Element.prototype.setAttribute.call($('name-tag'), 'name', $('#name').value);
});

onClick('#fail', "document.createElement('broken-card')", () => {
  const element = document.createElement('broken-card');
  element.textContent = `failed ${element.constructor.name}`;
  $('#failures').replaceChildren(element);
  $('#reinsert').disabled = false;
});

onClick('#reinsert', 'stage.append(failedElement): expect no reaction', () => $('#failures').append($('broken-card')));

$('star-rating').addEventListener('invalid', () => ($('output').value = 'Blocked: pick a rating.'));
$('form').addEventListener('submit', (event) => {
  event.preventDefault();
  $('output').value = `Submitted ${new URLSearchParams(new FormData(event.target))}`;
});

const registries = [...$('#scopes').children].map((host) => {
  const customElementRegistry = new CustomElementRegistry();
  const element = document.createElement('x-badge', { customElementRegistry });
  element.textContent = 'waiting';
  host.attachShadow({ mode: 'open', customElementRegistry }).append(element);
  return customElementRegistry;
});

onClick('#scope', "registry.define('x-badge', …), twice", (button) => {
  registries[0].define('x-badge', badge('Badge from registry A'));
  registries[1].define('x-badge', badge('Badge from registry B'));
  button.disabled = true;
});

$('#clear').addEventListener('click', () => $('#log').replaceChildren());
