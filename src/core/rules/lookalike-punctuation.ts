// Typography that came into code from a blog, a chat, a word processor or an input method. The parts are in lookalike/.
import type { Edit } from '../text/edits';
import { lazy } from '../text/lazy';
import { matchEnd } from '../text/matching';
import { asciiPunctuation } from '../unicode/lookalikes';
import { describe } from '../unicode/names';
import { readingsAt } from './lookalike/marks';
import { mayBeInTag, quotesAt } from './lookalike/quotes';
import { mayStartRun } from './mojibake/candidates';
import {
  type CharacterCheck,
  type CodePointRange,
  only,
  type RuleFamily,
  type Scan,
} from './parts/detection';
import { replacement } from './parts/fixes';
import { placeAt } from './parts/places';
import { atMost, defineRule, type Remedy } from './parts/rule';
import type { Subject } from './parts/subject';

const LOOKALIKE_PUNCTUATION = defineRule({
  id: 'lookalike-punctuation',
  name: ['look-alike punctuation mark', 'look-alike punctuation marks'],
  severity: 'warning',
  safety: 'fix-all',
  what: 'A curly quote, a dash or a full-width mark where the syntax needs the ASCII one.',
  why: 'It comes with text from a blog, a chat or a word processor. Strings, comments and prose are exempt.',
  example: 'print(\u201Chi\u201D)',
  fix: 'Write the ASCII character; both quotes of a pair at once. Fix All leaves the words of a command, values with no quotes, and a dash that may have been two hyphens.',
});

const ACCEPTED = atMost('information', LOOKALIKE_PUNCTUATION);

const isQuote = (ascii: string): boolean => ascii === '"' || ascii === "'";

function report(scan: Scan, at: number, end: number, ascii: string, fixes: () => Remedy[]): number {
  const value = scan.text.charCodeAt(at);
  const isAccepted = scan.subject.language.readsLookalikes && value >= 0x2013 && value <= 0x201e;
  const effect = isAccepted
    ? 'It works here, but not in the arguments of other programs, nor if the file is read in another encoding'
    : isQuote(ascii)
      ? 'It does not open or close a string'
      : 'The syntax does not take it for one';
  const details = (): { message: string; fixes: Remedy[] } => ({
    message: `This ${scan.text.charAt(at)} only looks like ${ascii === '-' ? 'a hyphen' : `the ${ascii} of the keyboard`}. ${effect} (${describe(value)}).`,
    fixes: fixes(),
  });
  scan.report(isAccepted ? ACCEPTED : LOOKALIKE_PUNCTUATION, at, end, details, value);
  return end;
}

function checkQuote(scan: Scan, at: number, ascii: string): number | undefined {
  if (isMarkup(scan.subject) && !mayBeInTag(scan.text, at)) return undefined;
  const quotes = quotesAt(scan, scan.contextAt(at), at);
  if (!quotes) return undefined;
  const { offsets, isPlain } = quotes;
  const straight = scan.subject.language.format === 'json' && offsets.length > 1 ? '"' : ascii;
  return report(scan, at, (offsets.at(-1) as number) + 1, ascii, () => [
    {
      title: offsets.length > 1 ? 'Replace with straight quotes' : 'Replace with a straight quote',
      safety: isPlain ? 'fix-all' : 'manual',
      edits: offsets.map((start) => ({ start, end: start + 1, text: straight })),
    },
  ]);
}

const COMMENT_OF_DASHES = /(?<=<!)[\u2013\u2014][^]{0,900}?[\u2013\u2014](?=>)/y;

/** What a blog makes of a comment of HTML. */
function checkComment(scan: Scan, at: number): number | undefined {
  const end = matchEnd(COMMENT_OF_DASHES, scan.text, at);
  if (end < 0 || scan.contextAt(at).kind !== 'markup') return undefined;
  const edits = (): Edit[] => [at, end - 1].map((start) => ({ start, end: start + 1, text: '--' }));
  return report(scan, at, end, '-', () => [
    { title: 'Write the comment with hyphens', safety: 'manual', edits: edits() },
  ]);
}

function checkMark(scan: Scan, at: number, ascii: string): number | undefined {
  if (scan.text[at - 1] === '!' && scan.text[at - 2] === '<') return checkComment(scan, at);
  const place = placeAt(scan, scan.contextAt(at), at);
  const readings = place && readingsAt(scan, place, at, ascii);
  if (!readings) return undefined;
  const span = { start: at, end: at + 1 };
  return report(scan, at, span.end, ascii, () =>
    readings.texts.map((text) =>
      replacement(`Replace with ${text.trim()}`, span, text, readings.isPlain ? 'fix-all' : 'manual'),
    ),
  );
}

/** Whether only the quotes in its tags can be at fault. */
const isMarkup = ({ xml, language }: Subject): boolean => xml !== undefined || language.content === 'prose';

const triggersFor = (isWanted: (ascii: string) => boolean): (() => CodePointRange[]) =>
  lazy(() =>
    only(...[...asciiPunctuation()].flatMap(([char, ascii]) => (isWanted(ascii) ? char.charCodeAt(0) : []))),
  );
const [quoteTriggers, allTriggers] = [triggersFor(isQuote), triggersFor(() => true)];

const lookalikes: CharacterCheck = {
  triggers: (subject) =>
    !subject.language.hasGrammar ? [] : isMarkup(subject) ? quoteTriggers() : allTriggers(),
  check(scan, at) {
    // In Mac Roman, garbled text is full of dashes and low quotes.
    if (/[\u2013\u2014\u201A]/.test(scan.text.charAt(at)) && mayStartRun(scan.text, at)) return undefined;
    const ascii = asciiPunctuation().get(scan.text.charAt(at)) as string;
    return (isQuote(ascii) ? checkQuote : checkMark)(scan, at, ascii);
  },
};

export const lookalikePunctuation = {
  rules: [LOOKALIKE_PUNCTUATION],
  checks: [lookalikes],
} satisfies RuleFamily;
