// What the package exports. It is a promise to other programs: see docs/api.md.
export { check, type CheckResult } from './api/check';
export type { Diagnostic, PlanError } from './api/diagnostics';
export { solve, type SolveOptions, type SolveOutput } from './api/solve';
export type { Progress } from './solvers/types';
