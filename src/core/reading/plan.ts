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

/** Where two escaped bytes make one character, a raw one stands for its bytes in the file. */
export const readsBytes = ({ kind }: Literal): boolean =>
  kind.reading?.read('\\xC3\\xA9', 0)?.value === '\xE9';

/** Why a character beyond ASCII would have another value raw than escaped, if it would. */
export function encodingObjection(literal: Literal, setting: Setting): Reason | undefined {
  if (setting.isMisdeclared) return 'declared';
  return familyOf(setting.encoding) !== 'utf8' && readsBytes(literal) ? 'bytes' : undefined;
}
