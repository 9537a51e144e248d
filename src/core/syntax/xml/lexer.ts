// The XML lexer. It matches no tags, validates nothing, and never loads or expands an entity.
// Where a construct is left unfinished it finds its way back, so that the text after it is read as usual.
import { Lookahead, matchAt, matchEnd } from '../../text/matching';
import { XML_NAME } from '../../unicode/xml-characters';
import type { Context, Lexer, Syntax } from '../lexer';
import { CODE_START, type Piece, TemplateReader } from '../template-code';
import { MAX_TOKEN, REACH, type Window } from '../window';
import { CDATA_SEAM } from './literals';
import {
  INITIAL_XML_STATE,
  sameXmlState,
  XML_CONTEXTS,
  type XmlContexts,
  type XmlMode,
  type XmlState,
} from './state';
import {
  closesValue,
  judgeLessThan,
  type LessThan,
  looksLikeMarkup,
  opensTag,
  opensTagWithCode,
} from './tags';

export const MAX_ENTITIES = 10_000;

/** Hears of each place that may be at fault. Offsets are in the window. */
export interface XmlListener {
  ampersand(at: number, state: Readonly<XmlState>): void;
  lessThan(at: number, likely: LessThan): void;
  cdataEnd(at: number): void;
  /** `isSure` is false if the comment may just be missing its end. */
  hyphens(start: number, end: number, isSure: boolean): void;
  tooManyEntities(start: number, end: number): void;
  /** What is heard from here up to `end` may be the code of a template. */
  mayBeCode(end: number): void;
  /** The document is a template, and may have code of a kind that the lexer does not know. */
  isTemplate(): void;
}

const orCode = (stops: string): RegExp => new RegExp(`${stops}|${CODE_START}`, 'g');

