// Packages the current build away from the checkout, so that SENSORPLAN_DIST is honoured and ./dist is left alone.
import { execSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const LEFT_OUT = /^(node_modules|dist|\.git|\.cache|\.vscode-test)$/;

/** Copies the project with its build into `folder`, and gives that folder. */
export function stageExtension(folder) {
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !LEFT_OUT.test(relative(ROOT, path)) });
  cpSync(resolve(ROOT, process.env.SENSORPLAN_DIST ?? 'dist'), join(folder, 'dist'), { recursive: true });
  return folder;
}

/** Runs the project's own `package` script on a copy in `folder`, less the build. Gives the path of the .vsix. */
export function packageExtension(folder) {
  const manifestPath = join(stageExtension(folder), 'package.json');
  const manifest = JSON.parse(readFileSync(manifestPath, 'utf8'));
  delete manifest.scripts['vscode:prepublish'];
  writeFileSync(manifestPath, JSON.stringify(manifest));
  const PATH = join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH;
  execSync(manifest.scripts.package, { cwd: folder, env: { ...process.env, PATH }, stdio: 'pipe' });
  return join(folder, `${manifest.name}-${manifest.version}.vsix`);
}
