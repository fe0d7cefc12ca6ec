// What every host must get right, in plain ES2015 so that QtWebKit runs it too. Resolves to a report.
/* exported runScenario */
function runScenario(lacksSelectors) {
  const report = {};
  const stage = document.body.appendChild(document.createElement('div'));
  const log = [];
  const take = () => log.splice(0).join();
  const attempt = (action) => {
    try {
      return action();
    } catch (error) {
      return error.name;
    }
  };
  const logging = (Base) => {
    class Logging extends Base {
      static get observedAttributes() {
        return ['title'];
      }
      constructor() {
        super();
        log.push('constructed');
      }
      connectedCallback() {
        log.push('connected');
      }
      disconnectedCallback() {
        log.push('disconnected');
      }
      adoptedCallback() {
        log.push('adopted');
      }
      attributeChangedCallback(name, from, to) {
        log.push(from + '>' + to);
      }
    }
    return Logging;
  };

  [
    ['scenario-plain', HTMLElement],
    ['scenario-button', HTMLButtonElement, 'button'],
  ].forEach((kind) => {
    const name = kind[0];
    const base = kind[2];
    const Class = logging(kind[1]);
    const result = (report[base ? 'builtIn' : 'autonomous'] = {});
    const markup = base ? `<button is="${name}" title="a"></button>` : `<${name} title="a"></${name}>`;
    stage.innerHTML = markup;
    const element = stage.firstChild;
    customElements.define(name, Class, { extends: base });
    result.upgrade = take();
    element.title = 'b';
    element.setAttribute('title', 'c');
    stage.removeChild(element);
    document.implementation.createHTMLDocument('').body.appendChild(element);
    result.changes = take();
    const created = base ? document.createElement(base, { is: name }) : document.createElement(name);
    stage.innerHTML = markup;
    result.instances = [created, new Class(), created.cloneNode(), stage.firstChild].map(
      (item) => item instanceof Class
    );
    result.registry = customElements.get(name) === Class && customElements.getName(Class);
    if (!lacksSelectors)
      result.defined = [stage.firstChild.matches(':defined'), stage.querySelectorAll(':not(:defined)').length];
    result.twice = attempt(() => customElements.define(name, logging(HTMLElement)));
    stage.textContent = '';
    take();
  });

  customElements.define(
    'scenario-bad',
    class extends HTMLElement {
      constructor() {
        super();
        log.push('tried');
        throw new RangeError('scenario failure');
      }
    }
  );
  stage.innerHTML = '<scenario-bad></scenario-bad><scenario-never></scenario-never>';
  stage.appendChild(stage.firstChild);
  report.failed = lacksSelectors ? [take()] : [take(), stage.querySelectorAll(':not(:defined)').length];
  report.invalidName = attempt(() => customElements.define('plain', logging(HTMLElement)));
  stage.textContent = '';

  return customElements.whenDefined('scenario-plain').then((Class) => {
    report.whenDefined = Class === customElements.get('scenario-plain');
    return report;
  });
}
