// Finds the code of a template in markup: Jinja, Liquid, Twig, Handlebars, Go, ERB, EJS, JSP, ASP, PHP, Velocity and
// FreeMarker. Each piece is judged by itself, so that one in plain XML has no effect on the text around it.
import { lazy } from '../text/lazy';
import { Lookahead, matchEnd } from '../text/matching';
import type { Context } from './lexer';
import { MAX_TOKEN, REACH } from './window';

export const TEMPLATE_CODE: Context = {
  kind: 'code',
  label: 'template code',
  caveat: 'the template engine reads it, and not the parser of the markup',
  isTemplateCode: true,
};

/** Where a piece of code may start. */
export const CODE_START =
  '\\{[{%#]|<[%#@?]|</[#@]|\\[(?:%|/?#)|[$#](?:[!@]?\\{|[!@]?[A-Za-z_][\\w.]{0,100} ?\\()|#[#*]';
/** What CODE_START can begin with, other than "<". */
const LEADS = ['{', '[', '$', '#'];

const STRING = `"(?:[^"\\\\\\n]|\\\\.)*"|'(?:[^'\\\\\\n]|\\\\.)*'|\`[^\`]*\``;
const STRINGS = new RegExp(STRING, 'g');
const END_TAG = '</[\\w:.-]+>';

/** An expression with its strings, that holds none of `stops` outside them, and no end tag. A lone quote is let pass. */
const expression = (stops: string, nested = '(?!)'): string =>
  `(?:(?=(?<part>${STRING}|${nested}|(?!${END_TAG}|\\{%|<[#@])[^${stops}]))\\k<part>)*?`;

const nesting = (open: string, close: string, depth: number): string =>
  `${open}(?:"[^"\\n]*"|[^${open}${close}"]${depth > 1 ? `|${nesting(open, close, depth - 1)}` : ''})*${close}`;

const IN_BRACES = expression('{}', nesting('\\{', '\\}', 3));
const IN_PARENTHESES = expression('()', nesting('\\(', '\\)', 4));

const pieces = (...sources: string[]): (() => RegExp[]) =>
  lazy(() => sources.map((source) => new RegExp(`^(?:${source})`)));

/** What nothing but a template has. */
const CERTAIN = pieces(
  '\\{%[-~]?\\s*comment\\b[^]*?\\{%[-~]?\\s*endcomment\\s*[-~]?%\\}',
  '\\{%[-~]?\\s*(?:filter|apply)\\s+(?:e|escape|forceescape|force_escape)\\b[^]*?\\{%[-~]?\\s*end(?:filter|apply)\\s*[-~]?%\\}',
  // What is captured is mostly escaped later.
  '\\{%[-~]?\\s*(?:capture|set)\\s+\\w+\\s*[-~]?%\\}[^<]*?\\{%[-~]?\\s*end(?:capture|set)\\s*[-~]?%\\}|<#assign \\w+>[^<]*</#assign>',
  '\\{\\{~?!--[^]*?--~?\\}\\}|\\{\\{-?\\s*/\\*[^]*?\\*/\\s*-?\\}\\}|\\{\\{~?![^]*?\\}\\}',
  '<%--[^]*?--%>|<#--[^]*?-->|\\[#--[^]*?--\\]|\\{#[-\\s][^]*?#\\}|#\\*\\s[^]*?\\*#',
  `\\{%${expression('')}%\\}`,
  `\\{\\{\\{${IN_BRACES}\\}\\}\\}`,
  `\\{\\{${IN_BRACES}\\}\\}`,
  '<%(?![sd][\\s/>])[^]*?%>',
  `\\[%[-+\\s]${expression('')}%\\]`,
  `<\\?(?:php\\b|=|\\s)(?:(?=(?<part>${STRING}|[^]))\\k<part>)*?\\?>`,
  `</?[#@](?:[A-Za-z_]|(?<=/@)(?=>))${expression('()>', nesting('\\(', '\\)', 4))}>`,
  `\\[/?#(?:if|elseif|else|list|assign|include|import|macro)\\b${expression('[\\]', nesting('\\[', '\\]', 2))}\\]`,
  `#\\{?(?:if|elseif|foreach|set|macro|parse|include|evaluate|define)\\}? ?\\(${IN_PARENTHESES}\\)`,
  `\\$\\{(?=[^{}\\n]*[\\w)\\]](?:\\?[a-z_]{1,30}\\b|!["']))${IN_BRACES}\\}`,
);

