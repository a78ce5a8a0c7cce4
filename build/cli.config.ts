import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { mergeConfig, type Plugin } from 'vite';
import { nodeBundle } from './node-bundle.ts';

/** npm marks the command executable only when it first links it, so each build must do so too. */
const executable: Plugin = {
  name: 'executable',
  writeBundle: ({ dir = '' }) => chmodSync(join(dir, 'wardplan.js'), 0o755),
};

export default mergeConfig(nodeBundle('dist/cli', { wardplan: 'src/cli/wardplan.ts' }), {
  plugins: [executable],
});
