import { crx } from '@crxjs/vite-plugin';
import { defineConfig } from 'vite';

const manifest = {
  manifest_version: 3,
  name: 'Counter',
  version: '1',
  action: { default_popup: 'popup.html' },
  content_scripts: [{ matches: ['http://127.0.0.1/*'], js: ['content.js'] }],
};

export default defineConfig({
  plugins: [crx({ manifest, browser: process.env.TARGET_BROWSER })],
  build: {
    // Without a chunk of its own, the polyfill could run after the components that the popup shares.
    rollupOptions: { output: { manualChunks: { polyfill: ['custom-elements-anywhere/extension'] } } },
  },
});
