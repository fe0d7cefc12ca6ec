// The kinds of member that differ only in how they find the node that they change.
import type { Method } from '../../platform/patch.js';
import { wrapAnyChange } from './any-change.js';
import { changesAttributeOf, takesAttribute } from './attributes.js';
import { containerOfRange } from './range-copies.js';
import { ownerOf } from './owned-objects.js';

export const changeTree = (native: Method): Method => wrapAnyChange(native, (node) => node);

export const changeOwnerTree = (native: Method): Method => wrapAnyChange(native, ownerOf);

export const changeRange = (native: Method): Method => wrapAnyChange(native, containerOfRange);

export const changeSelection = (native: Method): Method =>
  wrapAnyChange(native, (selection) => (selection as Selection | undefined)?.anchorNode);

export const attribute = (native: Method): Method => takesAttribute(native, 0);

export const namespacedAttribute = (native: Method): Method => takesAttribute(native, 1);

export const ownerAttribute = (native: Method): Method => takesAttribute(native, 0, ownerOf);

export const namespacedOwnerAttribute = (native: Method): Method => takesAttribute(native, 1, ownerOf);

export const reflectOnOwner = (native: Method): Method => changesAttributeOf(native, ownerOf);

export const reflectOnBody = (native: Method): Method =>
  changesAttributeOf(native, (document) => (document as Document | undefined)?.body);

export const reflectOnRoot = (native: Method): Method =>
  changesAttributeOf(native, (document) => (document as Document | undefined)?.documentElement);

export const reflectOnTarget = (native: Method): Method =>
  changesAttributeOf(
    native,
    (animation) => ((animation as Animation | undefined)?.effect as KeyframeEffect | undefined)?.target,
  );
