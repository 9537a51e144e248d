// Scans one chunk of a document: the character checks go first, and the lexer follows behind them.
import { type LexerState, windowAround } from '../syntax/lexer';
import { Lookahead } from '../text/search';
import type { TextSource } from '../text/source';
import type { Span } from '../unicode/graphemes';
import { runCharacterChecks } from './dispatch';
import type { Plan } from './plan';
import { submit, type Visitor } from './report';
import type { Scan } from './scan';
import { xmlListener } from './xml-markup';

/** All that one chunk passes on to the next. */
export interface ScanState {
  readonly lexer: LexerState;
  /** How far into the next chunk the lexer and the checks have already read. */
  readonly lexerSkip: number;
  readonly checkSkip: number;
  readonly facts: number;
}

export const initialState = (plan: Plan): ScanState => ({
  lexer: plan.language.syntax.initial,
  lexerSkip: 0,
  checkSkip: 0,
  facts: 0,
});

export const sameState = (plan: Plan, a: ScanState, b: ScanState): boolean =>
  a.lexerSkip === b.lexerSkip &&
  a.checkSkip === b.checkSkip &&
  a.facts === b.facts &&
  plan.language.syntax.same(a.lexer, b.lexer);

/** Passes what is triggered in the span to `visit`, in no particular order, and returns the state after it. */
export function scanChunk(
  source: TextSource,
  plan: Plan,
  { start, end }: Span,
  entry: ScanState,
  visit: Visitor,
): ScanState {
  const window = windowAround(source, start, end);
  const { text, base } = window;
  let { facts } = entry;
  const scan: Scan = {
    text,
    base,
    plan,
    ahead: new Lookahead(text),
    contextAt: (at) => (lexer.advance(at), lexer.context),
    isInsideToken: (at) => (lexer.advance(at), lexer.at > at),
    report: (rule, from, to, details, character) =>
      submit(plan, visit, { rule, base, start: base + from, end: base + to, details, character }),
    note: (fact) => void (facts |= fact),
  };
  const lexer = plan.language.syntax.resume(
    window,
    start - base + entry.lexerSkip,
    entry.lexer,
    plan.xml && xmlListener(scan),
  );

  const limit = end - base;
  const at = runCharacterChecks(scan, start - base + entry.checkSkip, limit);
  lexer.advance(limit);

  return { lexer: lexer.save(), lexerSkip: lexer.at - limit, checkSkip: at - limit, facts };
}
