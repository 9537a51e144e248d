// What a garbled text may have been, where only a person can tell: each way to turn it back into bytes, with each
// way to read those.
import type { Job } from '../../text/job';
import { lazy } from '../../text/lazy';
import { decodeBytes } from '../../unicode/charset';
import { charsetTitle } from '../../unicode/charsets';
import { likelyCharsets } from '../../unicode/likely-charsets';
import { type Page, pageOf, watchedPages } from './code-pages';
import { oddity } from './oddity';
import { runIn } from './runs';

export interface Rereading {
  /** The encoding that the text was written in, and the one that it was read as. */
  readonly written: string;
  readonly readAs: string;
  /** The result for the start of the text. */
  readonly preview: string;
  /** Whether that looks more like language than the text does now. */
  readonly isLikely: boolean;
  /** The result for a whole text; undefined if it cannot have come about in this way. */
  readonly restore: (text: string) => string | undefined;
}

type Priced = Omit<Rereading, 'isLikely'> & { readonly bits: number };

const SAMPLE = 400;
/** How much cheaper than the text a reading has to be to count as likely. */
const CLEAR_GAIN = 8;

const OTHER_PAGES = { cp850: 'CP850', ibm866: 'CP866', 'koi8-r': 'KOI8-R' };
const pages = lazy(() => [...watchedPages(), ...Object.entries(OTHER_PAGES).map(pageOf)]);

const nonAscii = (text: string): number => text.replace(/[\0-\x7F]+/g, '').length;

function bytesIn({ bytes }: Page, text: string): number[] | undefined {
  const all = text
    .split('')
    .map((char) => (char < '\x80' ? char.charCodeAt(0) : bytes.get(char.charCodeAt(0))));
  return all.every((byte) => byte !== undefined) ? all : undefined;
}

/** Decodes what is UTF-8 in this page, and counts what is not ASCII in the rest. */
function asUtf8(page: Page, text: string): { decoded: string; strays: number } {
  let [decoded, strays] = ['', 0];
  for (let at = 0; at < text.length;) {
    const run = runIn(page, text, at);
    const isRun = run !== undefined && (run.intact > 0 || /^[\xA0\xE0]/.test(run.decoded));
    decoded += isRun ? run.decoded : text.charAt(at);
    if (!isRun && text.charCodeAt(at) >= 0x80) strays++;
    at = isRun ? run.end : at + 1;
  }
  return { decoded, strays };
}

/** Hardly any other text is well-formed UTF-8, so these come first. */
function fromUtf8(sample: string): Priced[] {
  return pages().flatMap((page) => {
    const { decoded, strays } = asUtf8(page, sample);
    if (2 * strays >= nonAscii(sample)) return [];
    const restore = (text: string): string => asUtf8(page, text).decoded;
    return {
      written: 'UTF-8',
      readAs: page.title,
      preview: decoded,
      bits: 10 * strays + oddity(decoded),
      restore,
    };
  });
}

/** A page costs the more, the rarer it is that text is misread in it. */
const pageBits = (index: number): number => Math.min(index, 1) * 4 + index / 2;

function fromLegacy(page: Page, index: number, sample: string, isCut: boolean): Priced[] {
  const bytes = bytesIn(page, sample);
  return (bytes ? likelyCharsets(bytes, isCut) : [])
    .filter(({ charset }) => !charset.name.startsWith('utf-16'))
    .map(({ charset, text, bits }) => ({
      written: charsetTitle(charset).replace(/^w/, 'W'),
      readAs: page.title,
      preview: text,
      bits: bits + (text === sample ? 0 : pageBits(index) + oddity(text)),
      restore(whole: string) {
        const all = bytesIn(page, whole);
        const result = all && decodeBytes(charset, all);
        return typeof result === 'string' ? result : undefined;
      },
    }));
}

/** Western text from DOS or an old Mac that was read as Windows-1252. It is priced as if it were in that. */
function fromOldWestern(sample: string): Priced[] {
  const western = watchedPages()[0] as Page;
  return pages()
    .filter(({ id }) => id === 'cp850' || id === 'macintosh')
    .flatMap(({ title, characters }) => {
      const restore = (text: string): string | undefined =>
        bytesIn(western, text)
          ?.map((byte) => characters[byte - 0x80] ?? String.fromCharCode(byte))
          .join('');
      const preview = restore(sample) ?? '';
      const priced = likelyCharsets(bytesIn(western, preview) ?? []).find(({ text }) => text === preview);
      const bits = (priced?.bits ?? 0) + pageBits(1) + oddity(preview);
      return preview && priced ? { written: title, readAs: western.title, preview, bits, restore } : [];
    });
}

const cheapestFirst = (readings: Priced[]): Priced[] => readings.sort((a, b) => a.bits - b.bits);

/** The different texts that this one may have been, the likeliest first. It judges by the start that is not ASCII. */
export function* rereadingsJob(text: string): Job<Rereading[]> {
  const first = text.search(/[^\0-\x7F]/);
  if (first < 0) return [];
  const start = Math.max(0, first - 20);
  const sample = text.slice(start, start + SAMPLE);
  const legacy: Priced[] = [];
  for (const [index, page] of pages().entries()) {
    yield index / pages().length;
    legacy.push(...fromLegacy(page, index, sample, start + SAMPLE < text.length));
  }
  yield 1;
  legacy.push(...fromOldWestern(sample));
  cheapestFirst(legacy);
  const asItIs = legacy.find(({ preview }) => preview === sample)?.bits;
  const odd = oddity(sample);
  const gains = ({ bits, preview }: Priced): boolean =>
    asItIs === undefined ? oddity(preview) < odd / 2 : bits + CLEAR_GAIN < asItIs + odd;
  const all = [
    ...cheapestFirst(fromUtf8(sample)).map((each) => ({ ...each, isLikely: oddity(each.preview) < odd })),
    ...legacy.map((each) => ({ ...each, isLikely: gains(each) })),
  ];
  return all
    .filter(
      ({ preview }, index) =>
        preview !== sample && all.findIndex((other) => other.preview === preview) === index,
    )
    .map((each) => (start > 0 ? { ...each, preview: `\u2026${each.preview}` } : each));
}
