// The XML lexer. It matches no tags, validates nothing, and never loads or expands an entity.
// Where a construct is left unfinished it finds its way back, so that the text after it is read as usual.
import { Lookahead, matchAt, matchEnd } from '../text/search';
import { XML_NAME } from '../unicode/xml-characters';
import { type Context, type Lexer, MAX_TOKEN, REACH, type Syntax, type Window } from './lexer';
import { INITIAL_XML_STATE, sameXmlState, XML_CONTEXTS, type XmlMode, type XmlState } from './xml-state';
import { closesValue, judgeLessThan, type LessThan, looksLikeMarkup, opensTag } from './xml-tags';

export const MAX_ENTITIES = 10_000;

/** Hears of each place that may be at fault. Offsets are in the window. */
export interface XmlListener {
  ampersand(at: number, state: Readonly<XmlState>): void;
  lessThan(at: number, likely: LessThan): void;
  cdataEnd(at: number): void;
  /** `isSure` is false if the comment may just be missing its end. */
  hyphens(start: number, end: number, isSure: boolean): void;
  tooManyEntities(start: number, end: number): void;
}

/** What can end a stretch of content in each mode; in a quoted value, by its quote. */
const STOPS: Record<string, RegExp> = {
  text: /[<&]|\]\]>/g,
  tag: /[<>"']/g,
  comment: /--/g,
  cdata: /\]\]>/g,
  instruction: /\?>/g,
  doctype: /[<>"'[]/g,
  subset: /[<%\]]/g,
  declaration: /[<>"']/g,
  attributeList: /[<>"']/g,
  '"': /["<&]/g,
  "'": /['<&]/g,
};

const ENTITY = '&(?:amp|lt|gt|quot|apos);';
const NAME = '[A-Za-z_][\\w:.-]*';
const value = (quote: string): string => `${quote}[^<&${quote}]*(?:${ENTITY}[^<&${quote}]*)*${quote}`;
/** Text and tags in which `step` would find nothing: most of any document, passed over in one match. */
const FAULTLESS = new RegExp(
  `[^<&\\]]*(?:(?:</${NAME}>|<${NAME}(?:[ \\t\\r\\n]+${NAME}=(?:${value('"')}|${value("'")}))*[ \\t\\r\\n]*/?>|${ENTITY})[^<&\\]]*)*`,
  'y',
);

const INSTRUCTION = new RegExp(`^<\\?${XML_NAME}`);
const CONDITIONAL = /^<!\[\s*(?:INCLUDE|IGNORE|%[^\s;]+;)\s*\[/;
const ENTITY_DECLARATION = new RegExp(`^<!ENTITY\\s+(%\\s+)?(${XML_NAME})\\s+(["'])?`);
const AFTER_EQUALS = /(?<==[^\w"'<>]{0,1000})/y;
const HYPHENS = /-{1,1000}/y;

class XmlLexer implements Lexer<XmlState> {
  private readonly text: string;
  private readonly ahead: Lookahead;
  private judged = { quote: -1, closes: false };

  constructor(
    private readonly window: Window,
    public at: number,
    private readonly state: XmlState,
    private readonly listener?: XmlListener,
  ) {
    this.text = window.text;
    this.ahead = new Lookahead(window.text);
  }

  get context(): Context {
    return this.state.context;
  }

  save(): XmlState {
    return { ...this.state };
  }

  advance(limit: number): void {
    const upToLimit = this.text.slice(0, limit);
    while (this.at < limit) {
      if (this.state.mode === 'text') this.at = matchEnd(FAULTLESS, upToLimit, this.at);
      if (this.at < limit) this.step(limit);
    }
  }

  step(limit: number): void {
    const { mode, quote } = this.state;
    const stop = this.ahead.next(STOPS[quote || mode] as RegExp, this.at);
    const char = this.text.charAt(stop);
    if (stop > this.at) this.at = Math.min(stop, limit);
    else if (quote) this.inValue(char);
    else if (mode === 'comment') this.inComment();
    else if (mode === 'cdata') this.enter('text', 3);
    else if (mode === 'instruction') this.enter(this.state.outer, 2);
    else if (mode === 'text') this.inText(char);
    else if (mode === 'subset') this.inSubset(char);
    else this.inMarkup(char);
  }

  private enter(mode: XmlMode, length: number): void {
    this.state.mode = mode;
    this.state.context = XML_CONTEXTS[mode];
    this.at += length;
  }

  private inText(char: string): void {
    if (char === '&') {
      this.listener?.ampersand(this.at, this.state);
    } else if (char === ']') {
      if (!this.state.hasConditionalSections) this.listener?.cdataEnd(this.at);
    } else if (this.text.startsWith('<![CDATA[', this.at)) {
      return this.enter('cdata', 9);
    } else if (opensTag(this.text, this.at)) {
      return this.enter('tag', 1);
    } else if (this.openDeclaration()) {
      return;
    } else {
      this.listener?.lessThan(this.at, judgeLessThan(this.text, this.at));
    }
    this.at++;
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

export const xmlSyntax: Syntax<XmlState, XmlListener> = {
  initial: INITIAL_XML_STATE,
  resume: (window, at, state, listener) => new XmlLexer(window, at, { ...state }, listener),
  same: sameXmlState,
};
