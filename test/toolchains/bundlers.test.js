import * as rollup from 'rollup';
import * as vite from 'vite';
import { describeBundler, withRollup, withVite } from '../package/bundlers.js';

for (const bundler of [withRollup(rollup), withVite(vite)]) describeBundler(bundler);
