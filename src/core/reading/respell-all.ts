// Follows a plan for every literal in some spans, through every layer. No edit is handed out before it was read back.
import { toSource } from '../literals/decode';
import { innerLayer, type Literal, partsOf } from '../literals/literal';
import { spelled } from '../literals/spell';
import type { Lexed } from '../syntax/lexed';
import type { Site } from '../syntax/lexer';
import { visitSites } from '../syntax/sites';
import { applyEdits, type Edit } from '../text/edits';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { isInUrl, NON_ASCII } from './characters';
import { type Choice, isEdit, type Plan, type Reason, type Setting } from './plan';
import { type Change, misreadJob } from './read-back';

/** The choices in one site. */
interface Draft extends Change {
  readonly kept: readonly Choice[];
}

const byStart = (a: Span, b: Span): number => a.start - b.start;
const keeping = ({ start, end }: Span, reason: Reason): Choice => ({ start, end, reason });

/** The index of the first of some spans in order that ends after an offset. */
function firstAfter(spans: readonly Span[], offset: number): number {
  let low = 0;
  for (let high = spans.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((spans[middle] as Span).end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const overlaps = (spans: readonly Span[], { start, end }: Span): boolean =>
  (spans[firstAfter(spans, start)]?.start ?? Infinity) < end;

function covers(spans: readonly Span[], { start, end }: Span): boolean {
  const span = spans[firstAfter(spans, start)];
  return span !== undefined && span.start <= start && end <= span.end;
}

function doubtAbout({ isClosed, fault, caveat, site: { context } }: Literal): Reason | undefined {
  if (!isClosed || fault) return 'broken';
  // The tag of a template can see how it is spelled.
  return caveat || (context.isVerbatim && context.format === 'javascript-template') ? 'uncertain' : undefined;
}

class Respelling {
  constructor(
    private readonly plan: Plan,
    private readonly setting: Setting,
  ) {}

  /** The choices for a part, and its value after them. That differs only by how the literals in it are spelled. */
  private *inPart(literal: Literal, spans: readonly Span[]): Job<[Choice[], string]> {
    const doubt = doubtAbout(literal);
    const own = (yield* this.plan.choices(literal, this.setting)).filter((each) => covers(spans, each));
    if (doubt) return [own.map((each) => keeping(each, doubt)), literal.value];
    const lexed = this.plan.looksInside(literal, own) ? yield* innerLayer(literal) : undefined;
    if (!lexed) return [own, literal.value];

    // What this layer can change by itself leaves its own value as it is too, and so comes first.
    const [ownEdits, inner, changes] = [own.filter(isEdit), [] as Choice[], [] as Edit[]];
    for (const choice of yield* this.inLayer(lexed, [{ start: 0, end: literal.value.length }], literal)) {
      const span = { start: toSource(literal, choice.start, true), end: toSource(literal, choice.end) };
      if (!covers(spans, span) || overlaps(ownEdits, span)) continue;
      const text = isEdit(choice) ? spelled(literal.kind, choice.text) : undefined;
      if (text === undefined) inner.push(keeping(span, isEdit(choice) ? 'syntax' : choice.reason));
      else inner.push({ ...span, text });
      if (text !== undefined) changes.push(choice as Edit);
    }
    const choices = [...own.filter((each) => isEdit(each) || !overlaps(inner, each)), ...inner];
    return [choices.sort(byStart), applyEdits(literal.value, changes)];
  }

  private *draftFor(parts: readonly Literal[], spans: readonly Span[]): Job<Draft> {
    const [edits, kept, values] = [[] as Edit[], [] as Choice[], [] as string[]];
    for (const part of parts) {
      const [choices, value] = yield* this.inPart(part, spans);
      for (const choice of choices) {
        if (isEdit(choice)) edits.push(choice);
        else kept.push(choice);
      }
      values.push(value);
    }
    const [first] = parts as [Literal];
    const { start, end, context, outer } = first.site;
    const whole = first.kind.isBare ? { start, end } : outer;
    const lacksEscapes =
      kept.length > 0 && kept.every((each) => !isEdit(each) && each.reason === 'no escape');
    const text = lacksEscapes && covers(spans, first) ? this.plan.requoted?.(first) : undefined;
    return text === undefined
      ? { start, end, context, edits, kept, values }
      : { ...whole, edits: [{ ...whole, text }], kept: [], values: [first.value] };
  }

  /** In order. */
  *inLayer(lexed: Lexed, spans: readonly Span[], around?: Literal): Job<Choice[]> {
    let drafts: Draft[] = [];
    const draftFor = (parts: Literal[]): Job<Draft> => this.draftFor(parts, spans);
    function* add(site: Site): Job<void> {
      if (!around || !isInUrl({ site })) drafts.push(yield* draftFor(yield* partsOf(lexed, site, around)));
    }
    yield* visitSites(
      lexed,
      { start: spans[0]?.start ?? 0, end: spans.at(-1)?.end ?? 0 },
      (each) => overlaps(spans, each) && this.plan.sign.test(lexed.source.slice(each.start, each.end)),
      add,
    );
    drafts.sort(byStart);

    // A character of ASCII may join with its neighbours, so those are the first to be given up. A literal that is
    // misread may upset all that follow it, and the last resort is to change none.
    for (let round = 0; ; round++) {
      const changes = drafts.filter(({ edits }) => edits.length > 0);
      const misread = yield* misreadJob(lexed, changes);
      if (misread.size === 0) break;
      const isGivenUp = ({ text }: Edit): boolean => round > 0 || !NON_ASCII.test(text);
      drafts = drafts.map((draft) => {
        if (round < 3 && !misread.has(draft)) return draft;
        const kept = draft.edits.filter(isGivenUp).map((edit) => keeping(edit, 'syntax'));
        return {
          ...draft,
          edits: draft.edits.filter((edit) => !isGivenUp(edit)),
          kept: [...draft.kept, ...kept],
        };
      });
    }
    return drafts.flatMap(({ edits, kept }): readonly Choice[] =>
      kept.length > 0 ? [...edits, ...kept].sort(byStart) : edits,
    );
  }
}

/** The spans are in order, and do not overlap. So are the choices. */
export const choicesJob = (
  plan: Plan,
  lexed: Lexed,
  spans: readonly Span[],
  setting: Setting,
): Job<Choice[]> => new Respelling(plan, setting).inLayer(lexed, spans);
