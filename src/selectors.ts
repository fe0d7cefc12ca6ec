import { selectors } from './features/selectors/index.js';
import { installAddOn } from './installation/features.js';

installAddOn(selectors);
