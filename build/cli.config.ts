import { nodeBundle } from './node-bundle.ts';

export default nodeBundle('dist/cli', { wardplan: 'src/cli/wardplan.ts' });
