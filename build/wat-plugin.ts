import type { Plugin } from 'vite';
import loadWabt from 'wabt';

/** Importing a `.wat` file (WebAssembly text) gives its assembled bytes. */
export function wat(): Plugin {
  return {
    name: 'wat',
    async transform(source, id) {
      if (!id.endsWith('.wat')) return null;
      const module = (await loadWabt()).parseWat(id, source, { simd: true });
      module.validate();
      const bytes = module.toBinary({}).buffer;
      module.destroy();
      return {
        code: `export default new Uint8Array([${bytes.join()}]);`,
        map: null,
        moduleType: 'js',
      };
    },
  };
}
