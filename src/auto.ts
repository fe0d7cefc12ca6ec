import { install } from './install.js';

install(undefined, { auto: true });
