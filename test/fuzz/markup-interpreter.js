// Runs on the page or in the content script: puts markup in a context, and describes all that came of it.
(() => {
  const Classes = [
    [HTMLElement, 'x-a'],
    [HTMLParagraphElement, 'x-p', 'p'],
    [HTMLOptionElement, 'x-option', 'option'],
    [HTMLSelectElement, 'x-select', 'select'],
  ].map(([Base, name, base]) => {
    class Ours extends Base {}
    customElements.define(name, Ours, { extends: base });
    return Ours;
  });

  // Firefox parses a form inside a form differently once the page has any observer.
  new MutationObserver(() => {}).observe(document, { childList: true });

  const rangeOver = (node) => {
    const range = document.createRange();
    range.selectNodeContents(node);
    return range;
  };
  const adjacent = (position) => (at, markup) => at.insertAdjacentHTML(position, markup);
  const copying = (copy) => (at, markup) => {
    at.innerHTML = markup;
    for (const field of at.querySelectorAll('input,textarea'))
      Object.assign(field, { value: 'typed', checked: !field.checked });
    at.after(copy(at));
  };

  const WAYS = {
    innerHTML: (at, markup) => (at.innerHTML = markup),
    outerHTML: (at, markup) => (at.outerHTML = markup),
    beforebegin: adjacent('beforebegin'),
    afterbegin: adjacent('afterbegin'),
    beforeend: adjacent('beforeend'),
    shadowRoot: (at, markup) => (at.attachShadow({ mode: 'open' }).innerHTML = markup),
    setHTMLUnsafe: (at, markup) => at.setHTMLUnsafe(markup),
    fragment: (at, markup) => at.append(rangeOver(at).createContextualFragment(markup)),
    cloneNode: copying((at) => at.cloneNode(true)),
    importNode: copying((at) => document.importNode(at.content ?? at, true)),
    cloneContents: copying((at) => rangeOver(at).cloneContents()),
  };

  function describe(node, forms) {
    const inner = (parent) => [...parent.childNodes].map((child) => describe(child, forms)).join('');
    if (node.nodeType !== Node.ELEMENT_NODE) return `${node.nodeName}(${node.data?.replace(/\?[\w-]+/g, '')})`;
    const state = ['selected', 'checked', 'value', 'open', 'muted']
      .filter((name) => node[name])
      .map((name) => `${name}=${node[name]}`.replace(/\?[\w-]+/g, ''));
    if (node.form) state.push(`form=${forms.indexOf(node.form)}`);
    if (Classes.some((Class) => node instanceof Class)) state.push('custom');
    const shadow = node.shadowRoot ? `{${inner(node.shadowRoot)}}` : '';
    return `<${[node.nodeName, ...node.getAttributeNames(), ...state].join(' ')}>${shadow}${inner(node.content ?? node)}</>`;
  }

  async function runProgram([context, way, markup]) {
    const stage = document.body.appendChild(document.createElement('div'));
    stage.innerHTML = context;
    document.body.dataset.runs = 0;
    try {
      WAYS[way](stage.querySelector('#at'), markup.replaceAll('RUN', 'document.body.dataset.runs++'));
    } catch (error) {
      stage.append(error.name);
    }
    const description = `${describe(stage, [...document.forms])} runs: ${document.body.dataset.runs}`;
    const images = [...stage.querySelectorAll('img')];
    await Promise.all(images.map((image) => image.decode?.().catch(() => {})));
    stage.remove();
    return description;
  }

  addEventListener('run', async ({ detail }) => {
    const results = [];
    for (const program of JSON.parse(detail)) results.push(await runProgram(program));
    await new Promise((resolve) => setTimeout(resolve, 200));
    dispatchEvent(new CustomEvent('results', { detail: JSON.stringify(results) }));
  });
  document.documentElement.setAttribute('ready', '');
})();
