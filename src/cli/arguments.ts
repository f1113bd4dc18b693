// A subcommand's arguments, as its files and its flags.
import { parseArgs } from 'node:util';
import { didYouMean } from '../plan/mistakes/suggest';
import { BadInput, type Command, type Flags } from './command';

export function parseArguments(command: Command, args: string[]): { files: string[]; flags: Flags } {
  const known = new Map(Object.entries(command.flags));
  const options = Object.fromEntries(
    [...known].map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
  );
  // Not strict: its own messages speak to programmers, and it would take "--seed -1" for a missing value.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const seeHelp = ` See "sensorplan ${command.name} --help".`;

  const flags: Flags = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    const flag = known.get(name);
    if (!flag) {
      const names = [...known.keys()].map((other) => `--${other}`);
      throw new BadInput(
        `${command.name} has no option ${rawName}.${didYouMean(args[token.index].split('=')[0], names) || seeHelp}`,
      );
    }
    const missing = value === undefined || (!token.inlineValue && value.startsWith('--'));
    if (flag.value && missing) throw new BadInput(`${rawName} needs a value.${seeHelp}`);
    if (!flag.value && !missing) throw new BadInput(`${rawName} takes no value.`);
    if (flag.value && name in flags) throw new BadInput(`${rawName} is given twice.`);
    flags[name] = value ?? '';
  }

  if (positionals.length === 0) throw new BadInput(`Name a file: sensorplan ${command.name} ${command.operand}`);
  if (positionals.length > 1 && !command.operand.endsWith('...')) {
    const given = positionals.map((file) => `"${file}"`).join(', ');
    throw new BadInput(`${command.name} takes one file, not ${given}. Put a path with spaces in quotes.`);
  }
  return { files: positionals, flags };
}
