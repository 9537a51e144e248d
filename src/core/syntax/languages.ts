// What is known of each VS Code language id.
import { lazy } from '../unicode/lazy';
import * as grammars from './grammars';
import { html } from './html';
import { javascriptMode } from './javascript';
import type { Syntax } from './lexer';
import { type Mode, mode, modeSyntax } from './modes';
import { xmlSyntax } from './xml';

export interface Language {
  readonly syntax: Syntax;
  /** The format that text in this language is most often escaped with. */
  readonly format?: string;
  readonly isXml?: boolean;
  /** Whether no character is syntax. */
  readonly isPlain?: boolean;
  /** Whether the syntax tells strings from code. */
  readonly hasGrammar?: boolean;
  /** Whether strings are UTF-16, so that a character can be written as two \u escapes. */
  readonly hasSurrogateEscapes?: boolean;
  /** For a language with no grammar: whether its double-quoted strings read \u escapes. */
  readonly hasUnicodeEscapes?: boolean;
  /** Whether a no-break space between tokens is a syntax error. */
  readonly needsAsciiSpace?: boolean;
}

const PROSE = modeSyntax(mode({ kind: 'prose', label: 'text with no known escapes' }, () => []));

const parsed = (grammar: () => Mode, format: string, more?: Partial<Language>): Language => ({
  syntax: modeSyntax(grammar()),
  format,
  hasGrammar: true,
  ...more,
});

const UTF16 = { hasSurrogateEscapes: true };
const STRICT = { needsAsciiSpace: true };

const DEFINITIONS: Record<string, () => Language> = {
  'xml xsl svg xhtml xsd xaml dtd': () => ({
    syntax: xmlSyntax,
    format: 'xml-text',
    isXml: true,
    hasGrammar: true,
  }),
  html: () => parsed(html, 'html'),
  'json jsonc jsonl snippets': () => parsed(grammars.json, 'json', { ...UTF16, ...STRICT }),
  'javascript typescript json5': () => parsed(javascriptMode, 'javascript', UTF16),
  'javascriptreact typescriptreact': () => parsed(() => javascriptMode({ jsx: true }), 'javascript', UTF16),
  java: () => parsed(grammars.java, 'java', { ...UTF16, ...STRICT }),
  csharp: () => parsed(grammars.csharp, 'csharp', UTF16),
  'properties java-properties spring-boot-properties': () => parsed(grammars.properties, 'properties', UTF16),
  python: () => parsed(grammars.python, 'python', STRICT),
  'c cpp cuda-cpp objective-c objective-cpp': () => parsed(grammars.c, 'c', STRICT),
  go: () => parsed(grammars.go, 'go', STRICT),
  rust: () => parsed(grammars.rust, 'rust', STRICT),
  php: () => parsed(grammars.php, 'php'),
  'css scss less': () => ({ syntax: PROSE, format: 'css' }),
  'markdown vue svelte handlebars razor': () => ({ syntax: PROSE, format: 'html' }),
  'yaml toml ruby kotlin swift dart scala groovy lua r julia elixir fsharp': () => ({
    syntax: PROSE,
    hasUnicodeEscapes: true,
  }),
  shellscript: () => ({ syntax: PROSE, format: 'shell' }),
  sql: () => ({ syntax: PROSE, format: 'sql' }),
  csv: () => ({ syntax: PROSE, format: 'csv', isPlain: true }),
  'plaintext log ansi git-commit': () => ({ syntax: PROSE, isPlain: true }),
};

const LANGUAGES = new Map(
  Object.entries(DEFINITIONS).flatMap(([ids, define]) => {
    const language = lazy(define);
    return ids.split(' ').map((id) => [id, language] as const);
  }),
);

const UNKNOWN: Language = { syntax: PROSE };

export const languageOf = (languageId = 'plaintext'): Language => LANGUAGES.get(languageId)?.() ?? UNKNOWN;
