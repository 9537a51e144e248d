// All that the editor does with files that are not open. What goes in and out is plain data, so it can run in a thread.
import type { Tally } from '../../core/check';
import { type Job, readJob } from '../../core/text';
import { type Bytes, bytesOf, causeOf, type Host, isAboutFile, Skip, type Spool } from '../host';
import { readText, type TextFile } from '../read/text-file';
import { repairFileJob } from '../repair';
import { type Entry, FileWalk } from '../walk/walk';
import { type Listing, listingJob, spelledOut } from './listing';
import { Projects, type Setup } from './setup';
import { type FileSummary, summaryJob } from './summary';

/** Runs a job to its end, or throws if the work is cancelled. */
export type Runner = <T>(job: Job<T>) => Promise<T>;

/** A host that can write too. */
export interface Store extends Host {
  /** If the host has to read all of a file to open it. */
  readonly sizeOf?: (path: string) => Promise<number>;
  readonly newSpool: () => Spool;
  /** `original` is the file as it was just opened. Throws a Skip if nothing was written. */
  write(run: Runner, path: string, content: Bytes, original?: Bytes): Promise<void>;
}

export interface FileList {
  readonly paths: string[];
  readonly skipped: Map<string, string>;
}

export interface Repaired {
  readonly fixed: Tally;
  readonly left: Tally;
}

export interface Draft extends Repaired {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  readonly encoding?: string;
}

/** The size above which VS Code itself keeps a document from extensions. */
const MAX_BYTES = 50 * 1024 * 1024;
const TOO_LARGE = 'it is larger than 50 MB, so use Check File on it in the Explorer';
/** Files above this size take turns, so that memory is bounded by the largest one. */
const SMALL_BYTES = 256 * 1024;
/** An answer with more problems than this would take the editor too long to receive. */
const PROBLEMS_AT_ONCE = 1000;

const copyOf = (bytes: Bytes): Uint8Array => new Uint8Array(bytes.read(0, bytes.size));

const isSame = (bytes: Bytes, content: Uint8Array): boolean =>
  bytes.size === content.length && bytes.read(0, bytes.size).every((byte, at) => byte === content[at]);

function* pause(): Job<void> {
  yield 0;
}

/** A method that is about one file throws a Skip if it cannot do its work. */
export class FileService {
  private projects!: Projects;
  private walk!: FileWalk;
  private lastLargeFile: Promise<unknown> = Promise.resolve();

  constructor(private readonly store: Store) {}

  /** Call it first, and whenever the workspace has changed. It forgets which folders were walked. */
  configure(_: Runner, setup: Setup): void {
    this.projects = new Projects(setup);
    this.walk = new FileWalk(this.store, this.projects.ofFolder);
  }

  /** Each file once, even if one folder is inside another. */
  filesIn(run: Runner, folders: string[]): Promise<FileList> {
    return this.collect(
      run,
      folders.map((folder) => this.walk.from(folder)),
    );
  }

  /** The files at or under a path, if it lies in a folder that was walked and is not excluded. */
  filesAt(run: Runner, path: string): Promise<FileList> {
    return this.collect(run, [this.walk.at(path)]);
  }

  /** For each of the first files, and at least one: its problems, or why it was skipped. */
  async check(run: Runner, paths: string[], limit: number): Promise<(FileSummary | string)[]> {
    const outcomes: (FileSummary | string)[] = [];
    let problems = 0;
    for (const path of paths) {
      try {
        const summary = await this.withText(path, MAX_BYTES, ({ text, options }) =>
          run(summaryJob(text, options, limit)),
        );
        outcomes.push(summary);
        if ((problems += summary.problems.length) >= PROBLEMS_AT_ONCE) break;
      } catch (error) {
        if (!(error instanceof Skip)) throw error;
        outcomes.push(error.message);
      }
    }
    return outcomes;
  }

