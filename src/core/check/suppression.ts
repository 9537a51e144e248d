// Works out where in a chunk the suppression comments hold, and what they pass on to the next.
import {
  type Directive,
  DIRECTIVE_NAME,
  directivesIn,
  type Disabled,
  disables,
} from '../rules/parts/directives';
import { isScriptInString } from '../rules/parts/places';
import type { Subject } from '../rules/parts/subject';
import { RULE_IDS } from '../rules/registry';
import type { Lexer } from '../syntax/lexer';
import { MAX_TOKEN, type Window } from '../syntax/window';
import type { Span } from '../text/span';

/** What is turned off from here on, up to the end of this line, and in the next line. */
export type Suppressed = Readonly<Record<Directive['scope'], Disabled>>;

export const NOTHING_SUPPRESSED: Suppressed = { rest: '', line: '', 'next-line': '' };

export const sameSuppressed = (a: Suppressed, b: Suppressed): boolean =>
  a.rest === b.rest && a.line === b.line && a['next-line'] === b['next-line'];

/** How far before it a comment holds for its own line. */
const LINE_REACH = 2 * MAX_TOKEN;
/** How far past a chunk the name of a directive that matters to it can end. */
export const DIRECTIVE_REACH = LINE_REACH + DIRECTIVE_NAME.length;

/** In one form, so that states can be compared and do not grow. */
const joined = (a: Disabled, b: Disabled): Disabled =>
  (a + b).includes('*') ? '*' : RULE_IDS.map((id) => (disables(a + b, id) ? ` ${id} ` : '')).join('');

/** Where the grammar does not know the comments, what opens one in any language will do. */
function isInComment(subject: Subject, { context, at }: Lexer, { start, followsOpener }: Directive): boolean {
  const { hasGrammar, content } = subject.language;
  // In a line of Markdown a comment is one token.
  const isUnread =
    !hasGrammar ||
    context.isTemplateCode ||
    isScriptInString(subject, context) ||
    (content === 'prose' && at > start);
  return context.kind === 'comment' || (followsOpener && isUnread);
}

export class Suppression {
  /** Whether the lexer had to say where a directive stands. */
  readonly needsLexer: boolean;
  /** Whether nothing is turned off anywhere in the chunk, as is usual. */
  private readonly isIdle: boolean;
  private readonly text: string;
  private readonly directives: Directive[];
  /** The state from each offset on, in order. */
  private readonly states: [number, Suppressed][];

  /** `chunk` is in the window. `newLexer` gives one that stands at its start. */
  constructor(
    subject: Subject,
    { text, kernel }: Window,
    chunk: Span,
    entry: Suppressed,
    newLexer: () => Lexer,
  ) {
    this.text = text;
    const mayHaveAny = kernel?.includes(DIRECTIVE_NAME, chunk.start) ?? true;
    const candidates = mayHaveAny ? directivesIn(text, chunk.start, chunk.end + LINE_REACH) : [];
    this.needsLexer = candidates.length > 0;
    let lexer: Lexer | undefined;
    this.directives = candidates.filter((directive) => {
      (lexer ??= newLexer()).advance(directive.start);
      return isInComment(subject, lexer, directive);
    });
    this.states = [[-Infinity, entry]];
    let at = chunk.start;
    for (const { start, scope, rules } of this.directives.filter((each) => each.start < chunk.end)) {
      this.passLines(at, start);
      this.states.push([(at = start), { ...this.exit, [scope]: joined(this.exit[scope], rules) }]);
    }
    this.passLines(at, chunk.end);
    this.isIdle = this.directives.length === 0 && sameSuppressed(entry, NOTHING_SUPPRESSED);
  }

  get exit(): Suppressed {
    return (this.states.at(-1) as [number, Suppressed])[1];
  }

  private passLines(from: number, to: number): void {
    while (this.exit.line || this.exit['next-line']) {
      from = this.text.indexOf('\n', from) + 1;
      if (from === 0 || from > to) return;
      this.states.push([from, { rest: this.exit.rest, line: this.exit['next-line'], 'next-line': '' }]);
    }
  }

  /** `at` is in the chunk, or on the line that it starts in. */
  covers(id: string, at: number): boolean {
    if (this.isIdle) return false;
    const [, { rest, line }] = this.states.findLast(([from]) => from <= at) as [number, Suppressed];
    return (
      disables(rest + line, id) ||
      this.directives.some(
        ({ start, scope, rules }) =>
          scope === 'line' &&
          start > at &&
          start - at < LINE_REACH &&
          disables(rules, id) &&
          !this.text.slice(at, start).includes('\n'),
      )
    );
  }
}
