// Takes the browser's members off their prototypes, before a page or one of our wrappers can hide them.
import { prototypeOf } from './globals.js';
import { originalOf } from './patch.js';
import { findDescriptor, ownWindow } from './world.js';

function findMember(prototype: object | undefined, name: string, part: 'get' | 'set' = 'get'): object | undefined {
  const descriptor = findDescriptor(prototype, name);
  return descriptor?.[part] || descriptor?.value;
}

const uncurry = <F>(member: unknown): F => (member && Function.prototype.call.bind(member as () => void)) as F;

/** A getter or method as a function of its receiver. It is undefined if the browser lacks the member. */
export const captureFrom = <F>(prototype: object | undefined, name: string): F => uncurry(findMember(prototype, name));

export const capture = <F>(interfaceName: string, name: string): F =>
  captureFrom(prototypeOf(ownWindow(), interfaceName), name);

/** As `capture`, for a member that we may have wrapped already. */
export const captureUnwrapped = <F>(interfaceName: string, name: string, part?: 'set'): F =>
  uncurry(originalOf(findMember(prototypeOf(ownWindow(), interfaceName), name, part)!));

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
