import { reserveTags } from './extension-core.js';
import { offerGlobal } from './installation/script-global.js';

offerGlobal({ reserveTags });
