// Everything that the command line prints goes through here.
import { fstatSync, writeFileSync } from 'node:fs';
import type { Diagnostic } from '../index';
import { isObject, membersOf, printInline } from '../plan/print';

/** A plan's names reach the terminal in messages, and must not be able to send it commands. */
const defused = (text: string): string =>
  text.replace(/(?!\n)\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** A line or lines of the result, on stdout. */
export function print(text: string): void {
  const { stdout } = process;
  const lines = `${defused(text)}\n`;
  try {
    // Where stdout is a file, Node's stream ignores a short write.
    if (fstatSync(stdout.fd).isFile()) writeFileSync(stdout.fd, lines);
    else stdout.write(lines);
  } catch (error) {
    stdout.emit('error', error);
  }
}

/** A line or lines beside the result, on stderr. */
export function note(text: string): void {
  process.stderr.write(`${defused(text)}\n`);
}

export const noteError = (message: string): void => note(`sensorplan: error: ${message}`);

/** Replaces the progress line, which only a terminal shows. The empty string clears it. */
export function showProgress(line: string): void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return;
  stderr.cursorTo(0);
  stderr.write(defused(line).slice(0, (stderr.columns || 80) - 1));
  stderr.clearLine(1);
}

/** Strict JSON on stdout: a key a line, and an item of a list a line. */
export function printJson(result: object): void {
  const lines = membersOf(result).map(([key, value]) => {
    const items = Array.isArray(value) && isObject(value[0]) && value.map((item) => `    ${printInline(item)}`);
    return `  "${key}": ${items ? `[\n${items.join(',\n')}\n  ]` : printInline(value)}`;
  });
  print(`{\n${lines.join(',\n')}\n}`);
}

export const formatProblem = (file: string, { line, column, severity, message }: Diagnostic): string =>
  `${file}:${line}:${column}: ${severity}: ${message.replaceAll('\n', ' ')}`;

export function noteProblems(file: string, problems: Diagnostic[]): void {
  for (const problem of problems) note(formatProblem(file, problem));
}
