// From the process's arguments to a command, and from its outcome to an exit status.
import { version } from '../../package.json';
import { asDiagnostics, isPlanError } from '../api/diagnostics';
import { didYouMean } from '../plan/mistakes/suggest';
import { Stopped } from '../solvers/types';
import { parseArguments } from './arguments';
import { BadInput, BadPlan, Exit, type Command, type ExitStatus } from './command';
import { helpFor, overview } from './help';
import { note, noteError, noteProblems, print, printJson } from './output';

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

async function run(commands: Command[], [name, ...args]: string[]): Promise<ExitStatus> {
  if (name === undefined) {
    note(overview(commands));
    return Exit.BadInput;
  }
  const asksHelp = name === 'help' || isHelp(name);
  const command = commands.find((known) => known.name === (asksHelp ? args[0] : name));
  if (asksHelp || args.some(isHelp)) print(command ? helpFor(command) : overview(commands));
  else if (name === '-v' || [name, ...args].includes('--version')) print(version);
  else if (command) {
    const { files, flags } = parseArguments(command, args);
    const [file, ...others] = files;
    try {
      return await command.run(file, flags, others);
    } catch (error) {
      throw isPlanError(error) ? new BadPlan(file, error.diagnostics) : error;
    }
  } else {
    const names = commands.map((known) => known.name);
    throw new BadInput(`Unknown command "${name}".${didYouMean(name, names) || ' See "sensorplan --help".'}`);
  }
  return Exit.Ok;
}

function fail(error: unknown, json: boolean): ExitStatus {
  const cause = error instanceof Error ? error.message : String(error);
  const message = error instanceof Stopped ? 'Stopped before there was a layout to show.' : cause;
  const problems = error instanceof BadPlan ? error.problems : [];
  if (error instanceof BadPlan) noteProblems(error.file, problems);
  else noteError(message);
  if (json) printJson({ error: message, diagnostics: asDiagnostics(problems) });
  return error instanceof Stopped ? Exit.Interrupted : Exit.BadInput;
}

export function runCommandLine(commands: Command[]): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      // A reader that has had enough, such as `head`, is no failure.
      if (code === 'EPIPE' || code === 'EOF') return;
      if (stream === process.stdout) noteError(`Cannot print the result: ${message}`);
      process.exitCode = Exit.BadInput;
    });
  }

  // The process ends by itself: `process.exit` would cut off output that a pipe has not yet taken.
  const args = process.argv.slice(2);
  void run(commands, args)
    .catch((error) => fail(error, args.includes('--json')))
    .then((status) => (process.exitCode ??= status));
}
