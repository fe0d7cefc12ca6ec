// A keyed list with no custom element in it, made as Svelte and Solid compile one: each row is a copy of a template.
import { listWorkload } from './list.js';

const template = document.createElement('template');
template.innerHTML = '<li><b> </b><a> </a><button><span class="icon"></span>Remove</button></li>';

function createRow({ id }) {
  const row = template.content.firstChild.cloneNode(true);
  row.className = id % 2 ? 'odd' : 'even';
  row.firstChild.firstChild.nodeValue = id;
  row.firstChild.nextSibling.setAttribute('href', `#${id}`);
  return row;
}

function updateRow(row, { label }) {
  const link = row.firstChild.nextSibling;
  if (link.firstChild.nodeValue === label) return;
  link.setAttribute('title', label);
  link.firstChild.nodeValue = label;
}

window.bench.workloads['Stamped list'] = listWorkload((container) => {
  const list = container.appendChild(document.createElement('ul'));
  const anchor = list.appendChild(document.createTextNode(''));
  let rows = new Map();
  return (items) => {
    if (items.length === 0) list.textContent = '';
    let next = list.firstChild;
    rows = new Map(items.map((item) => [item.id, rows.get(item.id) ?? createRow(item)]));
    for (const item of items) {
      const row = rows.get(item.id);
      updateRow(row, item);
      if (row === next) next = row.nextSibling;
      else (next ?? anchor).before(row);
    }
  };
});
