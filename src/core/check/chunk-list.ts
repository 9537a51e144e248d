// The chunks of a changing document, and which of them are out of date. What follows a keystroke walks none but those near it.
import type { Census } from '../rules/parts/detection';
import { AHEAD, BEHIND, NEAR } from '../syntax/window';
import type { Span } from '../text/span';
import type { ScanOutcome, ScanState } from './chunk';
import type { Problem } from './finding';
import type { Counts } from './quota';

export interface Scanned extends ScanOutcome {
  readonly entry: ScanState;
  readonly total: number;
  readonly counts: Counts;
  /** The problems that were last shown from this chunk, with offsets from its start. */
  shown?: { readonly quota: string; readonly problems: Problem[] };
}

export interface Chunk {
  length: number;
  scanned?: Scanned;
}

export interface Placed {
  readonly chunk: Chunk;
  readonly index: number;
  readonly start: number;
}

/** How far the next edit can be from this one, and still spoil just one chunk. */
const SLACK = 128;

/** Chunks for the whole, of which one is for the part. None is made for a sliver. */
function cutAround(whole: Span, part: Span): Chunk[] {
  const margins = [part.start - whole.start, whole.end - part.end];
  const [before = 0, after = 0] = margins.map((length) => (length > 4 * SLACK ? length : 0));
  return [before, whole.end - whole.start - before - after, after]
    .filter((length, index) => length > 0 || index === 1)
    .map((length) => ({ length }));
}

export class ChunkList {
  readonly all: Chunk[];
  /** Those that are not scanned, or whose predecessor has been scanned since. None starts before `doubtFrom`. */
  private readonly doubtful: Set<Chunk>;
  private doubtFrom = 0;
  private readonly faulty = new Set<Chunk>();
  /** By how much each count has changed since `takeCensusChange`. */
  private readonly censusChange = new Map<string, number>();
  /** The chunk that was last asked for. */
  private cursor = { index: 0, start: 0 };

  constructor(length: number) {
    this.all = [{ length }];
    this.doubtful = new Set(this.all);
  }

  /** The chunk that holds an offset, or else the nearest. */
  at(offset: number): Placed {
    const { all } = this;
    let { index, start } = this.cursor;
    while (index > 0 && start > offset) start -= (all[--index] as Chunk).length;
    while (index < all.length - 1 && start + (all[index] as Chunk).length <= offset)
      start += (all[index++] as Chunk).length;
    this.cursor = { index, start };
    return { chunk: all[index] as Chunk, index, start };
  }

  /** The chunks from the one at `from` to the one at `to`. */
  *between(from: number, to: number): Generator<Placed> {
    for (let { index, start } = this.at(from), chunk; (chunk = this.all[index]) && start <= to; index++) {
      yield { chunk, index, start };
      start += chunk.length;
    }
  }

  withFaults(): Placed[] {
    const found: Placed[] = [];
    for (let [index, start] = [0, 0]; found.length < this.faulty.size; index++) {
      const chunk = this.all[index] as Chunk;
      if (chunk.scanned?.total) found.push({ chunk, index, start });
      start += chunk.length;
    }
    return found;
  }

  /** Spoils the chunks that could see an edit, and cuts them so that the next one nearby spoils less. */
  edit(start: number, removed: number, inserted: number): void {
    const first = this.at(start - NEAR - 1);
    for (const each of this.between(start - AHEAD - 1, first.start - 1))
      if (each.start + each.chunk.length + (each.chunk.scanned?.reach ?? 0) >= start) this.spoil(each);
    const whole = { start: first.start, end: first.start + inserted - removed };
    const old = [...this.between(first.start, start + removed + BEHIND)];
    for (const { chunk } of old) {
      whole.end += chunk.length;
      this.set(chunk, undefined);
      this.doubtful.delete(chunk);
    }
    const chunks = cutAround(whole, { start: start - NEAR - SLACK, end: start + inserted + BEHIND + SLACK });
    this.all.splice(first.index, old.length, ...chunks);
    for (const chunk of chunks) this.spoil({ ...first, chunk });
  }

  spoil({ chunk, start }: Placed): void {
    this.set(chunk, undefined);
    this.doubtful.add(chunk);
    this.doubtFrom = Math.min(this.doubtFrom, start);
  }

  /** The first chunk that may be out of date, if it starts no later than `upTo`. */
  firstInDoubt(upTo: number): Placed | undefined {
    if (this.doubtful.size === 0) return undefined;
    for (const each of this.between(this.doubtFrom, upTo)) {
      this.doubtFrom = each.start;
      if (this.doubtful.has(each.chunk)) return this.at(each.start);
    }
    return undefined;
  }

  /** For the chunk that `firstInDoubt` has just given. */
  shorten({ chunk, index }: Placed, length: number): void {
    const rest = { length: chunk.length - length };
    this.all.splice(index + 1, 0, rest);
    this.doubtful.add(rest);
    chunk.length = length;
  }

  /** The chunk is up to date: as it was, or with a new scan, which puts the next one in doubt. */
  settle({ chunk, index }: Placed, scanned?: Scanned): void {
    const next = this.all[index + 1];
    this.doubtful.delete(chunk);
    if (scanned) this.set(chunk, scanned);
    if (scanned && next) this.doubtful.add(next);
    if (this.doubtful.size === 0) this.doubtFrom = Infinity;
  }

  /** Whether the counts of the whole document differ from those at the last call. */
  takeCensusChange(): boolean {
    const hasChanged = [...this.censusChange.values()].some((amount) => amount !== 0);
    this.censusChange.clear();
    return hasChanged;
  }

  private set(chunk: Chunk, scanned: Scanned | undefined): void {
    const note = (census: Census | undefined, sign: number): void =>
      census?.forEach((count, what) =>
        this.censusChange.set(what, (this.censusChange.get(what) ?? 0) + sign * count),
      );
    note(chunk.scanned?.census, -1);
    note(scanned?.census, 1);
    chunk.scanned = scanned;
    if (scanned?.total) this.faulty.add(chunk);
    else this.faulty.delete(chunk);
  }
}
