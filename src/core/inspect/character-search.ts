// Finds a character by what a person calls it.
import { lazy } from '../text/lazy';
import { codePointAt, codePointsOf, MAX_CODE_POINT } from '../unicode/code-points';
import { type Everyday, everydayCharacters, type Familiarity } from '../unicode/everyday';
import { codePointNamed, codePointsByName, describe, emojiSequenceName, nameOf } from '../unicode/names';
import { scriptOf } from '../unicode/properties';

const HEX = /^(?:U\+|0x|\\[ux]\{?|&?#x)?([0-9A-F]{1,8})[};]?$/i;
const DECIMAL = /^(?:&?#)?(\d{1,7});?$/;

// A result is ranked by the sum of its costs: for how rare it is, and for how loosely its name fits.
const RARITY: Record<Familiarity, number> = { common: 0, emoji: 2, entity: 3, variant: 5 };
const [UNFAMILIAR, OF_ONE_SCRIPT, BEYOND_THE_BMP] = [5, 2, 2];
const [EXACT, EXTRA_WORD, KEYWORD, START_OF_WORD, INSIDE_A_WORD] = [-0.5, 1, 2, 4, 10];

/** Words of names that nobody says. Leaving them out costs nothing. */
const UNSAID = new Set(['LATIN', 'GREEK', 'SMALL', 'LETTER', 'WITH', 'SIGN', 'MARK', 'SYMBOL', 'FLAG', 'OF']);

/** Where everyday English and Unicode's differ. Queries and names both go through it. */
const SAME_WORDS: [RegExp, string][] = [
  [/WARDS?\b/g, ''],
  [/\bUMLAUT\b/g, 'DIAERESIS'],
  [/\bQUOTES?\b/g, 'QUOTATION'],
  [/\bNON ?BREAKING\b/g, 'NO BREAK'],
  [/\bLAMDA\b/g, 'LAMBDA'],
];

function plain(name: string): string {
  const words = name
    .normalize('NFD')
    .toUpperCase()
    .replace(/[\u0300-\u036F\u2019'.]/g, '')
    .replace(/[^A-Z\d+]+/g, ' ')
    .replace(/(?<!\S)\d(?!\S)/g, (digit) => nameOf(digit.charCodeAt(0)).replace('DIGIT ', ''));
  return SAME_WORDS.reduce((text, [from, to]) => text.replace(from, to), words).trim();
}

interface Entry {
  readonly text: string;
  readonly name: string;
  readonly keywords: string;
}

/** A common symbol that can also be an emoji, as the trade mark sign can, goes by the emoji's names too. */
function everydayEntries([emoji, { names, keywords }]: [string, Everyday]): Entry[] {
  const symbol = emoji.replace('\uFE0F', '');
  const isCommon = everydayCharacters().get(symbol)?.familiarity === 'common';
  return [...new Set([emoji, isCommon ? symbol : emoji])].flatMap((text) =>
    names.map((name, index) => ({ text, name: plain(name), keywords: index === 0 ? plain(keywords) : '' })),
  );
}

const entries = lazy((): Entry[] => [
  ...[...everydayCharacters()].flatMap(everydayEntries),
  ...[...codePointsByName()].map(([name, value]) => ({
    text: String.fromCodePoint(value),
    // Most need no change, and there are 50,000.
    name: /-|WARD|UMLAUT|QUOTE|LAMDA/.test(name) ? plain(name) : name,
    keywords: '',
  })),
]);

function rarityOf(text: string): number {
  const known = everydayCharacters().get(text);
  if (known) return RARITY[known.familiarity];
  const value = codePointAt(text, 0);
  const isShared = ['Common', 'Inherited', 'Latin'].includes(scriptOf(value));
  return UNFAMILIAR + (isShared ? 0 : OF_ONE_SCRIPT) + (value > 0xffff ? BEYOND_THE_BMP : 0);
}

function misfitOf({ name, keywords }: Entry, query: string[]): number {
  const unused = name.split(' ');
  const take = (fits: (word: string) => boolean): boolean => {
    const index = unused.findIndex(fits);
    return index >= 0 && unused.splice(index, 1).length > 0;
  };
  let cost = 0;
  for (const word of query.filter((each) => !take((other) => other === each))) {
    if (word.length > 1 && take((other) => other.startsWith(word))) cost += START_OF_WORD;
    else if (` ${keywords} `.includes(` ${word} `)) cost += KEYWORD;
    else cost += INSIDE_A_WORD;
  }
  cost += unused.filter((word) => !UNSAID.has(word)).length * EXTRA_WORD;
  return cost === 0 ? EXACT : cost;
}

function byName(query: string): string[] {
  const words = plain(query).split(' ');
  // A query in another script has no words left, or only some.
  if (words[0] === '' || /[^\p{Script=Latin}\P{L}]/u.test(query)) return [];
  return entries()
    .filter(({ name, keywords }) => words.every((word) => name.includes(word) || keywords.includes(word)))
    .map((entry) => ({ text: entry.text, cost: rarityOf(entry.text) + misfitOf(entry, words) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ text }) => text);
}

function byNumber(query: string): string[] {
  const values = [parseInt(HEX.exec(query)?.[1] ?? '', 16), Number(DECIMAL.exec(query)?.[1])];
  return values.filter((value) => value <= MAX_CODE_POINT).map((value) => String.fromCodePoint(value));
}

function asTyped(query: string): string[] {
  const parts = [...query];
  if (everydayCharacters().has(query)) return [query, ...parts];
  return parts.length === 1 || /^\P{ASCII}+$/u.test(query) ? parts : [];
}

/** The characters and emoji that a person may mean by a name, a number or the thing itself, the best first. */
export function searchCharacters(input: string, limit: number): string[] {
  const query = input.trim();
  if (query === '') return [];
  // One word may be the whole name of a rare character by chance, as "smile" is. Several are not.
  const exact = /[ -]/.test(query) ? codePointNamed(query) : undefined;
  const named = exact === undefined ? [] : [String.fromCodePoint(exact)];
  const [numbers, names] = [byNumber(query), query.length > 1 ? [...new Set(byName(query))] : []];
  // "face" is a word before it is a number.
  const rest = /\d|\+/.test(query)
    ? [...numbers, ...names]
    : [...names.slice(0, limit - numbers.length), ...numbers];
  return [...new Set([...asTyped(query), ...named, ...rest])].slice(0, limit);
}

/** "U+2014 EM DASH". An emoji has its everyday name too, and a sequence that alone. */
export function titleOf(text: string): string {
  const known = everydayCharacters().get(text);
  const everyday = known?.familiarity === 'emoji' ? known.names[0] : emojiSequenceName(text)?.toLowerCase();
  const values = codePointsOf(text);
  if (values.length > 1) return everyday ?? values.map(describe).join(' + ');
  const value = codePointAt(text, 0);
  return describe(value) + (everyday && everyday.toUpperCase() !== nameOf(value) ? ` (${everyday})` : '');
}
