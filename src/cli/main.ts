// The command line: dist/cli.js. The threads that it starts run this file too.
import { isMainThread, workerData } from 'node:worker_threads';
import { ConversionError } from '../core/text';
import { Skip } from '../files';
import { type Command, parseArguments } from './arguments';
import { checkBatches } from './batches';
import { check } from './check';
import { escape, unescape } from './convert';
import { CLEAN, FAILED, Failure } from './failure';
import { fix } from './fix';
import { inspect } from './inspect';
import { tryParts } from './large-file';
import { flush, print, ReaderGone, say } from './terminal';
import type { Assignment } from './thread';
import { VERSION } from './version';

const COMMANDS: Record<string, Command> = { check, fix, escape, unescape, inspect };

const HELP = `Usage: escapade COMMAND [OPTION]...

  check [PATH]...      Find the characters and escapes that a parser rejects or that mislead a reader
  fix [PATH]...        Repair those that have a safe fix, or show the --diff
  escape FORMAT        Escape standard input for XML, JSON, a URL, a string in source code and more
  unescape FORMAT      Take off one layer of escapes
  inspect              Name every character of standard input

"escapade COMMAND --help" gives the options and examples, and "escapade --version" the version.
The escapade.* settings in .vscode/settings.json apply, as in the editor.
`;

async function run([name, ...args]: string[]): Promise<number> {
  if (name === 'help' && args[0] !== undefined) return run([args[0], '--help']);
  if (name === undefined || !Object.hasOwn(COMMANDS, name)) {
    const isVersion = name === '--version' || name === '-v';
    if (name !== undefined && !isVersion && !['--help', '-h', 'help'].includes(name))
      throw new Failure(`There is no command "${name}". There are: ${Object.keys(COMMANDS).join(', ')}.`);
    print(isVersion ? `${VERSION}\n` : HELP);
    return name === undefined ? FAILED : CLEAN;
  }
  const command = COMMANDS[name] as Command;
  const given = parseArguments(args, command);
  if (!given.flags.help) return command.run(given);
  print(command.help());
  return CLEAN;
}

function explain(error: unknown): void {
  if (error instanceof ReaderGone) return;
  if (error instanceof Failure || error instanceof ConversionError || error instanceof Skip)
    return say(`escapade: ${error.message}`);
  String(error instanceof Error ? error.stack : error)
    .split('\n')
    .forEach(say);
}

async function main(): Promise<void> {
  // Whatever goes wrong, the exit code must not be the one for findings.
  process.exitCode = FAILED;
  const code = await run(process.argv.slice(2));
  flush();
  process.exitCode = code;
}

if (isMainThread) {
  main()
    .catch(explain)
    .catch(() => undefined)
    .finally(() => process.exit());
} else {
  const { task, port } = workerData as Assignment;
  port.once(
    'message',
    (work: unknown) => void (task === 'batches' ? checkBatches : tryParts)(port, work as never),
  );
}
