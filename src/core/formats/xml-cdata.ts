// XML 1.0, section 2.7. A section cannot hold "]]>", nor anything that needs a reference.
import { XML_ILLEGAL } from '../unicode/xml-characters';
import { type Encoder, type Format, malformed, type Token } from './parts/format';
import type { ResolvedOptions } from './parts/options';
import { tableEncoder } from './parts/table';
import { characterReference, readReference, referencesOnly } from './xml';

const OPEN = '<![CDATA[';
const CLOSE = ']]>';

/** Steps outside the section for what needs a reference. With `inside`, it starts and ends in a section. */
function cdataEncoder(options: ResolvedOptions): () => Encoder {
  const outside = new RegExp(`([\\r${referencesOnly(options)}])`, 'u');
  const splitter = tableEncoder({ fixed: { [CLOSE]: `]]${CLOSE}${OPEN}>` } });
  return () => {
    const content = splitter();
    let isOpen = options.inside;
    let isEmpty = true;
    const step = (open: boolean): string => {
      if (open === isOpen) return '';
      isOpen = open;
      return open ? OPEN : content.end() + CLOSE;
    };
    const writePart = (part: string, index: number): string => {
      if (part === '') return '';
      isEmpty = false;
      if (index % 2 === 0) return step(true) + content.write(part);
      return step(false) + characterReference(part.codePointAt(0) as number, options.numeric);
    };
    return {
      write: (text) => text.split(outside).map(writePart).join(''),
      end: () => (options.inside ? step(true) + content.end() : (isEmpty ? step(true) : '') + step(false)),
    };
  };
}

/** Reads the way out of a section and back into the next. */
function readExcursion(text: string, at: number, options: ResolvedOptions): Token {
  let value = '';
  let end = at + CLOSE.length;
  while (!text.startsWith(OPEN, end)) {
    const reference = text[end] === '&' ? readReference(text, end, options) : undefined;
    if (reference?.value === undefined) return malformed(end, 'ends the section, and no other follows');
    value += reference.value;
    end = reference.end;
  }
  return { end: end + OPEN.length, value };
}

function readSection(text: string, at: number): Token | undefined {
  if (!text.startsWith(OPEN, at)) return undefined;
  const close = text.indexOf(CLOSE, at + OPEN.length);
  if (close < 0) return malformed(text.length, 'opens a CDATA section that is never closed');
  return { end: close + CLOSE.length, value: text.slice(at + OPEN.length, close) };
}

export const xmlCdata: Format = {
  id: 'xml-cdata',
  label: 'XML CDATA',
  target: 'element content; the wrapper is included',
  evidence: /<!\[CDATA\[|\]\]>/g,
  wraps: true,
  writing: (options) => ({ illegal: XML_ILLEGAL[options.xmlVersion], encoder: cdataEncoder(options) }),
  reading: (options) =>
    options.inside
      ? { lead: CLOSE, read: (text, at) => readExcursion(text, at, options) }
      : {
          lead: /[&<]/g,
          read: (text, at) => (text[at] === '&' ? readReference(text, at, options) : readSection(text, at)),
        },
};
