// How the shell spells a bare word, its three kinds of quotes, and here-documents (POSIX XCU 2.2 and 2.7.4).
import { byteEscape } from '../../formats/parts/backslash';
import type { Reading } from '../../formats/parts/format';
import { ANSI_C } from '../../formats/shell';
import type { LiteralKind, Site } from '../../syntax/lexer';
import { matchAt } from '../../text/matching';
import { utf8Bytes } from '../../unicode/utf8';
import { backslashed, controlsAnd, quotedAs, scalarsOnly } from '../parts/spellings';

const PARAMETER = /\$(?:[A-Za-z_]\w*|[\d@*#?$!-])/g;

/** The ways out of the quotes and in again. With them a word is still one literal. */
export const SINGLE_SEAM = /'\\''|'"'"'/y;
export const DOUBLE_SEAM = /""/y;

/** A backslash escapes these characters and a line break, and else stands for itself. */
function readEscape(text: string, at: number, chars: RegExp): ReturnType<Reading['read']> {
  const char = text.charAt(at + 1);
  if (char === '\n') return { end: at + 2, value: '' };
  return chars.test(char) ? { end: at + 2, value: char } : undefined;
}

export const SINGLE_QUOTED: LiteralKind = {
  keepsCr: true,
  reading: {
    lead: "'",
    read: (text, at) => ({ end: at + (matchAt(SINGLE_SEAM, text, at)?.[0].length ?? 1), value: "'" }),
  },
  unsafe: /['\0]/gu,
  escape: (char) => (char === "'" ? "'\\''" : undefined),
};

export const DOUBLE_QUOTED: LiteralKind = {
  keepsCr: true,
  holes: PARAMETER,
  reading: {
    lead: /["\\]/g,
    read: (text, at) => (text[at] === '"' ? { end: at + 2, value: '' } : readEscape(text, at, /["$`\\]/)),
  },
  unsafe: /["$`\\\0]/gu,
  // A seam keeps text from going on with a "$" or a name before it.
  escape: (char) => (/["$`\\]/.test(char) ? `\\${char}` : /[!-~]/.test(char) ? `""${char}` : undefined),
};

export const DOLLAR_QUOTED: LiteralKind = {
  keepsCr: true,
  reading: ANSI_C,
  unsafe: controlsAnd("'\\\\"),
  // Bytes mean the same in every locale, which \u does not.
  escape: backslashed(
    "abefnrtv'\\",
    scalarsOnly((value) => (value === 0 ? undefined : utf8Bytes(value).map(byteEscape).join(''))),
  ),
};

/** The command in backquotes loses one layer of backslashes before it is read. */
export const BACKQUOTED: LiteralKind = {
  keepsCr: true,
  reading: { lead: '\\', read: (text, at) => readEscape(text, at, /[$`\\]/) },
  unsafe: /[`\\\0]/gu,
  escape: (char) => (/[`\\]/.test(char) ? `\\${char}` : undefined),
  at: ({ content }) =>
    /(?<!\\)(?:\\\\)*\\"/.test(content)
      ? { caveat: 'shells differ on a backslash before a double quote there' }
      : {},
};

/** What the shell expands: parameters, patterns, braces and a home folder with its slash. */
const EXPANSIONS = new RegExp(
  `${PARAMETER.source}|[*?]|\\[[^\\]]{1,200}\\]|\\{[^{}]{0,200}(?:,|\\.\\.)[^{}]{0,200}\\}|(?<=^|:)~[\\w.+-]*/?`,
  'g',
);

function wordCaveat({ before, content }: Site): string | undefined {
  const line = before.slice(before.lastIndexOf('\n') + 1);
  if (/=~[ \t](?!.*\]\])/.test(line)) return 'quotes change the meaning of a pattern';
  const word = line.slice(line.lastIndexOf(' ') + 1) + content;
  return /(?<![$\\])\{[^{}]*,[^{}]*$/.test(word) ? 'it may be in a list in braces' : undefined;
}

/** What needs quotes gets them, rather than a backslash for each character. */
export const BARE_WORD: LiteralKind = {
  isBare: true,
  keepsCr: true,
  holes: EXPANSIONS,
  reading: { lead: '\\', read: (text, at) => readEscape(text, at, /[^]/) },
  unsafe: /[^\w%+,./:=@\p{L}\p{M}\p{N}-]/gu,
  escape: () => undefined,
  requote: (value, _, options) => quotedAs(SINGLE_QUOTED, "'", "'", value, options),
  at: (site) => ({ caveat: wordCaveat(site) }),
};

const TABS = /\t*/y;

/** With `<<-` the tabs that start a line are no part of the text. */
export function hereDocument(expands: boolean, stripsTabs: boolean): LiteralKind {
  const leads = [...(expands ? ['\\\\'] : []), ...(stripsTabs ? ['^\\t|\\n'] : [])];
  const escape = (char: string): string | undefined =>
    expands && /[$`\\]/.test(char) ? `\\${char}` : undefined;
  const unsafe = expands ? '[$`\\\\\\0]' : '\\0';
  return {
    keepsCr: true,
    holes: expands ? PARAMETER : undefined,
    reading: {
      lead: new RegExp(leads.join('|') || '(?!)', 'g'),
      read(text, at) {
        if (text[at] === '\\') return readEscape(text, at, /[$`\\]/);
        const end = at + 1 + (matchAt(TABS, text, at + 1)?.[0].length ?? 0);
        return { end, value: text[at] === '\n' ? '\n' : '' };
      },
    },
    unsafe: new RegExp(unsafe, 'gu'),
    escape,
    at: stripsTabs ? (site) => indented(site, unsafe, escape) : undefined,
  };
}

function indented(site: Site, unsafe: string, escape: (char: string) => string | undefined): LiteralKind {
  const bodyStart = site.outer.start + site.opening.length;
  const [tabs] = /^\t*/.exec(site.source.slice(bodyStart, Math.min(site.outer.end, bodyStart + 40))) ?? [''];
  return {
    unsafe: new RegExp(`${unsafe}|\\n(?=[^\\n])`, 'gu'),
    escape: (char) => (char === '\n' ? `\n${tabs}` : escape(char)),
    ...(site.isFirst ? {} : { reading: afterHole(site.context.literal?.reading as Reading) }),
  };
}

/** A tab that follows a hole does not start a line. */
const afterHole = ({ lead, read }: Reading): Reading => ({
  lead,
  read: (text, at) => (text[at] === '\t' ? undefined : read(text, at)),
});
