import * as vscode from 'vscode';
import { appendValues, removeValue, renameKey, setValue, type TextEdit } from '../../plan/edit';
import type { LocatedProblem } from '../../plan/locate';
import type { Fix } from '../../plan/problem';
import type { Analyser } from '../analysis/analyser';
import { LANGUAGE } from '../documents';
import { rangeOf, toWorkspaceEdit } from '../edits';
import { toDiagnostic } from './diagnostics';

/** A selection may span thousands of problems, and each search for a fix takes time. */
const MOST_PROBLEMS = 5;

type TextFix = Exclude<Fix, { kind: 'solve' }>;

function editsFor(text: string, fix: TextFix): TextEdit[] {
  switch (fix.kind) {
    case 'set':
      return setValue(text, fix.path, fix.value);
    case 'append':
      return appendValues(text, fix.path, fix.values);
    case 'rename':
      return [
        ...renameKey(text, fix.path, fix.key),
        ...(fix.without ? removeValue(text, [...fix.path, fix.without]) : []),
      ];
  }
}

function toAction(document: vscode.TextDocument, problem: LocatedProblem, fix: Fix): vscode.CodeAction {
  const title = fix.kind === 'solve' ? 'Solve placement' : fix.title;
  const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
  action.diagnostics = [toDiagnostic(document, problem)];
  if (fix.kind === 'solve') action.command = { title, command: 'sensorplan.solve', arguments: [document.uri] };
  else action.edit = toWorkspaceEdit(document, editsFor(document.getText(), fix));
  action.isPreferred = fix.kind === 'rename' && !fix.without;
  return action;
}

export function registerQuickFixes(analyser: Analyser): vscode.Disposable {
  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, range, context, token) {
      if (context.diagnostics.length === 0) return [];
      const unwanted = new AbortController();
      token.onCancellationRequested(() => unwanted.abort());
      const { problems, checked, version } = await analyser.current(document);
      const here = problems.filter((problem) => rangeOf(document, problem).intersection(range));

      const byTitle = new Map<string, vscode.CodeAction>();
      for (const problem of here.slice(0, MOST_PROBLEMS)) {
        const costly = checked ? await analyser.costlyFixes(document, problem, unwanted.signal) : [];
        if (token.isCancellationRequested || document.version !== version) return [];
        for (const fix of [...(problem.fixes ?? []), ...costly]) {
          const action = toAction(document, problem, fix);
          if (!byTitle.has(action.title)) byTitle.set(action.title, action);
        }
      }
      return [...byTitle.values()];
    },
  };
  return vscode.languages.registerCodeActionsProvider(LANGUAGE, provider, {
    providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
  });
}
