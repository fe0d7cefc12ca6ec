import 'custom-elements-anywhere/extension';
import '../../shared/counter.js';
import { defineContentScript } from 'wxt/utils/define-content-script';
import { mount } from '../../shared/mount.js';

export default defineContentScript({ matches: ['http://127.0.0.1/*'], main: mount });
