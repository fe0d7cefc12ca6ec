// A Vue list with no custom element in it.
import { createApp, h, nextTick, shallowRef } from 'vue';
import { listWorkload } from './list.js';

const Row = {
  props: ['item'],
  render: ({ item }) =>
    h('li', { class: item.id % 2 ? 'odd' : 'even' }, [
      h('b', item.id),
      h('a', { href: `#${item.id}`, title: item.label }, item.label),
      h('button', 'Remove'),
    ]),
};

window.bench.workloads['Vue list'] = listWorkload((container) => {
  const shown = shallowRef([]);
  const renderRow = (item) => h(Row, { item, key: item.id });
  createApp({ render: () => h('ul', shown.value.map(renderRow)) }).mount(container);
  return (items) => {
    shown.value = items;
    return nextTick();
  };
});
