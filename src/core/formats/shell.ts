// One word of the POSIX shell (XCU 2.2). ASCII-only output uses $'…', which needs POSIX.1-2024 or bash.
import { matchEnd } from '../text/matching';
import { utf8Bytes } from '../unicode/utf8';
import { backslashReading, byte, byteEscape, type Form, scalar } from './parts/backslash';
import { type Format, malformed, NON_ASCII, quoted, type Reading, type Token } from './parts/format';
import { tableEncoder } from './parts/table';

const CONTROL: Form = {
  pattern: /c([?-[\]-_a-z])/y,
  read: (char, end) => ({ end, byte: char === '?' ? 0x7f : char.charCodeAt(0) & 0x1f }),
};

export const ANSI_C = backslashReading({
  short: 'abefnrtv"\'?\\',
  forms: [
    byte(/x([0-9A-Fa-f]{1,2})/y),
    byte(/([0-7]{1,3})/y, 8),
    scalar(/u([0-9A-Fa-f]{1,4})/y),
    scalar(/U([0-9A-Fa-f]{1,8})/y),
    CONTROL,
    { pattern: /E/y, read: (_, end) => ({ end, byte: 0x1b }) },
  ],
  unknown: 'keep',
});

const EXPANSION = /`|\$[\w{(@*#?$!-]/y;
const NEEDS_A_SHELL = 'starts an expansion, which only a shell can carry out';
const UNCLOSED = 'opens a quote that is never closed';

function readInDoubleQuotes(text: string, at: number): Token | undefined {
  if (text[at] !== '\\')
    return matchEnd(EXPANSION, text, at) < 0 ? undefined : malformed(at + 1, NEEDS_A_SHELL);
  const char = text.charAt(at + 1);
  return /[$`"\\\n]/.test(char) ? { end: at + 2, value: char === '\n' ? '' : char } : undefined;
}

/** Reads from `from` through the closing quote. `special` finds that quote, and what `read` should look at. */
function readQuoted(text: string, from: number, special: RegExp, read: Reading['read']): Token {
  let value = '';
  let fault: { at: number; why: string } | undefined;
  for (let at = from; ;) {
    const found = matchEnd(special, text, at) - 1;
    if (found < 0) return malformed(text.length, UNCLOSED);
    value += text.slice(at, found);
    if (text[found] === text[from - 1])
      return fault ? malformed(found + 1, fault.why, fault.at) : { end: found + 1, value };
    const token = read(text, found) ?? { end: found + 1, value: text.charAt(found) };
    if (token.value === undefined) fault ??= { at: found, why: token.why };
    else value += token.value;
    at = token.end;
  }
}

const IN_SINGLE = /'/g;
const IN_DOUBLE = /["\\$`]/g;
const IN_ANSI_C = /['\\]/g;

function read(text: string, at: number): Token | undefined {
  const [char, next] = [text[at], text[at + 1]];
  if (char === "'") return readQuoted(text, at + 1, IN_SINGLE, () => undefined);
  if (char === '"') return readQuoted(text, at + 1, IN_DOUBLE, readInDoubleQuotes);
  if (char === '$' && next === "'") return readQuoted(text, at + 2, IN_ANSI_C, ANSI_C.read);
  if (char !== '\\') return readInDoubleQuotes(text, at);
  if (next === undefined) return malformed(at + 1, 'has nothing after it to escape');
  return { end: at + 2, value: next === '\n' ? '' : next };
}

export const shell: Format = {
  id: 'shell',
  label: 'Shell word',
  target: 'one word of a POSIX shell; the quotes are included',
  evidence: /'\\''|^\$?'|'$/g,
  wraps: true,
  writing({ ascii }) {
    const content = tableEncoder({
      fixed: { "'": "'\\''" },
      coded: ascii ? NON_ASCII : '',
      code: (value) => `'$'${utf8Bytes(value).map(byteEscape).join('')}''`,
    });
    return { illegal: '\\0', encoder: () => quoted("'", content()) };
  },
  reading: () => ({ lead: /['"\\$`]/g, read }),
};
