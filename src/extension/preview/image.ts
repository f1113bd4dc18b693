// Finds and reads the picture that a plan names. A plan may come from anyone, so it reaches no file far from itself.
import { realpath } from 'node:fs/promises';
import * as vscode from 'vscode';
import type { HostMessage } from '../../drawing/messages';
import { imageFormat, imageSize, MOST_IMAGE_MEGABYTES } from '../../formats/image-size';
import { formatNumber } from '../../plan/words';
import { folderOf } from '../documents';
import { isFile, statOf } from '../files';

const MOST_MEGAPIXELS = 100;

export const IMAGE_NAME = /\.(png|jpe?g|svg)$/i;

/** `stamp` changes when the file does. */
export type Found = { uri: vscode.Uri; stamp: string; problem?: undefined } | { problem: string };

async function followLinks(uri: vscode.Uri): Promise<vscode.Uri> {
  return uri.scheme === 'file' ? vscode.Uri.file(await realpath(uri.fsPath).catch(() => uri.fsPath)) : uri;
}

const holds = (folder: vscode.Uri, file: vscode.Uri): boolean =>
  file.toString().startsWith(folder.toString().replace(/\/?$/, '/'));

/** Whether a file is in the plan's folder or the workspace, both as named and once links are followed. */
export async function isWithinReach(folder: vscode.Uri, file: vscode.Uri): Promise<boolean> {
  const roots = [folder, ...(vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri)];
  if (!roots.some((root) => holds(root, file))) return false;
  const [real, ...realRoots] = await Promise.all([file, ...roots].map(followLinks));
  return real.toString() === file.toString() || realRoots.some((root) => holds(root, real));
}

export async function findImage(plan: vscode.Uri, file: string): Promise<Found> {
  const folder = folderOf(plan);
  const named = `The image "${file}"`;
  if (!folder) return { problem: `${named} is looked for beside the plan. Save the plan first.` };
  const uri = vscode.Uri.joinPath(folder, file.replaceAll('\\', '/'));
  if (/^([a-z][a-z\d+.-]*:|[/\\])/i.test(file)) {
    return { problem: `${named} is not loaded: give its path from the plan's folder.` };
  }
  if (!(await isWithinReach(folder, uri))) {
    return { problem: `${named} is not loaded: it is outside the workspace and the plan's folder. Copy it there.` };
  }
  if (!IMAGE_NAME.test(file)) return { problem: `${named} must be a PNG, JPEG or SVG file.` };
  const stat = await statOf(uri);
  if (!isFile(stat)) {
    return { problem: `${named} was not found. Its path starts from the plan's folder.` };
  }
  if (stat.size > MOST_IMAGE_MEGABYTES * 1e6)
    return { problem: `${named} is over ${MOST_IMAGE_MEGABYTES} MB. Save a smaller copy.` };
  return { uri, stamp: `${uri.toString()} ${stat.mtime} ${stat.size}` };
}

export async function readImage(uri: vscode.Uri, file: string): Promise<Omit<HostMessage & { type: 'image' }, 'type'>> {
  const bytes = await vscode.workspace.fs.readFile(uri).then(undefined, () => undefined);
  const size = bytes && imageSize(bytes);
  if (!size) return { problem: `The image "${file}" could not be read as a PNG, a JPEG or an SVG with a size.` };
  if (size.width * size.height > MOST_MEGAPIXELS * 1e6) {
    const pixels = `${formatNumber(size.width)} by ${formatNumber(size.height)} pixels`;
    return {
      problem: `The image "${file}" is ${pixels}: the limit is ${MOST_MEGAPIXELS} million. Save a smaller copy.`,
    };
  }
  // A Node Buffer would not cross to the page as a typed array.
  return { bytes: new Uint8Array(bytes), ...(imageFormat(bytes) === 'image/svg+xml' && { svg: size }) };
}
