const RESERVED = /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/;

// https://html.spec.whatwg.org/multipage/custom-elements.html#valid-custom-element-name
export const isValidCustomElementName = (name: string): boolean =>
  name.includes('-') && /^[a-z][^A-Z\0\t\n\f\r />]*$/.test(name) && !RESERVED.test(name);
