// What is said of garbled text, and how it is put right at its place.
import { spelledFor } from '../../convert/ascii-spelling';
import type { Context } from '../../syntax/lexer';
import type { Span } from '../../text/span';
import { encodingId, isUnicodeEncoding } from '../../unicode/encoding-names';
import { visible } from '../../unicode/visible';
import type { Scan } from '../parts/detection';
import { endsInBackslash, offer, preferFirst, reopening, replacement } from '../parts/fixes';
import type { Details } from '../parts/rule';
import type { Subject } from '../parts/subject';
import type { Page } from './code-pages';

export interface Garbled extends Span {
  /** As it reads now, and as it should. */
  readonly shown: string;
  readonly meant: string;
  readonly page: Page;
  readonly isRepeated: boolean;
  /** Whether nothing garbled would be left in its word. */
  readonly isWhole: boolean;
}

const LINE_SEPARATOR = /[\u2028\u2029]/;
/** XML 1.1 and YAML allow none. */
const CONTROL = /[\x80-\x9F]/;
/** These reorder the code around them. */
const DIRECTION = /[\u202A-\u202E\u2066-\u2069]/;
/** PowerShell and Visual Basic take these for quotes. */
const CURLY_QUOTE = /[\u2018-\u201E\uFF02]/;
const READS_CURLY_QUOTES = /(?:^|\.)(?:powershell|ps[md]?1|vb[as]?|bas) /i;

function wouldBeSyntax({ language, options }: Subject, context: Context, meant: string): boolean {
  if (LINE_SEPARATOR.test(meant) || (CONTROL.test(meant) && !language.isPlain)) return true;
  if (DIRECTION.test(meant) && language.content === 'program') return true;
  const names = [language.id, options.languageId, options.fileName];
  return (
    CURLY_QUOTE.test(meant) &&
    context.kind !== 'comment' &&
    names.some((name) => READS_CURLY_QUOTES.test(`${name} `))
  );
}

/** Code that looks for garbled text has it in a pattern or as a literal of its own, and data as a key. */
function isPlainlyMeant({ text, subject }: Scan, context: Context, { start, end, meant }: Garbled): boolean {
  if (context.kind === 'regex' || context.kind === 'character') return true;
  const { content } = subject.language;
  if (content === 'prose' || context.kind === 'comment') return false;
  const isProgram = content === 'program' || (content === 'page' && !/text|attribute/.test(context.kind));
  if (isProgram && meant.includes('\uFEFF')) return context.kind !== 'code';
  const quote = text.charAt(start - 1);
  const isAlone = [...meant].length === 1 && /["'`/]/.test(quote) && text[end] === quote;
  return isAlone && (isProgram || /^ ?:/.test(text.slice(end + 1, end + 3)));
}

/** Whether the file is sure to be read as Unicode, so that its escapes were not needed. */
function holdsAnyCharacter({ language, xml, options }: Subject): boolean {
  if (xml?.encoding && !isUnicodeEncoding(encodingId(xml.encoding.name) ?? '')) return false;
  if (language.format === 'properties' || !isUnicodeEncoding(options.encoding ?? 'utf8')) return false;
  return language.content === 'data' || language.content === 'prose';
}

export const UNKNOWN_READING =
  'Garbled text: it was read in the wrong encoding. Select it, and "Restore Garbled Text\u2026" shows what it may be.';

function messageFor({ shown, meant, page, isRepeated }: Garbled): string {
  const cause = `UTF-8 was read as ${page.title}${isRepeated ? ', more than once' : ''}.`;
  const what = meant === '\uFEFF' ? 'is a byte order mark' : `should be "${visible(meant, 24)}"`;
  const loss = meant.includes('\uFFFD') ? ' What shows as \uFFFD is lost, and has to be typed again.' : '';
  return `Garbled text: "${visible(shown, 24)}" ${what}. ${cause}${loss}`;
}

export function restoration(scan: Scan, context: Context, garbled: Garbled): Details {
  const { text, subject } = scan;
  const message = messageFor(garbled);
  const meant = garbled.meant.replaceAll('\uFEFF', '');
  const isEscaped = text.slice(garbled.start, garbled.end) !== garbled.shown;
  const isActive = wouldBeSyntax(subject, context, meant);
  const staysEscaped = isEscaped && (!holdsAnyCharacter(subject) || visible(meant, Infinity) !== meant);
  const mayEscape = subject.xml !== undefined || !endsInBackslash(text, garbled.start);
  const needsEscapes = meant !== '' && (isActive || staysEscaped);
  const escaped = needsEscapes && mayEscape ? spelledFor(context, meant, subject.xml?.version) : undefined;
  const title = meant ? `Replace with ${visible(escaped ?? meant, 24)}` : 'Remove it';
  const fix = replacement(title, garbled, escaped ?? meant);
  if (!isEscaped && !isUnicodeEncoding(subject.options.encoding ?? 'utf8'))
    return { message, fixes: offer(reopening('Reopen as UTF-8', 'utf8'), fix) };
  // A program may well keep bytes in a string, and then writes them as escapes.
  const mayBeBytes = isEscaped && context.kind === 'string' && subject.language.content !== 'data';
  const isSafe =
    garbled.isWhole &&
    (!needsEscapes || escaped !== undefined) &&
    !mayBeBytes &&
    !isPlainlyMeant(scan, context, garbled);
  return { message, fixes: (isSafe ? preferFirst : offer)(fix) };
}
