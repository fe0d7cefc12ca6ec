// An ESLint rule. A page's elements hide the members of its document and forms, and its scripts replace those of its window.

/** The types of what may be a window, a document or a form. */
const EXPOSED = /^(Window|Document|XMLDocument|Node|ParentNode|ChildNode|Element|HTMLElement|HTMLFormElement)$/;

/** The standard makes these unforgeable. */
const SAFE = ['document', 'top', 'window'];

const isExposed = (type) =>
  type.isUnionOrIntersection() ? type.types.some(isExposed) : EXPOSED.test(type.symbol?.name);

export const noExposedReads = {
  meta: {
    messages: { exposed: 'A page can take the name "{{name}}". Use dom, readMember(), globalOf() or readGlobal().' },
  },
  create(context) {
    const { getTypeAtLocation } = context.sourceCode.parserServices;
    function check(owner, key, isComputed) {
      const name = isComputed ? key.value : key.name;
      if (typeof name === 'string' && !SAFE.includes(name) && isExposed(getTypeAtLocation(owner)))
        context.report({ node: key, messageId: 'exposed', data: { name } });
    }
    return {
      MemberExpression: ({ object, property, computed }) => check(object, property, computed),
      'ObjectPattern > Property': ({ parent, key, computed }) => check(parent, key, computed),
    };
  },
};
