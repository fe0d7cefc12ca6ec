import { reserveTags } from './extension.js';
import { offerGlobal } from './installation/script-global.js';

offerGlobal({ reserveTags });
