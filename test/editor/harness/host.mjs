// Runs a suite inside the extension host: of desktop VS Code where there is one, and else of the server.
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { makeFolder, removeFolder } from '../../support/scratch.mjs';
import { onPath } from './downloads.mjs';
import { stageExtension } from './packaging.mjs';

/** The application behind the `code` command, which is itself a script that returns at once. */
function desktopExecutable() {
  const command = onPath(['code', 'code.cmd']);
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (!command || !hasDisplay) return undefined;
  const bin = dirname(realpathSync(command));
  const places = ['../code', '../Code.exe', '../../../MacOS/Code', '../../../MacOS/Electron'];
  return places.map((place) => join(bin, place)).find(existsSync);
}

/** `runTests` wants one executable, so this writes a script that calls the launcher. */
function serverExecutable(folder) {
  const call = `"${process.execPath}" "${fileURLToPath(new URL('host-launcher.mjs', import.meta.url))}"`;
  const [name, script] =
    process.platform === 'win32' ? ['launch.cmd', `@${call} %*`] : ['launch', `#!/bin/sh\nexec ${call} "$@"\n`];
  writeFileSync(join(folder, name), script, { mode: 0o755 });
  return join(folder, name);
}

/**
 * `suite` is the URL of a module that exports `run`. It writes JSON to the file that SENSORPLAN_REPORT names, and
 * this gives that JSON. The workspace is an empty folder.
 */
export async function runInHost(suite) {
  const home = makeFolder();
  try {
    const [extension, workspace, report] = ['extension', 'plans', 'report.json'].map((name) => join(home, name));
    mkdirSync(workspace);
    // The host takes CommonJS only.
    const outfile = join(stageExtension(extension), 'suite.js');
    await build({ entryPoints: [fileURLToPath(suite)], outfile, bundle: true, platform: 'node', external: ['vscode'] });
    await runTests({
      vscodeExecutablePath: desktopExecutable() ?? serverExecutable(home),
      extensionDevelopmentPath: extension,
      extensionTestsPath: outfile,
      extensionTestsEnv: { SENSORPLAN_REPORT: report },
      launchArgs: [workspace, `--user-data-dir=${join(home, 'data')}`, `--extensions-dir=${join(home, 'extensions')}`],
    });
    return JSON.parse(readFileSync(report, 'utf8'));
  } finally {
    removeFolder(home);
  }
}
