// The live log.
/* exported logCall, Logged */
function log(kind, text) {
  const list = document.getElementById('log');
  const item = list.appendChild(document.createElement('li'));
  item.append(Object.assign(document.createElement('b'), { className: kind, textContent: kind }), text);
  list.scrollTop = list.scrollHeight;
}

const logCall = (description) => log('call', description);

/**
 * The backup queue runs when MutationObservers do. This one is older than the polyfill's, so it hears first. That
 * tells the two kinds of callback apart whoever made the change, the console included.
 */
let isBackupQueueDue = false;
const changes = new MutationObserver(() => {
  isBackupQueueDue = true;
  queueMicrotask(() => (isBackupQueueDue = false));
});
changes.observe(document.querySelector('main'), { childList: true, subtree: true });

function logCallback(element, text) {
  const name = customElements.getName(element.constructor) ?? element.localName;
  const tag = name === element.localName ? name : `${element.localName} is="${name}"`;
  log(isBackupQueueDue ? 'backup' : 'sync', `<${tag}> ${text}`);
}

/** Gives a class callbacks that log themselves. */
const Logged = (Base) =>
  class extends Base {
    constructor() {
      super();
      changes.observe(this, { attributes: true });
      logCallback(this, 'constructor');
    }
    connectedCallback() {
      // It may be in the frame, and leave from there.
      changes.observe(this.parentNode, { childList: true });
      logCallback(this, 'connected');
    }
    disconnectedCallback() {
      logCallback(this, 'disconnected');
    }
    adoptedCallback(from, to) {
      logCallback(this, `adopted by the ${to === document ? 'page' : 'frame'}`);
    }
    attributeChangedCallback(name, from, to) {
      logCallback(this, `${name}: ${from ?? '(none)'} → ${to ?? '(none)'}`);
    }
    formAssociatedCallback(form) {
      logCallback(this, form ? 'joined its form' : 'left its form');
    }
    formDisabledCallback(isDisabled) {
      logCallback(this, isDisabled ? 'disabled' : 'enabled');
    }
    formResetCallback() {
      logCallback(this, 'reset');
    }
  };

// From disk, an `error` event would say only "Script error.", so the error is taken as the polyfill reports it.
const reportToConsole = reportError.bind(window);
window.reportError = (error) => {
  log('error', String(error));
  reportToConsole(error);
};

document.getElementById('clear').addEventListener('click', () => document.getElementById('log').replaceChildren());
