import { install } from './install.js';

install(undefined, { extension: true });
