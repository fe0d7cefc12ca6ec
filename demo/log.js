// The live log. A reaction is synchronous if it arrives while the call that caused it is still running.
/* exported call, Logged */
let isInCall = false;

function log(kind, label, text) {
  const list = document.getElementById('log');
  const item = list.appendChild(document.createElement('li'));
  item.className = kind;
  item.append(Object.assign(document.createElement('b'), { textContent: label }), text);
  list.scrollTop = list.scrollHeight;
}

function call(description, action) {
  log('call', 'call', description);
  isInCall = true;
  try {
    action();
  } finally {
    isInCall = false;
  }
}

function logReaction(element, text) {
  const entry = `<${element.localName}> ${text}`;
  if (isInCall) log('sync', 'sync', entry);
  else log('backup', 'backup', entry);
}

const Logged = (Base) =>
  class extends Base {
    constructor() {
      super();
      logReaction(this, 'constructor');
    }
    connectedCallback() {
      logReaction(this, 'connected');
    }
    disconnectedCallback() {
      logReaction(this, 'disconnected');
    }
    attributeChangedCallback(name, from, to) {
      logReaction(this, `${name}: ${from} → ${to}`);
    }
  };

addEventListener('error', ({ error, message }) => log('error', 'error', String(error ?? message)));
