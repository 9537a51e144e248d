// A word of two scripts is a fault only if look-alikes make it a word of one (UTS #39, sections 4 and 5).
import { lookalikeIn } from '../unicode/lookalikes';
import { describe } from '../unicode/names';
import { scriptOf } from '../unicode/properties';
import { mayStartRun } from './mojibake/candidates';
import { type CharacterCheck, isLatinLetter, type RuleFamily, type Scan } from './parts/detection';
import { replacement } from './parts/fixes';
import { atMost, defineRule, type Details } from './parts/rule';

const MIXED_SCRIPT = defineRule({
  id: 'mixed-script',
  name: ['word with a letter from another script', 'words with a letter from another script'],
  severity: 'warning',
  safety: 'manual',
  what: 'A Cyrillic, Greek or Armenian look-alike in a Latin word, or a Latin one in a Cyrillic or Greek word.',
  why: 'The word looks right, but no search finds it, and as a name it is another name. Symbols such as \u0394t, the parts of a name in camel case, and endings on a Latin name are exempt. Outside code, a Latin letter in a word of another script is only information.',
  example: 'type <U+0421>lient struct{}',
  fix: 'Write the word in one script.',
});

/** A Latin letter in Russian or Greek text is a slip of the keyboard layout, which breaks nothing. */
const SLIP_IN_TEXT = atMost('information', MIXED_SCRIPT);

