import 'custom-elements-anywhere/extension';
import '../shared/counter.js';
import { mount } from '../shared/mount.js';

mount();
