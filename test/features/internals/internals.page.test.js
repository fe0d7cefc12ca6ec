import { defineLogged, expect, stage, thrownBy, uniqueName } from '../../support/elements.js';

describe('ElementInternals', () => {
  it('attaches once, to an autonomous custom element that allows it', () => {
    const element = defineLogged().create();
    const internals = element.attachInternals();
    expect(internals).to.be.instanceOf(ElementInternals);
    for (const [action, cause] of [
      [() => element.attachInternals(), 'already'],
      [() => document.createElement(uniqueName()).attachInternals(), 'custom'],
      [
        () =>
          defineLogged({ statics: { disabledFeatures: ['internals'] } })
            .create()
            .attachInternals(),
        'disabledFeatures',
      ],
      [
        () =>
          defineLogged({ statics: { disabledFeatures: ['shadow'] } })
            .create()
            .attachShadow({ mode: 'open' }),
        'disabledFeatures',
      ],
      [() => internals.setFormValue(''), 'not form-associated'],
    ]) {
      const error = thrownBy(action);
      expect(error.name).to.equal('NotSupportedError');
      expect(error.message).to.include(cause);
    }
  });

  it('reveals a closed shadow root, unless it is older than the upgrade', () => {
    const name = uniqueName();
    const early = stage.appendChild(document.createElement(name));
    early.attachShadow({ mode: 'closed' });
    const late = defineLogged({ name }).create();
    expect(late.attachShadow({ mode: 'closed' })).to.equal(late.attachInternals().shadowRoot);
    expect(early.attachInternals().shadowRoot).to.equal(null);
  });

  it('has states that behave as a set', () => {
    const { states } = defineLogged().create().attachInternals();
    expect(states.add('a').add(1)).to.equal(states);
    expect([[...states], states.size, states.delete('a'), states.has('a')]).to.eql([['a', '1'], 2, true, false]);
  });

  describe('default semantics', () => {
    const { create, take } = defineLogged({
      observed: ['role', 'aria-checked'],
      hooks: {
        constructed() {
          this.internals = Object.assign(this.attachInternals(), { role: 'switch', ariaChecked: false });
        },
      },
    });

    // Most members do not see a default, but asking the element's attribute map by name does.
    const written = (element, name) => element.attributes[name]?.value ?? null;

    it('wait for insertion, so that a constructor passes its checks, and cause no callback', () => {
      take();
      const element = create();
      expect([element.attributes.length, element.internals.ariaChecked]).to.eql([0, 'false']);
      stage.append(element);
      expect([written(element, 'role'), written(element, 'aria-checked')]).to.eql(['switch', 'false']);
      expect([element.role, element.hasAttribute('role'), take()]).to.eql([null, false, ['constructed', 'connected']]);
    });

    it("yield to the author's attributes, and return after them", async () => {
      const element = stage.appendChild(Object.assign(create(), { role: 'checkbox' }));
      element.ariaChecked = 'false';
      element.internals.ariaChecked = 'true';
      expect([element.role, element.ariaChecked]).to.eql(['checkbox', 'false']);
      element.removeAttribute('aria-checked');
      await null;
      expect(written(element, 'aria-checked')).to.equal('true');
      element.internals.ariaChecked = null;
      expect(element.getAttributeNames()).to.eql(['role']);
    });

    it("are not mistaken for the author's in a clone", () => {
      const original = stage.appendChild(create());
      original.internals.ariaChecked = 'true';
      expect(written(stage.appendChild(original.cloneNode()), 'aria-checked')).to.equal('false');
    });
  });
});
