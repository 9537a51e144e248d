import { codePointsOf, MAX_CODE_POINT } from '../unicode/code-points';
import { codePointNamed, codePointsByName } from '../unicode/names';

const HEX = /^(?:U\+|0x|\\[ux]\{?|&?#x)?([0-9A-F]{1,8})[};]?$/i;
const DECIMAL = /^(?:&?#)?(\d{1,7});?$/;

function byNumber(query: string): number[] {
  const values = [parseInt(HEX.exec(query)?.[1] ?? '', 16), Number(DECIMAL.exec(query)?.[1])];
  return values.filter((value) => value <= MAX_CODE_POINT);
}

/** Names that have all the words: whole words before parts of words, and short names before long ones. */
function byName(query: string): number[] {
  const words = query.toUpperCase().split(/\s+/);
  const hits: [rank: number, value: number][] = [];
  for (const [name, value] of codePointsByName()) {
    if (!words.every((word) => name.includes(word))) continue;
    const padded = ` ${name} `;
    hits.push([words.filter((word) => !padded.includes(` ${word} `)).length * 100 + name.length, value]);
  }
  return hits.sort((a, b) => a[0] - b[0]).map(([, value]) => value);
}

/** The code points that a person may mean by a name, a number or the character itself, the best first. */
export function searchCharacters(input: string, limit: number): number[] {
  const query = input.trim();
  if (query === '') return [];
  const typed = codePointsOf(query);
  const literal = typed.length === 1 || /^\P{ASCII}+$/u.test(query) ? typed : [];
  const exact = codePointNamed(query);
  const [numbers, names] = [byNumber(query), query.length > 1 ? byName(query) : []];
  // "face" is a word before it is a number.
  const rest = /\d|\+/.test(query) ? [...numbers, ...names] : [...names.slice(0, limit - 1), ...numbers];
  return [...new Set([...literal, ...(exact === undefined ? [] : [exact]), ...rest])].slice(0, limit);
}
