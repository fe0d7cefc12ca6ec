// What the applications share: their items, and the states that they go through.
const { bench } = window;

/** A list that is created, updated, reversed and cleared. */
export function statesOf(count) {
  const items = Array.from({ length: count }, (_, id) => ({ id, label: `Item ${id}` }));
  const updated = items.map(({ id, label }) => ({ id, label: `${label}!` }));
  return [items, updated, updated.toReversed(), []];
}

/** A workload for plain rows. `mount(container)` returns the function that shows some items in a list there. */
export const listWorkload = (mount) => (stage, size) => {
  const states = statesOf(size / 10);
  const lengths = [];
  const work = async () => {
    const show = mount(stage);
    for (const items of states) {
      await show(items);
      lengths.push(stage.firstChild.childElementCount);
    }
  };
  return [work, () => bench.expect('rows', lengths.join(), states.map(({ length }) => length).join())];
};
