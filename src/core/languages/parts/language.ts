// What a language has to define.
import type { Syntax } from '../../syntax/lexer';
import { mode, type Mode, modeSyntax } from '../../syntax/modes';
import { lazy } from '../../text/lazy';

/**
 * What Fix All may do to a document. Data and prose are mended. In a program only comments and code are: its
 * literals keep their values, and with no grammar anything may be one. A page is prose with programs in it.
 */
export type Content = 'program' | 'page' | 'data' | 'prose';

export interface Traits {
  readonly content: Content;
  /** The format that text in this language is most often escaped with. */
  readonly format?: string;
  readonly isXml?: boolean;
  /** Whether aapt2 reads the text of its strings and items once more: see `resourceSyntax`. */
  readonly hasAndroidStrings?: boolean;
  /** Whether no character is syntax. */
  readonly isPlain?: boolean;
  /** Whether strings are UTF-16, so that a character can be written as two \u escapes. */
  readonly hasSurrogateEscapes?: boolean;
  /** For a language with no grammar: whether its double-quoted strings read \u escapes. */
  readonly hasUnicodeEscapes?: boolean;
  /** For a language with a grammar: whether its files often hold terminal sequences raw, and on purpose. */
  readonly hasTerminalSequences?: boolean;
  /** Whether a no-break space between tokens is a syntax error. */
  readonly needsAsciiSpace?: boolean;
  /** What stands with no quotes and may be text as well as syntax: the words of commands, or the values of settings. */
  readonly bareText?: 'commands' | 'values';
  /** Whether it takes curly quotes and dashes for their ASCII forms. */
  readonly readsLookalikes?: boolean;
  /** Whether a parser refuses just the escapes that the readings of its strings call malformed. */
  readonly hasStrictEscapes?: boolean;
  /** Whether \u escapes are read before all else, and so in comments too. */
  readonly readsEscapesEverywhere?: boolean;
  /** The controls that other languages accept, and that its strings hold only as escapes. */
  readonly refusedInStrings?: string;
  /** Whether a CR before a line feed is taken for part of the line. */
  readonly needsLineFeeds?: boolean;
  /** Whether a file with no byte order mark may be read in another encoding. */
  readonly wantsByteOrderMark?: boolean;
  /** How to write a comment of one line. */
  readonly comment?: readonly [open: string, close?: string];
  /** The only one of its ids under which comments are allowed. */
  readonly commentsOnlyAs?: string;
}

export interface Definition extends Traits {
  /** VS Code's ids for it and those of popular extensions, with spaces between. The first is its own. */
  readonly ids: string;
  /** Its files in lower case, with spaces between: endings with their dot, and whole names. */
  readonly files?: string;
  /** The start of a file that is in this language if its name says nothing, such as a `#!` line. */
  readonly firstLine?: RegExp;
  /** Gives the language of the same family that fits a file better. `path` is in lower case, with forward slashes. */
  readonly refine?: (file: { readonly path?: string; readonly head: string }) => Language | undefined;
  /** Called on first use. */
  readonly grammar?: () => Mode | Syntax;
}

export interface Language extends Definition {
  readonly id: string;
  /** Whether the syntax tells strings from code. */
  readonly hasGrammar: boolean;
  readonly syntax: () => Syntax;
}

const noGrammar = (): Mode => mode({ kind: 'prose', label: 'text with no known escapes' }, () => []);

export const defineLanguage = (definition: Definition): Language => ({
  ...definition,
  id: definition.ids.split(' ', 1)[0] as string,
  hasGrammar: definition.grammar !== undefined,
  syntax: lazy(() => {
    const grammar = (definition.grammar ?? noGrammar)();
    return 'resume' in grammar ? grammar : modeSyntax(grammar);
  }),
});
