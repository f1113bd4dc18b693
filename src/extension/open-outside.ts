import { spawn } from 'node:child_process';
import { join } from 'node:path';
import * as vscode from 'vscode';

/** Opens a local file in the desktop's own program for it. */
export async function openOutside(uri: vscode.Uri): Promise<void> {
  if (process.platform !== 'win32' || /^[ -~]*$/.test(uri.fsPath)) return void (await vscode.env.openExternal(uri));
  // `openExternal` percent-encodes other letters, and Windows then finds no such file. Explorer splits at a bare comma.
  const explorer = join(process.env.SystemRoot ?? 'C:\\Windows', 'explorer.exe');
  spawn(explorer, [`"${uri.fsPath}"`], { windowsVerbatimArguments: true, detached: true, stdio: 'ignore' })
    .on('error', () => void vscode.commands.executeCommand('revealFileInOS', uri))
    .unref();
}
