import 'custom-elements-anywhere/extension';
import '../shared/counter.js';
