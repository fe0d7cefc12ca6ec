import { recoverConstructions } from './construction.js';
import { recoverDefinitions } from './define.js';
import { blockDocument } from './upgrade.js';

/** Clears what only makes sense while a script runs. A terminated script leaves it set. */
export function recover(): void {
  recoverConstructions();
  recoverDefinitions();
  blockDocument();
}
