// A throw-away VS Code server on loopback.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serverScript } from './downloads.mjs';

const QUIET_SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'workbench.enableExperiments': false,
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.reduceMotion': 'on',
  'security.workspace.trust.startupPrompt': 'never',
  // Less to paint, on a machine with no graphics card.
  'editor.minimap.enabled': false,
  'editor.cursorBlinking': 'solid',
  'files.autoSave': 'off',
  'git.enabled': false,
};

function endWithChildren({ pid, exitCode, signalCode }) {
  if (exitCode !== null || signalCode !== null) return;
  if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  else process.kill(-pid, 'SIGKILL');
}

/** Keeps all its state under `home`. Gives `address(folder, payload)`, `remote(path)` and `stop()`. */
export async function startServer({ home, vsix, settings, trusted = true, flags = [] }) {
  const data = join(home, 'data');
  mkdirSync(join(data, 'User'), { recursive: true });
  writeFileSync(join(data, 'User/settings.json'), JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };
  const extensions = join(home, 'extensions');
  const common = [serverScript(), '--server-data-dir', home, '--user-data-dir', data, '--extensions-dir', extensions];
  if (vsix) execFileSync(process.execPath, [...common, '--install-extension', vsix], { env, stdio: 'pipe' });

  const token = randomUUID();
  const listen = ['--host', '127.0.0.1', '--port', '0', '--connection-token', token];
  const quiet = ['--disable-telemetry', '--disable-update-check', ...(trusted ? ['--disable-workspace-trust'] : [])];
  const server = spawn(process.execPath, [...common, ...listen, ...quiet, ...flags], {
    env,
    detached: process.platform !== 'win32',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const interrupted = () => process.exit(1);
  function stop() {
    process.off('exit', stop).off('SIGINT', interrupted).off('SIGTERM', interrupted);
    endWithChildren(server);
  }
  process.on('exit', stop).on('SIGINT', interrupted).on('SIGTERM', interrupted);

  let output = '';
  const authority = await new Promise((resolve, reject) => {
    const read = (chunk) => {
      output += chunk;
      const port = /listening on (\d+)\s/.exec(output)?.[1];
      if (port) resolve(`127.0.0.1:${port}`);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('error', reject).on('exit', () => reject(new Error(`The VS Code server ended:\n${output}`)));
  });

  const remote = (path) => `vscode-remote://${authority}${pathToFileURL(path).pathname}`;
  const address = (folder, payload = []) =>
    `http://${authority}/?${new URLSearchParams({ tkn: token, folder: remote(folder), payload: JSON.stringify(payload) })}`;
  return { address, remote, stop };
}