  /** Works out a repair, and writes nothing. Undefined if there is nothing to fix. */
  draft(run: Runner, path: string, languageId?: string): Promise<Draft | undefined> {
    const work = (original: TextFile): Promise<Draft | undefined> =>
      this.withRepair(run, original, (after, { fixed, left }) => {
        if (fixed.size === 0) return undefined;
        const { encoding } = original.options;
        return { before: copyOf(original.text.bytes), after: copyOf(after), encoding, fixed, left };
      });
    return this.withText(path, MAX_BYTES, work, languageId);
  }

  /** The text that a file with this content would have, with what cannot be seen spelled out. */
  async show(run: Runner, path: string, content: Uint8Array): Promise<string> {
    const { text } = await readText(this.store, bytesOf(content), {
      path,
      project: this.projects.ofFile(path),
    });
    return spelledOut(await run(readJob(text)));
  }

  /** Writes `after`, if the file holds exactly `before`. */
  replace(run: Runner, path: string, before: Uint8Array, after: Uint8Array): Promise<void> {
    return this.withBytes(path, (bytes) => {
      if (!isSame(bytes, before)) throw new Skip('it has changed in the meantime');
      return this.store.write(run, path, bytesOf(after), bytes);
    });
  }

  list(run: Runner, path: string, limit: number): Promise<Listing> {
    return this.withText(path, Infinity, (file) => run(listingJob(file, limit)));
  }

  /** Writes nothing if there is nothing to fix. */
  saveRepaired(run: Runner, path: string, target: string): Promise<Repaired> {
    return this.withText(path, Infinity, (original) =>
      this.withRepair(run, original, async (after, repaired) => {
        try {
          if (repaired.fixed.size > 0) await this.store.write(run, target, after);
        } catch (error) {
          throw error instanceof Skip ? new Skip(error.message.replace(/^it /, 'its copy ')) : error;
        }
        return repaired;
      }),
    );
  }

  private async collect(run: Runner, walks: AsyncIterable<Entry[]>[]): Promise<FileList> {
    const paths = new Set<string>();
    const skipped = new Map<string, string>();
    for (const walk of walks) {
      for await (const entries of walk) {
        for (const { path, skip } of entries)
          void (skip === undefined ? paths.add(path) : skipped.set(path, skip));
        await run(pause());
      }
    }
    return { paths: [...paths], skipped };
  }

  private async withBytes<T>(path: string, work: (bytes: Bytes) => Promise<T>): Promise<T> {
    let bytes: Bytes | undefined;
    try {
      return await work((bytes = await this.store.open(path)));
    } catch (error) {
      throw isAboutFile(error) ? new Skip(causeOf(error)) : error;
    } finally {
      bytes?.close();
    }
  }

  private async withText<T>(
    path: string,
    maxSize: number,
    work: (file: TextFile) => Promise<T>,
    languageId?: string,
  ): Promise<T> {
    const size = (await this.store.sizeOf?.(path)) ?? 0;
    if (size > maxSize) throw new Skip(TOO_LARGE);
    const start = (): Promise<T> =>
      this.withBytes(path, async (bytes) => {
        if (bytes.size > maxSize) throw new Skip(TOO_LARGE);
        return work(
          await readText(this.store, bytes, { path, project: this.projects.ofFile(path), languageId }),
        );
      });
    return size <= SMALL_BYTES ? start() : (this.lastLargeFile = this.lastLargeFile.then(start, start));
  }

  private async withRepair<T>(
    run: Runner,
    original: TextFile,
    work: (after: Bytes, repaired: Repaired) => T | Promise<T>,
  ): Promise<T> {
    const { file, fixed, left } = await run(repairFileJob(original, this.store.newSpool));
    try {
      return await work(file.text.bytes, { fixed, left });
    } finally {
      if (file !== original) file.text.bytes.close();
    }
  }
}

export type ServiceArguments<Name extends keyof FileService> =
  Parameters<FileService[Name]> extends [Runner, ...infer Rest] ? Rest : never;
export type ServiceResult<Name extends keyof FileService> = Awaited<ReturnType<FileService[Name]>>;

/** Calls a method by its name. */
export const callService = (service: FileService, name: string, run: Runner, args: unknown[]): unknown =>
  (service[name as keyof FileService] as (...all: unknown[]) => unknown).call(service, run, ...args);
