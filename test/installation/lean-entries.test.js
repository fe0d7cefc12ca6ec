// The lean entries and their add-ons: what each holds, what it leaves alone, and how they meet each other.
import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { ADD_ONS, bundle, bundleOf, importsOf, inline } from '../support/bundles.js';
import { EXPECTED, EXPECTED_OF_LEAN, SCENARIOS } from '../support/expected.js';
import { installExtension } from '../support/extensions.js';
import { attributeOf, BARE, BUILT_INS, CORE, POLYFILL, readProjectFile } from '../support/pages.js';
import { inEachBrowser, inEachPlace, inEngine } from '../support/suites.js';

const EXTENSION_CORE = readProjectFile('dist/custom-elements.extension.core.min.js');
const page = (scripts, script = '') => `<!doctype html>${scripts}<body>${inline(script)}`;

/** Defines `replaced()`, which lists the members of the DOM's prototypes that have changed since. */
const SNAPSHOT = `var replaced = (() => {
  const list = () => new Map(Object.getOwnPropertyNames(window).filter((name) => /^[A-Z]/.test(name)).flatMap((name) =>
    Object.entries(Object.getOwnPropertyDescriptors(Object.getOwnPropertyDescriptor(window, name).value?.prototype ?? {}))
      .filter(([key]) => key !== 'constructor')
      .flatMap(([key, { get, set, value }]) => [[name + '.' + key, set ?? value], ['get ' + name + '.' + key, get]])));
  const before = list();
  return () => [...list()].filter(([key, member]) => typeof member === 'function' && before.get(key) !== member).map(([key]) => key);
})();`;

const READS = /\.(querySelector|matches|webkitMatches|closest|[gh][ea][ts]Attribute|(add|remove)EventListener)/;

/** Gives, for each feature, what it does or the error that it gives. */
function tryFeatures() {
  const attempt = (action) => {
    try {
      return action();
    } catch (error) {
      return `${error.name} ${/custom-elements-anywhere\/\w+/.exec(error.message)}`;
    }
  };
  customElements.define('x-plain', class extends HTMLElement {});
  const element = document.body.appendChild(document.createElement('x-plain'));
  return {
    internals: attempt(() => element.attachInternals().states.add('on').size),
    control: attempt(() => {
      customElements.define(
        'x-control',
        class extends HTMLElement {
          static formAssociated = true;
        },
      );
      return 'defined';
    }),
    hasControl: !!customElements.get('x-control'),
    scoped: attempt(() => new CustomElementRegistry().get('x-plain') ?? 'empty'),
    selectors: element.matches(':defined'),
  };
}

const FEATURES = `(${tryFeatures})()`;
const WITH = { internals: 1, control: 'defined', hasControl: true, scoped: 'empty', selectors: true };
const WITHOUT = {
  internals: 'NotSupportedError custom-elements-anywhere/internals',
  control: 'NotSupportedError custom-elements-anywhere/internals',
  hasControl: false,
  scoped: 'TypeError custom-elements-anywhere/scoped',
  selectors: false,
};

const warningsOf = ({ messages }) => messages.filter(({ type }) => /^warn/.test(type)).map(({ text }) => text);

