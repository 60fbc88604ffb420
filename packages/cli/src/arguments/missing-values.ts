import type { Command } from 'commander';

function flagsOf(command: Command): string[] {
  const own = command.options.flatMap(({ short, long }) => [short, long]);
  return [...own.filter((flag) => flag !== undefined), ...command.commands.flatMap(flagsOf)];
}

/**
 * Throws if an option is followed by one of our flags in place of its value, as `--seed $UNSET --json`
 * leaves it. commander would take the flag for the value.
 */
export function checkValuesGiven(program: Command, args: string[]): void {
  const flags = new Set(['-h', '--help', ...flagsOf(program)]);
  let command = program;
  for (let i = 0; i < args.length && args[i] !== '--'; i++) {
    const word = args[i];
    command = command.commands.find((candidate) => candidate.name() === word) ?? command;
    const option = command.options.find(({ short, long }) => word === short || word === long);
    if (!option?.required) continue;
    const value = args[++i] ?? '';
    if (flags.has(value.split('=')[0])) {
      throw new RangeError(
        `${word} has no value: it is followed by the option ${value}. If that is meant as the value, write ${option.long ?? word}=${value}`,
      );
    }
  }
}
