// Notifications. VS Code turns [text](address) in one into a link, even to a command, and ours quote users' text.
import * as vscode from 'vscode';

type Notify = (message: string, ...choices: string[]) => Thenable<string | undefined>;

export const withoutLinks = (text: string): string => text.replaceAll('](', ']\u200b(');

export const showError: Notify = (message, ...choices) =>
  vscode.window.showErrorMessage(withoutLinks(message), ...choices);

export const showWarning: Notify = (message, ...choices) =>
  vscode.window.showWarningMessage(withoutLinks(message), ...choices);

export const showInformation: Notify = (message, ...choices) =>
  vscode.window.showInformationMessage(withoutLinks(message), ...choices);
