// A content script's sinks take plain strings, but its createPolicy() obeys the page's allow-list, and in Firefox
// uses up the page's names. So its policies are made here, and the page never learns of them.
import { typeError } from '../../platform/errors.js';
import { prototypeOf } from '../../platform/globals.js';
import { createPlatformObject } from '../../platform/node-list.js';
import { defineMembers, type Method, wrap } from '../../platform/patch.js';
import { isNullish, requireArguments, toDictionary, toDOMString } from '../../platform/webidl.js';
import type { Global } from '../../platform/world.js';

const TYPES = ['HTML', 'Script', 'ScriptURL'];

/** The values that our policies have made, and the type of each. */
const trustedValues = new WeakMap<object, string>();

function createValue(win: Global, type: string, text: string): object {
  const value = createPlatformObject(win, `Trusted${type}`, { toString: () => text, toJSON: () => text });
  trustedValues.set(value, type);
  return value;
}

// https://w3c.github.io/trusted-types/dist/spec/#create-trusted-type-policy-algorithm
function createPolicy(win: Global, name: string, rules: Record<string, unknown>): object {
  const members: Record<string, unknown> = {
    get name() {
      return name;
    },
  };
  for (const type of TYPES) {
    const key = `create${type}`;
    const rule = rules[key] as Method | undefined;
    if (rule !== undefined && typeof rule !== 'function')
      throw typeError(win, `The policy's ${key} must be a function.`);
    members[key] = (...args: unknown[]) => {
      requireArguments(win, key, args, 1);
      if (!rule) throw typeError(win, `The policy "${name}" has no ${key} rule.`);
      const result = rule(toDOMString(args[0]), ...args.slice(1));
      return createValue(win, type, isNullish(result) ? '' : toDOMString(result));
    };
  }
  return createPlatformObject(win, 'TrustedTypePolicy', members);
}

export function installPrivatePolicies(win: Global): void {
  const factory = prototypeOf(win, 'TrustedTypePolicyFactory');
  if (!factory) return;
  let defaultPolicy: object | null = null;
  defineMembers(factory, {
    createPolicy(...args: unknown[]): object {
      requireArguments(win, 'createPolicy', args, 1);
      const name = toDOMString(args[0]);
      const policy = createPolicy(win, name, toDictionary(win, args[1], "The policy's rules"));
      if (name !== 'default') return policy;
      if (defaultPolicy) throw typeError(win, 'There is a default policy already.');
      defaultPolicy = policy;
      return policy;
    },
    get defaultPolicy() {
      return defaultPolicy;
    },
  });
  wrap(
    factory,
    TYPES.map((type) => `is${type}`),
    (native, name) =>
      function (...args) {
        return `is${trustedValues.get(args[0] as object)}` === name || native.apply(this, args);
      },
  );
}
