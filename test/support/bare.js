// Takes the native registry away, as on an engine that has none.
delete window.customElements;
delete window.CustomElementRegistry;
