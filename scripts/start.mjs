// What `npm start` runs: builds, solves an example without changing it, and says how to see it in VS Code.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const cli = resolve(root, process.env.SENSORPLAN_DIST ?? 'dist', 'cli.js');
const example = join('examples', 'library.sensorplan.json');
const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

console.log('Building Sensorplan…');
node('scripts/build.mjs');
console.log(`\n> sensorplan solve ${example}\n`);
node(cli, 'solve', example);
console.log(`
To open it in VS Code:

  npm run package
  code --install-extension ${name}-${version}.vsix
  code ${example}

Then run "Sensorplan: Open preview" and "Sensorplan: Solve placement" from the Command Palette (F1).`);
