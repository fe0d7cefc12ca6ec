// On WebKit, a framework renders a customized list around an autonomous item. Their callbacks must come in native's order.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { needs } from '../support/browsers.js';
import { bundle, inline } from '../support/bundles.js';
import { BUILT_INS, readProjectFile } from '../support/pages.js';
import { SUBJECTS } from '../support/subjects.js';
import { useEngine } from '../support/suites.js';

const ELEMENTS = `var log = [];
  for (const [name, Base, options] of [['list', HTMLUListElement, { extends: 'ul' }], ['item', HTMLElement]]) {
    customElements.define('x-' + name, class extends Base {
      connectedCallback() { log.push(name + ' in'); }
      disconnectedCallback() { log.push(name + ' out'); }
    }, options);
  }`;

/** Each defines `show(isShown)`, which renders into the body's only `<div>`. */
const FRAMEWORKS = {
  React: `import { createElement as h } from 'react'; import { flushSync } from 'react-dom'; import { createRoot } from 'react-dom/client';
    const root = createRoot(box);
    window.show = (isShown) => flushSync(() => root.render(isShown && h('ul', { is: 'x-list' }, h('x-item'))));`,
  Vue: `import { h, render } from 'vue';
    window.show = (isShown) => render(isShown ? h('ul', { is: 'x-list' }, [h('x-item')]) : null, box);`,
  Lit: `import { html, render } from 'lit';
    window.show = (isShown) => render(isShown ? html\`<ul is="x-list"><x-item></x-item></ul>\` : '', box);`,
  Turbo: `import { renderStreamMessage } from '@hotwired/turbo';
    window.show = (isShown) => renderStreamMessage('<turbo-stream action=update target=box><template>' +
      (isShown ? '<ul is=x-list><x-item></x-item></ul>' : '') + '</template></turbo-stream>');`,
};

const SHOW_AND_HIDE = `(async () => {
  for (const isShown of [true, false]) {
    show(isShown);
    await new Promise((resolve) => setTimeout(resolve, 300));
  }
  return log;
})()`;

describe('the order of callbacks on WebKit', needs('chromium', 'webkit'), () => {
  const [chromium, webkit] = ['chromium', 'webkit'].map(useEngine);

  for (const [name, source] of Object.entries(FRAMEWORKS)) {
    it(`is native's under ${name}`, async (t) => {
      const script = webkit.server.publish(await bundle(source), 'js');
      const pageWith = (polyfill) =>
        `<!doctype html>${polyfill}${inline(ELEMENTS)}<div id=box></div><script src="${script}"></script>`;
      const native = await chromium.evaluate(pageWith(''), SHOW_AND_HIDE);
      assert.equal(native.length, 4);
      assert.deepEqual(await webkit.evaluate(pageWith(BUILT_INS), SHOW_AND_HIDE), native);
      const peer = await webkit.evaluate(pageWith(inline(readProjectFile(SUBJECTS.ungap))), SHOW_AND_HIDE);
      t.diagnostic(`native: ${native}; @ungap/custom-elements: ${isDeepStrictEqual(peer, native) ? 'the same' : peer}`);
    });
  }
});