const REACH = 60;
/** Escapes, placeholders and terminal sequences, whose letters are no part of the word after them. */
const NOT_LETTERS =
  /\\(?:u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|f[BIRP]|[A-Za-z])|%[\dA-F]{2}|%[\d$.#-]{0,6}l{0,2}[A-Za-z]|\$[A-Za-z_]\w*|\[[\d;]{1,12}m/g;
const WORD = /\p{L}+/gu;
const HUMP = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\P{Lu}+/gu;
/** As in the class [a-z\u0430-\u044F] of a pattern. */
const IN_CLASS = /^\p{L}-\p{L}{2,6}$|^\p{L}{2,6}-\p{L}$|^\p{L}-\p{L}{2,6}-\p{L}$/u;
/** An abbreviation or a name with the ending of a case, or the palochka of the Caucasus as it is usually typed. */
const WITH_ENDING = /^[A-Z]{2,}[\u0430-\u045F]+$|^[A-Z][A-Za-z]{2,}[\u0430-\u045F]{1,3}$/;
const PALOCHKA =
  /[\u0433\u043A\u043F\u0442\u0445\u0446\u0447\u043B\u0413\u041A\u041F\u0422\u0425\u0426\u0427]I/;
/** The small letters that science writes next to Latin ones. */
const SYMBOL = /^[\u03B1-\u03BE\u03C0-\u03C9]|[\u03B1-\u03BE\u03C0-\u03C9]$/;
/** Only Macedonian has a letter like s. So elsewhere an s belongs to a Latin part of a name, such as xs or ascii. */
const [DZE, MACEDONIAN] = [/\u0455/i, /[\u0453\u0455\u0458-\u045A\u045C\u045F]/i];

const scriptOfLetter = (letter: string): string => scriptOf(letter.charCodeAt(0));

interface Reading {
  readonly script: string;
  readonly word: string;
  readonly changed: number;
}

function readingIn(script: string, word: string): Reading | undefined {
  const letters = [...word].map((each) =>
    scriptOfLetter(each) === script ? each : lookalikeIn(script, each),
  );
  if (letters.includes(undefined)) return undefined;
  const changed = letters.filter((each, index) => each !== word[index]).length;
  const kept = word.length - changed;
  if (script === 'Greek' && kept < 3 && !/[\u03AC-\u03AF\u03BF\u03CC-\u03CE]/.test(word)) return undefined;
  const hasSymbol = /[\u03B1-\u03BE\u03C0-\u03C9]/.test(word);
  if (script === 'Latin' && hasSymbol && (SYMBOL.test(word) || kept < 4)) return undefined;
  return { script, word: letters.join(''), changed };
}

/** The likeliest first: by the fewest changes, then by the words beside it, and last by the text around, which may be keys or tags. */
function readingsOf(word: string, near: string, index: number): Reading[] {
  const scripts = [...new Set([...word].map(scriptOfLetter))];
  if (scripts.length !== 2 || !scripts.includes('Latin')) return [];
  const [before, after] = [near.slice(0, index), near.slice(index + word.length)];
  const beside = (/\p{L} $/u.exec(before)?.[0] ?? '') + (/^ \p{L}/u.exec(after)?.[0] ?? '');
  const share = (text: string, { script }: Reading): number =>
    [...text].filter((each) => scriptOfLetter(each) === script).length;
  const lead = (text: string, a: Reading, b: Reading): number => share(text, b) - share(text, a);
  return scripts
    .flatMap((script) => readingIn(script, word) ?? [])
    .filter((reading) => !DZE.test(reading.word) || MACEDONIAN.test(near))
    .sort((a, b) => a.changed - b.changed || lead(beside, a, b) || lead(near, a, b));
}

/** The match that holds the offset. */
const matchAround = (text: string, pattern: RegExp, at: number): RegExpExecArray | undefined =>
  [...text.matchAll(pattern)].find(({ 0: found, index }) => index <= at && at < index + found.length);

function isMeant(near: string, { 0: word, index }: RegExpExecArray): boolean {
  const [before, after] = [near.slice(0, index), near.slice(index + word.length)];
  if (index === 0 && near.length > 2 * REACH) return true;
  const range = (/\p{L}-$/u.exec(before)?.[0] ?? '') + word + (/^-\p{L}/u.exec(after)?.[0] ?? '');
  if (IN_CLASS.test(range) && /\[[^\]]*$/.test(before) && /^[^[]*\]/.test(after)) return true;
  const isAmidCyrillic = /[\u0400-\u045F]{2}/.test(before.slice(-20) + after.slice(0, 20));
  return PALOCHKA.test(word) || (isAmidCyrillic && WITH_ENDING.test(word));
}

function details(found: string, start: number, readings: Reading[]): Details {
  const { script, word } = readings[0] as Reading;
  const odd = [...found].find((each, index) => each !== word[index]) as string;
  const span = { start, end: start + found.length };
  return {
    message:
      `"${found}" will not match the ${script} word that it looks like: its ${odd} is a ${scriptOfLetter(odd)} letter (${describe(odd.charCodeAt(0))}).`.replace(
        ' a Armenian',
        ' an Armenian',
      ),
    fixes: readings.map((each) =>
      replacement(`Write "${each.word}" in ${each.script} letters`, span, each.word),
    ),
  };
}

const isBesideLatin = (text: string, at: number): boolean =>
  isLatinLetter(text.charCodeAt(at - 1)) || isLatinLetter(text.charCodeAt(at + 1));

function checkWord(scan: Scan, at: number): void {
  const from = Math.max(0, at - REACH);
  const near = scan.text
    .slice(from, at + REACH + 1)
    .replace(NOT_LETTERS, (found) => ' '.repeat(found.length));
  const word = matchAround(near, WORD, at - from);
  const hump = word && matchAround(word[0], HUMP, at - from - word.index);
  if (!hump || (hump[0].length < 3 && hump[0] !== word[0]) || isMeant(near, word)) return;
  const [found, start] = [hump[0], from + word.index + hump.index];
  // Each word is reported at the first place where its scripts meet.
  const seam = [...found].findIndex(
    (each, index) => !isLatinLetter(each.charCodeAt(0)) && isBesideLatin(found, index),
  );
  const readings = start + seam === at ? readingsOf(found, near, start - from) : [];
  const [likeliest] = readings;
  if (!likeliest) return;
  const { kind } = scan.contextAt(at);
  if (kind === 'regex') return;
  const odd = [...found].find((each, index) => each !== likeliest.word[index]) as string;
  // To allow a Latin letter would be of no use to anybody.
  const character = likeliest.script === 'Latin' ? odd.charCodeAt(0) : undefined;
  const rule =
    likeliest.script === 'Latin' || kind === 'code' || kind === 'markup' ? MIXED_SCRIPT : SLIP_IN_TEXT;
  scan.report(rule, start, start + found.length, () => details(found, start, readings), character);
}

const mixed: CharacterCheck = {
  triggers: () => [[0x386, 0x586]],
  isBesideLatin: true,
  check(scan, at) {
    if (isBesideLatin(scan.text, at) && !mayStartRun(scan.text, at)) checkWord(scan, at);
    return undefined;
  },
};

export const mixedScript = { rules: [MIXED_SCRIPT], checks: [mixed] } satisfies RuleFamily;
