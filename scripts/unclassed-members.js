// Lists the members of nodes and ranges that the installed browsers have, experimental ones too, and that we have not
// classed. One that changes a tree or an attribute belongs in idl.js and member-kinds.js.
import { browserNames, launch } from '../test/support/browsers.js';
import { ceReactionsMembers, readInterfaces } from './idl.js';
import { serve } from './static-server.js';

/** Firefox has no single switch. These are the preferences of its unreleased members of nodes. */
const FIREFOX_EXPERIMENTS = [
  'dom.css_pseudo_element.enabled',
  'dom.element.transform-getters.enabled',
  'dom.forms.alpha.enabled',
  'dom.forms.colorspace.enabled',
  'dom.headingoffset.enabled',
  'dom.scoped-custom-element-registries.enabled',
  'dom.select.customizable_select.enabled',
  'dom.shadowdom.referenceTarget.enabled',
  'dom.shadowdom.shadowRootSlotAssignment.enabled',
  'layout.css.convertFromNode.enabled',
  'layout.css.getBoxQuads.enabled',
];

const EXPERIMENTAL = {
  chromium: { args: ['--enable-experimental-web-platform-features'] },
  firefox: { extraPrefsFirefox: Object.fromEntries(FIREFOX_EXPERIMENTS.map((name) => [name, true])) },
};

/** Runs in a browser. Gives each method and setter, with the interfaces from its own up. */
function listMembers() {
  const names = Object.getOwnPropertyNames(window).filter((name) => /^[A-Z]/.test(name) && !/^(SVG|MathML)/.test(name));
  const prototypes = new Set(names.map((name) => window[name]?.prototype));
  const isWanted = (prototype) =>
    [Node, window.AbstractRange].some((base) => prototype === base.prototype || prototype instanceof base);
  return [...prototypes].filter(isWanted).flatMap((prototype) => {
    const owners = [];
    for (let one = prototype; one !== Object.prototype; one = Object.getPrototypeOf(one))
      owners.push(one[Symbol.toStringTag]);
    return Object.entries(Object.getOwnPropertyDescriptors(prototype))
      .filter(([name, { set, value }]) => (set ? !name.startsWith('on') : typeof value === 'function'))
      .flatMap(([name]) => (name === 'constructor' ? [] : { owners: [...owners], name }));
  });
}

const interfaces = await readInterfaces();
const classed = new Set([
  ...[...interfaces].flatMap(([owner, members]) => members.map(({ name }) => `${owner}.${name}`)),
  ...ceReactionsMembers(interfaces).map(({ owner, name }) => `${owner}.${name}`),
]);

/** A doctype's parent is a document, which takes no markup. An element's other setters are wrapped by rule. */
const isClassed = ({ owners, name }) =>
  owners.some((owner) => classed.has(`${owner}.${name}`)) || (owners[0] === 'DocumentType' && name.includes('HTML'));

const server = await serve();
try {
  for (const name of browserNames()) {
    const browser = await launch(name, EXPERIMENTAL[name]);
    try {
      const page = await browser.newPage();
      // Some members need a secure context, which loopback is.
      await page.goto(`${server.origin}/test/support/blank.html`);
      const byOwner = {};
      for (const member of (await page.evaluate(listMembers)).filter((one) => !isClassed(one)))
        (byOwner[member.owners[0]] ??= []).push(member.name);
      console.log(`${await browser.version()} has these members that are not classed:`);
      for (const owner of Object.keys(byOwner).sort()) console.log(`  ${owner}: ${byOwner[owner].sort().join(', ')}`);
    } finally {
      await browser.close();
    }
  }
} finally {
  server.close();
}
