// Takes hold of the browser's own members.
import { originalOf, prototypeOf } from './patch.js';
import { ownWindow } from './world.js';

function findMember(interfaceName: string, name: string, part: 'get' | 'set' = 'get'): object | undefined {
  for (let owner = prototypeOf(ownWindow(), interfaceName); owner; owner = Object.getPrototypeOf(owner) as object) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return descriptor[part] || descriptor.value;
  }
  return undefined;
}

const uncurry = <F>(member: unknown): F => (member && Function.prototype.call.bind(member as () => void)) as F;

/** A getter or method as a function of its receiver. It is undefined if the browser lacks the member. */
export const capture = <F>(interfaceName: string, name: string): F => uncurry(findMember(interfaceName, name));

/** As `capture`, for a member that we may have wrapped already. */
export const captureUnwrapped = <F>(interfaceName: string, name: string, part?: 'set'): F =>
  uncurry(originalOf(findMember(interfaceName, name, part)!));

const waiting: (() => void)[] = [];

/** Declares a member that a host or a feature needs off the hot paths. It can be called once that has started. */
export function captureLater<F>(interfaceName: string, name: string, part?: 'set'): F {
  let member: (...args: unknown[]) => unknown;
  waiting.push(() => (member = captureUnwrapped(interfaceName, name, part)));
  return ((...args: unknown[]) => member(...args)) as F;
}

export function captureWaiting(): void {
  for (const take of waiting.splice(0)) take();
}
