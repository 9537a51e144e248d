// What stands out in a text. A letter does so only by being of another script than nearly all the others.
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { codePointAt } from '../unicode/code-points';
import { graphemes } from '../unicode/graphemes';
import { categoryOf, scriptOf } from '../unicode/properties';
import { visible } from '../unicode/visible';

/** A grapheme, and its first few places. */
export interface Occurrences {
  readonly text: string;
  count: number;
  readonly spans: Span[];
}

export interface UnusualGroup {
  readonly title: string;
  /** The rarest first. */
  readonly characters: Occurrences[];
}

const MAX_KINDS = 50_000;
const MAX_SPANS = 100;
const GRAPHEMES_PER_STEP = 2048;
/** A script with less than this share of the letters is out of place. */
const MINOR_SHARE = 0.1;

/** From the most to the least likely to be what the user is looking for. */
const TITLES = {
  broken: 'Broken or undefined characters',
  invisible: 'Invisible characters',
  space: 'Unusual spaces',
  lineEnd: 'Line breaks unlike the others',
  decomposed: 'Not in the usual composed form',
  foreign: 'Letters of another script',
  symbol: 'Symbols, punctuation and emoji beyond ASCII',
  letter: 'Letters beyond ASCII',
};
type Kind = keyof typeof TITLES;

function* occurrencesJob(text: string): Job<Occurrences[]> {
  const all = new Map<string, Occurrences>();
  let seen = 0;
  for (const span of graphemes(text)) {
    const grapheme = text.slice(span.start, span.end);
    const known = all.get(grapheme);
    if (!known && all.size < MAX_KINDS) all.set(grapheme, { text: grapheme, count: 1, spans: [span] });
    if (known && ++known.count <= MAX_SPANS) known.spans.push(span);
    if (++seen % GRAPHEMES_PER_STEP === 0) yield span.end / text.length;
  }
  return [...all.values()];
}

/** Undefined for what is no letter, or belongs to no script. Japanese and Korean mix several, which count as one. */
function writingOf(grapheme: string): string | undefined {
  const value = codePointAt(grapheme, 0);
  if (!categoryOf(value).endsWith('Letter') || scriptOf(value) === 'Common') return undefined;
  return scriptOf(value).replace(/^(?:Hiragana|Katakana|Hangul|Bopomofo)$/, 'Han');
}

function classifier(all: Occurrences[]): (occurrences: Occurrences) => Kind | undefined {
  const total = (some: Occurrences[]): number => some.reduce((sum, { count }) => sum + count, 0);
  const letters = new Map<string, number>();
  for (const { text, count } of all) {
    const writing = writingOf(text);
    if (writing) letters.set(writing, (letters.get(writing) ?? 0) + count);
  }
  const minor = MINOR_SHARE * [...letters.values()].reduce((sum, count) => sum + count, 0);
  const isMostlyAscii =
    total(all.filter(({ text }) => text < '\x80' && writingOf(text))) > 0.99 * (letters.get('Latin') ?? 0);
  const [usualLineEnd] = all.filter(({ text }) => /^[\r\n]/.test(text)).sort((a, b) => b.count - a.count);

  return (occurrences) => {
    const { text } = occurrences;
    const writing = writingOf(text);
    if (/^[\r\n]/.test(text)) return occurrences === usualLineEnd ? undefined : 'lineEnd';
    if (text === '\uFFFD' || /^(?:Surrogate|Private Use|Unassigned)$/.test(categoryOf(codePointAt(text, 0))))
      return 'broken';
    if (/^(?! )\p{Z}/u.test(text)) return 'space';
    // A flag of tags is seen as a whole, and a flood of marks is slow to normalize.
    if (!text.startsWith('\u{1F3F4}') && visible(text).includes('\u27E8U+')) return 'invisible';
    if (text.length > 64 || text.normalize('NFC') !== text) return 'decomposed';
    if (writing && (letters.get(writing) ?? 0) < minor) return 'foreign';
    if (/^\p{ASCII}$/u.test(text)) return undefined;
    if (writing) return writing === 'Latin' && isMostlyAscii ? 'letter' : undefined;
    const isOfTheScript = letters.has(scriptOf(codePointAt(text, 0)));
    return isOfTheScript || /^\p{L}/u.test(text) ? undefined : 'symbol';
  };
}

export function* unusualJob(text: string): Job<UnusualGroup[]> {
  const all = yield* occurrencesJob(text);
  const kindOf = classifier(all);
  const groups = new Map(
    Object.entries(TITLES).map(([kind, title]) => [kind, { title, characters: [] as Occurrences[] }]),
  );
  for (const [index, occurrences] of all.sort((a, b) => a.count - b.count).entries()) {
    const kind = kindOf(occurrences);
    if (kind) groups.get(kind)?.characters.push(occurrences);
    if (index % GRAPHEMES_PER_STEP === 0) yield 1;
  }
  return [...groups.values()].filter(({ characters }) => characters.length > 0);
}
