// Problems as other programs see them.
import { firstError, type Severity } from '../plan/problem';

export interface Diagnostic {
  severity: Severity;
  /** Stable: programs may match on it. */
  code: string;
  message: string;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 code units. */
  column: number;
}

/** The plan cannot be checked or solved. The message is that of its first error. */
export interface PlanError extends Error {
  name: 'PlanError';
  diagnostics: Diagnostic[];
}

export const asDiagnostics = (problems: Diagnostic[]): Diagnostic[] =>
  problems.map(({ severity, code, message, line, column }) => ({ severity, code, message, line, column }));

export const planError = (problems: Diagnostic[]): PlanError =>
  Object.assign(new Error(firstError(problems)?.message), {
    name: 'PlanError' as const,
    diagnostics: asDiagnostics(problems),
  });

export const isPlanError = (error: unknown): error is PlanError => error instanceof Error && error.name === 'PlanError';
