// Wires each card's buttons to the DOM calls that they show.
/* global BrokenCard, CountButton, Greeting, logCall, missingScripts, Showing, StarRating */
const $ = (selector) => document.querySelector(selector);

/** For each button, the function that says whether it has anything to do. */
const conditions = new Map();

/** Worked out afresh, because a browser restores a button's state on reload, and the console can change anything. */
function refreshButtons() {
  const focused = document.activeElement;
  conditions.forEach((isUsable, button) => (button.disabled = !isUsable()));
  // A keyboard user would otherwise lose their place.
  if (focused.disabled) focused.parentElement.querySelector('button:enabled')?.focus();
}

function onClick(selector, description, action, isUsable = () => true) {
  conditions.set($(selector), isUsable);
  $(selector).addEventListener('click', () => {
    if (isUsable()) {
      logCall(description);
      action();
    }
    refreshButtons();
  });
}

function startLifeCard() {
  const frameDocument = () => $('iframe').contentDocument;
  const findChip = () => $('life-chip') ?? frameDocument().querySelector('life-chip');
  customElements.define('life-chip', Showing('Here'));

  function add() {
    $('#first').append(document.createElement('life-chip'));
  }
  function move() {
    $(findChip().parentNode === $('#first') ? '#second' : '#first').append(findChip());
  }
  function adopt() {
    frameDocument().body.append(findChip());
  }
  onClick('#add', "box.append(document.createElement('life-chip'))", add, () => !findChip());
  onClick('#move', 'otherBox.append(element)', move, findChip);
  onClick('#adopt', 'frameBody.append(element)', adopt, () => $('life-chip'));
  onClick('#remove', 'element.remove()', () => findChip().remove(), findChip);
}

function startLateCard() {
  const define = () => customElements.define('hello-card', Greeting);
  onClick('#define', "customElements.define('hello-card', …)", define, () => !customElements.get('hello-card'));
}

function startNameCard() {
  const names = ['Margaret', 'Alan', 'Barbara'];
  const element = $('name-tag');
  customElements.define('name-tag', class extends Greeting {});

  /** As a placeholder, it lets the buttons work at once, and is not in the way of typing. */
  function suggestName() {
    names.push(names.shift());
    $('#name').value = '';
    $('#name').placeholder = names.findLast((name) => name !== element.getAttribute('name'));
  }
  suggestName();
  $('#naming').addEventListener('submit', (event) => {
    event.preventDefault();
    const isFromFrame = event.submitter === $('#rename-unwrapped');
    const { setAttribute } = (isFromFrame ? $('iframe').contentWindow : window).Element.prototype;
    logCall(isFromFrame ? "frameSetAttribute.call(element, 'name', …)" : "element.setAttribute('name', …)");
    setAttribute.call(element, 'name', $('#name').value || $('#name').placeholder);
    suggestName();
  });
}

function startFailureCard() {
  customElements.define('broken-card', BrokenCard);
  function create() {
    const element = document.createElement('broken-card');
    element.textContent = `failed ${element.constructor.name}`;
    $('#failures').replaceChildren(element);
  }
  const reinsert = () => $('#failures').append($('broken-card'));
  onClick('#fail', "document.createElement('broken-card')", create);
  onClick('#reinsert', 'box.append(failedElement), which causes no callback', reinsert, () => $('broken-card'));
}

function startFormCard() {
  const form = $('#survey');
  const show = (text) => ($('output').value = text);
  customElements.define('star-rating', StarRating);

  $('star-rating').addEventListener('invalid', (event) => {
    // The message has a place of its own in the card, where a bubble would cover the buttons.
    event.preventDefault();
    event.target.focus();
    logCall('submit: blocked by the invalid <star-rating>');
    show('Blocked: pick a rating.');
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const query = String(new URLSearchParams(new FormData(form))) || 'nothing';
    logCall(`submit: ${query}`);
    show(`Submitted ${query}`);
  });
  for (const type of ['input', 'reset']) form.addEventListener(type, () => show(''));

  function toggleDisabled() {
    $('#disable').textContent = $('fieldset').toggleAttribute('disabled') ? 'Enable' : 'Disable';
    show('');
  }
  onClick('#reset-form', 'form.reset()', () => form.reset());
  onClick('#disable', "fieldset.toggleAttribute('disabled')", toggleDisabled);
}

function startBuiltInCard() {
  customElements.define('count-button', CountButton, { extends: 'button' });
  const count = () => $('#counter').setAttribute('count', Number($('#counter').getAttribute('count')) + 1);
  onClick('#counter', "button.setAttribute('count', …)", count);
}

function startScopedCard() {
  const [first, second] = [...$('#scopes').children].map((host) => {
    const customElementRegistry = new CustomElementRegistry();
    const element = document.createElement('x-badge', { customElementRegistry });
    element.textContent = 'waiting';
    host.attachShadow({ mode: 'open', customElementRegistry }).append(element);
    return customElementRegistry;
  });
  function define() {
    first.define('x-badge', Showing('Badge from registry A'));
    second.define('x-badge', Showing('Badge from registry B'));
  }
  onClick('#scope', "registry.define('x-badge', …), twice", define, () => !first.get('x-badge'));
}

if (missingScripts.length === 0 && Symbol.for('custom-elements-anywhere') in window) {
  logCall('customElements.define(…), as the page loads');
  startLifeCard();
  startLateCard();
  startNameCard();
  startFailureCard();
  startFormCard();
  startBuiltInCard();
  startScopedCard();
  refreshButtons();
  $('#status').textContent = "The polyfill has replaced this page's registry.";
  $('main').inert = false;
}
