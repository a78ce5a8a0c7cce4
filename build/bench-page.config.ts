import { defineConfig } from 'vite';
import { wat } from './wat-plugin.ts';

export default defineConfig({
  root: 'test/bench/page',
  logLevel: 'error',
  plugins: [wat()],
  worker: { format: 'es', plugins: () => [wat()] },
  build: { emptyOutDir: true },
});
