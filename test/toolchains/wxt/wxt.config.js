import { defineConfig } from 'wxt';

export default defineConfig({ manifestVersion: 3, manifest: { name: 'Counter', version: '1' } });
