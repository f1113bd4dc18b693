export type JsonPath = (string | number)[];

export type Severity = 'error' | 'warning' | 'hint';

/** A change that mends a problem, offered as a quick fix. */
export type Fix =
  | { kind: 'solve' }
  | { kind: 'set'; title: string; path: JsonPath; value: unknown }
  | { kind: 'append'; title: string; path: JsonPath; values: unknown[] }
  /** `without` is a key of the value that goes with the old name. */
  | { kind: 'rename'; title: string; path: JsonPath; key: string; without?: string };

/** Something to tell the user about a place in the plan. An error stops checking and solving. */
export interface Problem {
  severity: Severity;
  /** Stable: programs may match on it. */
  code: string;
  message: string;
  path: JsonPath;
  /** Marks the key at `path` rather than its value. */
  onKey?: boolean;
  fixes?: Fix[];
}

export const firstError = <P extends { severity: Severity }>(problems: P[]): P | undefined =>
  problems.find(({ severity }) => severity === 'error');

export const hasError = (problems: { severity: Severity }[]): boolean => firstError(problems) !== undefined;

/** Thrown when a plan cannot be worked on any further, such as past a limit. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(code: string, message: string, path: JsonPath) {
    super(message);
    this.problem = { severity: 'error', code, message, path };
  }

  static of({ code, message, path }: Problem): Refusal {
    return new Refusal(code, message, path);
  }
}