inEachBrowser('a lean entry', (context) => {
  const { evaluate } = context;
  const scriptOf = async (...paths) => inline(await bundleOf(...paths));

  for (const [mode, prelude] of Object.entries({ bare: BARE, 'over native': '' })) {
    it(`core runs elements of both kinds, ${mode}`, async () => {
      const html = page(`<script>var native = customElements</script>${prelude}${CORE}`, SCENARIOS.ES2015);
      assert.deepEqual(await evaluate(html, 'runScenario(true)'), EXPECTED_OF_LEAN);
      assert.equal(await evaluate(html, `runScenario(true).then(() => !native.get('scenario-plain'))`), true);
    });

    it(`core names the add-on that is missing, ${mode}`, async () => {
      assert.deepEqual(await evaluate(page(prelude + CORE), FEATURES), WITHOUT);
    });
  }

  for (const [addOn, keys] of Object.entries({
    internals: ['internals', 'control', 'hasControl'],
    selectors: ['selectors'],
    scoped: ['scoped'],
  })) {
    it(`core gains just ${addOn} from that add-on`, async () => {
      const expected = { ...WITHOUT, ...Object.fromEntries(keys.map((key) => [key, WITH[key]])) };
      assert.deepEqual(await evaluate(page(await scriptOf('core', addOn)), FEATURES), expected);
    });
  }

  it('core replaces no query, attribute read or listener method', async () => {
    const names = await evaluate(page(inline(SNAPSHOT) + CORE, SCENARIOS.ES2015), 'runScenario(true).then(replaced)');
    assert.ok(names.includes('Node.appendChild'));
    assert.deepEqual(
      names.filter((name) => READS.test(name)),
      [],
    );
  });

  it('does nothing where the native registry has all that it would add, and nor do its add-ons', async () => {
    for (const entry of ['builtins', 'extension/core']) {
      const opened = await context.open(page(inline(SNAPSHOT) + (await scriptOf(entry, ...ADD_ONS))));
      assert.deepEqual([await opened.evaluate('replaced()'), opened.errors, warningsOf(opened)], [[], [], []]);
    }
    const withoutRegistry = page(BARE + BUILT_INS + inline(EXTENSION_CORE));
    assert.equal(await evaluate(withoutRegistry, 'typeof customElements'), 'undefined');
  });

  for (const addOn of ADD_ONS) {
    it(`is asked for by ${addOn}, if it is missing or in another script`, async () => {
      for (const earlier of ['', CORE]) {
        const { errors } = await context.open(page(earlier + (await scriptOf(addOn))));
        assert.match(String(errors), new RegExp(`/${addOn} is an add-on.* import custom-elements-anywhere/core`));
      }
      assert.deepEqual((await context.open(page(POLYFILL + (await scriptOf(addOn))))).errors, []);
    });
  }

  it('takes add-ons that come after its elements', async () => {
    const code = await bundle(`${importsOf('core')}
      window.addOns = () => Promise.all([${ADD_ONS.map((name) => `import('custom-elements-anywhere/${name}')`)}]);`);
    const markup = '<style>x-early:defined { order: 1 }</style><x-early id=early></x-early><div id=box></div>';
    const script = `customElements.define('x-early', class extends HTMLElement {});
      var root = box.attachShadow({ mode: 'closed' });
      root.innerHTML = '<x-early></x-early>';
      root.adoptedStyleSheets = [new CSSStyleSheet()];
      root.adoptedStyleSheets[0].replaceSync(':defined { order: 2 }');
      var orders = () => [early, root.firstChild].map((element) => getComputedStyle(element).order);`;
    const opened = await context.open(`<!doctype html>${inline(code)}<body>${markup}${inline(script)}`);
    assert.deepEqual(await opened.evaluate('orders()'), ['0', '0']);
    assert.deepEqual(await opened.evaluate(`addOns().then(() => [orders(), ${FEATURES}])`), [['1', '2'], WITH]);
  });

  it('gains the features of a full entry in the same bundle', async () => {
    for (const full of ['', 'auto']) {
      const opened = await context.open(page(await scriptOf('core', full)));
      assert.deepEqual([await opened.evaluate(FEATURES), warningsOf(opened)], [WITH, []]);
    }
  });

  it('is reported by a full entry from another script, with the imports that it lacks', async () => {
    const [warning, ...others] = warningsOf(await context.open(page((await scriptOf('core', 'scoped')) + POLYFILL)));
    assert.match(warning, /lean copy.*: custom-elements-anywhere\/internals, custom-elements-anywhere\/selectors$/);
    assert.deepEqual(others, []);
    assert.deepEqual(warningsOf(await context.open(page((await scriptOf('core', ...ADD_ONS)) + POLYFILL + CORE))), []);
  });

  it('shares its engine with a lean frame, and leaves a full one its own', async () => {
    const withFrame = (script) => `${page(CORE)}<iframe src="${context.server.publish(page(script))}"></iframe>`;
    const adopt = `frames[0].eval("var log = []; customElements.define('x-a', class extends HTMLElement { adoptedCallback() { log.push('adopted') } })");
      document.body.append(frames[0].document.createElement('x-a'));
      frames[0].log.join()`;
    assert.equal(await evaluate(withFrame(CORE), adopt), 'adopted');
    assert.deepEqual(
      await evaluate(withFrame(POLYFILL), `JSON.stringify(frames[0].eval(${JSON.stringify(FEATURES)}))`),
      JSON.stringify(WITH),
    );
  });
});

