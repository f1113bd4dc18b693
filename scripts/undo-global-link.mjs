// To build a git URL, npm runs `npm install` in a temporary clone. Under --global that inherits the flag, and puts a
// link to the clone where the package is about to be unpacked. The clone is then deleted, and the package with it.
import { lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { _PACOTE_NO_PREPARE_: buildsClone, npm_config_global: global, npm_config_location: location } = process.env;

// The link that `npm link` makes is wanted, and no clone is being built then.
if (buildsClone && (global === 'true' || location === 'global')) {
  const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
  const prefix = process.env.npm_config_global_prefix;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(place) === realpathSync('.')) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
