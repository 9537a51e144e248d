import { matchAt } from '../text/matching';
import { codePointAt, hex, MAX_CODE_POINT } from '../unicode/code-points';
import { literalEncoder, shortEscapes } from './parts/backslash';
import { ABOVE_ASCII, type Format, malformed, type Token } from './parts/format';
import { tableEncoder } from './parts/table';

/** PowerShell takes any of these for any other of its row. */
export const SINGLE_QUOTES = "'\u2018\u2019\u201A\u201B";
export const DOUBLE_QUOTES = '"\u201C\u201D\u201E';

/** The letters for controls. Windows PowerShell 5.1 has neither `e nor `u{}. */
export const LETTERS = '0abefnrtv';
export const powershellEscape = (value: number): string => `\`u{${hex(value)}}`;

const NUMBERED = /u\{([0-9A-Fa-f]{1,6})\}/y;

function readBacktick(text: string, at: number, controls: Map<string, string>): Token {
  if (at + 1 === text.length) return malformed(at + 1, 'has nothing after it to escape');
  const char = String.fromCodePoint(codePointAt(text, at + 1));
  if (char !== 'u') return { end: at + 1 + char.length, value: controls.get(char) ?? char };
  const match = matchAt(NUMBERED, text, at + 1);
  if (!match) return malformed(at + 2, 'is an incomplete escape');
  const [end, value] = [NUMBERED.lastIndex, parseInt(match[1] as string, 16)];
  return value > MAX_CODE_POINT
    ? malformed(end, 'is above U+10FFFF')
    : { end, value: String.fromCodePoint(value) };
}

/** With `quote: 'single'`, the only escape is a doubled quote. Of two quotes, the second counts. */
export const powershell: Format = {
  id: 'powershell',
  label: 'PowerShell string',
  target: 'between double quotes',
  evidence: /`(?:u\{[0-9A-Fa-f]{1,6}\}|["$]|r`n)/g,
  writing(options) {
    if (options.quote === 'single') {
      const fixed = Object.fromEntries([...SINGLE_QUOTES].map((quote) => [quote, quote + quote]));
      return { illegal: options.ascii ? ABOVE_ASCII : '', encoder: tableEncoder({ fixed }) };
    }
    const short = Object.entries(shortEscapes(`${LETTERS}\`$${options.ascii ? '"' : DOUBLE_QUOTES}`));
    const fixed = Object.fromEntries(short.map(([char, escape]) => [char, `\`${escape.slice(1)}`]));
    return { encoder: literalEncoder(options, fixed, powershellEscape) };
  },
  reading({ quote }) {
    const quotes = quote === 'single' ? SINGLE_QUOTES : DOUBLE_QUOTES;
    const controls = new Map(
      Object.entries(shortEscapes(LETTERS)).map(([char, escape]) => [escape.slice(1), char]),
    );
    return {
      lead: new RegExp(`[${quotes}${quote === 'single' ? '' : '`'}]`, 'g'),
      read(text, at) {
        if (text[at] === '`') return readBacktick(text, at, controls);
        const next = text[at + 1];
        return next && quotes.includes(next) ? { end: at + 2, value: next } : undefined;
      },
    };
  },
};
