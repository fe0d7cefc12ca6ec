// Puts the counter in a shadow root, and puts it back when the page replaces its body.
export function mount() {
  const host = document.createElement('div');
  host.id = 'extension';
  host.attachShadow({ mode: 'open' }).append(document.createElement('ext-counter'));
  document.body.append(host);
  const remount = () => host.isConnected || document.body?.append(host);
  new MutationObserver(remount).observe(document.documentElement, { childList: true });
}
