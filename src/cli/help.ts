import type { Command, Flag } from './command';

const EXIT_STATUS = 'Exit status: 0 when every target is covered, 1 when some is not, 2 for bad input.';

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

const flagRows = (flags: Record<string, Flag>): [string, string][] =>
  Object.entries(flags).map(([name, { value, help }]) => [value ? `--${name} ${value}` : `--${name}`, help]);

export const overview = (commands: Command[]): string =>
  [
    'Sensorplan places the fewest sensors that see every target on a floor at a good angle.',
    'Usage: sensorplan COMMAND FILE [options]',
    `Commands:\n${columns(commands.map(({ name, operand, summary }) => [`${name} ${operand}`, summary]))}`,
    `Options:\n${columns(flagRows({ help: { help: "Show this, or a command's options." }, version: { help: 'Show the version.' } }))}`,
    EXIT_STATUS,
  ].join('\n\n');

export const helpFor = ({ name, operand, summary, flags, examples }: Command): string =>
  [
    `Usage: sensorplan ${name} ${operand} [options]`,
    summary,
    `Options:\n${columns(flagRows({ ...flags, help: { help: 'Show this.' } }))}`,
    `Examples:\n${examples.map((example) => `  ${example}`).join('\n')}`,
  ].join('\n\n');
