// Unlike an inserted script, `import()` finds the file beside this one whether that is a script or a module, passes its
// nonce on, and is no sink to Trusted Types.
import { probe } from './platform/detection.js';
import type { Global } from './platform/world.js';

if (probe(window as Global, ':defined')) void import('./builtins.js');
