import { defineLogged, expect, nextTask, stage, unwrapped } from '../support/elements.js';

describe('changes that no wrapper sees', () => {
  const { name, create, take } = defineLogged({ observed: ['a'] });
  const connected = (parent = stage) => {
    const element = parent.appendChild(create());
    take();
    return element;
  };
  beforeEach(take);

  it('go through the backup queue, in one microtask', async () => {
    unwrapped(stage, 'insertAdjacentHTML', 'beforeend', `<${name} a=1></${name}>`);
    expect(take()).to.eql([]);
    await null;
    expect(take()).to.eql(['constructed', 'a: null > 1', 'connected']);
  });

  it('keep every attribute value, on detached elements too', async () => {
    const element = create();
    take();
    for (const value of ['1', '2']) unwrapped(element, 'setAttribute', 'a', value);
    unwrapped(element, 'setAttributeNS', 'urn:x', 'x:a', '3');
    unwrapped(element, 'removeAttribute', 'a');
    await null;
    expect(take()).to.eql(['a: null > 1', 'a: 1 > 2', 'a: null > 3', 'a: 2 > null']);
  });

  it('tell of a move, and of a visit that is already over', async () => {
    const element = connected();
    unwrapped(stage, 'prepend', element);
    unwrapped(element, 'remove');
    await null;
    expect(take()).to.eql(['disconnected', 'connected', 'disconnected']);
  });

  it('are neither lost nor doubled when a wrapped call follows', async () => {
    const element = connected();
    unwrapped(element, 'remove');
    unwrapped(element, 'setAttribute', 'a', '1');
    stage.appendChild(element);
    element.setAttribute('a', '2');
    await nextTask();
    expect(take().sort()).to.eql(['a: 1 > 2', 'a: null > 1', 'connected', 'disconnected']);
  });

  it("stay in the backup queue when another element's call comes first", async () => {
    unwrapped(connected(), 'remove');
    stage.append('text');
    expect(take()).to.eql([]);
    await nextTask();
    expect(take()).to.eql(['disconnected']);
  });

  it('are seen across many shadow roots, which take several observers', async () => {
    const roots = Array.from({ length: 600 }, () =>
      stage.appendChild(document.createElement('p')).attachShadow({ mode: 'closed' }),
    );
    const [first, last] = [roots[0], roots.at(-1)].map((root) => root.appendChild(document.createElement('p')));
    const element = connected(last);
    for (const parent of [first, last]) {
      unwrapped(parent, 'append', element);
      await nextTask();
      expect(take()).to.eql(['disconnected', 'connected']);
    }
  });
});
