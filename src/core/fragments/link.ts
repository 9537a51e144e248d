// Keeps a side text and a fragment in step. It compares both with what they last agreed on, so neither the number
// nor the order of the changes in between matters.
import { ConversionError } from '../text/conversion-error';
import { applyEdits, type Edit, growthOf } from '../text/edits';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { Anchor } from './anchor';
import { changesJob, rebased } from './changes';
import type { Fragment, Host, Way, Written } from './fragment';
import { locateJob } from './locate';
import { type Spelling, spellingJob, withSpelling } from './spellings';
import { textOffset, valueChangesJob, type View, viewOf } from './view';
import { restoreJob, writeJob } from './writing';

/** Nothing can be written for now. */
export interface Halt {
  readonly kind: 'lost' | 'conflict' | 'refused';
  readonly reason: string;
  /** In the side text. */
  readonly offset?: number;
}

export type Plan =
  | { readonly kind: 'in step' }
  /** The side has to get the text that `offer` gives. */
  | { readonly kind: 'show' }
  /** Once the edits are made and followed, `done` has to be called. */
  | { readonly kind: 'write'; readonly edits: readonly Edit[]; readonly done: () => void }
  | Halt;

export class Link {
  readonly way: Way;
  /** Has to be told of every change of the document. */
  readonly anchor: Anchor;
  /** What both sides last agreed on. */
  private agreed: View;
  /** Of the value that the document had when it was last read. */
  private latest: View;
  /** What the side has been offered, and may take at any moment. */
  private offers: View[] = [];
  /** Since the value or its spelling was last changed in the document itself. */
  private spellings: Spelling[] = [];
  /** After our last write: how many changes the anchor had followed, and where the old `outer` had got to. */
  private written?: { edits: number; outer: Span };
  /** The fragment as it was last read, and what that depends on. */
  private known?: { fragment: Fragment; edits: number; language: Host['language']; storage: string };

  constructor(
    documentText: string,
    fragment: Fragment,
    private readonly holdsSeparators: boolean,
  ) {
    this.way = fragment.way;
    this.anchor = new Anchor(documentText, fragment.span);
    this.agreed = this.latest = viewOf(fragment.value, holdsSeparators);
  }

  get view(): View {
    return this.agreed;
  }

  get hasOffers(): boolean {
    return this.offers.length > 0;
  }

  /** The text that the side should have for the document's value, with its own line ending if that has to stay. */
  offer(lineEnd?: string): string {
    const { latest } = this;
    const view = lineEnd ? { ...latest, text: latest.text.replace(/\r?\n/g, lineEnd) } : latest;
    if (view !== this.agreed && view !== this.offers.at(-1)) this.offers.push(view);
    return view.text;
  }

  /** To be called at each change of the side while there are offers. True if the change was to one of them. */
  takes(text: string): boolean {
    const index = this.offers.findLastIndex((offer) => offer.text === text);
    if (index >= 0) this.agreed = this.offers.splice(0, index + 1).pop() as View;
    return index >= 0;
  }

  /** Settles a conflict for the side. */
  prevail(): void {
    this.agreed = this.latest;
  }

  /** What to do next. `side` is the side's text. Drop the job if the document changes, or the side takes an offer. */
  *planJob(host: Host, side: string): Job<Plan> {
    const fragment = yield* this.readJob(host);
    if ('reason' in fragment) return fragment;
    const { agreed, latest } = this;
    if (side === latest.text || (side === agreed.text && latest.value !== agreed.value))
      return this.toShow(side);
    if (side === agreed.text) return { kind: 'in step' };

    const isMerged = latest.value !== agreed.value;
    const [own, next] = yield* valueChangesJob(agreed, side);
    const changes = isMerged ? rebased(own, yield* changesJob(agreed.value, latest.value)) : own;
    const value = changes && applyEdits(latest.value, changes);
    const done = (): void => {
      [this.agreed, this.offers] = [next, []];
      // A stand-in or a line ending that was typed stays as it is in the side.
      if (!isMerged) this.latest = next;
    };
    if (next.value === latest.value || value === latest.value) {
      done();
      return yield* this.planJob(host, side);
    }
    if (!changes) return { kind: 'conflict', reason: 'The same part of the text has changed on both sides.' };
    try {
      const { edits, span } =
        (yield* this.restoreJob(host, fragment, value as string, isMerged ? undefined : side)) ??
        (yield* writeJob(host, fragment, changes));
      const growth = edits.reduce((sum, edit) => sum + growthOf(edit), 0);
      const length = this.anchor.length + growth;
      return {
        kind: 'write',
        edits,
        done: () => {
          done();
          // An editor may drop its own indentation from a blank line in the same step.
          if (this.anchor.length !== length) return;
          this.anchor.set(span);
          const { start, end } = fragment.outer;
          this.written = { edits: this.anchor.edits, outer: { start, end: end + growth } };
        },
      };
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
      const isPlaced = error.length > 0 && error.code !== 'uncertain-place' && !isMerged;
      const offset = isPlaced ? textOffset(next, error.offset) : undefined;
      return { kind: 'refused', reason: error.reason, offset };
    }
  }

  private toShow(side: string): Plan {
    if (side !== this.latest.text) return { kind: 'show' };
    [this.agreed, this.offers] = [this.latest, []];
    return { kind: 'in step' };
  }

  private *readJob(host: Host): Job<Fragment | Halt> {
    const { anchor, way, known, written } = this;
    const { language, storage } = host;
    if (known?.edits === anchor.edits && known.language === language && known.storage === storage.name)
      return known.fragment;
    const what = way.isLiteral ? 'literal' : 'selected text';
    let fragment;
    try {
      if (anchor.length === host.lexed.source.length)
        fragment = yield* locateJob(host, way, anchor, this.spellings);
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
      return { kind: 'lost', reason: `The ${what} is broken. ${error.reason}` };
    }
    // A selection has no delimiters to show that it is still there.
    const isEmptied = !way.isLiteral && fragment?.value === '' && this.latest.value !== '';
    if (!fragment || isEmptied) return { kind: 'lost', reason: `The ${what} has been deleted or broken.` };

    const spelling = yield* spellingJob(host.lexed.source, fragment);
    // One spelling can take the place of another only if both stand between the same texts.
    const { start, end } = fragment.outer;
    const isOwn =
      written?.edits === anchor.edits && written.outer.start === start && written.outer.end === end;
    const isKnown = isOwn || this.spellings.some(({ text }) => text === spelling.text);
    this.spellings = withSpelling(isKnown ? this.spellings : [], spelling);
    anchor.set(fragment.span);
    this.known = { fragment, edits: anchor.edits, language, storage: storage.name };
    if (fragment.value !== this.latest.value)
      this.latest = viewOf(fragment.value, this.holdsSeparators, this.agreed);
    return fragment;
  }

  /** An earlier spelling of the value. Its first also counts for the same text, whose line breaks may have been mixed. */
  private *restoreJob(
    host: Host,
    fragment: Fragment,
    value: string,
    side?: string,
  ): Job<Written | undefined> {
    const { spellings } = this;
    const [first, now] = [spellings[0] as Spelling, spellings.at(-1) as Spelling];
    const isFirst = first.value.includes('\r\n') && viewOf(first.value, this.holdsSeparators).text === side;
    const earlier = isFirst ? first : spellings.findLast((each) => each.value === value);
    return earlier && (yield* restoreJob(host, fragment, now, earlier));
  }
}
