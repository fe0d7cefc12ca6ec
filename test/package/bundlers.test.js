import * as rollup from 'rollup';
import * as vite from 'vite';
import { describeBundler, ESBUILD, withRollup, withVite } from './bundlers.js';

for (const bundler of [ESBUILD, withRollup(rollup), withVite(vite)]) describeBundler(bundler);
