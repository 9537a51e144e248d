// The command `check`.
import { type Bytes, causeOf, isAboutFile, type Located, readText } from '../files';
import { nodeHost } from '../files/node';
import { type Arguments, choice, type Command } from './arguments';
import { Threads } from './batches';
import { CLEAN, FAILED, FINDINGS } from './failure';
import { findInputs, type Input, INPUT_FLAGS, INPUT_HELP, openInput, Skipped } from './inputs';
import { sharedScanner } from './large-file';
import { fileProblemsJob } from './problems';
import { relative } from './projects';
import { REPORTS } from './reports';
import { FAIL_ON_HELP, plural, Tally } from './tally';
import { runWithProgress, say, showProgress } from './terminal';

/** Returns why the file was skipped, if it was. */
async function stream(input: Input, visit: (problem: Located) => void): Promise<string | undefined> {
  let bytes: Bytes | undefined;
  try {
    const file = await readText(nodeHost, (bytes = await openInput(input)), input);
    const job = fileProblemsJob(file, visit, sharedScanner(input, file));
    return void runWithProgress(`Checking ${relative(input.path)}`, job);
  } catch (error) {
    if (!isAboutFile(error)) throw error;
    return causeOf(error);
  } finally {
    bytes?.close();
  }
}

async function run(given: Arguments): Promise<number> {
  const format = choice(given, 'format', Object.keys(REPORTS) as (keyof typeof REPORTS)[], 'text');
  const tally = new Tally(given);
  const skipped = new Skipped(given.flags.verbose === true);
  const threads = new Threads();
  const inputs = await findInputs(given, (count) => threads.prepareFor(count));
  const report = REPORTS[format]();
  let done = 0;
  for await (const outcomes of threads.check(inputs)) {
    for (const outcome of outcomes) {
      const input = inputs[done++] as Input;
      let file: string | undefined;
      const visit = (problem: Located): void => {
        report.add((file ??= relative(input.path)), problem);
        tally.add(file, problem.severity);
      };
      const result = input.skip ?? outcome ?? (await stream(input, visit));
      if (typeof result === 'string') skipped.add(input, result);
      else result?.forEach(visit);
    }
    showProgress('Checking files', done / inputs.length);
  }
  const checked = inputs.length - skipped.all.length;
  const hasFailed = skipped.finish(checked);
  report.end?.(
    skipped.all.map(({ input, cause }) => ({ file: relative(input.path), cause })),
    !hasFailed,
  );
  say(`Checked ${plural(checked, 'file')}: ${tally.toString()}.`);
  return hasFailed ? FAILED : tally.isFailing ? FINDINGS : CLEAN;
}

export const check: Command = {
  help: () => `Usage: escapade check [OPTION]... [PATH]...

Finds the characters and escapes that a parser rejects or that mislead a reader. A PATH is a file, a
folder, or - for standard input. With none, it checks the current folder.

  --format FORMAT      text (the default), json, sarif or github
${FAIL_ON_HELP}
${INPUT_HELP}
  --verbose            Name every binary file that is skipped

Exit code: 0 if clean, 1 for problems, 2 if it could not do what was asked.

Examples:
  escapade check
  escapade check --format sarif src > escapade.sarif
  gunzip -c export.xml.gz | escapade check --language xml -
`,
  flags: () => ({ ...INPUT_FLAGS, format: 'string', 'fail-on': 'string', verbose: 'boolean' }),
  run,
};
