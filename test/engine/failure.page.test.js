import { captureReports, defineLogged, expect, stage, uniqueName, unwrapped } from '../support/elements.js';

const throwing = (value, type = 'constructed') => ({
  hooks: {
    [type]() {
      if (this.id !== 'good') throw value;
    },
  },
});

describe('exceptions', () => {
  it('show the original error and its stack, with one warning that carries the element', async () => {
    let element;
    const { name, create } = defineLogged({
      hooks: {
        constructed: function culprit() {
          // eslint-disable-next-line no-undef
          missingFunction();
        },
      },
    });
    const { errors, warnings } = await captureReports(() => (element = create()));
    expect(errors).to.have.length(1);
    expect(errors[0]).to.be.instanceOf(ReferenceError);
    expect(errors[0].stack).to.include('culprit');
    expect(warnings).to.have.length(1);
    expect(warnings[0][1]).to.include(name).and.include('not be tried again');
    expect(warnings[0][2]).to.equal(element);
    expect(element).to.be.instanceOf(HTMLUnknownElement).and.include({ localName: name });
  });

  for (const value of [new Error('real'), 'text', 0, { plain: true }]) {
    for (const type of ['constructed', 'connected']) {
      it(`pass on ${typeof value} values thrown when ${type}, and the other elements go on`, async () => {
        const { name, take } = defineLogged(throwing(value, type));
        const { errors } = await captureReports(
          () => (stage.innerHTML = `<${name}></${name}><${name} id=good></${name}>`),
        );
        expect(errors).to.have.length(1);
        expect(errors[0]).to.equal(value);
        expect(take().slice(-2)).to.eql(['good constructed', 'good connected']);
      });
    }
  }

  it('report a thrown undefined, from the backup queue too', async () => {
    const { name } = defineLogged(throwing(undefined));
    const { errors } = await captureReports(() => unwrapped(stage, 'insertAdjacentHTML', 'beforeend', `<${name}>`));
    expect(errors.map((error) => error ?? null)).to.eql([null]);
  });

  it('keep a tag name out of the format string', async () => {
    const { create } = defineLogged({ name: 'x-%c%o', ...throwing(1) });
    const { warnings } = await captureReports(create);
    expect(warnings[0][0]).to.equal('%s');
  });
});

describe('a failed element', () => {
  for (const [cause, options, prepare] of [
    ['threw', throwing(1)],
    [
      'returned something else',
      {
        hooks: {
          constructed() {
            return this.id === 'good' ? this : {};
          },
        },
      },
    ],
    ['could not set the prototype', {}, Object.preventExtensions],
  ]) {
    it(`whose constructor ${cause} is never tried again`, async () => {
      const name = uniqueName();
      stage.innerHTML = `<${name} a=1></${name}>`;
      const element = stage.firstChild;
      prepare?.(element);
      let take;
      const { errors } = await captureReports(() => {
        ({ take } = defineLogged({ name, observed: ['a'], ...options }));
        expect(take().filter((entry) => entry !== 'constructed')).to.eql([]);
        element.setAttribute('a', '2');
        document.implementation.createHTMLDocument('').body.append(element);
        stage.append(element);
        customElements.upgrade(element);
      });
      expect([errors.length, take()]).to.eql([1, []]);

      stage.insertAdjacentHTML('beforeend', `<${name} id=good></${name}>`);
      expect(take()).to.eql(['good constructed', 'good connected']);
      expect([...stage.querySelectorAll(':not(:defined)')]).to.eql([element]);
      expect(stage.querySelector(`${name}:defined`).id).to.equal('good');
      expect([element.matches(':defined'), element.closest(':defined')]).to.eql([false, stage]);
    });
  }
});
