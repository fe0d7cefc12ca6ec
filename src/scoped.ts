import { scoped } from './features/scoped/index.js';
import { installAddOn } from './installation/features.js';

installAddOn(scoped);
