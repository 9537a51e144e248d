// What Make Readable and Make ASCII have in common: what they are told, and what they say of a literal.
import type { Language } from '../languages/parts/language';
import type { Literal } from '../literals/literal';
import { readDeclaration } from '../syntax/xml/declaration';
import type { Edit } from '../text/edits';
import type { Job } from '../text/job';
import { headOf, type TextSource } from '../text/source';
import { encodingId, familyOf } from '../unicode/encoding-names';

/** Why something stays as it is. */
export type Reason =
  | 'syntax'
  | 'invisible'
  | 'mark'
  | 'encoding'
  | 'declared'
  | 'bytes'
  | 'no escape'
  | 'outside'
  | 'broken'
  | 'uncertain';

export interface Setting {
  readonly language: Language;
  /** VS Code's id for the encoding that the file is saved in. */
  readonly encoding: string;
  /** For an encoding that is not Unicode. */
  readonly canSave?: (codePoint: number) => boolean;
  /** Whether the text declares another encoding, so that a raw character would be read as others. */
  readonly isMisdeclared: boolean;
}

/** One escape or character: its other spelling, or why it stays. */
export type Choice = Edit | (Omit<Edit, 'text'> & { readonly reason: Reason });

export const isEdit = (choice: Choice): choice is Edit => 'text' in choice;

export interface Plan {
  /** Matches the content of each literal that may have something to change. */
  readonly sign: RegExp;
  /** In order. */
  choices(literal: Literal, setting: Setting): Job<Choice[]>;
  /** Whether the literals in its value may have more to change. */
  looksInside(literal: Literal, choices: readonly Choice[]): boolean;
  /** A whole literal with the same value, for when characters have no escape in this one. */
  requoted?(literal: Literal): string | undefined;
}

const MAGIC_COMMENT =
  /^(?:.*\r?\n)?[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+?)(?:-unix|-dos|-mac|-sig)?(?![\w.-])/;

const DECLARATIONS: Readonly<Record<string, RegExp>> = {
  python: MAGIC_COMMENT,
  ruby: MAGIC_COMMENT,
  css: /^@charset "([^"]+)"/,
  html: /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w.:-]+)/i,
};

export function isMisdeclared(source: TextSource, language: Language, encoding: string): boolean {
  const name = language.isXml
    ? readDeclaration(source).encoding?.name
    : DECLARATIONS[language.format ?? '']?.exec(headOf(source))?.[1];
  return name !== undefined && familyOf(encodingId(name) ?? name) !== familyOf(encoding);
}

/** Why a character beyond ASCII would have another value raw than escaped, if it would. */
export function encodingObjection({ kind }: Literal, setting: Setting): Reason | undefined {
  if (setting.isMisdeclared) return 'declared';
  if (familyOf(setting.encoding) === 'utf8') return undefined;
  // Where two escaped bytes make one character, a raw one stands for its bytes in the file.
  return kind.reading?.read('\\xC3\\xA9', 0)?.value === '\xE9' ? 'bytes' : undefined;
}

const EMPHASIS_BEFORE = /[^\s*_~][*_~]+$/;
const EMPHASIS_AFTER = /^[*_~]+[^\s*_~]/;
/** A bracket with no plain target after it. */
const LABEL_END = /^[^[\]]*\](?!\((?:[^\s()\\]|\([^\s()\\]*\))*(?: "[^"\\\n]*")?\))/;
const NEAR = 400;

/**
 * In Markdown a reference counts as punctuation next to the marks of emphasis, and the label of a link is matched as
 * it is spelled. Some parsers trim a raw no-break space. The lexer sees none of that.
 */
export function isSpellingSeen(
  { site, around }: Literal,
  { language }: Setting,
  start: number,
  end: number,
): boolean {
  if (language.format !== 'markdown' || around) return false;
  const before = site.source.slice(Math.max(0, start - NEAR), start);
  const after = site.source.slice(end, Math.min(site.source.length, end + NEAR));
  const opening = before.lastIndexOf('[');
  const isLabel = opening > before.lastIndexOf(']') && LABEL_END.test(after);
  const isBlankAtEdge =
    /\s/.test(site.source.slice(start, end)) &&
    (/^[\s>#]*$/.test(before.split('\n').at(-1) ?? '') || /^[^\S\n]*(?:\n|$)/.test(after));
  return isLabel || isBlankAtEdge || EMPHASIS_BEFORE.test(before.slice(-8)) || EMPHASIS_AFTER.test(after);
}
