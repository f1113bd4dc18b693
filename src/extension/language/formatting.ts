// Format Document.
import * as vscode from 'vscode';
import { reformat } from '../../plan/text/reformat';
import { LANGUAGE } from '../documents';
import { rangeOf } from '../edits';

export const registerFormatting = (): vscode.Disposable =>
  vscode.languages.registerDocumentFormattingEditProvider(LANGUAGE, {
    provideDocumentFormattingEdits(document, { insertSpaces, tabSize }) {
      const text = document.getText();
      const lineEnd = document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
      const formatted = reformat(text, { lineEnd, step: insertSpaces ? ' '.repeat(tabSize) : '\t' }) ?? text;
      // VS Code cuts this down to what differs, so the cursor stays.
      const whole = rangeOf(document, { offset: 0, length: text.length });
      return formatted === text ? [] : [vscode.TextEdit.replace(whole, formatted)];
    },
  });
