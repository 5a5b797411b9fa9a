import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

// The package exports only a script that fetches from the web, so its data files need an alias.
const data = fileURLToPath(new URL('node_modules/vega-datasets/data', import.meta.url));

export default defineConfig({
  plugins: [react()],
  resolve: { alias: { 'vega-datasets/data': data } },
  build: { rollupOptions: { output: { manualChunks: { react: ['react-dom/client'] } } } },
});
