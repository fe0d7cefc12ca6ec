// An extension that reads the markup of a feed, each of whose rows has one of the site's components.
const { bench } = window;
const ROWS = 200;

/** It comes by a way that does not make it the extension's. */
const createComponent = () =>
  document.implementation.createDocument(document.body.namespaceURI, 'site-time').documentElement;

function reading() {
  // The usual stage is the extension's own shadow root, whose markup needs no noting.
  const feed = document.body.appendChild(document.createElement('ul'));
  for (let i = 0; i < ROWS; i++) {
    feed.insertAdjacentHTML('beforeend', `<li class="row"><a href="/items/${i}">Title</a> <b>by someone</b></li>`);
    feed.lastChild.appendChild(createComponent()).setAttribute('datetime', i);
  }
  let markup;
  function work() {
    for (let i = 0; i < 200; i++) markup = feed.innerHTML;
  }
  return [work, () => bench.expect('components', markup.split('<site-time').length - 1, ROWS)];
}

bench.workloads.reads = reading;
bench.workloads['reads, after reserveTags'] = () => {
  globalThis.customElementsAnywhere?.reserveTags('ext-');
  return reading();
};