/** What can end a stretch of content in each mode; in a quoted value, by its quote. */
const STOPS: Record<string, RegExp> = {
  text: orCode('[<&]|\\]\\]>'),
  tag: orCode('[<>"\']'),
  comment: orCode('--'),
  cdata: orCode('\\]\\]>'),
  instruction: /\?>/g,
  doctype: /[<>"'[]/g,
  subset: /[<%\]]/g,
  declaration: /[<>"']/g,
  attributeList: /[<>"']/g,
  '"': orCode('["<&]'),
  "'": orCode("['<&]"),
};

const NAME = '[A-Za-z_][\\w:.-]*';
const ENTITY = '&(?:amp|lt|gt|quot|apos);';
const value = (quote: string): string => `${quote}[^<&${quote}]*(?:${ENTITY}[^<&${quote}]*)*${quote}`;
/** Text and tags in which `step` would find nothing but template code: most of any document, passed over in one match. */
const FAULTLESS = new RegExp(
  `[^<&\\]]*(?:(?:</${NAME}>|<${NAME}(?:[ \\t\\r\\n]+${NAME}=(?:${value('"')}|${value("'")}))*[ \\t\\r\\n]*/?>|${ENTITY})[^<&\\]]*)*`,
  'y',
);

/** The settings of a static site generator. */
const FRONT_MATTER = /\uFEFF?---\r?\n(?:[^]{0,8000}?\n)?---(?=[\r\n])/y;
const INSTRUCTION = new RegExp(`^<\\?${XML_NAME}`);
const CONDITIONAL = /^<!\[\s*(?:INCLUDE|IGNORE|%[^\s;]+;)\s*\[/;
const ENTITY_DECLARATION = new RegExp(`^<!ENTITY\\s+(%\\s+)?(${XML_NAME})\\s+(["'])?`);
const AFTER_EQUALS = /(?<==[^\w"'<>]{0,1000})/y;
const HYPHENS = /-{1,1000}/y;

class XmlLexer implements Lexer<XmlState> {
  private readonly text: string;
  private readonly ahead: Lookahead;
  private readonly code: TemplateReader;
  /** Where the template code ends, or what may be that. */
  private codeEnd: number;
  private judged = { quote: -1, closes: false };

  constructor(
    private readonly window: Window,
    public at: number,
    private readonly state: XmlState,
    private readonly contexts: XmlContexts,
    private readonly listener?: XmlListener,
  ) {
    this.text = window.text;
    this.ahead = new Lookahead(window.text);
    this.code = new TemplateReader(window.text, state.dialect, window.lookFar);
    this.codeEnd = at + state.codeLeft;
    listener?.mayBeCode(this.codeEnd);
    if (state.dialect !== 'none') listener?.isTemplate();
  }

  get context(): Context {
    return this.state.context;
  }

  save(): XmlState {
    return { ...this.state, dialect: this.code.dialect, codeLeft: Math.max(0, this.codeEnd - this.at) };
  }

  /** A listener may call this with the place that it hears of, to no effect. */
  advance(limit: number): void {
    if (this.at >= limit) return;
    while (this.at < limit) {
      if (this.state.mode === 'text' && this.code.dialect === 'none' && this.window.base + this.at > 0)
        this.at = this.window.kernel?.passFaultless(this.at, limit) ?? this.faultlessEnd(limit);
      if (this.at < limit) this.read(limit);
    }
  }

  private faultlessEnd(limit: number): number {
    const end = this.code.nextStart(this.at, limit);
    // A long text is crossed faster by looking for each of its ends.
    const ends = ['<', '&', ']'].map((char) => this.ahead.next(char, this.at));
    return matchEnd(FAULTLESS, this.text.slice(0, end), Math.min(end, ...ends));
  }

  get depth(): number {
    const { mode, aroundCode } = this.state;
    return mode === 'code' ? (aroundCode === 'text' ? 1 : 2) : Number(mode !== 'text');
  }

  step(limit: number): boolean {
    const { context } = this;
    this.read(limit);
    return this.context !== context;
  }

  private read(limit: number): void {
    const { mode, quote } = this.state;
    if (mode === 'code') return this.inCode(limit);
    const isFirst = this.window.base + this.at === 0;
    if (isFirst && /^\uFEFF?---/.test(this.text)) this.window.lookFar?.();
    const frontMatterEnd = isFirst ? matchEnd(FRONT_MATTER, this.text, 0) : -1;
    if (frontMatterEnd > 0) return this.openCode({ end: frontMatterEnd, isCertain: true });
    const stop = this.ahead.next(STOPS[quote || mode] as RegExp, this.at);
    const char = this.text.charAt(stop);
    if (stop > this.at) this.at = Math.min(stop, limit);
    else if (this.readsCode(char)) return;
    else if (quote) this.inValue(char);
    else if (mode === 'comment') this.inComment();
    else if (mode === 'cdata') this.inCdata();
    else if (mode === 'instruction') this.enter(this.state.outer, 2);
    else if (mode === 'text') this.inText(char);
    else if (mode === 'subset') this.inSubset(char);
    else this.inMarkup(char);
  }

  private enter(mode: XmlMode, length: number): void {
    this.state.mode = mode;
    this.state.context = this.contexts[mode];
    this.at += length;
  }

  /** Whether the stop was where template code may start, and is dealt with. */
  private readsCode(char: string): boolean {
    const { mode, quote } = this.state;
    if (!'{[$#<'.includes(char) || (!quote && !['text', 'tag', 'comment', 'cdata'].includes(mode)))
      return false;
    const piece = this.pieceHere();
    if (piece?.isCertain) {
      this.openCode(piece);
      return true;
    }
    if (piece) this.listener?.mayBeCode((this.codeEnd = Math.max(this.codeEnd, piece.end)));
    if (char === '<' && mode !== 'comment' && mode !== 'cdata') return false;
    this.at++;
    return true;
  }

  private pieceHere(): Piece | undefined {
    const { code, at } = this;
    const { mode, owner } = this.state;
    if (mode === 'comment' || mode === 'cdata') return code.pieceBefore(mode === 'cdata' ? ']]>' : '-->', at);
    if (mode === 'text') return code.pieceInTextAt(at);
    return mode === 'tag' || owner === 'tag' ? code.pieceInTagAt(at) : code.pieceAt(at);
  }

  private openCode({ end, closer = '' }: Piece): void {
    this.code.learnFrom(this.at);
    if (this.code.dialect !== 'none') this.listener?.isTemplate();
    Object.assign(this.state, { aroundCode: this.state.mode, codeCloser: closer });
    this.codeEnd = end;
    this.enter('code', 1);
  }

  /** The last unit of the code is its closing delimiter. */
  private inCode(limit: number): void {
    const { codeCloser, aroundCode } = this.state;
    const last = codeCloser ? this.ahead.next(codeCloser, this.at) : this.codeEnd - 1;
    if (last > this.at) return void (this.at = Math.min(last, limit));
    Object.assign(this.state, { aroundCode: 'text', codeCloser: '' });
    this.enter(aroundCode, codeCloser.length || 1);
  }

  private inText(char: string): void {
    if (char === '&') {
      this.listener?.ampersand(this.at, this.state);
    } else if (char === ']') {
      if (!this.state.hasConditionalSections) this.listener?.cdataEnd(this.at);
    } else if (this.text.startsWith('<![CDATA[', this.at)) {
      return this.enter('cdata', 9);
    } else if (opensTag(this.text, this.at) || opensTagWithCode(this.text, this.at, this.code)) {
      return this.enter('tag', 1);
    } else if (this.openDeclaration()) {
      return;
    } else {
      this.listener?.lessThan(this.at, judgeLessThan(this.text, this.at));
    }
    this.at++;
  }

  private inCdata(): void {
    const seamEnd = matchEnd(CDATA_SEAM, this.text, this.at);
    if (seamEnd < 0) this.enter('text', 3);
    else this.at = seamEnd;
  }

  private inSubset(char: string): void {
    if (char === '<' && this.openDeclaration()) return;
    this.state.hasUnknownEntities ||= char !== ']';
    if (char === '%') return void this.at++;
    this.state.outer = 'text';
    // A tag means that the subset was never closed.
    if (char === ']') this.enter('doctype', 1);
    else this.enter('text', 0);
  }

  /** Opens what starts with "<!" or "<?", if that is something. */
  private openDeclaration(): boolean {
    const ahead = this.text.slice(this.at, this.at + MAX_TOKEN);
    if (ahead.startsWith('<!--')) this.enter('comment', 4);
    else if (INSTRUCTION.test(ahead)) this.enter('instruction', 2);
    else if (/^<!DOCTYPE/i.test(ahead)) this.enter('doctype', 9);
    else if (ahead.startsWith('<!ENTITY')) this.openEntity(ahead);
    else if (ahead.startsWith('<!ATTLIST')) this.enter('attributeList', 9);
    else if (/^<!(?:ELEMENT|NOTATION)/.test(ahead)) this.enter('declaration', 2);
    else if (CONDITIONAL.test(ahead)) {
      this.state.hasConditionalSections = true;
      this.at += 3;
    } else return false;
    return true;
  }

  private openEntity(ahead: string): void {
    const { state } = this;
    const [opening = '<!ENTITY', parameter, name, quote] = ENTITY_DECLARATION.exec(ahead) ?? [];
    if (name === undefined) {
      state.hasUnknownEntities = true;
    } else if (!parameter && !state.hasUnknownEntities) {
      state.hasUnknownEntities = ++state.entityCount > MAX_ENTITIES;
      if (state.hasUnknownEntities) this.listener?.tooManyEntities(this.at, this.at + opening.length);
      state.entities += `${name} `;
    }
    this.enter('declaration', opening.length - (quote ? 1 : 0));
    if (quote) this.openValue('entityValue', quote);
  }

  private inMarkup(char: string): void {
    const { state } = this;
    const { mode } = state;
    if (char === '>' || char === '<') {
      this.enter(state.outer, char === '>' ? 1 : 0);
    } else if (char === '[') {
      state.outer = 'subset';
      this.enter('subset', 1);
    } else if (mode === 'tag' && !matchAt(AFTER_EQUALS, this.text, this.at)) {
      this.at++;
    } else {
      state.hasExternalSubset ||= mode === 'doctype';
      this.openValue(mode === 'tag' || mode === 'attributeList' ? 'attribute' : 'identifier', char);
    }
  }

  private openValue(mode: XmlMode, quote: string): void {
    Object.assign(this.state, { quote, owner: this.state.mode });
    this.enter(mode, 1);
  }

  private closeValue(mode: XmlMode, length: number): void {
    Object.assign(this.state, { quote: '', owner: 'text' });
    this.enter(mode, length);
  }

  private inValue(char: string): void {
    const { mode, owner, quote } = this.state;
    if (char === quote) return this.closeValue(owner, 1);
    if (char === '&' && mode !== 'identifier') this.listener?.ampersand(this.at, this.state);
    if (char === '<' && mode === 'attribute') {
      if (looksLikeMarkup(this.text, this.at) && !this.isValueClosed()) return this.abandonValue();
      this.listener?.lessThan(this.at, 'text');
    }
    this.at++;
  }

  /** A value that runs into markup and has no plausible end has lost its quote. A tag on a later line is not to blame. */
  private abandonValue(): void {
    const { text, at, state } = this;
    const before = text.slice(Math.max(0, at - MAX_TOKEN), at);
    const isOnSameLine = before.lastIndexOf('\n') <= before.lastIndexOf(state.quote);
    const mayEndOutOfReach = this.ahead.next(state.quote, at) - at > REACH && !this.endsWithinReach();
    if ((isOnSameLine || mayEndOutOfReach) && opensTag(text, at))
      this.listener?.lessThan(at, 'unclosed value');
    this.closeValue(state.outer, 0);
  }

  private endsWithinReach(): boolean {
    return this.window.isLast && this.text.length - this.at <= REACH;
  }

  private isValueClosed(): boolean {
    this.window.lookFar?.();
    const quote = this.ahead.next(this.state.quote, this.at);
    if (quote - this.at > REACH) return false;
    if (this.judged.quote !== quote) this.judged = { quote, closes: closesValue(this.text, quote) };
    return this.judged.closes || this.state.owner === 'attributeList';
  }

  private inComment(): void {
    const { text, at } = this;
    const runEnd = matchEnd(HYPHENS, text, at);
    const closes = text[runEnd] === '>';
    if (closes && runEnd - at === 2) {
      this.state.isCommentReported = false;
      return this.enter(this.state.outer, 3);
    }
    // Two hyphens are left for what may be the end of the comment.
    this.at = closes || text[runEnd] === '-' ? runEnd - 2 : runEnd;
    this.window.lookFar?.();
    const end = this.ahead.next('-->', at);
    const nextComment = this.ahead.next('<!--', at);
    if (text.startsWith('<!', at - 2)) {
      this.listener?.hyphens(at, this.at, false);
    } else if (Math.min(end, nextComment) - at <= REACH) {
      if (end < nextComment) this.listener?.hyphens(at, this.at, true);
    } else if (!this.state.isCommentReported && !this.endsWithinReach()) {
      this.state.isCommentReported = true;
      this.listener?.hyphens(at, this.at, false);
    }
  }
}

export const xmlSyntax = ({
  isTemplate = false,
  contexts = XML_CONTEXTS,
}: { isTemplate?: boolean; contexts?: XmlContexts } = {}): Syntax<XmlState, XmlListener> => ({
  initial: { ...INITIAL_XML_STATE, context: contexts.text, dialect: isTemplate ? 'some' : 'none' },
  resume: (window, at, state, listener) => new XmlLexer(window, at, { ...state }, contexts, listener),
  same: sameXmlState,
});
