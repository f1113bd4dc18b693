// The open previews, one a plan.
import * as vscode from 'vscode';
import type { Preview } from './preview';

export const previews = new Set<Preview>();

/** Fires with a plan's address when its preview closes or turns to another plan. */
export const previewLeft = new vscode.EventEmitter<vscode.Uri>();

export const previewOf = (uri: vscode.Uri): Preview | undefined =>
  [...previews].find(({ document }) => document.uri.toString() === uri.toString());

/** The plan whose preview has the focus. */
export const activePreviewDocument = (): vscode.TextDocument | undefined =>
  [...previews].find(({ panel }) => panel.active)?.document;
