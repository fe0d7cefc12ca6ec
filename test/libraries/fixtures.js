// For each library: the module that registers its elements, a form's required #text, #check and #submit, and the
// add-ons that it needs under the lean entries.
const theme = (path) => `<link rel="stylesheet" href="/test/libraries/node_modules/${path}">`;
const importAll = (pattern, names) => names.map((name) => `import '${pattern.replaceAll('*', name)}';`).join('');
const NATIVE_TEXT = '<input id=text name=text required>';
const NATIVE_SUBMIT = '<button id=submit>Send</button>';

export const LIBRARIES = {
  Lit: {
    addOns: ['internals', 'selectors'],
    source: `import { css, html, LitElement } from 'lit';
      class Toggled extends Event { get by() { return 'label'; } }
      customElements.define('lit-label', class extends LitElement {
        static properties = { text: {} };
        static styles = css\`:host(:defined) { font-weight: bold }\`;
        render() {
          return html\`<span @click=\${() => this.dispatchEvent(new Toggled('toggled'))}>\${this.text}</span>\`;
        }
      });
      customElements.define('lit-check', class extends LitElement {
        static formAssociated = true;
        static properties = { by: {} };
        static styles = css\`:host(:state(on)) { color: green }\`;
        internals = this.attachInternals();
        toggle(event) {
          this.by = event.by;
          this.internals.states.add('on');
          this.internals.setFormValue(event.by && 'on');
        }
        render() {
          return html\`<lit-label text=\${this.by ? 'checked by ' + this.by : 'unchecked'} @toggled=\${this.toggle}></lit-label>\`;
        }
      });`,
    markup: `${NATIVE_TEXT}<lit-check id=check name=check></lit-check>${NATIVE_SUBMIT}`,
  },
  'Lit, with native controls': {
    addOns: [],
    source: `import { css, html, LitElement } from 'lit';
      customElements.define('lit-state', class extends LitElement {
        static properties = { on: { type: Boolean } };
        static styles = css\`:host([on]) { color: green }\`;
        render() { return html\`<b>\${this.on ? 'checked' : 'unchecked'}</b>\`; }
      });
      customElements.define('lit-check', class extends LitElement {
        static properties = { name: {}, on: { state: true } };
        createRenderRoot() { return this; }
        render() {
          return html\`<lit-state ?on=\${this.on} @click=\${() => (this.on = true)}></lit-state>
            \${this.on ? html\`<input type=hidden name=\${this.name} value=on>\` : ''}\`;
        }
      });`,
    markup: `${NATIVE_TEXT}<lit-check id=check name=check></lit-check>${NATIVE_SUBMIT}`,
  },
  Vue: {
    addOns: [],
    source: `import { defineCustomElement, h, ref } from 'vue';
      customElements.define('vue-check', defineCustomElement({
        props: ['name'],
        setup(props) {
          const on = ref(false);
          return () => h('span', { onClick: () => (on.value = true) }, [
            on.value ? 'checked' : 'unchecked',
            on.value && h('input', { type: 'hidden', name: props.name, value: 'on' }),
          ]);
        },
      }, { shadowRoot: false }));
      customElements.define('vue-title', defineCustomElement({
        props: ['text'], styles: ['b { color: green }'], render() { return h('b', this.text); },
      }));`,
    markup: `<vue-title text=Vue></vue-title>${NATIVE_TEXT}<vue-check id=check name=check></vue-check>${NATIVE_SUBMIT}`,
  },
  'Material Web': {
    addOns: ['internals', 'selectors'],
    source: importAll('@material/web/*.js', [
      'textfield/filled-text-field',
      'checkbox/checkbox',
      'button/filled-button',
    ]),
    markup: `<md-filled-text-field id=text name=text label=Name required></md-filled-text-field>
      <md-checkbox id=check name=check></md-checkbox><md-filled-button id=submit>Send</md-filled-button>
      <fieldset disabled><md-checkbox name=off checked></md-checkbox></fieldset>`,
  },
  'Web Awesome': {
    addOns: ['internals', 'selectors'],
    head: theme('@awesome.me/webawesome/dist/styles/themes/default.css'),
    source: importAll('@awesome.me/webawesome/dist/components/*/*.js', ['input', 'switch', 'button']),
    markup: `<wa-input id=text name=text required></wa-input><wa-switch id=check name=check>Agree</wa-switch>
      <wa-button id=submit type=submit>Send</wa-button>
      <fieldset disabled><wa-switch name=off checked></wa-switch></fieldset>`,
  },
  Shoelace: {
    addOns: [],
    head: theme('@shoelace-style/shoelace/dist/themes/light.css'),
    source: importAll('@shoelace-style/shoelace/dist/components/*/*.js', ['input', 'switch', 'button']),
    markup: `<sl-input id=text name=text required></sl-input><sl-switch id=check name=check>Agree</sl-switch>
      <sl-button id=submit type=submit>Send</sl-button>`,
  },
  'Spectrum Web Components': {
    addOns: ['selectors'],
    source: `${importAll('@spectrum-web-components/*.js', ['theme/sp-theme', 'theme/theme-light', 'theme/scale-medium', 'picker/sp-picker', 'menu/sp-menu-item'])}
      const picker = document.querySelector('sp-picker');
      const field = document.querySelector('[type=hidden]');
      // Its picker is no form control, and opens a list that the test does not know of.
      picker.addEventListener('sp-opened', () => picker.querySelector('sp-menu-item').click(), { once: true });
      picker.addEventListener('change', () => Object.assign(field, { name: 'check', value: picker.value }));`,
    markup: `${NATIVE_TEXT}<input type=hidden>${NATIVE_SUBMIT}<sp-theme system=spectrum color=light scale=medium>
      <sp-picker id=check label=Agree><sp-menu-item value=on>Yes</sp-menu-item></sp-picker></sp-theme>`,
  },
  'Ionic, built with Stencil': {
    addOns: [],
    source: `import { initialize } from '@ionic/core/components';
      import { defineCustomElement as input } from '@ionic/core/components/ion-input.js';
      import { defineCustomElement as checkbox } from '@ionic/core/components/ion-checkbox.js';
      import { defineCustomElement as button } from '@ionic/core/components/ion-button.js';
      initialize(); input(); checkbox(); button();`,
    markup: `<ion-input id=text name=text required></ion-input><ion-checkbox id=check name=check>Agree</ion-checkbox>
      <ion-button id=submit type=submit>Send</ion-button>`,
  },
};