/** What plain XML has too, as in a Maven property, a fragment of a URL or a heading in Markdown. */
const DOUBTFUL = pieces(
  `(?:\\$!?|#)\\{${IN_BRACES}\\}`,
  `(?:\\$!?|#@?)[A-Za-z_][\\w.]*\\(${IN_PARENTHESES}\\)(?:\\.\\w+${nesting('\\(', '\\)', 3)})*`,
  '\\{#[^]*?#\\}|#\\*[^]*?\\*#',
);

/** Velocity's comment is told from a Markdown heading only by the document's directives. */
const VELOCITY_COMMENT = /^##[^\r\n]*/;
const VELOCITY = /#\{?(?:if|foreach|set|macro|parse)\}? ?\(/g;
/** One stray `{{name}}` does not make a template of a document. */
const EVIDENCE = new RegExp(`<%[@=\\s]|<#[a-z-]|${VELOCITY.source}`, 'g');

/** A tag of a JSP library, which can stand inside a tag of the output. */
const LIBRARY_TAG = pieces(`</?\\w+:\\w+${expression('<>')}>`);

/** Among the tags of the output, those of the common libraries are told by their prefix. */
const SERVER_TAG = pieces(
  '<jsp:(?<name>scriptlet|expression|declaration)>[^]*?</jsp:\\k<name>>|<script\\s[^>]{0,200}runat=[^]*?</script>',
  `<(?:c|s|fmt|jsp|spring|form|sql|x|html|bean|logic|sec|security|tiles|asp):\\w+${expression('<>')}>`,
);

/** The openers of code that can be longer than a lexer looks, with what ends it. */
const LONG_CODE: Record<string, string> = { '<%': '%>', '{%': '%}', '{#': '#}', '<#--': '-->' };
/** A piece is sought only if what closes it is near, or a row of openers would each be read to the limit. */
const CLOSERS: Record<string, string> = {
  ...LONG_CODE,
  '{{': '}}',
  '<?': '?>',
  '[%': '%]',
  '#*': '*#',
  '<#': '>',
  '<@': '>',
};

