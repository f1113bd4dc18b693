import type * as vscode from 'vscode';
import { Analyser } from './analysis/analyser';
import { registerClearPlacement } from './commands/clear-placement';
import { registerCompareMethods } from './commands/compare-methods';
import { registerNewPlan } from './commands/new-plan';
import { registerSolve } from './commands/solve';
import { registerFirstSaves } from './first-save';
import { registerCodeLens } from './language/code-lens';
import { registerDiagnostics } from './language/diagnostics';
import { registerFormatting } from './language/formatting';
import { registerQuickFixes } from './language/quick-fixes';
import { registerSchemaHelp } from './language/schema-help';
import { registerOwnNames } from './language/own-names';
import { registerLostEndings } from './plan-files';
import { registerPreview } from './preview';
import { Bounds } from './solving/bounds';
import { Solver } from './solving/solver';
import { registerPlanContext } from './tabs';
import { registerExport } from './transfer/export';
import { registerImport } from './transfer/import';

export function activate(context: vscode.ExtensionContext): void {
  const bounds = new Bounds(context.globalState, context.extension.packageJSON.version);
  const services = { context, analyses: new Analyser(), solves: new Solver(bounds) };
  context.subscriptions.push(
    services.analyses,
    services.solves,
    registerPlanContext(),
    registerFirstSaves(),
    registerLostEndings(),
    registerFormatting(),
    registerSchemaHelp(),
    registerOwnNames(),
    registerDiagnostics(services),
    registerQuickFixes(services.analyses),
    registerCodeLens(services),
    registerSolve(services),
    registerCompareMethods(services),
    registerClearPlacement(),
    registerNewPlan(services),
    registerPreview(services),
    registerImport(services),
    registerExport(services),
  );
}
