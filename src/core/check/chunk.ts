// Scans one chunk of a document: the character checks go first, and the lexer follows behind them.
import type { Census, Scan } from '../rules/parts/detection';
import type { Rule } from '../rules/parts/rule';
import type { Subject } from '../rules/parts/subject';
import { FAMILIES } from '../rules/registry';
import type { Lexer, LexerState } from '../syntax/lexer';
import { AHEAD, NEAR, windowAround } from '../syntax/window';
import type { XmlListener } from '../syntax/xml/lexer';
import { kernelWith } from '../text/kernel';
import { Lookahead } from '../text/matching';
import type { TextSource } from '../text/source';
import type { Span } from '../text/span';
import { submit, type Visitor } from './report';
import {
  DIRECTIVE_REACH,
  NOTHING_SUPPRESSED,
  sameSuppressed,
  type Suppressed,
  Suppression,
} from './suppression';
import type { Answers, Survey } from './survey';
import { runCharacterChecks } from './triggers';

/** All that one chunk passes on to the next. */
export interface ScanState {
  readonly lexer: LexerState;
  /** How far into the next chunk the lexer and the checks have already read. */
  readonly lexerSkip: number;
  readonly checkSkip: number;
  /** The names that `Scan.isFirst` has been asked about, each followed by a line break. */
  readonly seen: string;
  readonly suppressed: Suppressed;
}

export interface ScanOutcome {
  readonly exit: ScanState;
  /** What the checks counted in the chunk, and what they asked about the document. */
  readonly census?: Census;
  readonly answers?: Answers;
  /** Whether a check wanted to know what kind of place it was in. */
  readonly needsLexer?: boolean;
  /** How far past the chunk the text could make a difference. */
  readonly reach: number;
}

export const initialState = (subject: Subject): ScanState => ({
  lexer: subject.language.syntax().initial,
  lexerSkip: 0,
  checkSkip: 0,
  seen: '',
  suppressed: NOTHING_SUPPRESSED,
});

export const sameState = (subject: Subject, a: ScanState, b: ScanState): boolean =>
  a.lexerSkip === b.lexerSkip &&
  a.checkSkip === b.checkSkip &&
  a.seen === b.seen &&
  sameSuppressed(a.suppressed, b.suppressed) &&
  subject.language.syntax().same(a.lexer, b.lexer);

/** What may be the code of a template is flagged, but left to a person. Saving changes nothing in a template. */
function xmlListener(scan: Scan): XmlListener {
  let codeEnd = 0;
  let isTemplate = false;
  const capped = (rule: Rule, start: number): Rule => {
    if (start < codeEnd) return { ...rule, safety: 'manual' };
    return isTemplate && rule.safety === 'on-save' ? { ...rule, safety: 'fix-all' } : rule;
  };
  const careful: Scan = {
    ...scan,
    report: (rule, start, end, details, character) =>
      scan.report(capped(rule, start), start, end, details, character),
  };
  const listener: Partial<XmlListener> = {
    mayBeCode: (end) => void (codeEnd = end),
    isTemplate: () => void (isTemplate = true),
  };
  for (const { inXml } of FAMILIES) Object.assign(listener, inXml?.(careful));
  return listener as XmlListener;
}

/**
 * How far the lexer goes: to the end of the chunk; only as far as a check needs it, which leaves no state to go on
 * from; or nowhere, which is good only if the outcome says that no check needed it.
 */
export type Lexing = 'all' | 'needed' | 'none';

/** Passes what is triggered in the span to `visit`, in no particular order. */
export function scanChunk(
  source: TextSource,
  subject: Subject,
  { start, end }: Span,
  entry: ScanState,
  survey: Survey,
  visit: Visitor,
  lexing: Lexing = 'all',
): ScanOutcome {
  const { text, base, isLast } = windowAround(source, start, end);
  const kernel = kernelWith(text.slice(0, end - base + DIRECTIVE_REACH));
  let reach = NEAR;
  const lookFar = (): void => void (reach = AHEAD);
  const window = { text, base, isLast, kernel, lookFar };
  let { seen } = entry;
  let census: Map<string, number> | undefined;
  let answers: Answers | undefined;
  const limit = end - base;
  const newLexer = (listener?: XmlListener): Lexer =>
    subject.language.syntax().resume(window, start - base + entry.lexerSkip, entry.lexer, listener);
  const suppression = new Suppression(
    subject,
    window,
    { start: start - base, end: limit },
    entry.suppressed,
    newLexer,
  );
  let { needsLexer } = suppression;
  // A comment past the chunk has taken the lexer there.
  if (needsLexer) lookFar();
  const lexUpTo = (at: number): void => {
    needsLexer = true;
    if (at > limit) lookFar();
    if (lexing !== 'none') lexer.advance(at);
  };
  const scan: Scan = {
    text,
    base,
    subject,
    ahead: new Lookahead(text),
    lookFar,
    contextAt: (at) => (lexUpTo(at), lexer.context),
    isInsideToken: (at) => (lexUpTo(at), lexer.at > at),
    report(rule, from, to, details, character) {
      const place = { subject, text, base, context: scan.contextAt(from) };
      if (suppression.covers(rule.id, from)) return;
      submit(visit, { rule, place, start: base + from, end: base + to, details, character });
    },
    count: (what, amount = 1) => void (census ??= new Map()).set(what, (census.get(what) ?? 0) + amount),
    ask(question) {
      const answer = survey.answer(question);
      (answers ??= new Map()).set(question, answer);
      return answer;
    },
    isFirst(what) {
      if (seen.includes(`${what}\n`)) return false;
      seen += `${what}\n`;
      return true;
    },
  };
  const lexer = newLexer(subject.xml && xmlListener(scan));

  const at = runCharacterChecks(scan, start - base + entry.checkSkip, limit, kernel);
  if (lexing === 'all') lexer.advance(limit);

  return {
    exit: {
      lexer: lexer.save(),
      lexerSkip: lexing === 'all' ? lexer.at - limit : 0,
      checkSkip: at - limit,
      seen,
      suppressed: suppression.exit,
    },
    census,
    answers,
    needsLexer,
    reach,
  };
}
