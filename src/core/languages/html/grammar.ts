// The grammar of a page, which HTML shares with the components of Vue and Svelte.
import type { Context, LiteralKind } from '../../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../../syntax/modes';
import { MAX_TOKEN } from '../../syntax/window';
import { cssMode } from '../css';
import { javascriptMode } from '../javascript';
import { jsonMode } from '../json';
import { between, COMMENT } from '../parts/token-rules';
import { type Role, roleBefore } from './attributes';
import { quotedKind, textKind, unquotedKind } from './literals';

export interface Flavour {
  /** Whether names are told apart by case, and any tag can close itself. */
  readonly isComponent?: boolean;
  /** Patterns for each character that would open code in text, and in an attribute value. */
  readonly codeInText: string;
  readonly codeInValue: string;
  /** The rules for that code. */
  readonly inText?: readonly TokenRule[];
  readonly inTag?: readonly TokenRule[];
}

const TAG: Context = { kind: 'markup', label: 'a tag' };
const UNPARSED: Context = { kind: 'raw', label: 'a data block', caveat: 'HTML reads no references there' };

const anyCase = (word: string): string =>
  word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

/** The same mode for the same key, as states are compared by their modes. */
function remembered<Key, Result>(make: (key: Key) => Result): (key: Key) => Result {
  const made = new Map<Key, Result>();
  return (key) => made.get(key) ?? (made.set(key, make(key)).get(key) as Result);
}

/** Reads an "=" and the value after it. */
export function valueRule({ codeInValue, inTag = [] }: Pick<Flavour, 'codeInValue' | 'inTag'>): TokenRule {
  const modesOf = remembered(({ label, inner, isProgram }: Role) => {
    const value = (kind: LiteralKind, close: RegExp): Mode =>
      mode(
        {
          kind: isProgram ? 'string' : 'attribute',
          label,
          format: 'html',
          literal: { ...kind, inner: inner?.() },
        },
        () => [...inTag, { match: close, leave: true }],
      );
    const quotes = [/"/, /'/].map((match): TokenRule => ({
      match,
      leave: true,
      enter: value(quotedKind(match.source, codeInValue), match),
    }));
    return {
      beforeQuote: mode(TAG, () => quotes),
      unquoted: value(unquotedKind(codeInValue), /(?=[ \t\r\n\f>])/),
    };
  });
  return {
    match: /=[ \t\r\n\f]{0,200}/,
    decide({ text, at, token }) {
      const { beforeQuote, unquoted } = modesOf(roleBefore(text, at));
      return { enter: /["']/.test(text.charAt(at + token.length)) ? beforeQuote : unquoted };
    },
  };
}

const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma|type|j)script\b.*)$/;
const JSON_TYPE = /^(?:importmap|speculationrules|(?:text|application)\/(?:[\w.-]+\+)?json\b.*)$/;
const OPENING_TAG = /^(?:"[^"]*"|'[^']*'|<[?%][^]*?[?%]>|[^>])*/;
const LANGUAGE = /\slang\s*=\s*["']?([^\s"'>]*)/i;
const TYPE = /\stype\s*=\s*["']?\s*([^\s"'>]*)/i;

type Content = 'js' | 'jsx' | 'json' | 'css' | 'scss' | 'less' | 'text' | 'data';

/** What an element holds, if not markup. `tag` is the start of its opening tag. */
function contentOf(name: string, tag: string, isComponent?: boolean): Content | undefined {
  const language = (isComponent && LANGUAGE.exec(tag)?.[1]) || '';
  const type = TYPE.exec(tag)?.[1]?.toLowerCase() ?? '';
  if (name === 'textarea' || name === 'title') return 'text';
  if (name === 'template') return /^(?:html)?$/.test(language) ? undefined : 'data';
  if (name === 'style') {
    const dialect = language || type.replace('text/', '');
    return dialect === 'scss' || dialect === 'less'
      ? dialect
      : /^(?:css|postcss)?$/.test(dialect)
        ? 'css'
        : 'data';
  }
  if (name !== 'script') return 'data';
  if (JSON_TYPE.test(type)) return 'json';
  if (type === 'text/babel' || /^[jt]sx$/.test(language)) return 'jsx';
  return SCRIPT_TYPE.test(type) && /^(?:[jt]s|(?:java|type)script)?$/.test(language) ? 'js' : 'data';
}

export function pageMode(flavour: Flavour): Mode {
  const { isComponent, codeInText, inText = [], inTag = [] } = flavour;
  const text: Context = { kind: 'text', label: 'HTML text', format: 'html', literal: textKind(codeInText) };
  const spelling = isComponent ? (name: string): string => name : anyCase;
  const value = valueRule(flavour);
  const tag = (content?: Mode, canCloseItself?: boolean): Mode =>
    mode(TAG, () => [
      ...inTag,
      value,
      ...(canCloseItself ? [{ match: /\/>/, leave: 1 }] : []),
      { match: />/, leave: true, enter: content },
    ]);
  const plainTag = tag();

  function contentMode(content: Content, exit: TokenRule): Mode {
    if (content === 'text') return mode(text, () => [exit, ...inText]);
    if (content === 'data') return mode(UNPARSED, () => [exit]);
    if (content === 'json') return jsonMode({ exit });
    if (content === 'js' || content === 'jsx') return javascriptMode({ exit, jsx: content === 'jsx' });
    return cssMode(content, exit);
  }
  function element(name: string): TokenRule {
    const exit: TokenRule = {
      match: new RegExp(`</${spelling(name)}(?=[\\s/>])`),
      leave: 'all',
      enter: plainTag,
    };
    // So can a title or a style in SVG.
    const canCloseItself = isComponent || name === 'title' || name === 'style';
    const tagBefore = remembered((content: Content) => tag(contentMode(content, exit), canCloseItself));
    return {
      match: new RegExp(`<${spelling(name)}(?=[\\s/>])`),
      decide(sight) {
        const start = OPENING_TAG.exec(sight.text.slice(sight.at, sight.at + MAX_TOKEN))?.[0] ?? '';
        const content = contentOf(name, start, isComponent);
        return { enter: content ? tagBefore(content) : plainTag };
      },
    };
  }
  const names = `script style textarea title ${isComponent ? 'template i18n docs' : 'iframe xmp noembed noframes'}`;
  return mode(text, () => [
    ...inText,
    between(/<!--(?!-?>)/, /--!?>/, COMMENT),
    between(/<!\[CDATA\[/, /\]\]>/, UNPARSED),
    ...names.split(' ').map(element),
    { match: /<[A-Za-z/!?]/, enter: plainTag },
  ]);
}
