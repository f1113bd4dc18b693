// The shape of a subcommand, and how one fails.
import type { Diagnostic } from '../index';
import { firstError } from '../plan/problem';

export const Exit = { Ok: 0, NotCovered: 1, BadInput: 2, Interrupted: 130 } as const;
export type ExitStatus = (typeof Exit)[keyof typeof Exit];

export const exitFor = ({ covered, total }: { covered: number; total: number }): ExitStatus =>
  covered === total ? Exit.Ok : Exit.NotCovered;

export interface Flag {
  /** What `--help` calls its value, such as "S". Left out for a switch. */
  value?: string;
  help: string;
}

/** The flags that were given. A switch has the empty string. */
export type Flags = Partial<Record<string, string>>;

export interface Command {
  name: string;
  /** What `--help` calls the file that it takes, such as "PLAN". With "..." after it, it takes several. */
  operand: string;
  /** One line, for `--help`. */
  summary: string;
  /** By name, without the dashes. `--help` is added. */
  flags: Record<string, Flag>;
  /** Whole command lines, for `--help`. */
  examples: string[];
  /** Throws `BadInput` or `BadPlan` to end with status 2. `others` are the files after the first. */
  run(file: string, flags: Flags, others: string[]): ExitStatus | Promise<ExitStatus>;
}

/** A mistake in the arguments, or a file that cannot be read or written. The message names it. */
export class BadInput extends Error {}

/** Errors at places in a file, printed as `file:line:column: severity: message`. */
export class BadPlan extends Error {
  constructor(
    readonly file: string,
    readonly problems: Diagnostic[],
  ) {
    super(firstError(problems)?.message);
  }
}
