import { parseArgs } from 'node:util';
import { Failure } from './failure';

export interface Arguments {
  readonly operands: string[];
  readonly flags: Record<string, string | boolean | undefined>;
  /** The value of a flag that takes one. */
  readonly value: (name: string) => string | undefined;
}

export interface Command {
  readonly help: () => string;
  readonly flags: () => Record<string, 'string' | 'boolean'>;
  /** Gives the exit code. */
  readonly run: (given: Arguments) => Promise<number>;
}

export function parseArguments(args: string[], command: Command): Arguments {
  const options = Object.fromEntries(Object.entries(command.flags()).map(([name, type]) => [name, { type }]));
  try {
    const { values, positionals } = parseArgs({
      args,
      options: { ...options, help: { type: 'boolean', short: 'h' } },
      allowPositionals: true,
    });
    const flags: Arguments['flags'] = values;
    return { operands: positionals, flags, value: (name) => flags[name] as string | undefined };
  } catch (error) {
    throw new Failure(`${(error as Error).message.split(/\.\s/, 1)[0]}. See --help.`);
  }
}

/** The value of a flag, which must be one of the choices. */
export function choice<T extends string>(given: Arguments, name: string, choices: readonly T[], usual: T): T {
  const value = (given.value(name) ?? usual) as T;
  if (choices.includes(value)) return value;
  throw new Failure(`--${name} must be one of ${choices.join(', ')}, not "${value}".`);
}
