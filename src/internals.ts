import { internalsWithCarriers } from './features/internals/index.js';
import { installAddOn } from './installation/features.js';

installAddOn(internalsWithCarriers);
