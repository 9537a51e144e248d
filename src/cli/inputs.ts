// From the paths on the command line to the files to work on.
import fs from 'node:fs';
import { identify } from '../core/languages';
import {
  BINARY,
  type Bytes,
  causeOf,
  FileWalk,
  isBuiltInId,
  isWithin,
  type Origin,
  parentOf,
  relativeTo,
} from '../files';
import { nodeHost, openFile, spooled } from '../files/node';
import type { Arguments } from './arguments';
import { Failure } from './failure';
import { absolute, type FileProject, projectFinder, relative } from './projects';
import { say } from './terminal';

export const INPUT_FLAGS = { config: 'string', language: 'string', 'stdin-name': 'string' } as const;

export const INPUT_HELP = `  --language ID        Read every file as this language, by its VS Code id, such as xml
  --stdin-name NAME    Treat standard input as the file of this name
  --config FILE        Read the settings from here, not from .vscode/settings.json`;

export interface Input extends Origin {
  readonly project: FileProject;
  /** Whether it was asked for, and not found in a folder. */
  readonly isNamed?: boolean;
  readonly isLink?: boolean;
  /** Set for what can be read only once. */
  readonly stream?: 'stdin' | 'pipe';
  readonly skip?: string;
}

export const openInput = async ({ path, stream }: Pick<Input, 'path' | 'stream'>): Promise<Bytes> =>
  stream ? spooled(stream === 'stdin' ? process.stdin : fs.createReadStream(path)) : openFile(path);

export const STDIN_NAME = '<stdin>';

function languageOf(given: Arguments): string | undefined {
  const languageId = given.value('language');
  if (languageId === undefined || isBuiltInId(languageId) || identify({ languageId }, '').id !== 'unknown')
    return languageId;
  throw new Failure(
    `There is no language "${languageId}". Use an id of VS Code's, such as xml, json or python.`,
  );
}

/** Each file once, in the order of the arguments. `onFound` hears how many there are so far. */
export async function findInputs(given: Arguments, onFound?: (count: number) => void): Promise<Input[]> {
  const projectFor = projectFinder(given.value('config'));
  const languageId = languageOf(given);
  const inputs = new Map<string, Input>();
  const add = ({ path, project, isNamed, isLink, stream, skip }: Omit<Input, 'languageId'>): unknown =>
    inputs.get(path)?.isNamed ||
    inputs.set(path, { path, project, isNamed, isLink, stream, skip, languageId });
  for (const operand of given.operands.length > 0 ? given.operands : ['.']) {
    if (operand === '-') {
      const path = absolute(given.value('stdin-name') ?? STDIN_NAME);
      add({ path, project: projectFor(parentOf(path)), isNamed: true, stream: 'stdin' });
      continue;
    }
    const path = absolute(operand);
    let stats: fs.Stats | undefined, skip;
    try {
      stats = fs.statSync(operand);
    } catch (error) {
      skip = (error as { code?: string }).code === 'ENOENT' ? 'it does not exist' : causeOf(error);
    }
    const project = projectFor(stats?.isDirectory() ? path : parentOf(path));
    if (
      path !== project.root &&
      isWithin(project.root, path) &&
      project.excludes(relativeTo(project.root, path))
    ) {
      say(`Skipped ${relative(path)}: escapade.exclude names it.`);
    } else if (stats?.isDirectory()) {
      for await (const entries of new FileWalk(nodeHost, () => project).from(path)) {
        for (const { path, isLink, skip } of entries) add({ path, project, isLink, skip });
        onFound?.(inputs.size);
      }
    } else {
      add({ path, project, isNamed: true, skip, stream: stats?.isFIFO() ? 'pipe' : undefined });
    }
  }
  return [...inputs.values()];
}

/** So many binary files are named. A project may have thousands of pictures. */
const BINARIES_NAMED = 5;

/** Tells of each file that was skipped, and knows whether that makes the command fail. */
export class Skipped {
  readonly all: { readonly input: Input; readonly cause: string }[] = [];

  constructor(private readonly isVerbose: boolean) {}

  add(input: Input, cause: string): void {
    this.all.push({ input, cause });
    if (cause !== BINARY || input.isNamed || this.isVerbose)
      say(`Skipped ${relative(input.path)}: ${cause}.`);
  }

  /** Tells of the binary files. `done` is how many files were not skipped. Returns whether the command failed. */
  finish(done: number): boolean {
    const binaries = this.all.filter(
      ({ input, cause }) => cause === BINARY && !input.isNamed && !this.isVerbose,
    );
    for (const { input } of binaries.slice(0, BINARIES_NAMED))
      say(`Skipped ${relative(input.path)}: ${BINARY}.`);
    if (binaries.length > BINARIES_NAMED)
      say(`Skipped ${binaries.length - BINARIES_NAMED} more that are binary: --verbose names them.`);
    return this.all.some(({ input, cause }) =>
      input.isNamed ? cause !== BINARY || done === 0 : !/^(?:it is|its encoding)\b/.test(cause),
    );
  }
}
