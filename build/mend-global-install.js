// `npm install --global git+URL` prepares a temporary clone with a nested install, which inherits
// --global and links the clone into the place meant for the package. npm then unpacks through that
// link and deletes the clone, which leaves nothing. This restores what the link replaced: a
// folder that holds the package's one dependency.
import { cpSync, existsSync, lstatSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const {
  npm_config_global_prefix: prefix,
  npm_package_name: name,
  _PACOTE_NO_PREPARE_: isNested,
} = process.env;
const root = realpathSync(dirname(import.meta.dirname));

if (prefix && name && !isNested && basename(root).startsWith('git-clone')) {
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (existsSync(place) && lstatSync(place).isSymbolicLink() && realpathSync(place) === root) {
    unlinkSync(place);
    cpSync(join(root, 'node_modules/highs'), join(place, 'node_modules/highs'), {
      recursive: true,
    });
  }
}