inEachBrowser('a full entry', (context) => {
  it('does nothing as it is imported', async () => {
    const spy = `var touched = [];
      for (const name of ['customElements', 'HTMLElement', 'Element', 'Document', 'MutationObserver', 'setTimeout', 'ShadyDOM'])
        Object.defineProperty(window, name, { get: () => void touched.push(name) });
      document.createElementNS = () => touched.push('createElementNS');`;
    const code = await bundle(`import * as api from 'custom-elements-anywhere/install'; window.api = api;`);
    const opened = await context.open(
      `<!doctype html>${inline(spy) + inline(code)}<script>document.title = [typeof api.install, ...touched]</script>`,
    );
    assert.equal(await opened.title(), 'function');
  });

  it('patches an interface only once it can matter', async () => {
    const opened = await context.open(page(inline(SNAPSHOT) + POLYFILL));
    const members = [
      'Node.appendChild',
      'HTMLTableElement.deleteRow',
      'DOMTokenList.add',
      'HTMLElement.title',
      'HTMLImageElement.src',
      'HTMLFormElement.requestSubmit',
    ];
    const countAfter = async (code) => {
      const names = await opened.evaluate(`${code}; replaced()`);
      return members.map((name) => Number(names.includes(name))).join('');
    };
    const define = (name, statics, base) => `customElements.define('${name}', class extends HTMLElement {
      ${statics}; attributeChangedCallback() {} }, { extends: ${JSON.stringify(base)} })`;
    const observing = `static observedAttributes = ['a']`;
    assert.equal(await countAfter(''), '100000');
    assert.equal(await countAfter(define('x-a', '')), '110000');
    assert.equal(await countAfter(define('x-b', observing)), '111100');
    assert.equal(await countAfter(define('x-c', observing, 'img')), '111110');
    assert.equal(await countAfter(define('x-d', 'static formAssociated = true')), '111111');
  });

  it("patches a frame for the elements that its ancestor's engine has", async () => {
    const script = `var log = []; customElements.define('x-a', class extends HTMLElement {
      static observedAttributes = ['title']; attributeChangedCallback(name, from, to) { log.push(to) } });`;
    const frame = `<iframe src="${context.server.publish(page(POLYFILL))}"></iframe>`;
    const setTitle = `Object.getOwnPropertyDescriptor(frames[0].HTMLElement.prototype, 'title').set.call(document.createElement('x-a'), 'a'); log.join()`;
    assert.equal(await (await context.open(page(POLYFILL, script) + frame)).evaluate(setTitle), 'a');
    assert.equal(await (await context.open(page(POLYFILL) + frame)).evaluate(script + setTitle), 'a');
  });
});