/** The pieces of CERTAIN that go on past the first closer, if a later one is in reach. */
const MAY_BE_LONG =
  /\{%[-~]?\s*(?:comment|filter|apply|capture|set\s+\w+\s*[-~]?%)|<#assign \w+>|\{\{(?:~?!|-?\s*\/\*)|<[%#]--|<\?/y;

const AT_CODE_START = new RegExp(CODE_START, 'y');
const CODE_REACH = REACH - MAX_TOKEN;

/** What a document has shown itself to be. */
export type Dialect = 'none' | 'some' | 'velocity';

export interface Piece {
  readonly end: number;
  /** For a piece whose end is out of reach. `end` is then that of its opener. */
  readonly closer?: string;
  readonly isCertain: boolean;
}

/** Reads the pieces in one window of a document, in ascending order. */
export class TemplateReader {
  private readonly ahead: Lookahead;
  /** For each of LEADS, how far it is known to start no code. */
  private readonly starts: number[] = [];

  constructor(
    private readonly text: string,
    public dialect: Dialect,
    private readonly lookFar?: () => void,
  ) {
    this.ahead = new Lookahead(text);
  }

  /**
   * The next place before `limit` where code may start with other than "<", or else `limit`. Four searches for one
   * character each are several times as fast as one pattern.
   */
  nextStart(from: number, limit: number): number {
    return LEADS.reduce((nearest, lead, index) => {
      let at = this.starts[index] ?? -1;
      if (at < from) at = this.text.indexOf(lead, from);
      while (at >= 0 && at < nearest && !this.mayStartAt(at)) at = this.text.indexOf(lead, at + 1);
      return Math.min(nearest, (this.starts[index] = at < 0 ? Infinity : at));
    }, limit);
  }

  private mayStartAt(at: number): boolean {
    return this.text.charCodeAt(at + 1) > 0x20 && matchEnd(AT_CODE_START, this.text, at) >= 0;
  }

  /** Takes note of what the piece at `at` says of the document. */
  learnFrom(at: number): void {
    if (this.ahead.next(VELOCITY, at) === at) this.dialect = 'velocity';
    else if (this.dialect === 'none' && this.ahead.next(EVIDENCE, at) === at) this.dialect = 'some';
  }

  /** `at` may lie up to MAX_TOKEN past `from`, the place of the lexer. */
  pieceAt(at: number, from = at): Piece | undefined {
    if (!this.mayStartAt(at)) return undefined;
    const opener = this.text.startsWith('<#--', at) ? '<#--' : this.text.slice(at, at + 2);
    const closer = CLOSERS[opener];
    const isShort = closer !== undefined && matchEnd(MAY_BE_LONG, this.text, at) < 0;
    const short = isShort && this.ahead.next(closer, from) - at < MAX_TOKEN && this.match(CERTAIN(), at);
    if (short) return short;
    const isNear = (needle: string | RegExp): boolean => {
      this.lookFar?.();
      return this.ahead.next(needle, from) - from < CODE_REACH;
    };
    const isTemplate = (): boolean => this.dialect !== 'none' || isNear(EVIDENCE);
    if (closer !== undefined && !isNear(closer))
      return opener in LONG_CODE && !/^\{#\w/.test(this.text.slice(at, at + 3)) && isTemplate()
        ? { end: at + opener.length, closer, isCertain: true }
        : undefined;
    if (opener === '##')
      return this.dialect === 'velocity' || isNear(VELOCITY) ? this.match([VELOCITY_COMMENT], at) : undefined;
    const certain = this.match(CERTAIN(), at, closer === undefined ? MAX_TOKEN : CODE_REACH);
    const doubtful = certain ? undefined : this.match(DOUBTFUL(), at);
    return doubtful ? { ...doubtful, isCertain: isTemplate() } : certain;
  }

  /** The same, for a place inside a tag. */
  pieceInTagAt(at: number, from = at): Piece | undefined {
    return this.pieceAt(at, from) ?? (this.dialect === 'none' ? undefined : this.match(LIBRARY_TAG(), at));
  }

  /** The same, for a place between tags. */
  pieceInTextAt(at: number): Piece | undefined {
    const mayBeTag = this.dialect !== 'none' && this.text[at] === '<';
    return this.pieceAt(at) ?? (mayBeTag ? this.match(SERVER_TAG(), at, CODE_REACH) : undefined);
  }

  /** The same, for a place in a comment or a section that `end` closes. Only a string of the code can hold that. */
  pieceBefore(end: string, at: number): Piece | undefined {
    const piece = this.pieceAt(at);
    const code = this.text.slice(at, piece?.end ?? at);
    return piece?.closer ||
      (code.includes(end) && code.replace(STRINGS, '').slice(0, -end.length).includes(end))
      ? undefined
      : piece;
  }

  private match(patterns: RegExp[], at: number, reach = MAX_TOKEN): Piece | undefined {
    if (reach > MAX_TOKEN) this.lookFar?.();
    const probe = this.text.slice(at, at + reach);
    for (const pattern of patterns) {
      const length = pattern.exec(probe)?.[0].length;
      if (length) return { end: at + length, isCertain: true };
    }
    return undefined;
  }
}
