import { spelledFor } from '../convert/ascii-spelling';
import { type DocumentIdentity, identify } from '../languages/identify';
import type { Language } from '../languages/parts/language';
import { lexedFromStart } from '../syntax/lexed';
import type { Context } from '../syntax/lexer';
import { contextAt } from '../syntax/place';
import { readDeclaration } from '../syntax/xml/declaration';
import type { Span } from '../text/span';
import { graphemeAt } from '../unicode/graphemes';
import type { XmlVersion } from '../unicode/xml-characters';
import { textInfo, type TextInfo } from './character';
import { type Escape, escapeAt } from './escape-at';

/** For an escape, the span is that of the escape, and the text is what it stands for. */
export interface Inspection extends Span, TextInfo {
  /** The escape as it is written, if there is one at the offset. */
  escape?: string;
  /** How to write the text in ASCII in the document's language. */
  spelling?: string;
}

/** What is known about the place that is inspected. */
export interface Surroundings {
  readonly context: Context;
  readonly language: Language;
  readonly xmlVersion?: XmlVersion;
  /** The escape at the offset, if its literal has been asked. */
  readonly escape?: Escape;
}

/** Outside a string there are no escapes, but it still helps to see how a string would have it. */
function spellingContext({ context, language }: Surroundings): Context {
  if (context.format && !context.caveat) return context;
  return { kind: 'string', label: context.label, format: language.format };
}

/** `text` need only be the part of the document around the offset. */
export function inspectIn(text: string, offset: number, surroundings: Surroundings): Inspection | undefined {
  if (!Number.isInteger(offset) || offset < 0 || offset >= text.length) return undefined;
  const escape = surroundings.escape ?? escapeAt(text, offset, surroundings.context, surroundings.language);
  const { start, end } = escape ?? graphemeAt(text, offset);
  const source = text.slice(start, end);
  const info = textInfo(escape?.value ?? source);
  const spelling =
    info.omitted > 0
      ? undefined
      : spelledFor(spellingContext(surroundings), info.text, surroundings.xmlVersion);
  return {
    start,
    end,
    ...info,
    escape: escape && source,
    spelling: spelling === source ? undefined : spelling,
  };
}

/** The grapheme at an offset or, where the language reads one there, the escape. */
export function inspect(
  text: string,
  offset: number,
  document: DocumentIdentity = {},
): Inspection | undefined {
  if (!(offset >= 0 && offset < text.length)) return undefined;
  const language = identify(document, text);
  const context = contextAt(lexedFromStart(text, language.syntax()), offset);
  return inspectIn(text, offset, {
    context,
    language,
    xmlVersion: language.isXml ? readDeclaration(text).version : undefined,
  });
}