inEachPlace('extension/core', (context) => {
  const report = (expression) =>
    `Promise.resolve(${expression}).then((value) => document.documentElement.setAttribute('report', JSON.stringify(value)));`;
  before(async () => {
    const withAddOns = await bundleOf('extension/core', ...ADD_ONS);
    await installExtension(context.browser, {
      scenario: {
        sources: [
          SNAPSHOT,
          EXTENSION_CORE,
          SCENARIOS.ES2015,
          report('runScenario(true).then((result) => [result, replaced()])'),
        ],
      },
      without: { sources: [EXTENSION_CORE, report(FEATURES)] },
      with: { sources: [withAddOns, report(FEATURES)] },
      whole: { sources: [withAddOns, SCENARIOS.ES2015, report('runScenario()')] },
    });
  });

  const reportOf = async (key) =>
    JSON.parse(await context.evaluateAt(`${context.server.publish(page(''))}?${key}`, attributeOf('report')));

  it('runs elements of both kinds, and replaces no query, attribute read or listener method', async () => {
    const [result, names] = await reportOf('scenario');
    assert.deepEqual(result, EXPECTED_OF_LEAN);
    assert.ok(names.includes('Node.appendChild'));
    assert.deepEqual(
      names.filter((name) => READS.test(name)),
      [],
    );
  });

  it('names the add-on that is missing', async () => {
    // The shield that Firefox needs makes an element :defined by itself.
    assert.deepEqual({ ...(await reportOf('without')), selectors: false }, WITHOUT);
  });

  it('is the whole extension entry with its add-ons', async () => {
    assert.deepEqual([await reportOf('with'), await reportOf('whole')], [WITH, EXPECTED]);
  });
});

inEngine('webkit', 'builtins', (context) => {
  const { evaluate } = context;

  for (const [style, scenario] of Object.entries(SCENARIOS)) {
    it(`runs classes in ${style}`, async () => {
      assert.deepEqual(await evaluate(page(BUILT_INS, scenario), 'runScenario(true)'), EXPECTED_OF_LEAN);
    });
  }

  it('replaces no query, attribute read or listener method', async () => {
    const names = await evaluate(
      page(inline(SNAPSHOT) + BUILT_INS, SCENARIOS.ES2015),
      'runScenario(true).then(replaced)',
    );
    assert.ok(names.includes('Node.appendChild'));
    assert.deepEqual(
      names.filter((name) => READS.test(name)),
      [],
    );
  });

  it('gains selectors from its add-ons, and leaves internals native', async () => {
    const html = page(inline(SNAPSHOT) + inline(await bundleOf('builtins', ...ADD_ONS)), SCENARIOS.ES2015);
    const expression = `runScenario().then((report) => [report, replaced().includes('HTMLElement.attachInternals')])`;
    assert.deepEqual(await evaluate(html, expression), [EXPECTED, false]);
  });

  it('serves a Safari without getName or custom states, beside its registry', async () => {
    const older = inline(`var native = customElements;
      delete CustomElementRegistry.prototype.getName; delete ElementInternals.prototype.states;`);
    const script = `class Box extends HTMLElement {}
      class Link extends HTMLAnchorElement {}
      customElements.define('x-box', Box);
      customElements.define('x-link', Link, { extends: 'a' });
      document.body.innerHTML = '<x-box><a is=x-link></a></x-box>';
      var again = (() => { try { customElements.define('x-other', Box) } catch (error) { return error.name } })();`;
    const expression = `[customElements === native, document.querySelector('x-box:defined') instanceof Box, document.querySelector('a') instanceof Link, again]`;
    assert.deepEqual(await evaluate(page(older + BUILT_INS, script), expression), [
      true,
      true,
      true,
      'NotSupportedError',
    ]);
  });

  it('shares one engine with a frame whose registry is replaced', async () => {
    const code = await bundle(`import { install } from 'custom-elements-anywhere/install';
      install(window, { auto: true });
      install(document.documentElement.appendChild(document.createElement('iframe')).contentWindow);`);
    const html = page(inline(code), `${SCENARIOS.ES2015}; frames[0].eval(runScenario.toString());`);
    assert.deepEqual(await evaluate(html, 'Promise.all([runScenario(), frames[0].runScenario()])'), [
      EXPECTED,
      EXPECTED,
    ]);
  });
});
