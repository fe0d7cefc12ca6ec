// What the tests of the loader and of the lazy import share.

/** Scripts on these pages need `nonce=n`. */
export const STRICT_POLICIES = [
  "script-src 'nonce-n'",
  "script-src 'nonce-n' 'strict-dynamic'; require-trusted-types-for 'script'; trusted-types 'none'",
];

export const DEFINE_BUTTON = `customElements.define('x-button', class extends HTMLButtonElement { isLive = true; }, { extends: 'button' });`;

/** An expression for the addresses of the scripts that the page has fetched, once its button is upgraded. */
export const WHEN_UPGRADED = `new Promise(function poll(resolve, reject, tries = 0) {
  const scripts = () => performance.getEntriesByType('resource').map(({ name }) => name).filter((name) => name.endsWith('.js'));
  if (document.querySelector('button').isLive) setTimeout(() => resolve(scripts()), 100);
  else if (tries < 250) setTimeout(poll, 20, resolve, reject, tries + 1);
  else reject(new Error('The button was not upgraded.'));
})`;
