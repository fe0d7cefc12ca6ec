// A React list with no custom element in it.
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { listWorkload } from './list.js';

const Row = ({ item }) =>
  h(
    'li',
    { className: item.id % 2 ? 'odd' : 'even' },
    h('b', null, item.id),
    h('a', { href: `#${item.id}`, title: item.label }, item.label),
    h('button', null, 'Remove'),
  );

window.bench.workloads['React list'] = listWorkload((container) => {
  const root = createRoot(container);
  const renderRow = (item) => h(Row, { item, key: item.id });
  const show = (items) => flushSync(() => root.render(h('ul', null, items.map(renderRow))));
  show([]);
  return show;
});
