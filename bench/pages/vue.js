// A Vue list with no custom element in it, on a page that has one defined. It is created, updated, reversed and cleared.
import { createApp, h, nextTick, shallowRef } from 'vue';

const { bench } = window;

customElements.define('app-unused', class extends HTMLElement {});

const Row = {
  props: ['item'],
  render: ({ item }) =>
    h('li', { class: item.id % 2 ? 'odd' : 'even' }, [
      h('b', item.id),
      h('a', { href: `#${item.id}`, title: item.label }, item.label),
      h('button', 'Remove'),
    ]),
};

bench.workloads['Vue list'] = (stage, size) => {
  const items = Array.from({ length: size / 10 }, (_, id) => ({ id, label: `Item ${id}` }));
  const updated = items.map(({ id, label }) => ({ id, label: `${label}!` }));
  const shown = shallowRef([]);
  const renderRow = (item) => h(Row, { item, key: item.id });
  const lengths = [];
  const work = async () => {
    createApp({ render: () => h('ul', shown.value.map(renderRow)) }).mount(stage);
    for (const next of [items, updated, updated.toReversed(), []]) {
      shown.value = next;
      await nextTick();
      lengths.push(stage.firstChild.childElementCount);
    }
  };
  return [work, () => bench.expect('rows', lengths.join(), [items.length, items.length, items.length, 0].join())];
};
