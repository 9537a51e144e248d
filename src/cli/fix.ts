// The command `fix`.
import fs from 'node:fs';
import { sum } from '../core/check';
import {
  type Bytes,
  causeOf,
  isAboutFile,
  isWithin,
  readText,
  repairFileJob,
  Skip,
  type Spool,
  type TextFile,
} from '../files';
import { type FileBytes, newSpool, nodeHost } from '../files/node';
import type { Arguments, Command } from './arguments';
import { writeDiff } from './diff';
import { CLEAN, FAILED, Failure, FINDINGS } from './failure';
import { findInputs, type Input, INPUT_FLAGS, INPUT_HELP, openInput, Skipped } from './inputs';
import { fileProblemsJob } from './problems';
import { absolute, relative } from './projects';
import { deliver, save } from './save';
import { FAIL_ON_HELP, plural, Tally } from './tally';
import { print, printsToTerminal, runWithProgress, say, showProgress } from './terminal';

/** A link in a folder must not lead a fix out of the project. */
const leadsOutside = ({ isLink, path, project }: Input): boolean =>
  isLink === true && !isWithin(absolute(fs.realpathSync(project.root)), absolute(fs.realpathSync(path)));

class Fixing {
  readonly left: Tally;
  readonly fixed = { problems: 0, files: 0 };
  /** Collects the diff for `--output`. */
  readonly patch?: Spool;

  constructor(
    given: Arguments,
    readonly showsDiff = given.flags.diff === true,
    readonly output = given.value('output'),
  ) {
    this.left = new Tally(given);
    if (showsDiff && output !== undefined && output !== '-') this.patch = newSpool();
  }

  async fix(input: Input, bytes: Bytes): Promise<void> {
    const name = relative(input.path);
    const original = await readText(nodeHost, bytes, input);
    const { file, fixed, left } = runWithProgress(`Fixing ${name}`, repairFileJob(original, newSpool));
    try {
      const onDisk = input.stream ? undefined : (bytes as FileBytes);
      if (fixed.size > 0 && leadsOutside(input)) throw new Skip('it is a link to a file outside the project');
      if (fixed.size > 0 && input.isLink && this.showsDiff) throw new Skip('it is a link');
      if (this.showsDiff) this.show(name, original, file);
      else if (this.output !== undefined || !onDisk) await deliver(file.text.bytes, this.output, onDisk);
      else if (fixed.size > 0) await save(input.path, file.text.bytes, onDisk);
      if (fixed.size > 0) this.count(name, sum([...fixed.values()]));
      if (left.size > 0) this.listLeft(name, file);
    } finally {
      if (file !== original) file.text.bytes.close();
    }
  }

  private count(name: string, problems: number): void {
    this.fixed.problems += problems;
    this.fixed.files++;
    if (!this.showsDiff) say(`Fixed ${plural(problems, 'problem')} in ${name}.`);
  }

  private show(name: string, before: TextFile, after: TextFile): void {
    if (before === after) return;
    const { patch } = this;
    const audience = patch ? 'file' : printsToTerminal() ? 'eyes' : 'pipe';
    const applies = writeDiff(name, [before, after], audience, patch ? (bytes) => patch.write(bytes) : print);
    if (!applies && audience !== 'eyes')
      say(`The diff of ${name} is for reading, and does not apply as a patch: see "escapade fix --help".`);
  }

  private listLeft(name: string, file: TextFile): void {
    const job = fileProblemsJob(file, ({ from, severity, message, rule }) => {
      this.left.add(name, severity);
      say(`${name}:${from.line + 1}:${from.column + 1}: ${severity}: ${message} [${rule}]`);
    });
    runWithProgress(`Checking ${name}`, job);
  }
}

async function run(given: Arguments): Promise<number> {
  const fixing = new Fixing(given);
  const { showsDiff, output, patch, fixed, left } = fixing;
  if (given.operands.includes('-') && given.operands.length > 1)
    throw new Failure('Fix standard input by itself, without other paths.');
  const inputs = await findInputs(given);
  if (output !== undefined && !showsDiff && (inputs.length !== 1 || !inputs[0]?.isNamed))
    throw new Failure('--output needs exactly one file to fix, or - for standard input.');
  const skipped = new Skipped(given.flags.verbose === true);
  for (const [index, input] of inputs.entries()) {
    let bytes: Bytes | undefined;
    try {
      if (input.skip !== undefined) throw new Skip(input.skip);
      await fixing.fix(input, (bytes = await openInput(input)));
    } catch (error) {
      if (!isAboutFile(error)) throw error;
      skipped.add(input, causeOf(error));
    } finally {
      bytes?.close();
    }
    showProgress('Fixing files', index / inputs.length);
  }
  if (patch) await deliver(patch.finish(), output);
  const hasFailed = skipped.finish(inputs.length - skipped.all.length);
  const what =
    fixed.files > 0 ? `${plural(fixed.problems, 'problem')} in ${plural(fixed.files, 'file')}` : 'nothing';
  say(`${showsDiff ? 'Would fix' : 'Fixed'} ${what}. Left for you to decide: ${left.toString()}.`);
  return hasFailed ? FAILED : left.isFailing || (showsDiff && fixed.files > 0) ? FINDINGS : CLEAN;
}

export const fix: Command = {
  help: () => `Usage: escapade fix [OPTION]... [PATH]...

Applies the fixes of "Fix All in File", and changes no other byte. A PATH is a file or a folder, by default
the current one. With -, it reads standard input and writes standard output.

  --diff               Change nothing, and print a unified diff. Lines that would act on a terminal or a CI
                       log are spelled out; with --output the diff is exact, but for a file in UTF-16
  --output FILE        Write the repaired file, or the diff, here
${FAIL_ON_HELP}
${INPUT_HELP}
  --verbose            Name every binary file that is skipped

Exit code: 0 if nothing is left, 1 if problems are left or --diff shows a change, 2 if it could not do what
was asked.

Examples:
  escapade fix --diff
  escapade fix export.xml --output repaired.xml
`,
  flags: () => ({
    ...INPUT_FLAGS,
    diff: 'boolean',
    output: 'string',
    'fail-on': 'string',
    verbose: 'boolean',
  }),
  run,
};
